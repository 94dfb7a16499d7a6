import { takenOfReserve, valueGrant } from "../../cost/valuation.ts";
import { ifInForce, type Provision } from "../../law/provision.ts";
import { GRANT_VALUE_CAP } from "../../law/state.ts";
import { InputError } from "../../messages/problem.ts";
import { listOf, sentences, text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import type { Grant, Holder, Plan } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { isDirectorOrOfficer, rowsByPerson } from "../../plan/people.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, percentBeside, statedRatio, wanYuan } from "../../values/format.ts";
import { defineRule, isCentralStatePlan, under, type Verdict } from "../rule.ts";

export const soeGrantValue = defineRule({
  id: "soe-grant-value",
  title: text("央企控股：授予价值不超过薪酬的 40%", "Central state: 40% of pay"),
  description: text(
    "董事、高级管理人员的授予价值不超过其薪酬总水平（含授予价值）的 40%。价值取自费用测算，薪酬期间由 pay 给出。",
    "A director's or officer's grant value is at most 40% of their pay, that value included. The value comes from the cost estimate, and pay is as given for the period.",
  ),
  law: [GRANT_VALUE_CAP],
  appliesTo: isCentralStatePlan,
  check({ plan, announced }) {
    const cap = ifInForce(GRANT_VALUE_CAP, announced);
    const people = [...rowsByPerson(grantsOf(plan)).values()].filter((rows) => rows.some(isDirectorOrOfficer));
    if (!cap || people.length === 0) return [];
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

function grantValue(plan: Plan, row: Holder): Exact {
  const grant = grantsOf(plan).find(({ path }) => path.every((step, index) => step === row.path[index])) as Grant;
  return valueGrant(plan, grant)
    .total.times(row.quantity)
    .over(takenOfReserve(grant) ?? grant.quantity);
}

function judgePerson(plan: Plan, rows: [Holder, ...Holder[]], cap: Provision<Exact>): Verdict[] {
  const pay = rows.find((row) => row.pay)?.pay;
  if (!pay) return [];
  const [first] = rows;
  const value = Exact.sum(rows.map((row) => grantValue(plan, row)));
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
