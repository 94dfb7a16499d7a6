import { refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { type Day, dayFrom, daysBetween, daysInMonth, endOfYear, type MonthOrDay, partsOf } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import type { Valuation } from "./valuation.ts";

/** Amounts by calendar year, earliest first. */
export type ByYear = Map<number, Exact>;

export function monthsInFirstYear({ estimate, grant }: Valuation): Exact {
  if (estimate.monthsInFirstYear) return estimate.monthsInFirstYear;
  const { year, month, day } = estimate.date;
  const later = Exact.of(12 - month);
  const { firstMonth = "next" } = estimate;
  if (firstMonth === "next" || firstMonth === "whole") return later.plus(firstMonth === "whole" ? 1 : 0);
  if (day === undefined) {
    refuse(text("按日折算须写明具体日期，如 2025-07-04。", "Counting pro rata needs the day, such as 2025-07-04."), {
      path: [...grant.path, "estimate", "date"],
    });
  }
  return monthsByDays(firstMonth, { year, month, day });
}

export const COUNTS_BY_DAYS = ["pro-rata", "pro-rata-inclusive", "days-of-year"] as const;

/** The months from a day to the end of its year. */
export function monthsByDays(count: (typeof COUNTS_BY_DAYS)[number], start: Required<MonthOrDay>): Exact {
  const { year, month, day } = start;
  if (count === "days-of-year") return Exact.of(12 * daysBetween(dayFrom(start) as Day, endOfYear(year))).over(365);
  const days = daysInMonth(year, month);
  return Exact.of(days - day + (count === "pro-rata-inclusive" ? 1 : 0))
    .over(days)
    .plus(12 - month);
}

/**
 * The share of a waiting period of so many months that has been served by the end of a day. The conventions fix the
 * months up to each year's end, so any other day is counted back from there.
 */
export function servedBy(valuation: Valuation, months: number, date: Day): Exact {
  const start = valuation.estimate.date;
  if (date < (dayFrom({ ...start, day: start.day ?? 1 }) as Day)) return Exact.ZERO;
  if (months === 0) return Exact.ONE;
  const { year, month, day } = partsOf(date);
  const days = daysInMonth(year, month);
  const toYearEnd = Exact.of(days - day)
    .over(days)
    .plus(12 - month);
  const served = monthsInFirstYear(valuation)
    .plus(12 * (year - start.year))
    .minus(toYearEnd);
  return Exact.min(Exact.max(served, Exact.ZERO).over(months), Exact.ONE);
}

/** Each year's expense is what has accrued by its end, less what had accrued a year before. */
export function yearlyChanges(valuation: Valuation, lastYear: number, accruedBy: (day: Day) => Exact): ByYear {
  const longest = Math.max(...valuation.tranches.map(({ tranche }) => tranche.from));
  const first = valuation.estimate.date.year;
  const years: ByYear = new Map();
  for (let year = first; year <= Math.max(lastYear, first + Math.ceil(longest / 12)); year++) {
    const expense = accruedBy(endOfYear(year)).minus(accruedBy(endOfYear(year - 1)));
    if (!expense.isZero()) years.set(year, expense);
  }
  return years;
}

export function addYears(parts: readonly ByYear[]): ByYear {
  const years = [...new Set(parts.flatMap((part) => [...part.keys()]))].sort();
  return new Map(years.map((year) => [year, Exact.sum(parts.map((part) => part.get(year) ?? 0))]));
}
