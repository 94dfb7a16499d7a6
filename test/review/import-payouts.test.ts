import { describe, expect, it } from "vitest";
import { imported, inRows, table, target } from "./import-support.ts";

const [revenue, profit] = [{ metric: "营业收入" }, { metric: "净利润" }];
const ONE_TARGET = inRows("2026年营业收入不低于10亿元");
const TWO_TARGETS = table(
  "行权期|年度|营业收入（Am）|净利润（Bm）",
  "第一个行权期|2025|8亿元|1亿元",
  "第二个行权期|2026|10亿元|2亿元",
);
const notesOn = async (...passages) => (await imported("一、公司层面业绩考核要求", ...passages)).notes;
const ratings = async (...passages) =>
  (await imported("二、个人层面绩效考核要求", ...passages)).plan.performance?.ratings;

describe("what stands beside a table of targets", () => {
  it("reads steps that are given in words", async () => {
    const rule = "达到目标值的，当期全部可行权；完成目标值八成以上但未达到目标值的，可行权七成；不足八成的，当期注销。";
    expect(await target(ONE_TARGET, rule)).toEqual({
      ...revenue,
      target: "10亿",
      tiers: [
        { completion: "100%", payout: "100%" },
        { completion: "80%", payout: "70%" },
      ],
    });
  });

  it("reads a trigger that is a share of the target", async () => {
    const bands = table("完成情况|行权比例", "A≥Am|100%", "An≤A<Am|A/Am", "A<An|0");
    expect(await target(ONE_TARGET, "触发值为各年目标值的75%。", bands)).toEqual({
      ...revenue,
      trigger: "7.5亿",
      target: "10亿",
    });
  });

  it("reads a target that must be met before the bands apply", async () => {
    const levels = table(
      "行权期|年度|海外收入（A）||净利润",
      "||目标值（Am）|触发值（An）|目标值",
      "第一个行权期|2025|8亿元|7亿元|1亿元",
      "第二个行权期|2026|10亿元|9亿元|2亿元",
    );
    const gate = "若净利润未达标，则当期不得行权；若净利润达标，则按下表确定比例：";
    const bands = table("完成情况|行权比例", "A≥Am|100%", "An≤A<Am|A/Am", "A<An|0");
    expect(await target(levels, gate, bands)).toEqual({
      all: [
        { ...profit, atLeast: "2亿" },
        { metric: "海外收入", trigger: "9亿", target: "10亿" },
      ],
    });
  });

  it("reads a payout where two metrics' ranges cross", async () => {
    const paying = (metric, atLeast) => ({ ...metric, tiers: [{ atLeast, payout: "60%" }] });
    expect(await target(TWO_TARGETS, "比例如下：", table("|B≥Bm|B<Bm", "A≥Am|100%|60%", "A<Am|0|0"))).toEqual({
      any: [
        {
          all: [
            { ...revenue, atLeast: "10亿" },
            { ...profit, atLeast: "2亿" },
          ],
        },
        paying(revenue, "10亿"),
      ],
    });
  });

  it("gives each rank the payout that the next table names for it", async () => {
    const ranks = table(
      "行权期|年度|净利润|",
      "||A档|B档",
      "第一个行权期|2025|2亿元|1亿元",
      "第二个行权期|2026|4亿元|3亿元",
    );
    const payouts = table("档位|A档|B档|未达B档", "公司层面行权比例|100%|80%|0%");
    expect(await target(ranks, payouts)).toEqual({
      ...profit,
      tiers: [
        { atLeast: "4亿", payout: "100%" },
        { atLeast: "3亿", payout: "80%" },
      ],
    });
  });

  it.each([
    // 20% and then 44% add up to 64%. The two years' sum is 2.64 times the base, which is growth of 164%.
    ["64%", { sumOf: "growth" }, /imported as the sum of the yearly rates.*not the growth of the sum/],
    ["164%", {}, /imported as the growth of the sum.*not the sum of the yearly rates/],
  ])("takes an undefined 累计增长率 of %s by the trend, and names both readings", async (atLeast, reading, note) => {
    const rows = table(
      "行权期|业绩考核目标",
      "第一个行权期|以2024年为基数，2025年营业收入增长率不低于20%",
      `第二个行权期|以2024年为基数，2025-2026年营业收入累计增长率不低于${atLeast}`,
    );
    expect(await target(rows)).toEqual({ ...revenue, growthOver: 2024, sumFrom: 2025, atLeast, ...reading });
    expect(await notesOn(rows)).toMatch(note);
  });

  it("does not take a threshold for the payout that a sentence names", async () => {
    const growth = inRows("以2024年为基数，2026年营业收入增长率不低于80%");
    expect(await target(growth, "略有不足的，当期可行权80%。")).toBeUndefined();
  });

  it("reads a row that also serves a tranche of the reserve", async () => {
    const rows = table(
      "行权期|业绩考核目标",
      "首次授予第一个行权期|2025年净利润不低于1亿元",
      "首次授予第二个行权期及预留授予第一个行权期|2026年净利润不低于2亿元（含本数，下同）",
    );
    expect(await target(rows)).toEqual({ ...profit, atLeast: "2亿" });
  });

  it("reads a column for each year, in the unit that stands above the table", async () => {
    const years = table("指标|2025年度|2026年度", "营业收入下限|80,000|95,000");
    expect(await target("单位：万元", years)).toEqual({ ...revenue, atLeast: "95000万" });
  });

  it.each([
    "差额在目标的5%以内的，当期可行权90%。",
    "实现目标可行权当期份额的三分之二。",
    "每低一个百分点，行权比例扣减两个百分点。",
  ])("imports no target that leaves this out: %s", async (sentence) => {
    expect(await target(ONE_TARGET, sentence)).toBeUndefined();
    expect(await notesOn(ONE_TARGET, sentence)).toMatch(/performance.targets: not understood.*line \d+/);
  });

  it.each([
    ["two levels that have no payouts", "基本目标|进取目标", "净利润5,000万元|净利润6,000万元"],
    ["the targets of two classes", "第一类激励对象|第二类激励对象", "净利润不低于1亿元|海外收入不低于2亿元"],
  ])("does not ask for both of %s", async (_, headings, cells) => {
    const rows = [`第一个行权期|2025|${cells}`, `第二个行权期|2026|${cells}`];
    expect(await target(table(`行权期|年度|${headings}`, ...rows))).toBeUndefined();
  });

  it("keeps the targets apart from a schedule that stands just above them", async () => {
    const rates = table("行权期|年度|毛利率目标值", "第一个行权期|2025|31%", "第二个行权期|2026|32%");
    const { plan } = await imported("一、公司层面业绩考核要求", rates);
    expect(plan.awards[0].grants[0].tranches.map(({ share }) => share)).toEqual(["50%", "50%"]);
  });

  it("names a further condition", async () => {
    expect(await notesOn(ONE_TARGET, "注：考核年度净利润为负的，当期不得行权。")).toMatch(/outside the table.*为负/);
  });
});

