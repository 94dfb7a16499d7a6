import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { refusalOf } from "../../src/editor/views/notes.ts";
import { verdictsOn } from "../../src/editor/views/verdicts.ts";
import { inPageWords, wordedForPage } from "../../src/editor/views/wording.ts";
import { statementOf } from "../../src/ledger/statement.ts";
import { InputError } from "../../src/messages/problem.ts";
import { PLAN_SCHEMA } from "../../src/plan/schema.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { planData, planFileWith } from "../support/plans.ts";

/** Any word in lower case is a key, a flag or a command, unless the user wrote it or it is a file's name. */
function technicalWordsIn(message) {
  const ours = message.replace(/“[^”]*”|已有的是[^。]*|[\w/-]*\.(?:csv|xlsx|yaml|docx)|equiplan(?! [a-z])/g, "");
  return /(?<![A-Za-z])[a-z]{2}|--|退出码/.test(ours) ? [message] : [];
}

async function messagesFor(name, changes, asOf?) {
  const data = planData(name, changes);
  const answer = await planFileWith(name, changes)
    .then((planFile) => {
      const verdicts = verdictsOn(checkPlan(planFile, { asOf }), data);
      if (planFile.plan.events.length > 0) verdicts.remarks.push(...statementOf(planFile.plan).notes.map(({ zh }) => zh));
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
    const { plan = "sample", base = {}, ...byStatus } = parse(readFileSync(`test/rules/cases/${file}`, "utf8"), { merge: true });
    for (const { $plan, $asOf, $amend, $finding, ...changes } of Object.values(byStatus).flatMap(Object.values))
      for (const message of await messagesFor($plan ?? plan, { ...($plan ? {} : base), ...changes }, $asOf))
        messages.add(message);
  }
  expect(messages.size).toBeGreaterThan(500);
  expect([...messages].flatMap(technicalWordsIn)).toEqual([]);
}, 120_000);

function pathsIn(value, path = []) {
  if (typeof value !== "object") return [path];
  const entries = Object.entries(value).slice(0, Array.isArray(value) && path[0] !== "events" ? 1 : undefined);
  return [path, ...entries.flatMap(([key, inner]) => pathsIn(inner, [...path, key]))];
}

it.each(["stock-life", "esop-life", "star-type-two"])("words a slip in any field of %s likewise", async (name) => {
  const messages = new Set();
  for (const path of pathsIn(planData(name)).slice(1))
    for (const slip of [null, "错"])
      for (const message of await messagesFor(name, { [path.join(".")]: slip })) messages.add(message);
  expect(messages.size).toBeGreaterThan(60);
  expect([...messages].flatMap(technicalWordsIn)).toEqual([]);
}, 120_000);

it("words the help of every field likewise", () => {
  const help = [...JSON.stringify(PLAN_SCHEMA).matchAll(/"description":"([^"]*)"/g)].map(([, words]) => words);
  expect(help.map((words) => inPageWords(words)).flatMap(technicalWordsIn)).toEqual([]);
});

it.each([
  ["请用 --as-of 给出期末日。", "请用“截至日”给出期末日。"],
  ["请填 pricing.basis: at-grant。", "请填“预留部分的定价方式：授予时定价”。"],
  ["缺少登记完成日（registered），各期尚无起止日。", "缺少登记完成日，各期尚无起止日。"],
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
