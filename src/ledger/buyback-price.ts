import { DEPOSIT_RATES, type DepositRate } from "../law/money.ts";
import { inForce } from "../law/provision.ts";
import { InputError, refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { priceDecimals } from "../plan/adjustments.ts";
import type { Grant, Plan, PlanEvent, PriceRule } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { addMonths, type Day, daysBetween } from "../values/day.ts";
import { Exact } from "../values/exact.ts";

/** How a price rule came to its price. */
export interface PriceWorking {
  rule: PriceRule;
  /** The grant price, as adjusted. */
  base: Exact;
  interest?: { from: Day; days: number; rate: Exact };
  market?: Exact;
  price: Exact;
}

export function interestRates(plan: Plan, date: Day): readonly DepositRate[] {
  return plan.interest?.rates ?? inForce(DEPOSIT_RATES, date).value;
}

export function priceUnder(
  rule: PriceRule,
  plan: Plan,
  grant: Grant,
  base: Exact,
  event: PlanEvent,
  market: Exact | undefined,
): PriceWorking {
  if (rule === "grant") return { rule, base, price: base };
  if (rule === "lower-of-grant-and-market") {
    if (!market) throw new InputError([lacks(event.path, "marketPrice", "市价")]);
    return { rule, base, market, price: Exact.min(base, market) };
  }
  const field = plan.interest?.from === "grant" ? "granted" : "registered";
  const from = (grant.reserve ? undefined : plan.interest?.start) ?? grant[field];
  if (!from) throw new InputError([lacks(grant.path, field, "计息起点")]);
  if (from > event.date)
    refuse(text(`计息起点 ${from} 晚于 ${event.date}。`, `Interest starts on ${from}, after ${event.date}.`), {
      path: [...event.path, "date"],
    });
  const days = daysBetween(from, event.date);
  const rate =
    interestRates(plan, event.date).findLast(({ fullYears }) => addMonths(from, 12 * fullYears) <= event.date)?.rate ??
    Exact.ZERO;
  const price = base.times(rate.times(days).over(365).plus(1)).round(priceDecimals(plan));
  return { rule, base, interest: { from, days, rate }, price };
}
