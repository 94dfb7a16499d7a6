import { InputError, refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { factorUntil, priceOn, quantityOn } from "../plan/adjustments.ts";
import { grantedOn, isPaidUp, scheduleOf, type TrancheAt } from "../plan/grants.ts";
import type { Estimate, Grant, Plan } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { dayFrom } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { blackScholes, type OptionTerms } from "./black-scholes.ts";

export interface TrancheValue {
  tranche: TrancheAt;
  /** Absent where the value is spot less price. */
  model: OptionTerms | undefined;
  unitValue: Exact;
  cost: Exact;
}

export interface Valuation {
  grant: Grant;
  estimate: Estimate;
  /** Both as on the estimate's date. */
  price: Exact;
  quantity: Shares;
  tranches: TrancheValue[];
  total: Exact;
}

/** What a reserve's listed people hold, which may be less than the reserve. Undefined for any other grant. */
export function takenOfReserve(grant: Grant): Shares | undefined {
  const rows = grant.roster ? grant.holders : grant.allocation;
  return grant.reserve && rows.length > 0 ? sumShares(rows, (row) => row.quantity) : undefined;
}

export function valueGrant(plan: Plan, grant: Grant): Valuation {
  const { estimate } = grant;
  if (!estimate) throw new InputError([lacks(grant.path, "estimate", "费用测算参数")]);
  const { year, month, day } = estimate.date;
  const granted = grantedOn(grant);
  const inGrantMonth = granted?.startsWith(`${year}-${String(month).padStart(2, "0")}`);
  const date = day === undefined && inGrantMonth ? granted : dayFrom({ year, month, day: day ?? 1 });
  const stated = priceOn(plan, grant, date);
  if (!stated) throw new InputError([lacks(grant.path, "price", "本次授予的价格")]);
  // A grant's own price and a reserve's people are as on the grant date, and the spot price as on the estimate's.
  const sinceEstimate = factorUntil(plan, grant, granted ?? date).over(factorUntil(plan, grant, date));
  const price = grant.price && date && granted && date < granted ? stated.times(sinceEstimate) : stated;
  const taken = takenOfReserve(grant);
  const quantity = taken === undefined ? quantityOn(plan, grant, date) : Exact.ONE.over(sinceEstimate).ofShares(taken);
  const schedule = scheduleOf(grant);

  const tranches = schedule.map((tranche, index): TrancheValue => {
    const input = (field: "volatility" | "rate" | "dividendYield" | "years", otherwise?: Exact): Exact => {
      const given = estimate[field];
      const path = [...grant.path, "estimate"];
      if (Array.isArray(given) && given.length !== 1 && given.length !== schedule.length) {
        refuse(
          text(
            `适用的安排共 ${schedule.length} 期，却给了 ${given.length} 个值。`,
            `The schedule that applies has ${schedule.length} tranches, but there are ${given.length} values.`,
          ),
          { path: [...path, field] },
        );
      }
      const value = (Array.isArray(given) ? (given[index] ?? given[0]) : given) ?? otherwise;
      if (!value) throw new InputError([lacks(path, field, field === "rate" ? "无风险利率" : "波动率")]);
      return value;
    };
    const model = isPaidUp(grant.award.instrument)
      ? undefined
      : {
          spot: estimate.spot,
          strike: price,
          years: input("years", Exact.of(tranche.from).over(12)),
          volatility: input("volatility"),
          rate: input("rate"),
          dividendYield: input("dividendYield", Exact.ZERO),
        };
    const value = model ? blackScholes(model) : Exact.max(estimate.spot.minus(price), Exact.ZERO);
    const unitValue = estimate.unitDecimals === undefined ? value : value.round(estimate.unitDecimals);
    return { tranche, model, unitValue, cost: unitValue.times(quantity).times(tranche.share) };
  });
  return { grant, estimate, price, quantity, tranches, total: Exact.sum(tranches.map(({ cost }) => cost)) };
}
