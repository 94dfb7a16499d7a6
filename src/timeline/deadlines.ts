import { ESOP_PURCHASE_MONTHS, onBoard } from "../law/esop.ts";
import { GRANT_DAYS, RESERVE_MONTHS } from "../law/measures.ts";
import { inForce } from "../law/provision.ts";
import { isReport, lastDayOf, periodEnd } from "../plan/cut-offs.ts";
import { isEsop, reservesOf } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { addDays, addMonths, type Day, earliest, isWithin, latest, type Period } from "../values/day.ts";
import { statutoryBlackouts } from "./blackouts.ts";

export interface GrantDeadline {
  /** The day before day 1. */
  start: Day;
  plain: Day;
  /** With the law's blackout days left out. Undefined where the plan does not say when it reports. */
  tolled: Day | undefined;
}

/** Undefined before the meeting is set, and for an ESOP, which has none. A deferral is left out like a blackout. */
export function grantDeadline(plan: Plan, deferral?: Period): GrantDeadline | undefined {
  const start = plan.dates?.meeting && latest([plan.dates.meeting, plan.dates.conditionsMet]);
  if (!start || isEsop(plan)) return undefined;
  const days = inForce(GRANT_DAYS, start).value;
  const uncounted = [...statutoryBlackouts(plan), ...(deferral ? [deferral] : [])];
  let tolled = start;
  for (let counted = 0; counted < days; ) {
    const next = addDays(tolled, 1);
    if (!uncounted.some((period) => isWithin(next, period))) counted++;
    tolled = next;
  }
  return { start, plain: addDays(start, days), tolled: plan.disclosures && tolled };
}

/** The last day that the law allows for granting a reserve. */
export function statutoryReserveDeadline(plan: Plan): Day | undefined {
  const meeting = plan.dates?.meeting;
  if (!meeting || isEsop(plan) || reservesOf(plan).length === 0) return undefined;
  return addMonths(meeting, inForce(RESERVE_MONTHS, meeting).value);
}

/**
 * The last day under the law and the plan's own `grantBy`, for one reserve or for the last of them.
 * Undefined while the meeting or the report that it hangs on has no date.
 */
export function reserveDeadline(plan: Plan, reserve?: Grant): Day | undefined {
  const statutory = statutoryReserveDeadline(plan);
  if (!statutory && !isEsop(plan)) return undefined;
  const days = (reserve ? [reserve] : reservesOf(plan)).map(({ grantBy }) => {
    if (!grantBy || (statutory && isReport(grantBy) && statutory <= periodEnd(grantBy))) return statutory;
    const own = lastDayOf(grantBy, plan.disclosures);
    return own && earliest([own, statutory]);
  });
  return days.includes(undefined) ? undefined : latest(days);
}

/** The day after which a reserve has certainly lapsed: its deadline, or the law's while its own is unknown. */
export function lapsesAfter(plan: Plan, reserve: Grant): Day | undefined {
  return reserveDeadline(plan, reserve) ?? statutoryReserveDeadline(plan);
}

export function buysOnMarket(plan: Plan): boolean {
  return isEsop(plan) && plan.awards.some((award) => award.sources.includes("market"));
}

export function purchaseDeadline(plan: Plan): Day | undefined {
  const meeting = plan.dates?.meeting;
  if (!meeting || !buysOnMarket(plan)) return undefined;
  return addMonths(meeting, inForce(onBoard(ESOP_PURCHASE_MONTHS, plan.company.board), meeting).value);
}
