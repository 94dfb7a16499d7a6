import { spawnSync } from "node:child_process";
import { chmodSync, renameSync, statSync, writeFile, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { openOutput } from "../../../src/disk/output/folder.ts";
import { saveBuild } from "../../../src/disk/save-build.ts";
import { writeAtomically, writeNew } from "../../../src/disk/write.ts";
import { AFTER, BEFORE, build, type Files, snapshot, stage } from "./builds.ts";
import { scratch } from "./scratch.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  return {
    ...fs,
    renameSync: vi.fn(fs.renameSync),
    writeFile: vi.fn(fs.writeFile),
    writeFileSync: vi.fn(fs.writeFileSync),
  };
});
const real = await vi.importActual<typeof import("node:fs")>("node:fs");

afterEach(() => {
  vi.resetAllMocks();
});

/** The journal, one removal, two files replaced in two steps each, one new file, and the manifest. */
const RENAMES = [1, 2, 3, 4, 5, 6, 7, 8];

const failing = (code: string) => (): never => {
  throw Object.assign(new Error(code), { code });
};

function built(files: Files): { dir: string; whole: Files } {
  const dir = scratch();
  build(dir, files);
  return { dir, whole: snapshot(dir) };
}

function failRename(nth: number, code: string): void {
  for (let call = 1; call < nth; call++) vi.mocked(renameSync).mockImplementationOnce(real.renameSync);
  vi.mocked(renameSync).mockImplementationOnce(failing(code));
}

function signalBuild(dir: string, nth: number, signal: string): string | null {
  const script = fileURLToPath(new URL("doomed-build.ts", import.meta.url));
  return spawnSync(process.execPath, ["--import", "tsx", script, dir, String(nth), signal]).signal;
}

test.each(RENAMES)("a file found locked at rename %i gets a plain message, and all is undone", (nth) => {
  const { dir, whole } = built(BEFORE);
  failRename(nth, "EBUSY");
  expect(() => build(dir, AFTER)).toThrow(/such as Word, has the file open/);
  expect(snapshot(dir)).toEqual(whole);
});

test("a first build that fails half way leaves nothing", () => {
  const root = scratch();
  failRename(4, "ENOSPC");
  expect(() => build(join(root, "out"), AFTER)).toThrow(/disk is full/);
  expect(snapshot(root)).toEqual({});
});

test("a disk that fills while the manifest is written gets a plain message", () => {
  const { dir, whole } = built(BEFORE);
  const output = openOutput(dir, { overwrite: false });
  const staged = stage(output, AFTER);
  vi.mocked(writeFileSync).mockImplementationOnce(failing("ENOSPC"));
  expect(() => output.commit(staged, () => true)).toThrow(/disk is full/);
  output.abandon();
  expect(snapshot(dir)).toEqual(whole);
});

test.each([1, 40])("a write that fails while %i files are being made leaves the folder as it was", async (count) => {
  const { dir, whole } = built(BEFORE);
  const render = async () => Buffer.from("新");
  const files = Array.from({ length: count }, (_, index) => ({ path: `${index}.pdf`, document: "plan", render }));
  vi.mocked(writeFile).mockImplementationOnce((_path, _bytes, done) =>
    done(Object.assign(new Error(), { code: "ENOSPC" })),
  );
  await expect(saveBuild({ files, replaces: () => true }, { out: dir })).rejects.toThrow(/0\.pdf.*disk is full/);
  expect(snapshot(dir)).toEqual(whole);
});

describe.skipIf(process.platform === "win32")("a build", () => {
  test.each(RENAMES)("killed at rename %i is undone when the folder is next opened", (nth) => {
    const { dir, whole } = built(BEFORE);
    expect(signalBuild(dir, nth, "SIGKILL")).toBe("SIGKILL");
    openOutput(dir, { overwrite: false }).abandon();
    expect(snapshot(dir)).toEqual(whole);
  });

  test("that was killed does not cost the user an edit made since", () => {
    const { dir, whole } = built(BEFORE);
    signalBuild(dir, 7, "SIGKILL");
    writeFileSync(join(dir, "草案.docx"), "我的修改");
    expect(() => build(dir, AFTER)).toThrow(/edited since/);
    expect(snapshot(dir)).toEqual({ ...whole, "草案.docx": "我的修改" });
  });

  test("finishes its commit in spite of Ctrl-C", () => {
    const { dir } = built(BEFORE);
    signalBuild(dir, 4, "SIGINT");
    expect(snapshot(dir)).toEqual(built(AFTER).whole);
  });
});

test.skipIf(process.platform === "win32")("a private file stays private when it is replaced", () => {
  const { dir } = built(BEFORE);
  const file = join(dir, "草案.docx");
  chmodSync(file, 0o600);
  build(dir, AFTER);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  writeAtomically(file, "三");
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

describe("a single file", () => {
  test("is replaced whole or not at all", () => {
    const dir = scratch();
    const file = join(dir, "新", "报告.txt");
    writeAtomically(file, "一");
    writeAtomically(file, "二");
    vi.mocked(writeFileSync).mockImplementationOnce(failing("ENOSPC"));
    expect(() => writeAtomically(file, "三")).toThrow(/报告\.txt.*disk is full/);
    failRename(1, "EPERM");
    expect(() => writeAtomically(file, "四")).toThrow(/such as Word/);
    expect(snapshot(dir)).toEqual({ 新: "/", "新/报告.txt": "二" });
  });

  test("that must be new overwrites nothing, and leaves no part of itself", () => {
    const dir = scratch();
    writeNew(join(dir, "plan.yaml"), "一");
    expect(() => writeNew(join(dir, "plan.yaml"), "二")).toThrow(/exists, and was left as it is/);
    vi.mocked(writeFileSync).mockImplementationOnce(failing("ENOSPC"));
    expect(() => writeNew(join(dir, "roster.csv"), "三")).toThrow(/disk is full/);
    expect(snapshot(dir)).toEqual({ "plan.yaml": "一" });
  });
});
