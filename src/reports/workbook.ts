import type { Day } from "../values/day.ts";
import type { Exact } from "../values/exact.ts";

/** A spreadsheet. A string is always written as text, never as a formula. */
export interface Workbook {
  title: string;
  date: Day;
  sheets: readonly Sheet[];
}

export interface Sheet {
  name: string;
  columns: readonly string[];
  rows: readonly (readonly SheetValue[])[];
}

/** A number is a whole count; an `Exact` is a price or an amount. */
export type SheetValue = string | number | Exact | undefined;
