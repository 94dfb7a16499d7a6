import { takenOfReserve } from "../../../cost/valuation.ts";
import type { GrantPosition } from "../../../ledger/position.ts";
import { factorUntil, quantityOn } from "../../../plan/adjustments.ts";
import { grantedOn, isPricedAtGrant } from "../../../plan/grants.ts";
import type { Grant, Plan } from "../../../plan/model.ts";
import { statedPrices } from "../../../plan/reference-price.ts";
import { sharersOf } from "../../../plan/shared-reserves.ts";
import { reserveDeadline } from "../../../timeline/deadlines.ts";
import type { Day } from "../../../values/day.ts";
import type { Shares } from "../../../values/exact.ts";
import { wanShares, yuan } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { dateText, type PlanContext, partName } from "../common.ts";

/** The reserves that come out of one quantity with this one. */
function poolOf(plan: Plan, grant: Grant): Grant[] {
  const sharers = sharersOf(plan, grant);
  return sharers.length > 0 ? sharers : grant.award.grants.filter(({ reserve }) => reserve);
}

/** What nobody has been granted of some reserves, in the shares of a day. One that lapsed earlier is gone. */
function ungrantedOn(plan: Plan, reserves: readonly Grant[], day: Day): Shares {
  const live = reserves.filter(({ lapsed }) => !lapsed || lapsed >= day);
  const taken = sumShares(live, (grant) => {
    const granted = grantedOn(grant);
    if (!granted || granted > day) return 0;
    const since = factorUntil(plan, grant, day).over(factorUntil(plan, grant, granted));
    return since.ofShares(takenOfReserve(grant) ?? quantityOn(plan, grant, granted));
  });
  const own = live.filter(({ drawsOn }) => !drawsOn?.some((pool) => live.includes(pool)));
  return Math.max(0, sumShares(own, (grant) => quantityOn(plan, grant, day)) - taken);
}

function reserveOf(grant: Grant): Grant | undefined {
  return grant.reserve ? grant : grant.award.grants.find(({ reserve }) => reserve);
}

/** How much of its award's reserve a grant leaves. */
export function reserveUngranted(plan: Plan, grant: Grant, day: Day): Shares {
  const reserve = reserveOf(grant);
  return reserve ? ungrantedOn(plan, poolOf(plan, reserve), day) : 0;
}

/** The reserve that is left after a grant. Null where the award has none. */
export function reserveLeftVariables({ plan }: PlanContext, grant: Grant, day: Day) {
  const reserve = reserveOf(grant);
  if (!reserve) return null;
  const pool = poolOf(plan, reserve);
  const left = ungrantedOn(plan, pool, day);
  return {
    left: left > 0 ? wanShares(left) : null,
    isShared: pool.some(({ award }) => award !== grant.award),
    lastDay: dateText(reserveDeadline(plan, reserve)),
  };
}

/** Why a reserve's price is not the one in the draft. */
export function reservePriceVariables({ plan }: PlanContext, { grant, price }: GrantPosition) {
  const stated = statedPrices(plan).find((each) => each.grant === grant);
  return {
    isSetAtGrant: isPricedAtGrant(grant),
    averages: (stated?.averages ?? []).map(({ days, price }) => ({ days, average: yuan(price) })),
    isAdjusted: grant.price === undefined && price !== undefined && !price.eq(grant.award.price),
  };
}

export function lapseVariables(context: PlanContext, grant: Grant, day: Day) {
  const { plan } = context;
  const sharers = sharersOf(plan, grant);
  const quantity = Math.min(quantityOn(plan, grant, day), ungrantedOn(plan, poolOf(plan, grant), day));
  const deadline = reserveDeadline(plan, grant);
  return {
    part: partName(context, grant),
    announced: wanShares(grant.quantity),
    quantity: wanShares(quantity),
    isAdjusted: quantity !== grant.quantity,
    isShared: sharers.length > 0,
    lastDay: dateText(deadline),
    isOverdue: deadline !== undefined && deadline <= day,
  };
}
