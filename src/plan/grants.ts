import type { Path } from "../messages/problem.ts";
import { type Day, earliest } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { isPast } from "./cut-offs.ts";
import type { Award, Grant, Instrument, Plan, Pricing, Tranche } from "./model.ts";

export type TrancheAt = Tranche & { path: Path; fromFirstGrant: boolean };

export function isEsop(plan: Plan): boolean {
  return plan.awards.some((award) => award.instrument === "esop");
}

export function isStateControlled(plan: Plan): boolean {
  return plan.company.ownership !== "private";
}

/** Holders pay at the start and own shares at once, so what they lose must be bought back or sold. */
export function isPaidUp(instrument: Instrument): boolean {
  return instrument === "restricted-stock" || instrument === "esop";
}

export function grantsOf(plan: Plan): Grant[] {
  return plan.awards.flatMap((award) => award.grants);
}

export function firstGrantsOf(plan: Plan): Grant[] {
  return grantsOf(plan).filter((grant) => !grant.reserve);
}

export function reservesOf(plan: Plan): Grant[] {
  return grantsOf(plan).filter((grant) => grant.reserve);
}

/** A reserve that two awards share counts once. */
export function quantityOf(grants: readonly Grant[]): Shares {
  return sumShares(grants, ({ quantity, drawsOn }) => (drawsOn?.some((pool) => grants.includes(pool)) ? 0 : quantity));
}

/** Every schedule that the grant may come to follow: its own, then a reserve's late one. */
export function schedulesOf(grant: Grant): [TrancheAt[], ...TrancheAt[][]] {
  const withPaths = ({ tranches, countFrom }: Pick<Grant, "tranches" | "countFrom">, path: Path): TrancheAt[] =>
    tranches.map((tranche, index) => ({
      ...tranche,
      // What an ESOP has unlocked never expires.
      to: grant.award.instrument === "esop" ? undefined : tranche.to,
      path: [...path, "tranches", index],
      fromFirstGrant: (countFrom ?? grant.countFrom) === "first-grant",
    }));
  const late = grant.lateTranches ? [withPaths(grant.lateTranches, [...grant.path, "lateTranches"])] : [];
  return [withPaths(grant, grant.path), ...late];
}

/** Whether a reserve was granted late enough for `lateTranches`. Undefined where that hangs on a report with no date. */
export function isGrantedLate(grant: Grant): boolean | undefined {
  const granted = grantedOn(grant);
  return granted && grant.lateTranches ? isPast(granted, grant.lateTranches.after, grant.lastEarlyDay) : false;
}

/** The schedule that applies, given the grant date. It is the grant's own until it is known to be late. */
export function scheduleOf(grant: Grant): TrancheAt[] {
  const [own, late] = schedulesOf(grant);
  return late && isGrantedLate(grant) ? late : own;
}

export function countsFromRegistration(award: Award): boolean {
  return award.countFrom ? award.countFrom === "registration" : isPaidUp(award.instrument);
}

/** The day from which the tranches count, once it is known. */
export function countingStart(grant: Grant): Day | undefined {
  if (isGrantedLate(grant) === undefined) return undefined;
  if (grant.reserve && scheduleOf(grant)[0]?.fromFirstGrant) return grantedOn(grant) && firstStart(grant.award);
  return countsFromRegistration(grant.award) ? grant.registered : grant.granted;
}

/** The day from which an award's first grant counts. */
export function firstStart({ grants }: Award): Day | undefined {
  return earliest(grants.filter(({ reserve }) => !reserve).map(countingStart));
}

/** An ESOP often has no grant date, only the day on which its shares were transferred. */
export function grantedOn(grant: Grant): Day | undefined {
  return grant.granted ?? (grant.award.instrument === "esop" ? grant.registered : undefined);
}

export function pricingOf(grant: Grant): Pricing {
  return { ...grant.award.pricing, ...grant.pricing };
}

export function isPricedAtGrant(grant: Grant): boolean {
  return grant.reserve === true && pricingOf(grant).basis === "at-grant";
}

/** The price as the file states it, before any adjustment. A reserve that is priced at grant may have none yet. */
export function statedPrice(grant: Grant): Exact | undefined {
  return grant.price ?? (isPricedAtGrant(grant) ? undefined : grant.award.price);
}

export function listsInShenzhen({ company }: Plan): boolean {
  return company.board === "szse-main" || company.board === "chinext";
}
