import { estimateGrant, type GrantCost } from "../../cost/cost.ts";
import { addYears, type ByYear } from "../../cost/spread.ts";
import { type TrancheValue, type Valuation, valueGrant } from "../../cost/valuation.ts";
import { inForce } from "../../law/provision.ts";
import { InputError } from "../../messages/problem.ts";
import { grantsOf, isEsop, isPricedAtGrant, pricingOf } from "../../plan/grants.ts";
import type { Award, Grant } from "../../plan/model.ts";
import {
  averageOver,
  isFloorRoundedDown,
  LONG_WINDOWS,
  type StatedPrice,
  statedPrices,
} from "../../plan/reference-price.ts";
import { lawFor } from "../../rules/schedule/instrument-law.ts";
import { Exact } from "../../values/exact.ts";
import { percent, rateText, statedRatio, wanShares, wanYuan, yuan } from "../../values/format.ts";
import { dateText, type PlanContext, partName, proseOf } from "./common.ts";

function averagesVariables(stated: StatedPrice, ratio: Exact) {
  // A plan that rounds its own floor to the nearest fen must not print one that is above its price.
  const roundsToNearest = stated.pricing.ratio?.eq(ratio) && isFloorRoundedDown(stated, ratio);
  return stated.averages.map(({ days, price }) => ({
    days,
    average: yuan(price),
    floor: yuan(price.times(ratio).round(2, roundsToNearest ? undefined : "up")),
  }));
}

export function pricingVariables(context: PlanContext, award: Award) {
  const { plan } = context;
  const [ofAward, ...ofGrants] = statedPrices(plan).filter((each) => each.award === award);
  const [first, ...otherClasses] = award.grants.filter((grant) => !grant.reserve);
  const ofOnlyClass = otherClasses.length === 0 && !first?.price && ofGrants.find(({ grant }) => grant === first);
  const stated = (ofOnlyClass || ofAward) as StatedPrice;
  const statutory = isEsop(plan) ? undefined : inForce(lawFor(award).priceFloor, plan.plan.announced).value;
  const isSelfSet = statutory !== undefined && stated.reference?.times(statutory).gt(award.price) === true;
  const own = stated.pricing.ratio;
  const ratio = isSelfSet ? own : own && statutory ? Exact.max(own, statutory) : (own ?? statutory);
  const reserves = award.grants.filter((grant) => grant.reserve);
  const atGrant = reserves.find(isPricedAtGrant);
  const reserveRatio = atGrant && (pricingOf(atGrant).ratio ?? statutory);
  const given = [1, ...LONG_WINDOWS].flatMap((days) => averageOver(plan.plan.averages, days));
  return {
    ratio: ratio ? statedRatio(ratio) : null,
    isFullPrice: ratio?.eq(1) ?? false,
    averages: ratio ? averagesVariables(stated, ratio) : [],
    absentAverage: stated.absent ?? null,
    isSelfSet,
    selfSetReason: proseOf(stated.pricing.selfSet?.reason),
    adviser: stated.pricing.selfSet?.adviser ?? plan.wording?.adviser ?? null,
    comparisons: given.map(({ days, price }) => ({
      days,
      average: yuan(price),
      share: percent(award.price.over(price)),
    })),
    /** The plan gives averages besides those that set the floor. */
    hasOtherAverages: given.length > stated.averages.length,
    ownPrices: award.grants.flatMap((grant) =>
      grant.price && !grant.reserve ? [{ part: partName(context, grant), price: yuan(grant.price) }] : [],
    ),
    isValuedApart: award.grants.some(({ reserve, estimate }) => !reserve && estimate?.unitValue !== undefined),
    hasLockUp: award.grants.some(({ reserve, estimate }) => !reserve && estimate?.lockUp !== undefined),
    /** The price of the first grant is a minimum, and the board fixes it on the day. */
    isMinimum: first?.pricing?.basis === "at-grant",
    reserveAtGrant: atGrant
      ? { ratio: reserveRatio ? statedRatio(reserveRatio) : null, isFullPrice: reserveRatio?.eq(1) ?? false }
      : null,
  };
}

function yearsVariables(years: ByYear) {
  return [...years].map(([year, amount]) => ({ year, amount: wanYuan(amount) }));
}

/** The first grants' expense as announced, before any event. Null until each has all that its estimate needs. */
function announcedCosts({ plan }: PlanContext, grants: readonly Grant[]): GrantCost[] | null {
  try {
    return grants
      .filter((grant) => !grant.reserve)
      .map((grant) => estimateGrant(valueGrant({ ...plan, events: [] }, grant)));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export function sumOfCosts(costs: readonly GrantCost[]) {
  return {
    total: wanYuan(Exact.sum(costs.map(({ total }) => total))),
    years: yearsVariables(addYears(costs.map(({ years }) => years))),
  };
}

export function totalCostVariables(context: PlanContext) {
  const costs = announcedCosts(context, grantsOf(context.plan));
  return costs && sumOfCosts(costs);
}

/** One value where every tranche has the same, and otherwise one for each. */
function perTranche(cost: GrantCost, show: (value: TrancheValue) => string): string[] {
  const shown = cost.tranches.map(show);
  return new Set(shown).size === 1 ? shown.slice(0, 1) : shown;
}

const asRate = (rate: Exact | undefined): string => (rate ? rateText(rate) : "");

function lockUpVariables({ lockUp, locked, estimate }: Valuation) {
  if (!lockUp) return null;
  const { model, discount } = lockUp;
  return {
    bindsAll: estimate.lockUp?.appliesTo === "all",
    shares: wanShares(locked.ofShares(1)),
    discount: yuan(discount.round(estimate.unitDecimals ?? 4)),
    put: model
      ? {
          months: model.years.times(12).toString(),
          volatility: rateText(model.volatility),
          rate: rateText(model.rate),
          dividendYield: rateText(model.dividendYield),
        }
      : null,
  };
}

/** The inputs of one valuation, and the unit values that they give. */
export function valuationVariables(context: PlanContext, cost: GrantCost) {
  const { year, month, day } = cost.estimate.date;
  return {
    part: partName(context, cost.grant),
    quantity: wanShares(cost.quantity),
    date: `${year}年${month}月${day === undefined ? "" : `${day}日`}`,
    firstMonth: cost.estimate.monthsInFirstYear ? "given" : (cost.estimate.firstMonth ?? "next"),
    monthsInFirstYear: cost.estimate.monthsInFirstYear?.toString() ?? null,
    spot: yuan(cost.estimate.spot),
    price: yuan(cost.price),
    years: perTranche(cost, ({ model }) => `${model?.years.round(4)}年`),
    volatility: perTranche(cost, ({ model }) => asRate(model?.volatility)),
    rate: perTranche(cost, ({ model }) => asRate(model?.rate)),
    dividendYield: perTranche(cost, ({ model }) => asRate(model?.dividendYield)),
    isGiven: cost.estimate.unitValue !== undefined,
    lockUp: lockUpVariables(cost),
    unitValues: perTranche(cost, ({ unitValue }) => `${yuan(unitValue.round(cost.estimate.unitDecimals ?? 4))}元`),
  };
}

export function costVariables(context: PlanContext, award: Award) {
  const costs = announcedCosts(context, award.grants);
  if (!costs) return null;
  const estimates = costs.map((cost) => ({
    ...valuationVariables(context, cost),
    spotDate: dateText(cost.grant.estimate?.spotDate),
  }));
  return { ...sumOfCosts(costs), estimates };
}
