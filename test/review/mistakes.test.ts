import { describe, expect, it } from "vitest";
import { reviewDraft } from "../../src/review/review.ts";
import { REVIEW_RULES } from "../../src/review/rules.ts";
import { asInput, complaintsAbout, draft, edited, pointingAt, said, withPassage } from "./support.ts";

const STAR = draft("star-type-two.md");
const MIXED = draft("chinext-mixed.txt");
const STATE = draft("state-options.md");
const ESOP = draft("esop-units.txt");
const BEIJING = draft("beijing-summary.txt");

type Mistake = [name: string, source: string, from: string, to: string, finding: string, says?: string];

const MISTAKES: Mistake[] = [
  ["a share of capital", STAR, "1.62%", "1.26%", "fail draft-percentage", "1.62%"],
  ["a share of the plan in a table", STAR, "65.65%", "66.55%", "fail draft-percentage", "65.65%"],
  ["a percentage cut instead of rounded", STAR, "0.07%", "0.06%", "warn draft-percentage", "only the last digit"],
  ["a share of the staff", STAR, "14.05%", "15.04%", "fail draft-percentage", "14.05%"],
  ["a price as a share of an average", STAR, "46.81%", "48.61%", "warn draft-percentage", "46.81%"],
  ["one of four ratios in a sentence", BEIJING, "50.10%", "51.00%", "warn draft-percentage", "50.10%"],
  ["a percentage with its sign in the heading", STATE, "59.327", "59.237", "fail draft-percentage", "59.327%"],
  ["万股 written as 股", STAR, "首次授予 162.00 万股", "首次授予 16,200 股", "fail draft-consistency"],
  ["亿 for 万", MIXED, "合计 1,126.40 万股", "合计 1,126.40 亿股", "warn draft-sum"],
  ["万 left out of a sum of money", ESOP, "总费用为 2,674.00 万元", "总费用为 2,674.00 元", "warn draft-consistency"],
  ["万 left out of a heading", MIXED, "股票数量（万股）", "股票数量（股）", "warn draft-consistency"],
  ["万 for 亿 in a target", ESOP, "2.8 亿元", "2.8 万元", "warn draft-schedule"],
  ["an average's window", MIXED, "（前 60 个交易日", "（前 20 个交易日", "warn draft-consistency"],
  ["last year's date on the cover", ESOP, "二〇二五年八月", "二〇二四年八月", "warn draft-consistency"],
  ["a day that does not exist", ESOP, "3 月 31 日", "4 月 31 日", "fail draft-consistency"],
  ["another company's short name", STATE, "发行的 A 股", "发行的样本光电 A 股", "warn draft-leftover"],
  ["a subtotal", STAR, "30.70", "37.00", "fail draft-sum", "30.70万股"],
  ["a group that the total does not cover", STATE, "（48 人）", "（84 人）", "warn draft-sum", "169人"],
  ["a count of officers", ESOP, "高级管理人员 3 人", "高级管理人员 4 人", "warn draft-sum", "3人"],
  ["the sum of two instruments", MIXED, "首次授予 760.00", "首次授予 770.00", "fail draft-percentage", "760.00万份"],
  ["a row of wrapped text", MIXED, "393.00", "339.00", "warn draft-sum", "446.00万"],
  ["a row parted by single spaces", MIXED, "287.50", "278.50", "fail draft-sum", "391.00万股"],
  ["a quantity in Chinese numerals", BEIJING, "一百二十万股", "一百三十万股", "fail draft-consistency"],
  [
    "the price of one of two instruments",
    MIXED,
    "授予价格为每股 6.19",
    "授予价格为每股 6.91",
    "warn draft-consistency",
  ],
  ["a term", ESOP, "存续期为 60 个月，从", "存续期为 48 个月，从", "fail draft-consistency"],
  ["a schedule in the summary", ESOP, "40%、30%、30%", "30%、30%、40%", "warn draft-consistency"],
  ["the number of tranches", STATE, "分三批", "分两批", "warn draft-consistency"],
  ["the span of assessment years", STAR, "2023-2025", "2023-2026", "warn draft-consistency"],
  ["a reserve's target for the same year", STAR, "| 55%", "| 58%", "warn draft-consistency"],
  ["the number of grades", STAR, "三个等级", "四个等级", "warn draft-consistency"],
  ["half of an average", MIXED, "即 5.98", "即 5.89", "fail draft-arithmetic", "5.98"],
  ["half of an average in a table", ESOP, "9.11", "9.21", "fail draft-arithmetic", "9.11"],
  ["money raised", ESOP, "不超过 2,992.00 万元", "不超过 2,929.00 万元", "warn draft-arithmetic", "2,992.00万元"],
  ["units that are not shares times price", ESOP, "\t12.00", "\t21.00", "fail draft-sum", "21.00万股"],
  ["units out of step with shares", ESOP, "\t112.20", "\t121.20", "fail draft-sum", "112.2"],
  ["a sum that is spelt out", BEIJING, "×5.20", "×5.02", "warn draft-arithmetic", "6,024,000.00元"],
  ["an amount in capitals", BEIJING, "陆佰贰拾肆万", "陆佰肆拾贰万", "fail draft-arithmetic", "6,420,000.00元"],
  ["a misplaced comma", STAR, "1,489.63", "14,89.63", "warn draft-arithmetic"],
  ["a volatility", MIXED, "22.34%", "32.34%", "warn draft-cost"],
  ["the value of one option", STATE, "2.60 元", "2.06 元", "warn draft-cost", "2.60元"],
  ["the share price behind the estimate", ESOP, "18.90", "19.80", "warn draft-cost", "2,926.00万元"],
  ["the assumed month of grant", BEIJING, "2025 年 6 月底", "2025 年 9 月底", "warn draft-cost", "6.0 months"],
  ["two years of cost swapped", ESOP, "579.37\t1,381.57\t534.80", "534.80\t1,381.57\t579.37", "warn draft-cost"],
  ["a year of cost down the page", STATE, "869.76", "896.76", "fail draft-sum", "4,707.31万元"],
  ["a gap between tranches", STATE, "起 48 个月内", "起 42 个月内", "warn draft-schedule"],
  ["an assessment year", ESOP, "2026 年\t营业", "2028 年\t营业", "warn draft-schedule"],
  ["a target that dips", ESOP, "36 亿元", "26 亿元", "warn draft-schedule"],
  ["an adjustment formula", STAR, "Q_0 \\times (1 + n)", "Q_0 \\div (1 + n)", "warn draft-formula"],
  ["an empty bracket", STAR, "共计 86 人", "共计【】人", "fail draft-blank"],
  ["a placeholder", ESOP, "过户之日起算", "过户之日（202X 年）起算", "warn draft-blank"],
  ["a skipped article", STATE, "第六条", "第七条", "warn draft-numbering"],
  ["a repeated item", ESOP, "（三）本员工持股计划的变更", "（二）本员工持股计划的变更", "warn draft-numbering"],
  ["a repeated tranche", STATE, "第三个行权期", "第二个行权期", "warn draft-numbering"],
  ["a heading unlike its contents entry", STAR, "## 第六章 调整方法", "## 第六章 回购原则", "warn draft-numbering"],
  ["a chapter that is not there", STAR, "本激励计划第五章", "本激励计划第十五章", "warn draft-reference"],
  ["a chapter under another title", STAR, "本激励计划第五章", "本激励计划第四章", "warn draft-reference"],
  ["an article that is not there", STATE, "本计划第七条", "本计划第十七条", "warn draft-reference"],
  ["a word of type I stock", STAR, "尚未归属的部分作废", "尚未解除限售的部分作废", "warn draft-leftover"],
  ["a word of an incentive plan", ESOP, "持有人离职", "激励对象离职", "warn draft-leftover"],
  ["another exchange", STATE, "上海证券交易所", "深圳证券交易所", "warn draft-leftover"],
  ["another company", STAR, "《示例微电子股份有限公司章程》", "《样本光电股份有限公司章程》", "warn draft-leftover"],
  ["the cap of another board", BEIJING, "的 30%", "的 10%", "warn draft-legal-wording", "30%"],
  ["a period of publicity", STAR, "不少于 10 天", "不少于 7 天", "warn draft-legal-wording", "10天"],
  [
    "a blackout shorter than the law's",
    STAR,
    "公告前 30 日",
    "公告前 15 日",
    "warn draft-legal-wording",
    "the 30 that",
  ],
  ["a blackout since shortened", ESOP, "前十五日", "前三十日", "warn draft-legal-wording", "2024-05-24"],
  ["the meeting's old name", ESOP, "经股东会审议", "经股东大会审议", "warn draft-legal-wording", "2025-03-27"],
  ["the wrong article", STAR, "第七条规定的", "第八条规定的", "warn draft-legal-wording", "Article 7"],
  ["tranches that do not add up", STATE, ">34%<", ">43%<", "fail tranche-sum"],
  ["a late reserve's tranches", STAR, "| 50%", "| 60%", "fail tranche-share"],
  ["a price under the floor", STATE, "8.61", "8.91", "fail price-floor"],
  ["a supervisor among the grantees", STAR, "财务总监", "监事", "fail grantee-eligibility"],
  ["a first tranche too soon", BEIJING, "起 12 个月后", "起 6 个月后", "fail first-wait"],
  ["a term that ends before the last tranche", STATE, "六年", "四年", "fail plan-term"],
];

