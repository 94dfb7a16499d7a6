import { factorUntil } from "../../plan/adjustments.ts";
import { grantedOn, grantsOf } from "../../plan/grants.ts";
import { type Person, peopleOf } from "../../plan/identity.ts";
import type { EventOf, Grant, Plan } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { sumShares } from "../../values/shares.ts";
import { takenUp } from "../happenings.ts";
import type { RuleContext } from "../rule.ts";
import { type PriorHoldings, priorHoldingsOn } from "./prior-holdings.ts";

/** What one person has received, in shares as they were when the plan was announced. */
export interface Holding {
  person: Person;
  /** Under other plans, as far as that is known. */
  prior: Shares;
  /** How much more other plans could hold. Infinite where nothing bounds it. */
  unknown: Shares;
  total: Shares;
  /** The last event by which the person took over from someone else. */
  reallocation: EventOf<"reallocation"> | undefined;
}

/** A reserve's people are as on its grant date, but the capital is as announced. */
export function asAnnounced(plan: Plan, grant: Grant): (shares: Shares) => Shares {
  const factor = grant.reserve ? factorUntil(plan, grant, grantedOn(grant)) : Exact.ONE;
  return factor.eq(1) ? (shares) => shares : (shares) => Exact.of(shares).over(factor).round(0, "up").floor();
}

/** The day as of which a grant's people are given. */
export function dayOfRow(plan: Plan, grant: Grant): Day {
  return (grant.reserve && grantedOn(grant)) || plan.plan.announced;
}

/**
 * Each person at their highest: as the draft proposed, or on the day of one of their grants. A part that was declined
 * leaves room for the reserve, and so does what has since lapsed under another plan.
 */
export function holdingsOf({ plan, announced, happenings }: RuleContext): Holding[] {
  const restaters = new Map(grantsOf(plan).map((grant) => [grant, asAnnounced(plan, grant)]));
  const dayOf = (grant: Grant): Day => (plan.linked && grantedOn(grant)) || announced;
  const priors = new Map<Day, PriorHoldings>();
  const priorsOn = (day: Day): PriorHoldings => {
    const known = priors.get(day) ?? priorHoldingsOn(plan, day);
    priors.set(day, known);
    return known;
  };
  return peopleOf(plan).all.map((person) => {
    const rows = person.rows.map((row, index) => ({ row, grant: person.grants[index] as Grant }));
    const stated = person.rows.flatMap(({ priorShares }) => priorShares ?? []);
    const reallocation = person.rows.flatMap((row) => happenings().received.get(row) ?? []).at(-1)?.event;
    const on = (day: Day, own: Shares): Holding => {
      const { least, most } = priorsOn(day).of(person.rows[0]);
      if (stated.length === 0) return { person, reallocation, prior: least, unknown: most - least, total: own + least };
      // A typed figure fills in what the files cannot say, and gives way to what they do.
      const prior = Math.max(least, Math.min(Math.max(...stated), plan.linked ? most : Infinity));
      return { person, reallocation, prior, unknown: 0, total: own + prior };
    };
    const receivedBy = (day: Day): Shares =>
      sumShares(rows, ({ row, grant }) =>
        grant.lapsed || (grant.reserve && dayOf(grant) > day)
          ? 0
          : (restaters.get(grant)?.(takenUp(happenings(), row)) ?? 0),
      );
    const proposed = sumShares(rows, ({ row, grant }) => (grant.reserve ? 0 : row.quantity));
    const days = [
      ...rows.map(({ grant }) => dayOf(grant)),
      ...(plan.linked && reallocation ? [reallocation.date] : []),
    ];
    const stages = [...(proposed > 0 ? [on(announced, proposed)] : []), ...days.map((day) => on(day, receivedBy(day)))];
    const highest = stages.reduce((most, each) => (each.total > most.total ? each : most));
    return { ...highest, unknown: Math.max(...stages.map(({ total, unknown }) => total + unknown)) - highest.total };
  });
}
