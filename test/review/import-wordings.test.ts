import { describe, expect, it } from "vitest";
import { imported, inRows, table, target } from "./import-support.ts";

const [revenue, profit] = [{ metric: "营业收入" }, { metric: "净利润" }];
const growth = { ...revenue, growthOver: 2024 };
const either = {
  any: [
    { ...revenue, atLeast: "9亿" },
    { ...profit, atLeast: "1亿" },
  ],
};
const tiers = (...steps: [string, string][]): object => ({
  tiers: steps.map(([atLeast, payout]) => ({ atLeast, payout })),
});
const twoTiers = { ...revenue, ...tiers(["10亿", "100%"], ["9亿", "80%"]) };
const bands = (...rows: string[]): string => table("完成情况|行权比例", ...rows);
const BANDS = bands("A≥Am|100%", "An≤A<Am|80%", "A<An|0");
const levels = (heading: string, unit = "亿元"): string =>
  table(
    `行权期|年度|${heading}|`,
    "||目标值（Am）|触发值（An）",
    `第一个行权期|2025|8${unit}|7${unit}`,
    `第二个行权期|2026|10${unit}|9${unit}`,
  );
const ONE_METRIC = levels("营业收入（A）");
const TWO_METRICS = table(
  "行权期|年度|营业收入（A）||净利润（B）|",
  "||目标值（Am）|触发值（An）|目标值（Bm）|触发值（Bn）",
  "第一个行权期|2025|8亿元|7亿元|2亿元|1亿元",
  "第二个行权期|2026|10亿元|9亿元|4亿元|3亿元",
);

describe("less usual wordings of a target", () => {
  it.each<[string, unknown]>([
    ["2026年营业收入*在2024年的基础上增长不低于20%（含20%）注1", { ...growth, atLeast: "20%" }],
    ["2026年营业收入不低于2024年的1.5倍", { ...growth, atLeast: "50%" }],
    ["2026年营业收入较2024年下降不超过5%", { ...growth, atLeast: "-5%" }],
    [
      "以2024年为示例科技股份有限公司2025年股票期权激励计划（草案）基数，2026年营业收入增长率不低于20%",
      { ...growth, atLeast: "20%" },
    ],
    ["2026年研发投入不低于营业收入的5%", { metric: "研发投入占营业收入比例", atLeast: "5%" }],
    ["2026年5G板材销量不低于500万平方米", { metric: "5G板材销量", atLeast: "500万" }],
    ["满足下列条件之一：a.2026年营业收入不低于9亿元；b.2026年净利润不低于1亿元", either],
    ["2026年，须满足下列条件之一：（一）营业收入不低于9亿元；（二）净利润不低于1亿元", either],
    ["2026年营业收入不低于9亿元；2026年净利润不低于1亿元。上述指标达成其中一个即可", either],
    [
      "2026年销量不低于5万台，且满足下列条件之一：①营业收入不低于9亿元；②净利润不低于1亿元",
      { all: [{ metric: "销量", atLeast: "5万" }, either] },
    ],
    [
      "2026年毛利率不低于8%，净利率不低于3%，且上述两项指标均不低于所处行业平均水平",
      {
        all: [
          { metric: "毛利率", atLeast: "8%" },
          { metric: "净利率", atLeast: "3%" },
          { metric: "毛利率", industryMean: true },
          { metric: "净利率", industryMean: true },
        ],
      },
    ],
    [
      "（1）2026年营业收入不低于9亿元；（2）2026年完成新厂房竣工验收",
      {
        all: [
          { ...revenue, atLeast: "9亿" },
          { metric: "完成新厂房竣工验收", met: true },
        ],
      },
    ],
    ["2026年营业收入不低于10亿元的，行权比例为100%；不低于9亿元的，行权比例为80%", twoTiers],
    ["2026年净利润不低于7千万元", { ...profit, atLeast: "7000万" }],
    ["2026年外运货量不低于3,500公吨", { metric: "外运货量", atLeast: "3500" }],
    ["2026年单位成本不高于14.5元/公斤", { metric: "单位成本", atMost: "14.5" }],
    [
      "以上海示例2024年的营业收入为基数，2026年增长率不低于20%",
      { metric: "上海示例的营业收入", growthOver: 2024, atLeast: "20%" },
    ],
    [
      "2025年、2026年净利润均不低于1亿元",
      {
        all: [
          { ...profit, year: 2025, atLeast: "1亿" },
          { ...profit, atLeast: "1亿" },
        ],
      },
    ],
    [
      "满足任意两个条件：（1）2026年营业收入不低于9亿元；（2）2026年净利润不低于1亿元；（3）2026年销量不低于5万台",
      {
        any: [
          { all: either.any },
          { all: [either.any[0], { metric: "销量", atLeast: "5万" }] },
          { all: [either.any[1], { metric: "销量", atLeast: "5万" }] },
        ],
      },
    ],
  ])("reads %s", async (clause, expected) => {
    expect(await target(inRows(clause))).toEqual(expected);
  });

  it.each([
    "以2023年为基数，2026年营业收入年均增长率不低于20%",
    "以2023年或2024年营业收入孰高为基数，2026年营业收入增长率不低于20%",
    "2026年毛利率较2025年提高不少于2个百分点",
    "截至2026年末累计获批新药不少于6个",
    "2025-2026年累计营业收入不低于9亿元或净利润不低于1亿元",
  ])("leaves out %s", async (clause) => {
    expect(await target(inRows(clause))).toBeUndefined();
  });

  it("takes no note on peers for a rule of payout", async () => {
    const note = "若对标企业净利润增长率超过100%，则剔除该样本。";
    expect(await target(inRows("2026年营业收入不低于9亿元"), note)).toEqual({ ...revenue, atLeast: "9亿" });
  });
});

