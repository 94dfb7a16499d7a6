import { describe, expect, it } from "vitest";
import type { PlanFile } from "../../src/plan/model.ts";
import { parsePlan } from "../../src/plan/read/parse.ts";

const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Options with a roster, and restricted stock without one, for the same person. */
function withRoster(...rows: string[]): Promise<PlanFile> {
  const award = (id: string, instrument: string, roster?: string): object => ({
    id,
    instrument,
    sources: ["issue"],
    price: 10,
    grants: [
      {
        id: "first",
        quantity: 1000,
        allocation: [{ id: "P01", name: "员工甲", title: "财务总监", quantity: 1000 }],
        roster,
        tranches: [{ from: 12, to: 24, share: "100%" }],
      },
    ],
  });
  const plan = {
    format: 1,
    company: {
      name: "示例股份有限公司",
      shortName: "示例",
      code: "600999",
      board: "sse-main",
      ownership: "private",
      shareCapital: "1亿",
      parValue: 1,
    },
    plan: { title: "激励计划", announced: "2025-03-03", termMonths: 48 },
    awards: [award("stock", "restricted-stock"), award("options", "option", "名单.csv")],
  };
  const bytes = encoded(["工号,姓名,获授数量", ...rows].join("\n"));
  return parsePlan({
    file: "plan.json",
    bytes: encoded(JSON.stringify(plan)),
    readSibling: async (file) => ({ file, bytes }),
  });
}

const ids = ({ plan }: PlanFile): unknown =>
  plan.awards.flatMap(({ grants }) =>
    grants.flatMap(({ allocation }) => allocation.map((row) => "id" in row && row.id)),
  );

describe("a placeholder id", () => {
  it("yields to the roster's person of that name, in every grant", async () => {
    const planFile = await withRoster("0042,员工甲,1000");
    expect(ids(planFile)).toEqual(["0042", "0042"]);
    expect(planFile.plan.awards[1]?.grants[0]?.holders).toMatchObject([{ id: "0042", title: "财务总监" }]);
  });

  it("stays where the roster has namesakes, who are named in a note", async () => {
    const planFile = await withRoster("0042,员工甲,1000", "0077,员工甲,500");
    expect(ids(planFile)).toEqual(["P01", "P01"]);
    expect(JSON.stringify(planFile.notes)).toContain("0042, 0077");
  });

  it("is a real id where the roster uses it for that person", async () => {
    const planFile = await withRoster("P01,员工甲,1000", "0077,员工甲,500");
    expect([ids(planFile), planFile.notes]).toEqual([["P01", "P01"], []]);
  });
});
