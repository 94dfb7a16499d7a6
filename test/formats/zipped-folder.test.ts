import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { unzipFolder, zipFolder } from "../../src/formats/zipped-folder.ts";
import { GBK_PLAN, GBK_ROSTER, zipWithRawNames } from "../support/explorer-zip.ts";

const namesIn = (zip) => [...unzipFolder(zip, "a.zip").keys()];
const hexOf = (name) => Buffer.from(name).toString("hex");

test.each([
  ["GBK", [GBK_PLAN, GBK_ROSTER], ["计划.yaml", "名册.csv"]],
  ["GBK that is also valid UTF-8", ["c2bd2e637376"], ["陆.csv"]],
  ["GBK with a backslash's byte in a character", ["d55c5c612e637376"], ["誠/a.csv"]],
  ["UTF-8", [hexOf("方案/"), hexOf("方案/名册.csv")], ["方案/名册.csv"]],
])("reads unmarked names in %s", (_, raw, names) => {
  expect(namesIn(zipWithRawNames(raw.map((hex) => [hex, ""])))).toEqual(names);
});

test("reads back what it wrote", () => {
  const files = new Map(["方案/计划.yaml", "Müller.csv"].map((name, index) => [name, Uint8Array.of(index)]));
  expect(unzipFolder(zipFolder(files), "a.zip")).toEqual(files);
});

test.each(["../a.yaml", "/a.yaml", "C:\\a.yaml"])("refuses the entry %s", (name) => {
  expect(() => namesIn(zipSync({ [name]: Uint8Array.of(1) }))).toThrow("leads outside");
});

test("says what may be wrong with a file that is no ZIP", () => {
  expect(() => namesIn(Buffer.from("Rar!"))).toThrow(/a\.zip.*has a password/);
});
