import { InputError, refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { factorUntil, priceOn, quantityOn } from "../plan/adjustments.ts";
import { firstStart, grantedOn, isPaidUp, scheduleOf, type TrancheAt } from "../plan/grants.ts";
import type { Estimate, Grant, Plan } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { refuseUnknownSchedule } from "../plan/undated-reports.ts";
import { dayFrom, type MonthOrDay, partsOf } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { blackScholes, type OptionTerms } from "./black-scholes.ts";
import { type LockUpCost, lockUpCost, netCost } from "./lock-up.ts";

export interface TrancheValue {
  /** Its `from` is the wait from this grant, even where the plan counts from the first. */
  tranche: TrancheAt;
  /** Absent where the value is given, or is spot less price. */
  model: OptionTerms | undefined;
  /** Before any lock-up discount. */
  unitValue: Exact;
  cost: Exact;
}

export interface Valuation {
  grant: Grant;
  /** The inputs, and the field that gave them. */
  estimate: Estimate;
  field: "estimate" | "valuation";
  /** Both as on the estimate's date. */
  price: Exact;
  quantity: Shares;
  lockUp: LockUpCost | undefined;
  /** How much of the quantity bears the discount. */
  locked: Exact;
  tranches: TrancheValue[];
  total: Exact;
}

/** What a reserve's listed people hold, which may be less than the reserve. Undefined for any other grant. */
export function takenOfReserve(grant: Grant): Shares | undefined {
  const rows = grant.roster ? grant.holders : grant.allocation;
  return grant.reserve && rows.length > 0 ? sumShares(rows, (row) => row.quantity) : undefined;
}

/** The value as the draft estimates it. */
export function valueGrant(plan: Plan, grant: Grant): Valuation {
  return valueWith(plan, grant, "estimate", estimateOf(grant));
}

/** The value for the accounts: from the grant day's own inputs, or failing those from the estimate. */
export function valueAtGrant(plan: Plan, grant: Grant): Valuation {
  const granted = grantedOn(grant);
  const date = granted && partsOf(granted);
  if (!grant.valuation || !date) return valueWith(plan, grant, "estimate", estimateOf(grant), date);
  return valueWith(plan, grant, "valuation", { firstMonth: grant.estimate?.firstMonth, ...grant.valuation, date });
}

/** The same unit values for other quantities. */
export function forQuantity(valuation: Valuation, quantity: Shares, locked: Exact): Valuation {
  const tranches = valuation.tranches.map((value) => ({
    ...value,
    cost: netCost(value.unitValue, Exact.of(quantity), valuation.lockUp, locked).times(value.tranche.share),
  }));
  return { ...valuation, quantity, locked, tranches, total: Exact.sum(tranches.map(({ cost }) => cost)) };
}

function estimateOf({ estimate, path }: Grant): Estimate {
  if (!estimate) throw new InputError([lacks(path, "estimate", "费用测算参数")]);
  return estimate;
}

/** A reserve that counts from the first grant has only the rest of each period to serve. */
function waitsOf(grant: Grant, start: MonthOrDay): TrancheAt[] {
  const schedule = scheduleOf(grant);
  if (!schedule[0]?.fromFirstGrant) return schedule;
  const first = grant.award.grants.find(({ reserve }) => !reserve) as Grant;
  const day = firstStart(grant.award) ?? first.granted;
  const since = day ? partsOf(day) : first.estimate?.date;
  if (!since) throw new InputError([lacks(first.path, "granted", "授予日")]);
  const passed = 12 * (start.year - since.year) + start.month - since.month;
  return schedule.map((tranche) => ({ ...tranche, from: Math.max(0, tranche.from - passed) }));
}

function valueWith(
  plan: Plan,
  grant: Grant,
  field: Valuation["field"],
  estimate: Estimate,
  start: MonthOrDay = estimate.date,
): Valuation {
  refuseUnknownSchedule(plan, grant);
  const path = [...grant.path, field];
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
  const schedule = waitsOf(grant, start);

  const tranches = schedule.map((tranche, index): TrancheValue => {
    const input = (name: "volatility" | "rate" | "dividendYield" | "years" | "unitValue", otherwise?: Exact): Exact => {
      const given = estimate[name];
      if (Array.isArray(given) && given.length !== 1 && given.length !== schedule.length) {
        refuse(
          text(
            `适用的安排共 ${schedule.length} 期，却给了 ${given.length} 个值。`,
            `The schedule that applies has ${schedule.length} tranches, but there are ${given.length} values.`,
          ),
          { path: [...path, name] },
        );
      }
      const value = (Array.isArray(given) ? (given[index] ?? given[0]) : given) ?? otherwise;
      if (!value) throw new InputError([lacks(path, name, name === "rate" ? "无风险利率" : "波动率")]);
      return value;
    };
    const model =
      isPaidUp(grant.award.instrument) || estimate.unitValue
        ? undefined
        : {
            spot: estimate.spot,
            strike: price,
            years: input("years", Exact.of(tranche.from).over(12)),
            volatility: input("volatility"),
            rate: input("rate"),
            dividendYield: input("dividendYield", Exact.ZERO),
          };
    const value = model ? blackScholes(model) : input("unitValue", Exact.max(estimate.spot.minus(price), Exact.ZERO));
    const unitValue = estimate.unitDecimals === undefined ? value : value.round(estimate.unitDecimals);
    return { tranche, model, unitValue, cost: Exact.ZERO };
  });
  const listed = taken ?? grant.quantity;
  const lockUp = lockUpCost(grant, estimate, listed, path);
  const locked = lockUp ? Exact.of(lockUp.listed).times(quantity).over(listed) : Exact.ZERO;
  const units = { grant, estimate, field, price, quantity, lockUp, locked, tranches, total: Exact.ZERO };
  return forQuantity(units, quantity, locked);
}