describe("a person's payout", () => {
  it("is read from grades and payouts in words", async () => {
    expect(await ratings("考核分为A、B、C三档。A档可全额行权，B档减半行权，C档取消当期行权资格。")).toEqual([
      { grade: "A", payout: "100%" },
      { grade: "B", payout: "50%" },
      { grade: "C", payout: "0%" },
    ]);
  });

  it("is all or nothing at a pass mark", async () => {
    expect(await ratings("考核合格后才具备当期的行权资格；考核不合格的，当期份额注销。")).toEqual([
      { grade: "合格", payout: "100%" },
      { grade: "不合格", payout: "0%" },
    ]);
  });

  it("passes over a second name for the same result", async () => {
    const rule = "考核结果为A或B的，则个人考核“达标”，可以全部行权；考核结果为C的，则个人考核“不达标”，当期注销。";
    expect(await ratings(rule)).toEqual([
      { grade: "A", payout: "100%" },
      { grade: "B", payout: "100%" },
      { grade: "C", payout: "0%" },
    ]);
  });

  it("is a yes or a no", async () => {
    expect(await ratings(table("考核结果|绩效≥B|绩效=C", "是否达到行权条件|是|否"))).toEqual([
      { grade: "B及以上", payout: "100%" },
      { grade: "C", payout: "0%" },
    ]);
  });

  it("is left open where the draft leaves it to the company", async () => {
    expect(await ratings("考核等级为A的，根据公司制度确定行权系数；为B的，不得行权。")).toEqual([
      { grade: "A", payout: ["0%", "100%"] },
      { grade: "B", payout: "0%" },
    ]);
  });

  it("follows the score where a sentence says so", async () => {
    const rule = "得分90分及以上的，行权比例为100%；60分（含）至90分的，行权比例=得分/100；60分以下的不得行权。";
    expect(await ratings(rule)).toEqual([
      { minScore: "90", payout: "100%" },
      { minScore: "60", payout: "score" },
      { minScore: "0", payout: "0%" },
    ]);
  });

  it("is a line where a formula gives one", async () => {
    // (50-50)/40 = 0 and (90-50)/40 = 1, so it does not matter which band holds a score of 50.
    const scale = await ratings(table("考核得分（S）|行权系数", "S≥90|100%", "50<S<90|（S-50）/40", "S≤50|0"));
    expect(scale[1]).toEqual({ minScore: "50", payout: { from: "0%", to: "100%" } });
  });

  it("is picked at the assessment where the draft gives only a letter", async () => {
    const scale = await ratings(table("考核结果|A|B|C", "个人系数|100%|X|0"));
    expect(scale[1]).toEqual({ grade: "B", payout: ["0%", "100%"] });
  });

  it.each([
    ["a step that excludes its lowest score", table("考核得分（S）|行权系数", "S≥90|100%", "50<S<90|80%", "S≤50|0")],
    ["a share that is cancelled", "考核结果为A的，全部可行权；为B的，当期的20%注销，其余可行权；为C的，不得行权。"],
    ["a listed grade with no payout", "考核结果分为A、B、C三档。考核结果为A的，全部可行权；为C的，不得行权。"],
  ])("is left out with %s", async (_, passage) => {
    expect(await ratings(passage)).toBeUndefined();
  });
});
