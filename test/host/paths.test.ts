import { expect, test } from "vitest";
import { extensionOf, siblingPath } from "../../src/host/paths.ts";

test.each([
  ["plan.yaml", "名册.csv", "名册.csv"],
  ["./a/plan.yaml", "rosters\\名册.csv", "a/rosters/名册.csv"],
  ["../a/plan.yaml", "../../名册.csv", "../../名册.csv"],
  ["/a/b/plan.yaml", "../名册.csv", "/a/名册.csv"],
  ["C:\\方案\\plan.yaml", "rosters/名册.csv", "C:\\方案\\rosters\\名册.csv"],
  ["\\\\server\\share\\plan.yaml", "名册.csv", "\\\\server\\share\\名册.csv"],
  ["a/plan.yaml", "D:\\名册.csv", "D:/名册.csv"],
])("%s names %s as %s", (plan, name, path) => {
  expect(siblingPath(plan, name)).toBe(path);
});

test("an extension belongs to the last name", () => {
  expect(["a.b/名册.XLSX", "a.b/名册", ".hidden"].map(extensionOf)).toEqual(["xlsx", "", ""]);
});
