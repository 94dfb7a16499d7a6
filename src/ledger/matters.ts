import { concerns, eventsInEffect, isCorporateAction } from "../plan/ex-dates.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Award, Grant, Plan, PlanEvent } from "../plan/model.ts";
import { compareDays, type Day } from "../values/day.ts";
import type { Entry, EntryOf } from "./entries.ts";
import type { Ledger } from "./ledger.ts";
import { replay } from "./replay.ts";

export type MatterKind =
  | Exclude<PlanEvent["type"], "distribution" | "rights-issue" | "consolidation">
  | "grant"
  | "reserve-lapse"
  | "adjustment"
  | "expiry";

/** One thing that happened to one award: a grant, an event, or a day's expiries. */
export interface Matter {
  kind: MatterKind;
  date: Day;
  award: Award;
  event?: PlanEvent;
  /** Of a grant or a lapse. */
  grant?: Grant;
  /** What it did to the accounts. */
  entries: Entry[];
}

export interface History {
  /** In the order in which they happened. */
  matters: Matter[];
  ledger: Ledger;
}

export function ofKind<Kind extends Entry["kind"]>(entries: readonly Entry[], kind: Kind): EntryOf<Kind>[] {
  return entries.filter((entry): entry is EntryOf<Kind> => entry.kind === kind);
}

/** All that has happened to a plan up to a day. It keeps every entry, so it is for papers and not for balances. */
export function historyOf(plan: Plan, until: Day | undefined): History {
  const hasHappened = (date: Day | undefined): date is Day => date !== undefined && date <= (until ?? date);
  const matters = new Map<string, Matter>();
  const matterOf = (event: PlanEvent | undefined, date: Day, award: Award): Matter => {
    const key = [event?.path ?? date, award.id].join();
    const kind = !event ? "expiry" : isCorporateAction(event) ? "adjustment" : event.type;
    const matter = matters.get(key) ?? { kind, date, event, award, entries: [] };
    matters.set(key, matter);
    return matter;
  };
  for (const event of eventsInEffect(plan).filter(({ date }) => hasHappened(date))) {
    for (const award of plan.awards.filter(({ grants }) => grants.some((grant) => concerns(event, grant))))
      matterOf(event, event.date, award);
  }
  const ledger = replay(plan, {
    until,
    observe: (entry) => {
      if (entry.kind !== "opened") matterOf(entry.event, entry.date, entry.account.grant.award).entries.push(entry);
    },
  });
  const ofGrants = grantsOf(plan).flatMap((grant): Matter[] => {
    const date = grant.lapsed ?? grantedOn(grant);
    const kind = grant.lapsed ? "reserve-lapse" : "grant";
    return hasHappened(date) ? [{ kind, date, award: grant.award, grant, entries: [] }] : [];
  });
  return { matters: [...matters.values(), ...ofGrants].sort((a, b) => compareDays(a.date, b.date)), ledger };
}
