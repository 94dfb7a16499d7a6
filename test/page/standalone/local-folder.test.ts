import { signal } from "@preact/signals";
import { expect, test } from "vitest";
import { addFile, versionOf } from "../../../src/editor/working-folder.ts";
import { utf8 } from "../../../src/formats/bytes.ts";
import { localFolder } from "../../../src/page/standalone/local-folder.ts";
import { memoryStore } from "../../../src/page/standalone/memory-store.ts";

const folderWithPlan = () => localFolder("a.zip", memoryStore(signal(new Map([["a/Plan.yaml", utf8("old")]]))));

test("of two writes over one version, only the first is made", async () => {
  const folder = folderWithPlan();
  const version = await versionOf(utf8("old"));
  const writes = ["first", "second"].map((content) => folder.write("a/Plan.yaml", utf8(content), version));
  expect(await Promise.all(writes)).toEqual([true, false]);
  expect(await folder.read("a/Plan.yaml")).toEqual(utf8("first"));
});

test("names are taken as Windows takes them", async () => {
  const folder = folderWithPlan();
  expect(await folder.read("b\\..\\a\\plan.YAML")).toEqual(utf8("old"));
  expect(await addFile(folder, "a/plan.yaml", utf8("new"))).toBe("a/plan-2.yaml");
  expect(await folder.list("a")).toEqual(["Plan.yaml", "plan-2.yaml"]);
});

test.each(["../x.csv", "a/../../x.csv", "/x.csv", "D:\\x.csv", "\\\\host\\x.csv"])("%s is outside", async (path) => {
  await expect(folderWithPlan().read(path)).rejects.toThrow("outside the working folder");
  await expect(folderWithPlan().write(path, utf8(""), null)).rejects.toThrow("outside the working folder");
});
