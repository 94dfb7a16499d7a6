import {
  addDays,
  type Day,
  dayFrom,
  daysInMonth,
  earliest,
  endOfYear,
  type Period,
  partsOf,
  yearOf,
} from "../values/day.ts";
import type { Exact } from "../values/exact.ts";
import type { GrantCost } from "./cost.ts";

/** A period cut at the ends of calendar quarters. The first and last parts may be short. */
export function quartersOf({ from, to }: Period): Period[] {
  const quarters: Period[] = [];
  let start = from;
  while (quarters.at(-1)?.to !== to) {
    const { year, month: first } = partsOf(start);
    const month = 3 * Math.ceil(first / 3);
    const end = earliest([dayFrom({ year, month, day: daysInMonth(year, month) }), to]) as Day;
    quarters.push({ from: start, to: end });
    start = addDays(end, 1);
  }
  return quarters;
}

/** The expense of part of one year, to the fen. The year to date is what is rounded, so the parts add up to the year. */
export function expenseIn({ accruedBy }: GrantCost, { from, to }: Period): Exact {
  const broughtForward = accruedBy(endOfYear(yearOf(from) - 1));
  const yearTo = (day: Day): Exact => accruedBy(day).minus(broughtForward).round(2);
  return yearTo(to).minus(yearTo(addDays(from, -1)));
}
