import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { estimateCost } from "../../src/cost/cost.ts";
import type { PlanFile } from "../../src/plan/model.ts";
import { parsePlan } from "../../src/plan/read/parse.ts";
import { importDraft } from "../../src/review/import.ts";
import { reviewDraft } from "../../src/review/review.ts";
import { wanYuan } from "../../src/values/format.ts";
import { asInput, complaintsIn, draft, edited, said } from "./support.ts";

async function imported(name: string): Promise<ReturnType<typeof parse>> {
  return parse((await importDraft(asInput(draft(name)))).yaml);
}

/** With the facts that drafts seldom print filled in, as a user would. */
async function completed(name: string): Promise<PlanFile> {
  const plan = await imported(name);
  plan.company = { ownership: "private", parValue: 1, ...plan.company };
  plan.plan.announced = "2025-08-09";
  const late = plan.awards[0].grants[1]?.lateTranches;
  if (late) late.after = "2025-10-30";
  return parsePlan(asInput(JSON.stringify(plan), "plan.json"));
}

describe("import", () => {
  it("reads a type II plan", async () => {
    const { company, plan, awards, performance } = await imported("star-type-two.md");
    expect(company).toEqual({
      name: "示例微电子股份有限公司",
      shortName: "示例微电",
      code: "688999",
      board: "star",
      shareCapital: "12345.68万",
      employees: 612,
    });
    expect(plan).toEqual({
      title: "2023年限制性股票激励计划",
      termMonths: 60,
      averages: { 1: "41.27", 20: "40.16", 60: "43.52", 120: "46.90" },
    });
    expect(awards).toMatchObject([
      {
        instrument: "restricted-stock-2",
        sources: ["issue"],
        price: "18.80",
        pricing: { selfSet: { adviser: "示例证券" } },
      },
    ]);
    const [first, reserve] = awards[0].grants;
    expect(first.allocation.slice(2)).toEqual([
      { id: "P03", name: "JOHN DOE", title: "核心技术人员", role: "core", nationality: "美国", quantity: "6.00万" },
      { id: "P04", name: "王丙", title: "核心技术人员", role: "core", nationality: "中国台湾", quantity: "4.20万" },
      { group: "技术和业务骨干", people: 82, quantity: "131.30万" },
    ]);
    expect(first.tranches[2]).toEqual({ from: 36, to: 48, share: "30%", year: 2025 });
    expect(first.estimate).toMatchObject({
      date: "2023-05",
      spot: "41.50",
      dividendYield: "0.62%",
      years: [1, 2, 3],
      monthsInFirstYear: "7.5",
    });
    expect(reserve).toMatchObject({ reserve: true, quantity: "38.00万", tranches: first.tranches });
    expect(performance).toEqual({
      ratings: [
        { grade: "A", label: "优良", payout: "100%" },
        { grade: "B", label: "合格", payout: "70%" },
        { grade: "C", label: "不合格", payout: "0%" },
      ],
    });
  });

  it("keeps two instruments apart", async () => {
    const { awards, otherPlans, performance } = await imported("chinext-mixed.txt");
    expect(awards).toMatchObject([
      {
        instrument: "option",
        price: "12.38",
        pricing: { window: 60 },
        grants: [{ quantity: "420.00万" }, { quantity: "80.00万" }],
      },
      {
        instrument: "restricted-stock",
        price: "6.19",
        grants: [{ quantity: "340.00万", estimate: { firstMonth: "whole" } }, { quantity: "60.00万" }],
      },
    ]);
    expect(otherPlans).toMatchObject([{ kind: "incentive", quantity: 2_264_000 }]);
    expect(performance.targets[2025]).toEqual({ metric: "metric1", growthOver: 2023, atLeast: "32%" });
  });

  it("comments each value with its place, and lists what it leaves out", async () => {
    const { yaml, missing } = await importDraft(asInput(draft("esop-units.txt")));
    expect(yaml).toMatch(/^ {4}price: "9.35" # 第 13 行：.*受让股票的价格为9.35元/m);
    expect(yaml).not.toMatch(/^ *(?:parValue|announced|ownership|otherPlans):/m);
    expect(missing.map(({ en }) => en.split(":")[0])).toEqual([
      "company.ownership",
      "company.parValue",
      "plan.announced",
      "otherPlans",
      "performance.ratings",
      "leavers",
      "shortfall.company",
      "shortfall.individual",
      "declarations, dates",
    ]);
  });

  it.each([
    ["star-type-two.md", "3,726.87", "1,506.21"],
    ["chinext-mixed.txt", "2,935.26", "549.20"],
    ["state-options.md", "4,680.31", "140.41"],
    ["beijing-summary.txt", "559.20", "209.70"],
  ])("gives a plan whose cost is that of %s", async (name, total, firstYear) => {
    const cost = estimateCost((await completed(name)).plan);
    expect([wanYuan(cost.total), [...cost.years.values()].map(wanYuan)[0]]).toEqual([total, firstYear]);
  });
});

describe("a draft against its plan file", () => {
  const against = async (name: string, source: string): Promise<ReturnType<typeof complaintsIn>> =>
    complaintsIn(await reviewDraft(asInput(source), { plan: await completed(name) })).filter(
      ({ rule }) => rule === "draft-plan",
    );

  it.each(["star-type-two.md", "chinext-mixed.txt", "state-options.md", "beijing-summary.txt"])(
    "%s agrees with its own",
    async (name) => {
      expect(said(await against(name, draft(name)))).toEqual([]);
    },
  );

  it.each([
    ["state-options.md", "8.95", "8.59", "20-day average price as 8.59元/股, but the plan file as 8.95元/股"],
    ["state-options.md", "601999", "601998", '"601998", but the plan file "601999"'],
    ["state-options.md", "郑丙", "郑丁", 'no "郑丁'],
    ["star-type-two.md", "70%", "60%", "grade B as 60%, but the plan file as 70%"],
    ["star-type-two.md", "13.42%", "13.24%", "13.24%, but the plan file as 13.42%"],
    ["chinext-mixed.txt", "不低于 52%", "不低于 45%", "target of 52% for 2026"],
    ["beijing-summary.txt", "至 36 个月内", "至 48 个月内", "tranche 2 as 48个月, but the plan file as 36个月"],
  ])("%s: finds %s changed to %s", async (name, from, to, says) => {
    const { source, line } = edited(draft(name), from, to);
    const findings = await against(name, source);
    expect(said(findings)).toEqual([expect.stringContaining(says)]);
    expect(findings).toMatchObject([{ location: { file: "draft.txt", line }, related: [{ file: "plan.json" }] }]);
  });
});
