import { expect, it } from "vitest";
import { helpFrom } from "../../src/editor/views/help.ts";
import { refusalOf } from "../../src/editor/views/notes.ts";
import { inPageWords, wordedForPage } from "../../src/editor/views/wording.ts";
import { statementOf } from "../../src/ledger/statement.ts";
import { InputError } from "../../src/messages/problem.ts";
import { PLAN_SCHEMA } from "../../src/plan/schema.ts";
import { planData, planFileWith } from "../support/plans.ts";
import { technicalWordsIn } from "./page-words.ts";

// The findings of every rule are held to the same in test/rules/rules.test.ts, which has them at hand.

const event = (fields) => ({ events: [{ date: "2026-07-01", ...fields }] });
const target = (fields) => ({ "performance.targets.2025": { metric: "revenue", ...fields } });

it.each([
  { "company.board": "主板" },
  { "company.shareCapitol": "1亿" },
  { "company.name": null },
  { "declarations.dividendDefault": "不" },
  { "award.instrument": "股票" },
  { "first.tranches": "三期" },
  { "first.lapsed": "2026-01-01" },
  { "first.allocation.0.people": "2" },
  { "plan.changeOfControlDays": "5" },
  { "performance.ratings": [{ payout: "100%" }] },
  { interest: { basis: "lpr", rates: [{ fullYears: "1", rate: "2%" }] } },
  { boardMeeting: { date: "2025-01-01" } },
  { disclosures: [{ type: "annual", date: "2026-04-01", from: "2026-03-01" }] },
  target({}),
  target({ atLeast: "1亿", weight: "50%" }),
  target({ atLeast: "1亿", sumOf: "growth" }),
  target({ target: "1亿", tiers: [{ completion: "80%", payout: "80%", factor: "50%" }] }),
  event({ type: "分红" }),
  event({ type: "distribution" }),
  event({ type: "termination", year: "2026" }),
  event({ type: "amendment", changes: { "awards[0].price": "很低" } }),
  event({ type: "amendment", changes: { "dates.meeting": "2026-01-01" } }),
])("words the error in %j without a key, a flag or a command", async (changes) => {
  const data = planData("sample", changes);
  const error = await planFileWith("sample", changes)
    .then(({ plan }) => statementOf(plan))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  const { problems } = wordedForPage(refusalOf(error, data));
  expect(problems.flatMap(({ message }) => technicalWordsIn(message))).toEqual([]);
});

it("words the help of every field likewise", () => {
  const help = [...JSON.stringify(PLAN_SCHEMA).matchAll(/"description":"([^"]*)"/g)].map(([, words]) => words);
  const shown = help.map((words) => helpFrom(words));
  expect(shown.flatMap(technicalWordsIn)).toEqual([]);
  expect(shown.filter((words) => /[，；：]$/.test(words))).toEqual([]);
});

it.each([
  ["请用 --as-of 给出期末日。", "请用“截至日”给出期末日。"],
  ["请填 pricing.basis: at-grant。", "请填“预留部分的定价方式：授予时另行确定”。"],
  ["缺少登记完成日（registered），各期尚无起止日。", "缺少登记完成日，各期尚无起止日。"],
  ["未填写 awards[0].grants[0].roster[0].pay，无法测算。", "未填写“同期薪酬”，无法测算。"],
  ["离职请用 departure。", "离职请用“人员异动”。"],
  ["请填 true 或 false。", "请填“是”或“否”。"],
])("rewords %s", (message, worded) => {
  expect(inPageWords(message)).toBe(worded);
});

it("leaves the user's own words, files and plan as they are", () => {
  const message = "“price”不是数字，见 rosters/roster.csv 和 plan.yaml。已有的是：first、reserve。";
  const answer = { message, data: { message: "price" } };
  expect(wordedForPage(answer)).toEqual(answer);
});
