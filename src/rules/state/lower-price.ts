import { ifInForce, type Provision } from "../../law/provision.ts";
import { LOWER_OF_PRICES } from "../../law/state.ts";
import type { Path } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { LeaverReason, Plan, PriceRule } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import { hasRestrictedStock, isCentralStatePlan, under, type Verdict } from "../rule.ts";

export const AT_FAULT: readonly LeaverReason[] = ["resignation", "dismissal", "misconduct"];

const LOWER = "lower-of-grant-and-market";

/** Only the central groups' guideline sets a repurchase price. */
export function lowerPriceOn(plan: Plan, date: Day): Provision<null> | undefined {
  return isCentralStatePlan(plan) && hasRestrictedStock(plan) ? ifInForce(LOWER_OF_PRICES, date) : undefined;
}

export function judgePriceRule(plan: Plan, date: Day, at: Path, rule: PriceRule | undefined): Verdict[] {
  const provision = lowerPriceOn(plan, date);
  if (!provision || !rule || rule === LOWER) return [];
  const message = text(
    "中央企业控股公司在此情形下的回购价格，不得高于授予价格与市价中的较低者。",
    "In this case a centrally controlled company pays no more than the lower of the grant and market prices.",
  );
  return [under(provision).warn(at, message, { actual: rule, suggestion: LOWER })];
}
