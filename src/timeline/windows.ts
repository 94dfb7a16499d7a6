import type { Calendar } from "../calendar/calendar.ts";
import { countingStart, firstGrantsOf, scheduleOf } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { addDays, addMonths, type Day, earliest } from "../values/day.ts";

export interface Window {
  opens: Day;
  /** An ESOP's shares stay unlocked. */
  closes: Day | undefined;
  /** An end lies in a year whose closures are not known. */
  provisional: boolean;
}

const CALENDARS = new WeakMap<Plan, Calendar>();

/** One for each tranche, or none while the day from which they count is unknown. */
export function windowsOf(plan: Plan, grant: Grant): Window[] {
  const start = countingStart(grant);
  if (!start) return [];
  const calendar = calendarFor(plan);
  const anniversary = (months: number): Day =>
    addDays(addMonths(start, months), plan.conventions?.windowOpens === "day-after" ? 1 : 0);
  return scheduleOf(grant).map(({ from, to }) => {
    const opens = calendar.onOrAfter(anniversary(from));
    const closes = to === undefined ? undefined : calendar.onOrBefore(addDays(anniversary(to), -1));
    return { opens, closes, provisional: !calendar.knows(opens) || !calendar.knows(closes ?? opens) };
  });
}

/** An act on an expected closure is warned about, and must not also fall outside a window that the closure moved. */
function calendarFor(plan: Plan): Calendar {
  const { calendar, events } = plan;
  const known = CALENDARS.get(plan);
  if (known) return known;
  const acts = events.some(
    ({ type, date }) => (type === "exercise" || type === "sale") && calendar.expectsClosure(date),
  );
  const chosen = acts ? calendar.withoutExpectedClosures() : calendar;
  CALENDARS.set(plan, chosen);
  return chosen;
}

export function isOpen(window: Window | undefined, date: Day): boolean {
  return window !== undefined && window.opens <= date && date <= (window.closes ?? date);
}

export function termEnds(plan: Plan): Day | undefined {
  const start = earliest(firstGrantsOf(plan).map(countingStart));
  return start && addMonths(start, plan.plan.termMonths);
}
