import { grantsOf, quantityOf } from "./grants.ts";
import type { Award, Grant, Plan } from "./model.ts";

/** An award's side of what it shares with another: the reserves that say so, or all of them where only the other does. */
function sideOf(award: Award, other: Award): Grant[] {
  const reserves = award.grants.filter(({ reserve }) => reserve);
  const naming = reserves.filter(({ sharedWith }) => sharedWith === other.id);
  if (naming.length > 0) return naming;
  return other.grants.some(({ sharedWith }) => sharedWith === award.id) ? reserves : [];
}

/** The larger side is the shared reserve, and the other draws on it. */
export function linkSharedReserves(awards: readonly Award[]): void {
  for (const [index, first] of awards.entries()) {
    for (const second of awards.slice(index + 1)) {
      const [one, other] = [sideOf(first, second), sideOf(second, first)];
      const [pool, drawing] = quantityOf(one) >= quantityOf(other) ? [one, other] : [other, one];
      for (const grant of drawing) grant.drawsOn = pool;
    }
  }
}

/** Every reserve that comes out of the same quantity as this one, itself included. Empty where there is no other. */
export function sharersOf(plan: Plan, grant: Grant): Grant[] {
  const pool = grant.drawsOn ?? grantsOf(plan).find(({ drawsOn }) => drawsOn?.includes(grant))?.drawsOn;
  return pool ? grantsOf(plan).filter((each) => pool.includes(each) || each.drawsOn === pool) : [];
}

/** The other awards as which an award's reserve may be granted. */
export function sharingAwards(plan: Plan, award: Award): Award[] {
  const names = (one: Award, other: Award): boolean => one.grants.some(({ sharedWith }) => sharedWith === other.id);
  return plan.awards.filter((other) => names(award, other) || names(other, award));
}
