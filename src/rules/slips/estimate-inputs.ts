import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { type Day, partsOf } from "../../values/day.ts";
import { yuan } from "../../values/format.ts";
import { defineRule, under, type Verdict } from "../rule.ts";

const LIKELY_FACTOR = 2;
const { warn } = under(THE_PLAN);

export const estimateInputs = defineRule({
  id: "estimate-inputs",
  title: text("费用测算的参数", "The inputs of the cost estimate"),
  description: text(
    "假设的授予月份早于草案公告的月份，或首次授予的测算股价高于公告前一日均价的两倍、低于其一半的，提示关注。",
    "It warns where the assumed month of grant is before the month of the draft, or where a first grant's spot price is over twice or under half the last day's average.",
  ),
  check: ({ plan, announced }) =>
    grantsOf(plan).flatMap((grant) => [...earlyMonth(grant, announced), ...unlikelySpot(plan, grant)]),
});

function earlyMonth({ estimate, path }: Grant, announced: Day): Verdict[] {
  if (!estimate) return [];
  const [{ year, month }, drafted] = [estimate.date, partsOf(announced)];
  if (year * 12 + month >= drafted.year * 12 + drafted.month) return [];
  const message = text(
    `测算假设 ${year} 年 ${month} 月授予，早于草案公告日 ${announced}。`,
    `The estimate assumes a grant in month ${month} of ${year}, before the draft of ${announced}.`,
  );
  return [warn([...path, "estimate", "date"], message)];
}

function unlikelySpot(plan: Plan, { estimate, reserve, path }: Grant): Verdict[] {
  const [spot, average] = [estimate?.spot, plan.plan.averages?.["1"]];
  if (reserve || !spot || !average) return [];
  if (spot.lte(average.times(LIKELY_FACTOR)) && spot.times(LIKELY_FACTOR).gte(average)) return [];
  const message = text(
    `测算股价为 ${yuan(spot)} 元，而公告前一日均价为 ${yuan(average)} 元。请核对。`,
    `The spot price is ${yuan(spot)}, but the last day's average before the draft is ${yuan(average)}. Check it.`,
  );
  return [warn([...path, "estimate", "spot"], message)];
}
