import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { expect, test, vi } from "vitest";
import { makeFolder, remove } from "../../src/disk/folders.ts";
import { openOutput } from "../../src/disk/output/folder.ts";
import { packagePath } from "../../src/disk/package.ts";
import { scratch } from "./output/scratch.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  return { ...fs, unlinkSync: vi.fn(fs.unlinkSync) };
});

test("making a folder names only those that were missing", () => {
  const root = scratch();
  expect(makeFolder(join(root, "甲", "乙"))).toEqual([join(root, "甲", "乙"), join(root, "甲")]);
  expect([makeFolder(join(root, "甲")), makeFolder(parse(root).root)]).toEqual([[], []]);
});

test("a folder that cannot be made leaves none above it", () => {
  const root = scratch();
  expect(() => makeFolder(join(root, "甲", "长".repeat(300)))).toThrow();
  expect(readdirSync(root)).toEqual([]);
});

test.each(["空/新/文件", "空/新/../文件/", "空"])("a build abandoned in %s leaves the user's empty folder", (out) => {
  const root = scratch();
  mkdirSync(join(root, "空"));
  openOutput(`${root}/${out}`, { overwrite: false }).abandon();
  expect(readdirSync(root, { recursive: true })).toEqual(["空"]);
});

test("removal takes a whole folder, and nothing that a link in it leads to", () => {
  const [root, elsewhere] = [scratch(), scratch()];
  makeFolder(join(root, "文件", "协议"));
  for (const folder of [join(root, "文件", "协议"), elsewhere]) writeFileSync(join(folder, "名册.xlsx"), "");
  symlinkSync(elsewhere, join(root, "文件", "链接"), "junction");
  remove(join(root, "文件"));
  remove(join(root, "文件"));
  expect([readdirSync(root), readdirSync(elsewhere)]).toEqual([[], ["名册.xlsx"]]);
});

test("removal waits for a file that is held for a moment", () => {
  const file = join(scratch(), "名册.xlsx");
  writeFileSync(file, "");
  vi.mocked(unlinkSync).mockImplementationOnce(() => {
    throw Object.assign(new Error("held"), { code: "EBUSY" });
  });
  remove(file);
  expect(existsSync(file)).toBe(false);
});

test("no source uses the calls that go wrong on Windows", () => {
  const sources = ["src", "scripts"]
    .flatMap((folder) => readdirSync(packagePath(folder), { recursive: true }).map((name) => join(folder, name)))
    .filter((name) => name.endsWith(".ts"));
  const unsafe = /\b(?:rm|cp)Sync\(|mkdirSync\(.*recursive/;
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.filter((name) => unsafe.test(readFileSync(packagePath(name), "utf8")))).toEqual([]);
});
