import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { helpFrom } from "../../src/editor/views/help.ts";
import { refusalOf } from "../../src/editor/views/notes.ts";
import { verdictsOn } from "../../src/editor/views/verdicts.ts";
import { inPageWords, wordedForPage } from "../../src/editor/views/wording.ts";
import { statementOf } from "../../src/ledger/statement.ts";
import { InputError } from "../../src/messages/problem.ts";
import { PLAN_SCHEMA } from "../../src/plan/schema.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { planData, planFileWith } from "../support/plans.ts";

/** Any word in lower case is a key, a flag or a command, unless it is the user's own, a grant's id or a file's name. */
function technicalWordsIn(message) {
  const ours = message.replace(
    /“[^”]*”|已有的是[^。]*|(?<=授予)（\w+）|[\w/-]*\.(?:csv|xlsx|yaml|docx)|equiplan(?! [a-z])/g,
    "",
  );
  return /(?<![A-Za-z])[a-z]{2}|--|退出码/.test(ours) ? [message] : [];
}

async function messagesFor(name, changes, asOf?) {
  const data = planData(name, changes);
  const answer = await planFileWith(name, changes)
    .then((planFile) => {
      const verdicts = verdictsOn(checkPlan(planFile, { asOf }), data);
      if (planFile.plan.events.length > 0)
        verdicts.remarks.push(...statementOf(planFile.plan).notes.map(({ zh }) => zh));
      return verdicts;
    })
    .catch((error) => {
      if (!(error instanceof InputError)) throw error;
      return { notes: refusalOf(error, data).problems, remarks: [] };
    });
  const { notes, remarks } = wordedForPage(answer);
  return [...notes.flatMap(({ message, suggestion }) => [message, suggestion?.shown ?? ""]), ...remarks];
}

it("words every case of every rule without a key, a flag or a command", async () => {
  const messages = new Set();
  for (const file of readdirSync("test/rules/cases")) {
    const {
      plan = "sample",
      base = {},
      ...byStatus
    } = parse(readFileSync(`test/rules/cases/${file}`, "utf8"), { merge: true });
    for (const { $plan, $asOf, $amend, $finding, ...changes } of Object.values(byStatus).flatMap(Object.values))
      for (const message of await messagesFor($plan ?? plan, { ...($plan ? {} : base), ...changes }, $asOf))
        messages.add(message);
  }
  expect(messages.size).toBeGreaterThan(500);
  expect([...messages].flatMap(technicalWordsIn)).toEqual([]);
}, 300_000);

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
])("words the error in %j likewise", async (changes) => {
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
  expect(help.map((words) => helpFrom(words)).flatMap(technicalWordsIn)).toEqual([]);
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
