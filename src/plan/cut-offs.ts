import { type Text, text } from "../messages/text.ts";
import { addDays, addMonths, type Day, dayFrom, earliest } from "../values/day.ts";
import type { CutOff, Disclosure, PeriodicReport } from "./model.ts";

interface ReportKind {
  type: Disclosure["type"];
  ends: { month: number; day: number };
  /** Until the period of the next report of this type ends. */
  months: number;
  name: Text;
}

const REPORTS: Record<PeriodicReport["report"], ReportKind> = {
  q1: { type: "quarterly", ends: { month: 3, day: 31 }, months: 6, name: text("第一季度", "first-quarter") },
  "half-year": { type: "half-year", ends: { month: 6, day: 30 }, months: 12, name: text("半年度", "half-year") },
  q3: { type: "quarterly", ends: { month: 9, day: 30 }, months: 6, name: text("第三季度", "third-quarter") },
  annual: { type: "annual", ends: { month: 12, day: 31 }, months: 12, name: text("年度", "annual") },
};

export function isReport(cutOff: CutOff | undefined): cutOff is PeriodicReport {
  return typeof cutOff === "object";
}

export function reportLabel({ report, year }: PeriodicReport): Text {
  const { zh, en } = REPORTS[report].name;
  return text(`${year}年${zh}报告`, `the ${en} report for ${year}`);
}

/** No report is out before its period is over. */
export function periodEnd({ report, year }: PeriodicReport): Day {
  return dayFrom({ year, ...REPORTS[report].ends }) as Day;
}

/** The last day that is in time: the date itself, or the eve of the report. Undefined while the report has no date. */
export function lastDayOf(cutOff: CutOff, disclosures: readonly Disclosure[] = []): Day | undefined {
  if (!isReport(cutOff)) return cutOff;
  const [kind, end] = [REPORTS[cutOff.report], periodEnd(cutOff)];
  const published = earliest(
    disclosures
      .filter(({ type, date }) => type === kind.type && date > end && date <= addMonths(end, kind.months))
      .map(({ date }) => date),
  );
  return published && addDays(published, -1);
}

/** Undefined where that depends on a report that has no date. */
export function isPast(day: Day, cutOff: CutOff, lastDay: Day | undefined): boolean | undefined {
  if (lastDay) return day > lastDay;
  return isReport(cutOff) && day <= periodEnd(cutOff) ? false : undefined;
}
