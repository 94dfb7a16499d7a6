import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { equiplan } from "../support/command.ts";
import { examplePath, scratchFolder } from "../support/plans.ts";

const sample = examplePath("sample");

function folderWith(...names) {
  const folder = join(scratchFolder(), "方案 [1]");
  mkdirSync(folder);
  for (const name of names) copyFileSync(sample, join(folder, name));
  return folder;
}

describe("a wildcard that the shell left alone", () => {
  test("gives check every plan that fits, and no lock file", async () => {
    const folder = folderWith("甲.yaml", "乙.yaml", "~$甲.yaml", "丙.txt");
    const { stdout } = await equiplan("check", join(folder, "*.yaml"), "--format", "json");
    expect(JSON.parse(stdout).files.map(({ file }) => file)).toEqual([
      join(folder, "乙.yaml"),
      join(folder, "甲.yaml"),
    ]);
  });

  test("must fit one file where one is wanted", async () => {
    const folder = folderWith("甲.yaml", "乙.yaml");
    expect((await equiplan("cost", join(folder, "甲.y?ml"))).code).toBe(0);
    const { code, stderr } = await equiplan("cost", join(folder, "*.yaml"));
    expect(code).toBe(2);
    expect(stderr).toMatch(/fits several files: .*乙\.yaml, .*甲\.yaml/);
  });

  test("that fits nothing is an error, not an empty pass", async () => {
    const { code, stderr } = await equiplan("check", join(folderWith(), "*.yaml"));
    expect([code, stderr]).toEqual([2, expect.stringContaining("no such file")]);
  });
});

test("a list may come with spaces for its commas", async () => {
  const out = scratchFolder();
  await equiplan("build", sample, "--out", out, "--only", "plan summary", "--format", "md html");
  expect(JSON.parse(readFileSync(join(out, "manifest.json"), "utf8")).files).toHaveLength(4);
});

describe("--out", () => {
  test.each([
    ["check", sample],
    ["cost", sample],
    ["timeline", sample],
    ["status", sample],
    ["diff", sample, sample],
    ["explain", "reserve-cap"],
    ["rules"],
  ])("writes what %s would print, in the format of its ending", async (...argv) => {
    const out = join(scratchFolder(), "结果.json");
    expect(await equiplan(...argv, "--out", out)).toMatchObject({ code: 0, stdout: "" });
    expect(readFileSync(out, "utf8")).toBe((await equiplan(...argv, "--format", "json")).stdout);
  });

  test("keeps a format that was asked for, and the exit code", async () => {
    const out = join(scratchFolder(), "findings.json");
    expect((await equiplan("check", examplePath("cosco-options"), "--format", "sarif", "--out", out)).code).toBe(1);
    expect(JSON.parse(readFileSync(out, "utf8")).version).toBe("2.1.0");
  });

  test("never lands on an input", async () => {
    const plan = join(folderWith("plan.yaml"), "plan.yaml");
    expect((await equiplan("check", plan, "--out", plan)).code).toBe(2);
    expect(readFileSync(plan, "utf8")).toBe(readFileSync(sample, "utf8"));
  });

  test("of import replaces no plan", async () => {
    const folder = folderWith("plan.yaml");
    writeFileSync(
      join(folder, "草案.txt"),
      "示例科技股份有限公司\n2026年股票期权激励计划（草案）\n本激励计划拟向激励对象授予股票期权100万份，行权价格为10元。\n",
    );
    const importTo = (name) => equiplan("import", join(folder, "草案.txt"), "--out", join(folder, name));
    expect((await importTo("plan.yaml")).code).toBe(2);
    expect((await importTo("new.yaml")).code).toBe(0);
    expect(existsSync(join(folder, "new.yaml"))).toBe(true);
  });
});
