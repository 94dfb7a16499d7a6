import { type Text, text } from "../messages/text.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { sharersOf } from "../plan/shared-reserves.ts";
import type { Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { grouped, yuan } from "../values/format.ts";
import { addYears, type ByYear, servedBy, yearlyChanges } from "./spread.ts";
import { takenOfReserve, type Valuation, valueGrant } from "./valuation.ts";

export interface GrantCost extends Valuation {
  years: ByYear;
  /** All that has been charged by the end of a day. */
  accruedBy(day: Day): Exact;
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
    ({ estimate }) => estimate !== undefined,
  );
}

export function estimateGrant(valuation: Valuation): GrantCost {
  const accruedBy = (day: Day): Exact =>
    Exact.sum(valuation.tranches.map(({ cost, tranche }) => cost.times(servedBy(valuation, tranche.from, day))));
  return { ...valuation, accruedBy, years: yearlyChanges(valuation, 0, accruedBy) };
}

export function costOf(
  plan: Plan,
  live: readonly Grant[],
  spread: (grant: Grant) => GrantCost,
  hasInputs: (grant: Grant) => boolean,
): Cost {
  const isUndivided = (grant: Grant): boolean => sharersOf(plan, grant).length > 0 && !takenOfReserve(grant);
  const unvalued = live.filter((grant) => grant.reserve && (!hasInputs(grant) || isUndivided(grant)));
  const grants = live.filter((grant) => !unvalued.includes(grant)).map(spread);
  return {
    total: Exact.sum(grants.map(({ total }) => total)),
    years: addYears(grants.map(({ years }) => years)),
    grants,
    unvalued,
    notes: [
      ...unvalued.map((grant) => {
        const { zh, en } = grantLabel(plan, grant);
        return hasInputs(grant)
          ? text(
              `${zh}与另一种工具共用预留，尚无获授人员，未计入。`,
              `Nobody is listed for ${en}, which is shared with another award, so it is left out.`,
            )
          : text(`${zh}没有 estimate，未计入。`, `There is no estimate for ${en}, so it is left out.`);
      }),
      ...grants.flatMap((each) => lockUpNote(plan, each)),
    ],
  };
}

function lockUpNote(plan: Plan, { grant, lockUp, locked }: Valuation): Text[] {
  if (!lockUp) return [];
  const { zh, en } = grantLabel(plan, grant);
  const [shares, each] = [grouped(locked.ofShares(1)), yuan(lockUp.discount.round(4))];
  return [
    text(
      `${zh}中有 ${shares} 的成本已扣除每股 ${each} 元的限售成本；所列单位价值为扣除前的数。`,
      `The cost of ${shares} in ${en} is net of a lock-up discount of ${each} each. The unit values are before it.`,
    ),
  ];
}
