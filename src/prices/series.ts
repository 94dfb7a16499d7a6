import type { Text } from "../messages/text.ts";
import type { Day } from "../values/day.ts";
import type { Exact } from "../values/exact.ts";

/** One row of a file. A price that is blank, or not above zero, is absent. */
export interface Quote {
  date: Day;
  close?: Exact;
  adjustedClose?: Exact;
  high?: Exact;
  low?: Exact;
  /** The close that the exchange starts the day from, which on an ex-date is not the last one. */
  previousClose?: Exact;
  /** Both in the file's own units. */
  volume?: Exact;
  turnover?: Exact;
  /** Written short, as 1.70亿. */
  abbreviated: boolean;
  suspended: boolean;
}

export interface PriceSeries {
  file: string;
  /** The six digits of the security, where the file gives them. */
  code?: string;
  /** Oldest first, one for each date. */
  quotes: Quote[];
  headers: { volume?: string; turnover?: string };
  /** How the file says that its prices are adjusted. */
  adjusted?: "forward" | "backward";
}

export interface ExDate {
  date: Day;
  /** Only a fall in the price points to it, so the size of the adjustment is unknown. */
  suspected?: boolean;
}

export interface Measured {
  value: Exact;
  from: Day;
  to: Day;
  days: number;
  exDates: Day[];
  /** What to confirm before relying on the value. */
  cautions: Text[];
}

/** Why a figure cannot be given. */
export interface Absent {
  reason: Text;
}

export type Measure = Measured | Absent;
