import type { Day } from "../values/day.ts";
import { grantedOn } from "./grants.ts";
import type { Award, Grant, Plan } from "./model.ts";
import { planOn } from "./versions.ts";

/** The plan as its file would have read at the end of a day: under that day's terms, and with nothing that came later. */
export function planKnownOn(plan: Plan, day: Day): Plan {
  const versions = new Map<Plan, Plan>();
  const known = (version: Plan): Plan => {
    versions.set(version, versions.get(version) ?? versionKnownOn(version, day));
    return versions.get(version) as Plan;
  };
  const inForce = known(planOn(plan, day));
  const amendments = (plan.amendments ?? [])
    .filter(({ event }) => event.date <= day)
    .map((amendment) => ({ ...amendment, before: known(amendment.before), after: known(amendment.after) }));
  for (const version of versions.values()) version.amendments = amendments.length > 0 ? amendments : undefined;
  return inForce;
}

function versionKnownOn(plan: Plan, day: Day): Plan {
  const ifPast = (date: Day | undefined): Day | undefined => (date && date <= day ? date : undefined);
  const events = plan.events.filter(({ date }) => date <= day);
  const concerned = new Set(events.map((event) => ("holder" in event ? event.holder : undefined)));
  const copies = new Map<Grant, Grant>();

  const awards = plan.awards.map((original) => {
    const award: Award = { ...original, grants: [] };
    for (const grant of original.grants) {
      // Who gets a reserve, and at what price, is settled when it is granted, unless one of them has left before that.
      const isOpen =
        grant.reserve && (grantedOn(grant) ?? day) > day && !grant.holders.some(({ id }) => concerned.has(id));
      const copy: Grant = {
        ...grant,
        ...(isOpen && { allocation: [], holders: [], roster: undefined, price: undefined, averages: undefined }),
        award,
        granted: ifPast(grant.granted),
        registered: ifPast(grant.registered),
        lapsed: ifPast(grant.lapsed),
      };
      award.grants.push(copy);
      copies.set(grant, copy);
    }
    return award;
  });
  for (const copy of copies.values()) copy.drawsOn &&= copy.drawsOn.map((grant) => copies.get(grant) ?? grant);

  const { publicity, ...days } = plan.dates ?? {};
  const dates: Plan["dates"] = {
    ...Object.fromEntries(Object.entries(days).filter(([, date]) => ifPast(date))),
    publicity: ifPast(publicity?.to) && publicity,
  };
  const isAhead = (plan.dates?.meeting ?? day) > day;
  const meeting = isAhead ? { ...plan.meeting, votesFor: undefined, votesPresent: undefined } : plan.meeting;
  return { ...plan, awards, events, dates, meeting };
}