describe("one mistake in a sound draft", () => {
  it.each(MISTAKES)("%s", async (_, sound, from, to, finding, says = "") => {
    const { source, line } = edited(sound, from, to);
    const found = said(pointingAt(await complaintsAbout(source), line));
    expect(found.filter((one) => one.startsWith(finding)).join("\n") || found).toEqual(expect.stringContaining(says));
  });

  it("has a case for every rule of review's own", () => {
    const tested = new Set(MISTAKES.map(([, , , , finding]) => finding.split(" ")[1]));
    expect(REVIEW_RULES.map(({ id }) => id).filter((id) => !tested.has(id))).toEqual(["draft-contents", "draft-plan"]);
  });

  it("names a required item that is gone, but asks none of a summary", async () => {
    const { source } = edited(STAR, "，争议由公司住所地法院管辖", "");
    expect(said(await complaintsAbout(source))).toContain(
      "warn draft-contents: A required item was not found: dispute resolution.",
    );
    expect(BEIJING).not.toContain("争议");
    expect(await complaintsAbout(BEIJING)).toEqual([]);
  });

  it("shows both places, each with its column and words", async () => {
    const { source, line } = edited(ESOP, "存续期为 60 个月，从", "存续期为 48 个月，从");
    const [finding] = await complaintsAbout(source);
    expect(finding?.location).toMatchObject({ line, column: 17, quote: expect.stringContaining("存续期为 48 个月") });
    expect(finding?.related).toMatchObject([{ line: 14, quote: expect.stringContaining("存续期为 60 个月") }]);
  });

  it("counts names that share one amount", async () => {
    const merged = ESOP.replace("168.30\t5.63%\t18.00", "280.50\t9.38%\t30.00").replace("112.20\t3.75%\t12.00", "\t\t");
    expect(await complaintsAbout(merged)).toEqual([]);
    expect(said(await complaintsAbout(merged.replace("（3 人）", "（2 人）")))).toEqual([
      expect.stringContaining("gives 3人"),
    ]);
  });

  it("bounds the head count of a plan by those of its instruments", async () => {
    const counted = (people: number): Promise<unknown[]> =>
      complaintsAbout(withPassage(MIXED, `    本激励计划授予权益的激励对象共计 ${people} 人。`));
    // One table has 98 people and the other 41.
    expect([
      (await counted(97)).length,
      (await counted(98)).length,
      (await counted(139)).length,
      (await counted(140)).length,
    ]).toEqual([1, 0, 0, 1]);
  });

  it("judges an ESOP's single lock-up", async () => {
    const source =
      "示例股份有限公司\n2024 年员工持股计划（草案）摘要\n本员工持股计划的持有人所获股票的锁定期为 9 个月。\n";
    const bought = `${source}股票来源为二级市场购买。\n`;
    expect(said(await complaintsAbout(bought))).toEqual([expect.stringMatching(/^(?:fail|warn) esop-lockup/)]);
    // New shares would need 36 months, and this draft does not say where its shares come from.
    expect(await complaintsAbout(source.replace("9 个月", "12 个月"))).toEqual([]);
  });

  it("finds a clause that is repeated with another figure", async () => {
    const clause = (days: number): string =>
      `持有人对管理委员会的决定有异议的，应在 ${days} 日内以书面形式向管理委员会提出。\n`;
    const { source, line } = edited(ESOP, "第五章", `${clause(5)}${clause(5)}${clause(8)}第五章`);
    expect(said(pointingAt(await complaintsAbout(source), line + 2))).toEqual([
      expect.stringContaining("This says 8日"),
    ]);
  });
});

