import { describe, expect, it } from "vitest";
import { compareCells, searchOver } from "../../src/editor/company/search.ts";
import { serving } from "../server/serving.ts";
import { companyFiles } from "./company-files.ts";

const { "broken.yaml": broken, ...FILES } = companyFiles(3);
const day = "2023-06-30";

describe("the company's home", () => {
  it("adds up the plans under the caps, and a person across them", async () => {
    const { ask } = await serving(FILES);
    const { rooms } = await ask("POST", "home", { day: "2022-04-01" });
    expect(rooms[0].gauges).toMatchObject([
      { actual: 166_005 + 22_005, limit: 40_000_000, status: "pass" },
      { title: "最多的一人：员工甲 E1（1%）", actual: 120_000, limit: 4_000_000 },
    ]);
  });

  it("names a plan that it cannot read, and then passes no cap", async () => {
    const { ask } = await serving({ ...FILES, "broken.yaml": broken });
    const { rooms, unreadable } = await ask("POST", "home", { day });
    expect(unreadable).toMatchObject([{ file: "broken.yaml" }]);
    expect(rooms[0].gauges.map(({ status }) => status)).toEqual(["missing", "missing"]);
  });

  it("counts the open plan's unsaved work", async () => {
    const { ask } = await serving(FILES);
    const grantsDue = async (...edits) => {
      const open = { file: "stock.yaml", text: FILES["stock.yaml"], edits };
      const { tasks } = await ask("POST", "home", { day: "2021-05-11", open });
      return tasks.filter(({ id }) => id === "grant:stock:first").length;
    };
    expect(await grantsDue()).toBe(1);
    expect(await grantsDue({ op: "set", path: ["awards", 0, "grants", 0, "granted"], value: "2021-05-10" })).toBe(0);
  });
});

describe("people", () => {
  it("joins one person's rows, and keeps namesakes apart", async () => {
    const { ask } = await serving(FILES);
    const { people } = await ask("POST", "people", { day });
    expect(people.filter(({ name }) => name === "员工甲")).toMatchObject([{ granted: 120_000, exercised: 10_000 }]);
    expect(people.filter(({ name }) => name === "员工丁").map(({ ids }) => ids)).toEqual(["E3", "E4"]);
  });

  it("tells a history in the instrument's words, with its tax", async () => {
    const { ask } = await serving(FILES);
    const { history, taxes } = await ask("POST", "person", { day, key: { file: "stock.yaml", id: "E1" } });
    const told = history.map(({ message }) => message).join("");
    expect(told).toMatch(/归属 10,000.*予以作废/);
    expect(told).not.toMatch(/行使|注销/);
    // (16 − 6) × 10,000 × 10% − 2,520.
    expect(taxes.rows).toMatchObject([{ 4: "100,000.00", 6: "7,480.00" }]);
  });

  it("points out a departure that only one of the person's plans has", async () => {
    const { remarks } = await (await serving(FILES)).ask("POST", "person", {
      day,
      key: { file: "type-two.yaml", id: "E1" },
    });
    expect(remarks).toContainEqual(expect.stringMatching(/2023-06-01 主动辞职.*2021 年限制性股票激励计划.*没有记录/));
  });

  it("searches in any width or case, and sorts by pinyin and by number", () => {
    expect(searchOver(["王 甲 E12", "王乙 E13"], (row) => [row])("王甲 ｅ１")).toEqual(["王 甲 E12"]);
    expect(["张", "李", "陈"].sort(compareCells)).toEqual(["陈", "李", "张"]);
    expect(["E10", "E2"].sort(compareCells)).toEqual(["E2", "E10"]);
  });
});
