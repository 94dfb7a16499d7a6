import { grantValue } from "../../cost/grant-value.ts";
import { ifInForce, inForce, type Provision } from "../../law/provision.ts";
import { EXPECTED_GAIN_CAP, GRANT_VALUE_CAP, LEAST_STOCK_VALUE, OPTION_VALUATION } from "../../law/state.ts";
import { InputError } from "../../messages/problem.ts";
import { listOf, sentences, text } from "../../messages/text.ts";
import { peopleOf } from "../../plan/identity.ts";
import type { Holder, Plan } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { isDirectorOrOfficer } from "../../plan/people.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, percentBeside, statedRatio, wanYuan } from "../../values/format.ts";
import { defineRule, isCentralStatePlan, isStatePlan, under, type Verdict } from "../rule.ts";

export const soeGrantValue = defineRule({
  id: "soe-grant-value",
  title: text("国有控股：授予价值占薪酬的比例", "State-controlled: grant value against pay"),
  description: text(
    "董事、高级管理人员的授予价值不超过其薪酬总水平（含授予价值）的 40%（中央企业控股公司）或 30%（其他，地方规定可能不同）。价值取自费用测算；中央企业控股公司的，不低于按公平市场价格算得的价值。薪酬期间由 pay 给出。",
    "A director's or officer's grant value is at most 40% of their pay, that value included, in a centrally controlled company, and 30% in another, unless local rules differ. The value comes from the cost estimate, and for the former is no less than the fair market price gives. Pay is as given for the period.",
  ),
  law: [EXPECTED_GAIN_CAP, GRANT_VALUE_CAP, LEAST_STOCK_VALUE, OPTION_VALUATION],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const cap =
      (isCentralStatePlan(plan) && ifInForce(GRANT_VALUE_CAP, announced)) || inForce(EXPECTED_GAIN_CAP, announced);
    const people = peopleOf(plan)
      .all.map(({ rows }) => rows)
      .filter((rows) => rows.some(isDirectorOrOfficer));
    if (people.length === 0) return [];
    const say = under(cap);
    const unknown = text("无法测算授予价值占薪酬的比例", "grant value cannot be held against pay");
    const unpaid = people.filter((rows) => rows.every(({ pay }) => !pay)).map(([row]) => row);
    const names = listOf(unpaid.map(personLabel), 5, "人");
    const verdicts = unpaid[0]
      ? [say.missing([...unpaid[0].path, "pay"], text(`对${names.zh}${unknown.zh}`, `for ${names.en} ${unknown.en}`))]
      : [];
    try {
      return [...people.flatMap((rows) => judgePerson(plan, rows, cap)), ...verdicts];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [say.missing(error.problems[0]?.path ?? [], unknown), ...verdicts];
    }
  },
});

function judgePerson(plan: Plan, rows: [Holder, ...Holder[]], cap: Provision<Exact>): Verdict[] {
  const pay = rows.find((row) => row.pay)?.pay;
  if (!pay) return [];
  const [first] = rows;
  const value = grantValue(plan, rows);
  const share = value.over(value.plus(pay));
  const { zh, en } = personLabel(first);
  const at = [...first.path, "quantity"];
  const details = { actual: share.toFixed(6), limit: cap.value.toString(), related: [[...first.path, "pay"]] };
  const fact = text(
    `${zh}的授予价值 ${wanYuan(value)} 万元，占薪酬总水平的 ${percentBeside(share, cap.value)}，上限为 ${statedRatio(cap.value)}。`,
    `The grant to ${en} is worth ${grouped(value, 2)}, ${percentBeside(share, cap.value)} of total pay; the cap is ${statedRatio(cap.value)}.`,
  );
  if (share.lte(cap.value)) return [under(cap).pass(at, fact, details)];
  const suggestion = pay.times(cap.value).over(Exact.ONE.minus(cap.value)).over(value).ofShares(first.quantity);
  return [
    under(cap).warn(
      at,
      sentences(
        fact,
        text(`按比例应减至 ${grouped(suggestion)}。`, `In proportion, this row would be ${grouped(suggestion)}.`),
      ),
      { ...details, suggestion },
    ),
  ];
}
