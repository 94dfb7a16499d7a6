import { describe, expect, test } from "vitest";
import { DOCUMENT_KINDS } from "../../src/documents/kinds.ts";
import { reviewDraft } from "../../src/review/review.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { toMarkdown } from "../../src/writers/markdown.ts";
import { papersOf } from "../support/documents.ts";
import { exampleText, parseText } from "../support/plans.ts";
import { asInput, complaintsIn, said } from "./support.ts";

const plan = await parseText(exampleText("whole-life"));
const built = papersOf(plan);
const papers = built.jobs
  .filter(({ kind }) => kind === "text")
  .map((job) => ({ ...job, path: job.name.join("/"), source: toMarkdown(job.compose()) }));
const ofCompany = papers.filter(({ holder }) => holder === undefined);

const DATED_BY_HAND = ["undertaking", "legal-checklist"];

const review = (source) => reviewDraft(asInput(source, "paper.md"), { plan });
const notesOf = ({ report }) => report.notes.map(({ en }) => en).join("\n");
const againstPlan = (result) => said(complaintsIn(result).filter(({ rule }) => rule === "draft-plan"));
const paper = (document, day = "") =>
  ofCompany.find((each) => each.document === document && each.path.startsWith(day)).source;

describe("the example of a whole life", () => {
  test("passes every rule and leaves no blank", () => {
    expect(checkPlan(plan).findings.filter(({ status }) => ["fail", "warn", "missing"].includes(status))).toEqual([]);
    expect(built.blanks()).toEqual([]);
    expect(new Set(papers.map(({ document }) => document)).size).toBeGreaterThan(DOCUMENT_KINDS.length / 2);
  });

  test.each(ofCompany)("has nothing amiss in $path", async ({ source, document }) => {
    const result = await review(source);
    expect(said(complaintsIn(result))).toEqual([]);
    expect(notesOf(result).includes("no step that fits")).toBe(DATED_BY_HAND.includes(document));
  });

  test("quotes counsel only on an announcement's own matter", () => {
    const [conditions, repurchase] = ["解除限售条件已经成就；", "本次回购注销的原因属实"];
    const quotes = (document) =>
      [conditions, repurchase].filter((words) => paper(document).split("事务所认为")[1].includes(words));
    expect(quotes("conditions-announcement")).toEqual([conditions]);
    expect(quotes("release-listing")).toEqual([conditions]);
    expect(quotes("repurchase-announcement")).toEqual([repurchase]);
  });
});

describe("a figure changed throughout a paper", () => {
  test.each([
    ["grant-announcement", "", "8.21", "8.12", "grant or exercise price as 8.12"],
    ["grant-announcement", "", "向5名", "向6名", "number of grantees as 6"],
    ["grant-result", "", "9,852,000", "9,825,000", "money subscribed"],
    ["grant-list", "", "36.00", "38.00", "quantity granted as 38.00万股"],
    ["adjustment-announcement", "", "6.10", "6.32", "adjusted price as 6.32"],
    ["adjustment-announcement", "", "1,560,000", "1,650,000", "adjusted quantity"],
    ["conditions-announcement", "2025-05", "663,000", "695,500", "released, vested or exercised as 695,500"],
    ["release-listing", "2025-06", "日为2025年6月5日", "日为2025年6月6日", "day of listing"],
    ["repurchase-announcement", "2025", "201,500", "210,500", "quantity repurchased as 210,500"],
    ["repurchase-announcement", "2025", "1,229,150", "1,292,150", "cost of the repurchase"],
    ["repurchase-announcement", "2026", "6.28", "6.82", "repurchase price as 6.82"],
    ["repurchase-completion", "2026", "825,500", "201,500", "step of 2026-04-24 gives 825,500"],
    ["repurchase-completion", "2026", "520,793,000", "520,739,000", "total shares after the change"],
    ["legal-opinion", "2024-03", "140.00", "150.00", "150.00万股"],
    ["legal-opinion", "2024-09", "6.10", "8.21", "step of 2024-09-12 gives 6.10"],
    ["legal-opinion", "2025-05", "201,500", "169,500", "quantity repurchased"],
    ["legal-opinion", "2026", "5,178,940", "5,035,550", "cost of the repurchase"],
    ["legal-opinion", "2026", "1,200,000", "260,000", "step of 2024-05-08 gives 1,200,000"],
    ["revised-plan", "", "35%", "30%", "35%"],
    ["plan", "", "不低于30%", "不低于35%", "30%"],
  ])("is caught in %s %s: %s", async (document, day, from, to, message) => {
    expect(againstPlan(await review(paper(document, day).replaceAll(from, to))).join("\n")).toContain(message);
  });
});

describe("an announcement in other words", () => {
  const announcement = (body, { title = "2024年", signed = "2025年5月27日" } = {}) =>
    review(
      `# 示例精密制造股份有限公司关于回购注销${title}限制性股票激励计划部分限制性股票的公告\n\n一、回购的情况\n\n${body}\n\n示例精密制造股份有限公司董事会\n\n${signed}\n`,
    );

  test.each([
    ["本次回购数量为20.15万股，回购价款共计约人民币123万元。", 0],
    ["本次回购数量为20.16万股，回购价款共计约人民币124万元。", 2],
    ["因1人主动辞职，公司拟回购注销其持有的限制性股票169,000股。", 0],
    ["因2人退休，公司拟回购注销其持有的限制性股票100,000股。", 0],
    ["因2人退休，公司拟回购注销其持有的限制性股票300,000股。", 1],
    ["2021年限制性股票激励计划的回购价格为3.00元/股。", 0],
  ])("%s", async (body, count) => {
    expect(againstPlan(await announcement(body))).toHaveLength(count);
  });

  test.each([{ signed: "2025年12月1日" }, { title: "2021年" }])("is not compared if no step fits: %o", async (head) => {
    const result = await announcement("本次回购数量为1,000股。", head);
    expect(result.report.findings.filter(({ rule }) => rule === "draft-plan")).toEqual([]);
    expect(notesOf(result)).toContain("no step that fits");
  });
});
