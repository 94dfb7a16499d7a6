import { SHORT_SWING_MONTHS } from "../../law/dealing.ts";
import { inForce } from "../../law/provision.ts";
import { peopleOf } from "../../plan/identity.ts";
import type { Grant, Holder, Plan } from "../../plan/model.ts";
import { isDirectorOrOfficer, isMajorHolder, namesEveryone } from "../../plan/people.ts";
import { type GrantDeadline, grantDeadline } from "../../timeline/deadlines.ts";
import { addMonths, type Day, earliest, latest, type Period } from "../../values/day.ts";

const PLANS_OWN_MONTHS = 6;

/** For how long after an insider's sale a grant must wait, by law or by the plan's own terms. */
export function deferralMonths(plan: Plan, { award }: Grant, date: Day): number {
  if (award.instrument !== "restricted-stock") return 0;
  return inForce(SHORT_SWING_MONTHS, date).value || (plan.plan.shortSwingDeferral ? PLANS_OWN_MONTHS : 0);
}

/** A post counts whichever of the person's rows shows it. */
export function isInsider(plan: Plan, row: Holder): boolean {
  return peopleOf(plan)
    .of(row)
    .rows.some((each) => isDirectorOrOfficer(each) || isMajorHolder(each));
}

/** The sale that the row gives, or else the last that the person's other rows give. */
export function saleBy(plan: Plan, row: Holder): Day | undefined {
  return (
    row.lastSale ??
    latest(
      peopleOf(plan)
        .of(row)
        .rows.map(({ lastSale }) => lastSale),
    )
  );
}

/**
 * For a grant to insiders alone, the time for which each had to wait; undefined for one whose sale is not given.
 * Empty where the grant has anyone who could not be made to wait.
 */
function deferralsOf(plan: Plan, grant: Grant, approved: Day): (Period | undefined)[] {
  const months = deferralMonths(plan, grant, approved);
  if (months === 0 || !namesEveryone(grant) || !grant.holders.every((row) => isInsider(plan, row))) return [];
  return grant.holders.map((row) => {
    const sale = saleBy(plan, row);
    return sale && sale <= (grant.granted ?? sale) ? { from: sale, to: addMonths(sale, months) } : undefined;
  });
}

/** When a first grant's 60 days end: for everyone in it, without any deferral, and for each who was deferred. */
export function lastDaysToGrant(
  plan: Plan,
  grant: Grant,
  { start, plain, tolled }: GrantDeadline,
): { limit: Day; undeferred: Day; deferred: Day[] } {
  const undeferred = (grant.award.instrument === "restricted-stock" && tolled) || plain;
  const deferred = deferralsOf(plan, grant, start).map(
    (deferral) => grantDeadline(plan, deferral)?.tolled ?? undeferred,
  );
  return { limit: earliest(deferred) ?? undeferred, undeferred, deferred };
}
