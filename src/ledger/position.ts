import { factorUntil } from "../plan/adjustments.ts";
import { grantedOn } from "../plan/grants.ts";
import type { Grant, Holder, Plan } from "../plan/model.ts";
import { unnamedGroups } from "../plan/people.ts";
import type { Day } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import type { Entry } from "./entries.ts";
import type { Book } from "./ledger.ts";
import { replay } from "./replay.ts";

/** What one person is granted, with any adjustment or refusal before the grant date already in it. */
export interface Allotment {
  holder: Holder;
  parts: readonly Shares[];
}

export interface GrantPosition {
  grant: Grant;
  price: Exact | undefined;
  allotments: Allotment[];
  /** The whole grant, unnamed groups included. */
  quantity: Shares;
  day: Day | undefined;
  /** What had changed the grant's accounts by then. */
  entries: Entry[];
}

export function positionAtGrant(plan: Plan, grant: Grant): GrantPosition {
  return positionOn(plan, grant, grantedOn(grant));
}

/** What the actions since the grant have made of one share by a day. */
export function factorSinceGrant(plan: Plan, grant: Grant, day: Day | undefined): Exact {
  return factorUntil(plan, grant, day).over(factorUntil(plan, grant, grantedOn(grant)));
}

/** For a day up to the registration: what has been released or exercised is not counted. */
export function positionOn(plan: Plan, grant: Grant, day: Day | undefined): GrantPosition {
  const entries: Entry[] = [];
  const observe = (entry: Entry): void => {
    if (entry.account.grant === grant && entry.kind !== "opened") entries.push(entry);
  };
  const book = replay(plan, { until: day, observe }).books.get(grant) as Book;
  const opened = book.accounts.map(({ holder, lots }) => ({
    holder,
    parts: lots.map((lot) => lot.unvested + lot.vested),
  }));
  const allotments = (
    opened.length > 0 ? opened : grant.holders.map((holder) => ({ holder, parts: book.split(holder.quantity) }))
  ).filter(({ parts }) => parts.some(Boolean));
  const named = sumShares(allotments, ({ parts }) => sumShares(parts, Number));
  const unnamed = sumShares(unnamedGroups(grant), (group) => group.quantity);
  const factor = grant.reserve ? factorSinceGrant(plan, grant, day) : factorUntil(plan, grant, day);
  return {
    grant,
    day,
    entries,
    price: book.price,
    allotments,
    quantity: grant.holders.length + unnamed === 0 ? book.quantity : named + factor.ofShares(unnamed),
  };
}

export function peopleIn({ grant, allotments }: GrantPosition): number | undefined {
  if (grant.holders.length + grant.allocation.length === 0) return undefined;
  return allotments.length + sumShares(unnamedGroups(grant), (group) => group.people);
}
