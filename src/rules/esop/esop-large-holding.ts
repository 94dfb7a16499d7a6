import { CHINEXT_PERSON_DISCLOSED, ESOP_LARGE_HOLDING } from "../../law/esop.ts";
import { ifInForce, inForce } from "../../law/provision.ts";
import { otherPlansOfKind } from "../../ledger/other-plans.ts";
import { text } from "../../messages/text.ts";
import { grantsOf, isEsop, quantityOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { grouped, statedRatio } from "../../values/format.ts";
import { shareOf, sumShares } from "../../values/shares.ts";
import { defineRule, type RuleContext, under, type Verdict } from "../rule.ts";
import { capitalBase } from "../size/capital-base.ts";
import { holdingsOf } from "../size/holdings.ts";

export const esopLargeHolding = defineRule({
  id: "esop-large-holding",
  title: text("员工持股计划须披露的持股比例", "ESOP holdings that must be disclosed"),
  description: text(
    "员工持股计划（连同其他存续的各期）持股达到股本的 5% 的，须履行权益变动的义务。在创业板，单个员工累计达到 1% 的须及时披露。达到的提示关注。",
    "An ESOP that reaches 5% of the capital, with any other live ones, has a large holder's duties. On ChiNext, one employee's reaching 1% is disclosed promptly. Reaching either warns.",
  ),
  law: [ESOP_LARGE_HOLDING, CHINEXT_PERSON_DISCLOSED],
  appliesTo: isEsop,
  check: (context) => [
    ...judgePlan(context.plan),
    ...(context.plan.company.board === "chinext" ? judgePeople(context) : []),
  ],
});

function judgePlan(plan: Plan): Verdict[] {
  const threshold = inForce(ESOP_LARGE_HOLDING, plan.plan.announced);
  const actual = quantityOf(grantsOf(plan)) + sumShares(otherPlansOfKind(plan) ?? [], ({ quantity }) => quantity);
  if (shareOf(actual, capitalBase(plan).shares).lt(threshold.value)) return [];
  const message = text(
    `存续的员工持股计划共持有 ${grouped(actual)} 股，达到股本总额的 ${statedRatio(threshold.value)}，须履行权益变动的报告和披露义务；各期不合并计算的，须有依据。`,
    `The live ESOPs hold ${grouped(actual)} shares, which reaches ${statedRatio(threshold.value)} of the capital. A large holder's reports are due, unless there is ground to count the plans apart.`,
  );
  return [under(threshold).warn(["awards", 0, "grants", 0, "quantity"], message, { actual })];
}

function judgePeople(context: RuleContext): Verdict[] {
  const { plan } = context;
  const threshold = ifInForce(CHINEXT_PERSON_DISCLOSED, plan.plan.announced);
  if (!threshold) return [];
  const capital = capitalBase(plan).shares;
  return holdingsOf(context).flatMap(({ person: { rows }, total: actual }) => {
    if (shareOf(actual, capital).lt(threshold.value)) return [];
    const { zh, en } = personLabel(rows[0]);
    const message = text(
      `${zh}的份额累计对应 ${grouped(actual)} 股，达到股本总额的 ${statedRatio(threshold.value)}，须及时披露。`,
      `The units of ${en} come to ${grouped(actual)} shares, which reaches ${statedRatio(threshold.value)} of the capital and must be disclosed promptly.`,
    );
    return [under(threshold).warn([...rows[0].path, "quantity"], message, { actual })];
  });
}
