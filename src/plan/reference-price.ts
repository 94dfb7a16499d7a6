import type { Path } from "../messages/problem.ts";
import { type Day, latest } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { actionsUntil, adjustPrice } from "./adjustments.ts";
import { isPricedAtGrant, pricingOf } from "./grants.ts";
import type { Averages, Award, Grant, Plan, Pricing } from "./model.ts";

export const LONG_WINDOWS = [20, 60, 120] as const;

export interface Average {
  days: number;
  price: Exact;
}

/** A price that the plan states, with the averages that its floor is taken from. */
export interface StatedPrice {
  award: Award;
  /** Set where the price is one grant's own. */
  grant?: Grant;
  price: Exact | undefined;
  path: Path;
  pricing: Pricing;
  averagesPath: Path;
  /** The day's average and the chosen long one, as far as they are given. */
  averages: Average[];
  /** The average that is needed and not given. */
  absent: string | undefined;
  /** The higher of those averages. */
  reference: Exact | undefined;
  /** The floor has followed corporate actions since the averages were taken. */
  isAdjusted?: boolean;
  /** The lowest price in whole fen that is not below this share of the reference. */
  floorAt(ratio: Exact): Exact | undefined;
}

type Floor = Omit<StatedPrice, "award" | "price" | "path">;

/** Each award's price, then that of each grant that is priced on its own. */
export function statedPrices(plan: Plan): StatedPrice[] {
  const planAverages = { averages: plan.plan.averages, path: ["plan", "averages"] };
  // An amended price is as on the day of its amendment.
  const asOnAmendment = ({ grants }: Award, floor: Floor): Floor => {
    const repriced = grants.find(({ price, pricedOn }) => pricedOn && !price);
    return repriced ? adjustedUntil(plan, repriced, repriced.pricedOn, floor) : floor;
  };
  return plan.awards.flatMap((award) => [
    {
      award,
      price: award.price,
      path: [...award.path, "price"],
      ...asOnAmendment(award, against(planAverages, award.pricing ?? {})),
    },
    ...award.grants.filter(hasOwnFloorOnly).map((grant) => ({
      award,
      grant,
      price: award.price,
      path: [...award.path, "price"],
      ...asOnAmendment(
        award,
        against(
          grant.averages ? { averages: grant.averages, path: [...grant.path, "averages"] } : planAverages,
          pricingOf(grant),
        ),
      ),
    })),
    ...award.grants
      .filter((grant) => grant.price !== undefined || (isPricedAtGrant(grant) && grant.granted))
      .map((grant) => {
        const own = { award, grant, price: grant.price, path: [...grant.path, "price"] };
        if (grant.averages || isPricedAtGrant(grant)) {
          // The company chooses a window anew for each price that it sets.
          return {
            ...own,
            ...against(
              { averages: grant.averages, path: [...grant.path, "averages"] },
              { ...pricingOf(grant), window: grant.pricing?.window },
            ),
          };
        }
        // The price is as on the grant date and the averages are as announced, so the floor is adjusted like a price.
        const day = latest([grant.granted, grant.pricedOn]);
        return { ...own, ...adjustedUntil(plan, grant, day, against(planAverages, pricingOf(grant))) };
      }),
  ]);
}

function adjustedUntil(plan: Plan, grant: Grant, day: Day | undefined, announced: Floor): Floor {
  const actions = actionsUntil(plan, grant, day);
  const floorAt = (ratio: Exact): Exact | undefined => {
    const floor = announced.floorAt(ratio);
    return floor && actions.reduce((price, action) => adjustPrice(plan, grant, price, action), floor);
  };
  return { ...announced, floorAt, isAdjusted: actions.length > 0 };
}

/** A first grant at the award's price, with its own terms for the floor. */
function hasOwnFloorOnly({ reserve, price, averages, pricing }: Grant): boolean {
  return !reserve && !price && Boolean(averages ?? pricing?.window ?? pricing?.ratio);
}

export function averageOver(averages: Averages | undefined, days: number): Average[] {
  const price = averages?.[String(days) as keyof Averages];
  return price ? [{ days, price }] : [];
}

function against({ averages, path }: { averages: Averages | undefined; path: Path }, pricing: Pricing): Floor {
  const [oneDay] = averageOver(averages, 1);
  const offered = (pricing.window ? [pricing.window] : LONG_WINDOWS).flatMap((days) => averageOver(averages, days));
  const [long] = offered.toSorted((a, b) => a.price.compare(b.price));
  const given = [oneDay, long].filter((average) => average !== undefined);
  const reference = given.length > 0 ? Exact.max(Exact.ZERO, ...given.map(({ price }) => price)) : undefined;
  return {
    pricing,
    averagesPath: path,
    averages: given,
    absent: oneDay ? (long ? undefined : String(pricing.window ?? 20)) : "1",
    reference,
    floorAt: (ratio) => reference?.times(ratio).round(2, "up"),
  };
}

/** The price is this share of its reference rounded to the nearest fen, which puts it a fraction of a fen below. */
export function isFloorRoundedDown({ price, reference, absent, isAdjusted }: StatedPrice, ratio: Exact): boolean {
  const floor = reference?.times(ratio);
  return Boolean(price && floor && !absent && !isAdjusted && price.lt(floor) && price.eq(floor.round(2)));
}
