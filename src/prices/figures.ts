import type { Day } from "../values/day.ts";
import type { Absent, Measure, PriceSeries } from "./series.ts";
import type { Units } from "./units.ts";

/** All that a file gives as of one day. */
export interface PriceFigures {
  series: PriceSeries;
  before: Day;
  yearDays: number;
  units: Units | Absent;
  /** By trading days. */
  averages: ReadonlyMap<number, Measure>;
  /** By months. */
  volatility: ReadonlyMap<number, Measure>;
}