describe("what is not printed", () => {
  const withoutCapital = STAR.replace(" 12,345.68 万股的", "的");

  it("bounds share capital by the percentages, and holds each against the rest", async () => {
    expect(said(await complaintsAbout(withoutCapital))).toEqual([expect.stringContaining("price-floor")]);
    const { source, line } = edited(withoutCapital, "1.06%", "1.16%");
    expect(said(pointingAt(await complaintsAbout(source), line))).toContainEqual(
      expect.stringMatching(/^fail draft-percentage.*imply.*1\.06%/),
    );
  });

  it("works the averages back where only their halves are printed", async () => {
    const halves = ESOP.replace(
      /定价基准.*9\.11/s,
      "（1）前 1 个交易日均价的 50%，为 9.35 元/股；\n（2）前 20 个交易日均价的 50%，为 9.11 元/股。",
    );
    expect(await complaintsAbout(halves)).toEqual([]);
    const { source, line } = edited(halves, "9.11", "9.61");
    expect(said(pointingAt(await complaintsAbout(source), line))).toEqual([
      expect.stringMatching(/stated-price-floor.*9\.61.*worked back/),
    ]);
  });

  it("gives no verdict on what is not stated, and says so", async () => {
    const bare =
      "示例股份有限公司\n2024 年股票期权激励计划（草案）摘要\n本激励计划向激励对象授予股票期权，行权价格为 9.00 元/股。\n";
    const { report, unrecognised } = await reviewDraft(asInput(bare));
    expect(report.findings.filter(({ rule }) => !rule.startsWith("draft-"))).toEqual([]);
    expect(unrecognised.map(({ en }) => en)).toEqual(
      expect.arrayContaining(["share capital", "the quantity", "the schedule"]),
    );
    expect(report.notes.map(({ en }) => en).join()).toMatch(
      /Of 1 figures in the text, 0 were.*not judged: .*par-value/,
    );
  });
});

describe("a limit and rounding", () => {
  const reserveCap = async (first: string, reserve: string): Promise<string[]> => {
    const source = `示例股份有限公司\n2024 年股票期权激励计划（草案）摘要\n本激励计划向激励对象首次授予 ${first}，预留 ${reserve}。\n`;
    const { report } = await reviewDraft(asInput(source));
    return report.findings.filter(({ rule }) => rule === "reserve-cap").map(({ status }) => status);
  };

  it("passes when met exactly", async () => {
    expect(await reserveCap("400.00 万份", "100.00 万份")).toEqual(["pass"]);
  });

  it("warns when broken only within rounding", async () => {
    // 100.005 万 of 500.035 万 is 19.9996%.
    expect(await reserveCap("400.03 万份", "100.01 万份")).toEqual(["warn"]);
  });

  it("fails when the figures are exact, or too far out", async () => {
    expect(await reserveCap("4,000,300 份", "1,000,100 份")).toEqual(["fail"]);
    expect(await reserveCap("400.00 万份", "100.02 万份")).toEqual(["fail"]);
  });
});
