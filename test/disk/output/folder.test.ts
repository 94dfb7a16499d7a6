import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openOutput } from "../../../src/disk/output/folder.ts";
import { AFTER, BEFORE, build, snapshot, stage } from "./builds.ts";
import { scratch } from "./scratch.ts";

const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");
const manifestOf = (dir: string) => JSON.parse(readFileSync(join(dir, "manifest.json"), "utf8"));
const listed = (dir: string): string[] => manifestOf(dir).files.map(({ path }: { path: string }) => path);

function built(files = BEFORE): string {
  const dir = scratch();
  build(dir, files);
  return dir;
}

function expectRefusal(dir: string, message: RegExp, options = {}): void {
  const before = snapshot(dir);
  expect(() => build(dir, AFTER, options)).toThrow(message);
  expect(snapshot(dir)).toEqual(before);
}

test("a build leaves its files and a manifest, and nothing else", () => {
  const dir = built({ "草案.pdf": "一", "协议/甲.pdf": "二" });
  expect(snapshot(dir)).toEqual({
    "草案.pdf": "一",
    协议: "/",
    "协议/甲.pdf": "二",
    "manifest.json": expect.any(String),
  });
  expect(manifestOf(dir)).toEqual({
    files: [
      { path: "协议/甲.pdf", document: "agreement", holder: "E1", sha256: sha256("二") },
      { path: "草案.pdf", document: "plan", holder: null, sha256: sha256("一") },
    ],
  });
});

test("a first build that is abandoned leaves not even the folder", () => {
  const root = scratch();
  const output = openOutput(join(root, "a", "b"), { overwrite: false });
  stage(output, BEFORE);
  output.abandon();
  output.abandon();
  expect(snapshot(root)).toEqual({});
});

describe("a rebuild", () => {
  test("ends as a first build would, and does not rewrite what is unchanged", () => {
    const dir = built();
    const { ino } = statSync(join(dir, "不变.pdf"));
    build(dir, AFTER);
    expect(snapshot(dir)).toEqual(snapshot(built(AFTER)));
    expect(statSync(join(dir, "不变.pdf")).ino).toBe(ino);
  });

  test("keeps the user's files, and a stale file that the user has edited", () => {
    const dir = built();
    writeFileSync(join(dir, "协议/备忘.txt"), "我的");
    writeFileSync(join(dir, "通知/乙.pdf"), "已签");
    build(dir, AFTER, { overwrite: true });
    expect(snapshot(dir)).toMatchObject({ ...AFTER, "协议/备忘.txt": "我的", "通知/乙.pdf": "已签" });
    expect(listed(dir)).not.toContain("通知/乙.pdf");
  });

  test("of some documents keeps the others, and keeps them listed", () => {
    const dir = built();
    build(dir, { "协议/甲.pdf": "新甲" }, { only: "agreement" });
    expect(listed(dir)).toEqual(["不变.pdf", "协议/甲.pdf", "草案.docx"]);
    expect(snapshot(dir)["草案.docx"]).toBe("旧");
    expect(existsSync(join(dir, "通知"))).toBe(false);
  });

  test("can change just the case of a name", () => {
    const dir = built({ "a.pdf": "同" });
    build(dir, { "A.pdf": "同" });
    expect(Object.keys(snapshot(dir)).sort()).toEqual(["A.pdf", "manifest.json"]);
  });

  test.each([
    ["an edited file", "草案.docx", /edited since the last build: 草案\.docx.*--overwrite/],
    ["a file that it never wrote", "名册/首次/丙.pdf", /did not write these files: 名册\/首次\/丙\.pdf.*--overwrite/],
    ["a manifest of something else", "manifest.json", /did not write these files: manifest\.json/],
  ])("replaces %s only when asked", (_, path, message) => {
    const dir = built(path === "manifest.json" ? { "不变.pdf": "同" } : BEFORE);
    mkdirSync(join(dir, path, ".."), { recursive: true });
    writeFileSync(join(dir, path), '{"name": "我的"}');
    expectRefusal(dir, message);
    build(dir, AFTER, { overwrite: true });
    expect(snapshot(dir)).toEqual(snapshot(built(AFTER)));
  });

  test.each(["~$草案.docx", "~$.docx", ".~lock.草案.docx#"])("stops at the lock file %s", (lock) => {
    const dir = built();
    writeFileSync(join(dir, lock), "");
    expectRefusal(dir, /open in a program such as Word: 草案\.docx/, { overwrite: true });
  });

  test("never replaces a folder with a file", () => {
    const dir = built();
    mkdirSync(join(dir, "名册/首次/丙.pdf"), { recursive: true });
    expectRefusal(dir, /in the way/, { overwrite: true });
  });
});

describe("nothing outside the folder is touched", () => {
  function besideOutside(): { root: string; dir: string; outside: string } {
    const root = scratch();
    const [dir, outside] = [join(root, "out"), join(root, "outside")];
    for (const folder of [dir, outside]) mkdirSync(folder);
    writeFileSync(join(outside, "甲.pdf"), "外");
    return { root, dir, outside };
  }

  test("whatever the old manifest lists", () => {
    const { dir, outside } = besideOutside();
    symlinkSync(outside, join(dir, "link"));
    const paths = ["../outside/甲.pdf", "a/../../outside/甲.pdf", join(outside, "甲.pdf"), "link/甲.pdf", "", "a\0"];
    const files = paths.map((path) => ({ path, document: "plan", holder: null, sha256: sha256("外") }));
    writeFileSync(join(dir, "manifest.json"), JSON.stringify({ files }));
    build(dir, { "草案.pdf": "一" });
    expect(snapshot(outside)).toEqual({ "甲.pdf": "外" });
    expect(listed(dir)).toEqual(["草案.pdf"]);
  });

  test("through a link in place of a folder", () => {
    const { dir, outside } = besideOutside();
    symlinkSync(outside, join(dir, "协议"));
    expectRefusal(dir, /in the way of these files: 协议\/甲\.pdf/, { overwrite: true });
    expect(snapshot(outside)).toEqual({ "甲.pdf": "外" });
  });

  test("through a link in place of a file", () => {
    const { dir, outside } = besideOutside();
    symlinkSync(join(outside, "甲.pdf"), join(dir, "草案.docx"));
    expectRefusal(dir, /did not write/);
    build(dir, AFTER, { overwrite: true });
    expect(snapshot(outside)).toEqual({ "甲.pdf": "外" });
  });

  test("by a path that was never made safe", () => {
    const { root, dir } = besideOutside();
    const before = snapshot(root);
    expect(() => build(dir, { "../甲.pdf": "一" })).toThrow(RangeError);
    expect(snapshot(root)).toEqual(before);
  });
});

test("a second build gives way to one that is running", () => {
  const dir = built();
  const first = openOutput(dir, { overwrite: false });
  const entries = stage(first, AFTER);
  expectRefusal(dir, /Another build/);
  first.commit(entries, () => true);
  expect(snapshot(dir)).toEqual(snapshot(built(AFTER)));
});

test("a file in place of the folder gets a plain message", () => {
  expect(() => build(join(built(), "草案.docx"), AFTER)).toThrow(/A file stands where a folder should/);
});
