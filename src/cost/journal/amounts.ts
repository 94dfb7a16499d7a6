import type { Dealing, Followed } from "../../ledger/dealings.ts";
import { concerns, factorUntil, isCorporateAction, methodFor, quantityFactor } from "../../plan/adjustments.ts";
import { eventsInEffect } from "../../plan/ex-dates.ts";
import { grantedOn } from "../../plan/grants.ts";
import type { Grant, Plan, PlanEvent } from "../../plan/model.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { netCost } from "../lock-up.ts";
import { takenOfReserve, type Valuation } from "../valuation.ts";

/** What the journal needs of a dealing beyond its quantity. */
export interface Amounts {
  /** Paid by the holders at an exercise, or to them at a repurchase. */
  money: Exact;
  /** What a corporate action added to the shares that wait to be repurchased. */
  forfeitedChange: Shares;
  /** The price that a corporate action started from. */
  priceBefore?: Exact;
  /** Each holder's repurchased shares. */
  boughtBack: Shares[];
  /** Exercised shares by tranche, and those of them whose value is net of a lock-up discount. */
  exercised: Shares[];
  discounted: Shares[];
  /** The value of exercised ESOP units that had been taken over, which is not the grant's. */
  takenOver: Exact;
}

export type Priced = Dealing & { extra: Amounts };

export function amountsCollector(
  plan: Plan,
  valuations: ReadonlyMap<Grant, Valuation>,
): (entry: Followed | undefined, soFar?: Amounts) => Amounts {
  return (entry, soFar) => {
    const { ZERO } = Exact;
    const sum: Amounts = soFar ?? {
      money: ZERO,
      forfeitedChange: 0,
      boughtBack: [],
      exercised: [],
      discounted: [],
      takenOver: ZERO,
    };
    if (entry?.kind === "adjusted") {
      sum.forfeitedChange += entry.after - entry.before - entry.heldChange;
      sum.priceBefore = entry.priceBefore;
    }
    if (entry?.kind === "bought-back") {
      sum.money = sum.money.plus(entry.amount);
      sum.boughtBack.push(entry.quantity);
    }
    if (entry?.kind !== "exercised") return sum;
    const { grant, holder, takenOver } = entry.account;
    sum.money = sum.money.plus(entry.price.times(entry.quantity).round(2));
    if (takenOver) {
      const { event, price } = takenOver;
      const since = factorBefore(plan, grant, entry.event).over(factorBefore(plan, grant, event));
      const gain = Exact.max((event.close ?? price).minus(price), ZERO);
      sum.takenOver = sum.takenOver.plus(gain.times(entry.quantity).over(since));
      return sum;
    }
    const isDiscounted = valuations.get(grant)?.lockUp?.binds(holder);
    for (const [tranche, shares] of entry.parts.entries()) {
      sum.exercised[tranche] = (sum.exercised[tranche] ?? 0) + shares;
      if (isDiscounted) sum.discounted[tranche] = (sum.discounted[tranche] ?? 0) + shares;
    }
    return sum;
  };
}

/** The expense that was charged for the shares of an exercise, at their value on the grant date. */
export function chargedFor(plan: Plan, { grant, event, extra }: Priced, valuation: Valuation): Exact {
  const sinceListed = factorBefore(plan, grant, event).over(
    factorUntil(plan, grant, grant.reserve ? grantedOn(grant) : undefined),
  );
  const valuedPerListed = Exact.of(valuation.quantity).over(takenOfReserve(grant) ?? grant.quantity);
  const costs = valuation.tranches.map(({ unitValue }, tranche) =>
    netCost(
      unitValue,
      Exact.of(extra.exercised[tranche] ?? 0),
      valuation.lockUp,
      Exact.of(extra.discounted[tranche] ?? 0),
    ),
  );
  return Exact.sum(costs).times(valuedPerListed).over(sinceListed).plus(extra.takenOver);
}

function factorBefore(plan: Plan, grant: Grant, event: PlanEvent | undefined): Exact {
  let factor = Exact.ONE;
  for (const each of eventsInEffect(plan)) {
    if (each === event) break;
    if (isCorporateAction(each) && concerns(each, grant))
      factor = factor.times(quantityFactor(each, methodFor(plan, grant, each)));
  }
  return factor;
}
