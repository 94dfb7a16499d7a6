import { type Text, text } from "../messages/text.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { Exact } from "../values/exact.ts";
import { addYears, type ByYear, servedBy, yearlyChanges } from "./spread.ts";
import { type Valuation, valueGrant } from "./valuation.ts";

export interface GrantCost extends Valuation {
  years: ByYear;
}

/** Nothing here is rounded, so rounded years need not add up to the rounded total. */
export interface Cost {
  total: Exact;
  years: ByYear;
  grants: GrantCost[];
  /** Reserves with no estimate, which the figures leave out. */
  unvalued: Grant[];
  /** What the figures assume or leave out. */
  notes: Text[];
}

/** The expense if everyone stays and every target is met. */
export function estimateCost(plan: Plan): Cost {
  return costOf(
    plan,
    grantsOf(plan).filter((grant) => !grant.lapsed || grantedOn(grant)),
    (grant) => estimateGrant(valueGrant(plan, grant)),
  );
}

export function estimateGrant(valuation: Valuation): GrantCost {
  const accruedBy = (year: number): Exact =>
    Exact.sum(valuation.tranches.map(({ cost, tranche }) => cost.times(servedBy(valuation, tranche.from, year))));
  return { ...valuation, years: yearlyChanges(valuation, 0, accruedBy) };
}

export function costOf(plan: Plan, live: readonly Grant[], spread: (grant: Grant) => GrantCost): Cost {
  const unvalued = live.filter((grant) => grant.reserve && !grant.estimate);
  const grants = live.filter((grant) => !unvalued.includes(grant)).map(spread);
  return {
    total: Exact.sum(grants.map(({ total }) => total)),
    years: addYears(grants.map(({ years }) => years)),
    grants,
    unvalued,
    notes: unvalued.map((grant) => {
      const { zh, en } = grantLabel(plan, grant);
      return text(`${zh}没有 estimate，未计入。`, `There is no estimate for ${en}, so it is left out.`);
    }),
  };
}
