import { factorUntil } from "../../plan/adjustments.ts";
import { grantedOn, grantsOf } from "../../plan/grants.ts";
import { type Person, peopleOf } from "../../plan/identity.ts";
import type { EventOf, Grant, Plan } from "../../plan/model.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { takenUp } from "../happenings.ts";
import type { RuleContext } from "../rule.ts";

/** What one person has received, in shares as they were when the plan was announced. */
export interface Holding {
  person: Person;
  /** Under other plans. */
  prior: Shares | undefined;
  total: Shares;
  /** The last event by which the person took over from someone else. */
  reallocation: EventOf<"reallocation"> | undefined;
}

/** A reserve's people are as on its grant date, but the capital is as announced. */
export function asAnnounced(plan: Plan, grant: Grant): (shares: Shares) => Shares {
  const factor = grant.reserve ? factorUntil(plan, grant, grantedOn(grant)) : Exact.ONE;
  return factor.eq(1) ? (shares) => shares : (shares) => Exact.of(shares).over(factor).round(0, "up").floor();
}

/** The greater of what the draft proposed and what was taken up: a part that was declined leaves room for the reserve. */
export function holdingsOf({ plan, happenings }: RuleContext): Holding[] {
  const restaters = new Map(grantsOf(plan).map((grant) => [grant, asAnnounced(plan, grant)]));
  return peopleOf(plan).all.map((person) => {
    let [proposed, received] = [0, 0];
    let prior: Shares | undefined;
    for (const [index, row] of person.rows.entries()) {
      const grant = person.grants[index] as Grant;
      if (!grant.reserve) proposed += row.quantity;
      if (!grant.lapsed) received += restaters.get(grant)?.(takenUp(happenings(), row)) ?? 0;
      if (row.priorShares !== undefined) prior = Math.max(prior ?? 0, row.priorShares);
    }
    const reallocation = person.rows.flatMap((row) => happenings().received.get(row) ?? []).at(-1)?.event;
    return { person, prior, reallocation, total: Math.max(proposed, received) + (prior ?? 0) };
  });
}
