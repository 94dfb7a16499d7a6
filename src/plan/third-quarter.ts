import { type Day, yearOf } from "../values/day.ts";
import type { Plan } from "./model.ts";

/**
 * Whether a year's third-quarter report was out on a day. It falls in October, so only there is its date needed;
 * undefined where that is not given.
 */
export function isAfterThirdQuarter({ disclosures = [] }: Plan, year: number, day: Day): boolean | undefined {
  const october = `${year}-10`;
  const report = disclosures.find(({ type, date }) => type === "quarterly" && yearOf(date) === year && date > october);
  if (report) return day >= report.date;
  return day.startsWith(october) ? undefined : day > october;
}
