import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import { loadPlan } from "../../src/plan/read/load.ts";
import { startingPoint } from "../../src/server/starting-point.ts";
import { copyOf, RESERVE, SAMPLE, serving, upload } from "./serving.ts";

describe("opening", () => {
  it("lists plans, broken ones too, and no other YAML or JSON", async () => {
    const { ask } = await serving({
      "a.yaml": SAMPLE,
      "old/b.yml": "company：[",
      "package.json": "{}",
      ".git/c.yaml": SAMPLE,
    });
    expect((await ask("GET", "folder")).plans).toEqual(["a.yaml", "old/b.yml"]);
  });

  it("gives each value as it was typed", async () => {
    const { ask } = await serving({ "a.yaml": "company: { code: 000819, shareCapital: 300万, parValue: 1.00 }" });
    expect((await ask("GET", "plan?file=a.yaml")).data).toEqual({
      company: { code: "000819", shareCapital: "300万", parValue: "1.00" },
    });
  });

  it.each([
    [
      "GB18030",
      Buffer.concat([Buffer.from("company:\r\n  name: "), Buffer.from([0xca, 0xbe, 0xc0, 0xfd]), Buffer.from("\r\n")]),
    ],
    ["UTF-16", Buffer.from("\ufeffcompany:\r\n  name: 示例\r\n", "utf16le")],
  ])("reads %s, and saves it as UTF-8 with its line ends", async (_, bytes) => {
    const { ask, read } = await serving({ "a.yaml": bytes });
    const opened = await ask("GET", "plan?file=a.yaml");
    await ask("PUT", "plan", { ...opened, edits: [{ op: "set", path: ["company", "board"], value: "star" }] });
    expect(read("a.yaml")).toBe("company:\r\n  name: 示例\r\n  board: star\r\n");
  });

  it.each([
    ["format: 1\ncompany:\n  name：示例\n  code: 1\n", 3],
    ["format: 1\nformat: 1\n", 2],
  ])("reports bad syntax with its line, and makes no edit in it", async (source, line) => {
    const { ask, send, read } = await serving({ "a.yaml": source });
    const opened = await ask("GET", "plan?file=a.yaml");
    expect(opened.data).toBeUndefined();
    expect(opened.problems).toMatchObject([{ line }]);
    expect((await send("PUT", "plan", { ...opened, edits: [{ op: "remove", path: ["format"] }] })).status).toBe(422);
    expect(read("a.yaml")).toBe(source);
  });

  it("works in the current folder, or in the plan's own if it lies elsewhere", async () => {
    const { folder } = await serving();
    expect(startingPoint("examples/sample.yaml").plan).toBe("examples/sample.yaml");
    expect(startingPoint(join(folder, "plan.yaml"))).toEqual({ ...startingPoint(folder), plan: "plan.yaml" });
    expect(() => startingPoint("absent.yaml")).toThrow("no such file");
  });
});

describe("examples", () => {
  it("each open with their rosters", async () => {
    const { ask } = await serving({});
    for (const { name } of (await ask("GET", "folder")).examples) {
      const opened = await ask("POST", "plan", { example: name });
      expect((await ask("POST", "check", { ...opened, edits: [] })).gauges, name).toBeDefined();
    }
  });

  it("overwrite nothing", async () => {
    const mine = { "cosco-options.yaml": "mine", "rosters/cosco-options.csv": "mine" };
    const { ask, read, folder } = await serving(mine);
    const { file } = await ask("POST", "plan", { example: "cosco-options.yaml" });
    expect((await loadPlan(DISK.folder, join(folder, file))).sources).toEqual([
      join(folder, "cosco-options-2.yaml"),
      join(folder, "rosters/cosco-options-2.csv"),
    ]);
    expect(Object.keys(mine).map(read)).toEqual(["mine", "mine"]);
  });
});

describe("saving", () => {
  it("keeps a value that is not valid", async () => {
    const { ask } = await serving();
    const { version } = await ask("GET", "plan?file=plan.yaml");
    const saved = await ask("PUT", "plan", { ...copyOf({ op: "set", path: RESERVE, value: "四十: [万" }), version });
    const reopened = await ask("GET", "plan?file=plan.yaml");
    expect(reopened).toMatchObject(saved);
    expect(reopened.data.awards[0].grants[1].quantity).toBe("四十: [万");
  });

  it("replaces a file that has changed only when told its new version", async () => {
    const { ask, send, read, write } = await serving();
    const opened = await ask("GET", "plan?file=plan.yaml");
    write("plan.yaml", "# a colleague's work");
    expect((await send("PUT", "plan", { ...copyOf(), version: opened.version })).status).toBe(409);
    expect(read("plan.yaml")).toBe("# a colleague's work");
    const { version } = await ask("POST", "check", copyOf());
    await send("PUT", "plan", { ...copyOf(), version });
    expect(read("plan.yaml")).toBe(SAMPLE);
  });

  it("notices a file that has gone", async () => {
    const { ask, send, folder } = await serving();
    const { version } = await ask("GET", "plan?file=plan.yaml");
    rmSync(join(folder, "plan.yaml"));
    expect((await ask("POST", "check", copyOf())).version).toBeNull();
    expect((await send("PUT", "plan", { ...copyOf(), version })).status).toBe(409);
  });
});

describe("rosters", () => {
  const roster = "工号,姓名,身份,获授数量（万股）,部门\nE1,员工甲,高管,1.5,研发\nE2,员工乙,,2,销售\n";

  it("shows what was read and which columns were not", async () => {
    const { ask } = await serving({ "plans/a.yaml": SAMPLE });
    await ask("POST", "attachment?plan=plans/a.yaml", upload("名册.csv", roster));
    expect(await ask("GET", "roster?plan=plans/a.yaml&name=名册.csv")).toMatchObject({
      summary: "读到 2 人，获授数量合计 35,000。",
      grids: [
        {
          columns: ["工号", "姓名", "身份", "获授数量"],
          rows: [
            ["E1", "员工甲", "高级管理人员", "15,000"],
            ["E2", "员工乙", "", "20,000"],
          ],
        },
      ],
      remarks: [expect.stringContaining("未使用的列：部门")],
    });
  });

  it("keeps a different file of the same name", async () => {
    const { ask, read } = await serving({ "名册.csv": roster });
    expect(await ask("POST", "attachment?plan=a.yaml", upload("名册.csv", roster))).toEqual({ name: "名册.csv" });
    expect(await ask("POST", "attachment?plan=a.yaml", upload("名册.csv", "new"))).toEqual({ name: "名册-2.csv" });
    expect(read("名册.csv")).toBe(roster);
  });

  it("names the row of a mistake", async () => {
    const { ask } = await serving({ "r.csv": roster.replace(",2,", ",两,") });
    expect((await ask("GET", "roster?plan=a.yaml&name=r.csv")).problems).toMatchObject([
      { place: expect.stringMatching(/^r\.csv .*3/) },
    ]);
  });
});
