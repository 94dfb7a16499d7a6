import { DEPOSIT_RATES, type DepositRate } from "../law/money.ts";
import { inForce } from "../law/provision.ts";
import { InputError, refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { priceDecimals } from "../plan/adjustments.ts";
import type { EventOf, Plan, PriceRule } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { addMonths, type Day, daysBetween } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import type { Account } from "./account.ts";

/** How a price rule came to its price. */
export interface PriceWorking {
  rule: PriceRule;
  /** The grant price, as adjusted. */
  base: Exact;
  interest?: { from: Day; days: number; rate: Exact };
  market?: Exact;
  price: Exact;
}

export type Buyback = EventOf<"repurchase" | "sale" | "reallocation">;

/** None where the rate floats. */
export function interestRates(plan: Plan, date: Day): readonly DepositRate[] {
  if (plan.interest?.basis) return [];
  return plan.interest?.rates ?? inForce(DEPOSIT_RATES, date).value;
}

export function priceUnder(
  rule: PriceRule,
  plan: Plan,
  { grant, takenOver }: Account,
  base: Exact,
  event: Buyback,
  market: Exact | undefined,
): PriceWorking {
  if (rule === "grant") return { rule, base, price: base };
  if (rule === "lower-of-grant-and-market") {
    if (!market) throw new InputError([lacks(event.path, "marketPrice", "市价")]);
    return { rule, base, market, price: Exact.min(base, market) };
  }
  const field = plan.interest?.from === "grant" ? "granted" : "registered";
  const from = takenOver?.event.date ?? (grant.reserve ? undefined : plan.interest?.start) ?? grant[field];
  if (!from) throw new InputError([lacks(grant.path, field, "计息起点")]);
  if (from > event.date)
    refuse(text(`计息起点 ${from} 晚于 ${event.date}。`, `Interest starts on ${from}, after ${event.date}.`), {
      path: [...event.path, "date"],
    });
  const days = daysBetween(from, event.date);
  const rate = rateFor(plan, from, event);
  const price = base.times(rate.times(days).over(365).plus(1)).round(priceDecimals(plan));
  return { rule, base, interest: { from, days, rate }, price };
}

function rateFor(plan: Plan, from: Day, { date, interestRate, path }: Buyback): Exact {
  if (plan.interest?.basis) {
    if (!interestRate) throw new InputError([lacks(path, "interestRate", "当日适用的年利率")]);
    return interestRate;
  }
  if (interestRate)
    refuse(
      text(
        "计划约定的是固定利率。请删去 interestRate，或在 interest.basis 中写明浮动利率的基准。",
        "The plan has fixed rates. Remove interestRate, or name the floating basis in interest.basis.",
      ),
      { path: [...path, "interestRate"] },
    );
  return (
    interestRates(plan, date).findLast(({ fullYears }) => addMonths(from, 12 * fullYears) <= date)?.rate ?? Exact.ZERO
  );
}
