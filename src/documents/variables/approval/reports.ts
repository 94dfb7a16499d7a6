import { INSIDER_MONTHS, PUBLICITY_DAYS } from "../../../law/measures.ts";
import { inForce } from "../../../law/provision.ts";
import { firstGrantsOf } from "../../../plan/grants.ts";
import { identify } from "../../../plan/identity.ts";
import { recordOf } from "../../../plan/records.ts";
import { addDays, addMonths, daysBetween } from "../../../values/day.ts";
import { dateText, type PlanContext } from "../common.ts";

export function publicityVariables({ plan }: PlanContext) {
  const { publicity, listReview } = plan.dates ?? {};
  const days = publicity && daysBetween(publicity.from, publicity.to) + 1;
  return {
    days: days ?? null,
    isShort: days !== undefined && days < inForce(PUBLICITY_DAYS, plan.plan.announced).value,
    /** The report is dated before the last day, so it cannot know the outcome. */
    isUnfinished: publicity !== undefined && listReview !== undefined && listReview < publicity.to,
  };
}

export function insiderVariables({ plan }: PlanContext) {
  const { announced } = plan.plan;
  const { from, to, traders } = recordOf(plan, "approval").insiders ?? {};
  const months = inForce(INSIDER_MONTHS, announced).value;
  return {
    months,
    from: dateText(from),
    to: dateText(to),
    isShort: Boolean((from && from > addMonths(announced, -months)) || (to && to < addDays(announced, -1))),
    traders: traders ?? null,
  };
}

/** Those who sign the grantees' undertaking: everyone whom the draft lists. */
export function signatoryVariables({ plan }: PlanContext) {
  return identify(firstGrantsOf(plan)).all.map(({ rows: [{ id, name }] }) => ({ id, name }));
}