describe("other layouts", () => {
  it.each<[string, string[]]>([
    ["a unit after the heading", [levels("营业收入（A）单位：亿元", ""), BANDS]],
    [
      "tranches across the page",
      [
        table(
          "行权期|第一个行权期|第二个行权期",
          "考核年度|2025年|2026年",
          "营业收入目标值（Am）|8亿元|10亿元",
          "营业收入触发值（An）|7亿元|9亿元",
        ),
        BANDS,
      ],
    ],
    [
      "years only in the sentence above",
      [
        "考核年度为2025-2026年。",
        table(
          "行权期|营业收入目标值（Am）|营业收入触发值（An）",
          "第一个行权期|8亿元|7亿元",
          "第二个行权期|10亿元|9亿元",
        ),
        BANDS,
      ],
    ],
    [
      "payouts in a row of the table",
      [
        table(
          "行权期|年度|营业收入目标值|营业收入触发值",
          "行权比例||100%|80%",
          "第一个行权期|2025|8亿元|7亿元",
          "第二个行权期|2026|10亿元|9亿元",
        ),
      ],
    ],
    [
      "bands for each year",
      [
        ONE_METRIC,
        table(
          "年度|完成情况|行权比例",
          "2025年|A≥Am|100%",
          "2025年|Am>A≥An|50%",
          "2026年|A≥Am|100%",
          "2026年|Am>A≥An|80%",
        ),
      ],
    ],
    [
      "bands in sentences",
      [
        ONE_METRIC,
        "若营业收入达到目标值，行权比例为100%；达到触发值但未达到目标值的，行权比例为80%；未达到触发值的，不得行权。",
      ],
    ],
  ])("reads %s", async (_, passages) => {
    expect(await target(...passages)).toEqual(twoTiers);
  });

  it("keeps the rows of a tranche whose label spans them", async () => {
    const rows = (label: string, year: number, amount: string): string =>
      `<tr><td rowspan="2">${label}</td><td>${year}年营业收入不低于${amount}</td></tr><tr><td>${year}年净利润不低于1亿元</td></tr>`;
    const html = `<table><tr><td>行权期</td><td>考核目标</td></tr>${rows("第一个行权期", 2025, "8亿元")}${rows("第二个行权期", 2026, "9亿元")}</table>`;
    expect(await target(html, "注：两项指标达成其一即可。")).toEqual(either);
    expect(await target(html, "注：每完成一项指标，可行权50%。")).toBeUndefined();
  });

  it("reads the rest of a cell beyond a repeated header", async () => {
    const rest = table("行权期|业绩考核目标", "|或2026年净利润不低于1亿元");
    expect(await target(inRows("2026年营业收入不低于9亿元；"), rest)).toEqual(either);
  });

  it("joins one table for each metric", async () => {
    const second = table(
      "行权期|年度|净利润目标值（Bm）|净利润触发值（Bn）",
      "第一个行权期|2025|2亿元|1亿元",
      "第二个行权期|2026|4亿元|3亿元",
    );
    expect(await target(ONE_METRIC, second, bands("A≥Am或B≥Bm|100%", "A≥An或B≥Bn|80%"))).toEqual({
      any: [twoTiers, { ...profit, ...tiers(["4亿", "100%"], ["3亿", "80%"]) }],
    });
  });

  it("pays the lowest step of a matrix where both metrics are only at their triggers", async () => {
    const both = (a: string, b: string, payout: string): object => ({
      all: [
        { ...revenue, ...tiers([a, payout]) },
        { ...profit, ...tiers([b, payout]) },
      ],
    });
    const matrix = bands("A≥Am且B≥Bm|100%", "A≥Am且Bn≤B<Bm|90%", "An≤A<Am且B≥Bm|90%", "An≤A<Am且Bn≤B<Bm|80%");
    expect(await target(TWO_METRICS, matrix)).toMatchObject({
      any: [{}, both("10亿", "3亿", "90%"), both("9亿", "4亿", "90%"), both("9亿", "3亿", "80%")],
    });
  });

  it("reads a formula over two metrics as their weighted completion", async () => {
    const formula = bands("A≥Am且B≥Bm|100%", "A≥An且B≥Bn|A/Am×30%+B/Bm×70%");
    const weighted = [
      { ...revenue, target: "10亿", weight: "30%" },
      { ...profit, target: "4亿", weight: "70%" },
    ];
    expect(await target(TWO_METRICS, formula)).toMatchObject({
      any: [{}, { all: [{ atLeast: "9亿" }, { atLeast: "3亿" }, { weighted }] }],
    });
  });

  it("passes over no band whose payout it cannot read", async () => {
    const unread = bands("年度业绩完成率≥100%|100%", "年度业绩完成率≥80%|由董事会酌定");
    expect(await target(inRows("2026年营业收入不低于9亿元"), unread)).toBeUndefined();
  });
});

describe("less usual scales", () => {
  it.each<[string, string[]]>([
    [
      "cut by a page break",
      [table("考核结果|行权比例", "A|100%", "B|80%"), "示例科技股份有限公司", table("考核结果|行权比例", "C|0")],
    ],
    ["with a year and a dash", [table("2025年度个人考核结果|A|B|C", "可行权额度|100%|80%|-")]],
    ["in two lists", ["个人考核结果分为A、B、C三档，行权比例依次为100%、80%、0%。"]],
    ["in short clauses", ["个人考核结果为A的，行权比例为100%；为B的，行权比例为80%；为C的，不得行权。"]],
  ])("reads one %s", async (_, passages) => {
    const { plan } = await imported("二、个人层面绩效考核要求", ...passages);
    expect(plan.performance.ratings).toEqual([
      { grade: "A", payout: "100%" },
      { grade: "B", payout: "80%" },
      { grade: "C", payout: "0%" },
    ]);
  });
});
