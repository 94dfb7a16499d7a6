import { Calendar } from "../calendar/calendar.ts";
import { readClosures } from "../calendar/closures-file.ts";
import { type FileSource, type Host, readNamed } from "../host/host.ts";
import { splitSheet } from "../host/paths.ts";
import { refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { AVERAGE_DAYS, averageBefore } from "../prices/averages.ts";
import type { PriceFigures } from "../prices/figures.ts";
import { History } from "../prices/history.ts";
import { unitsOf } from "../prices/units.ts";
import { volatilityBefore, YEAR_DAYS } from "../prices/volatility.ts";
import type { Day } from "../values/day.ts";

export interface PricesOptions {
  /** The day of the announcement, which is not itself counted. */
  before: Day;
  /** The periods of the volatility. */
  months?: readonly number[];
  /** The trading days in a year. */
  yearDays?: number;
  calendar?: string;
}

const MONTHS = [12, 24, 36, 48];

const isWholeWithin = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

/** The average prices and the volatility before a day, from an export of daily prices. */
export async function prices(
  { folder }: Host,
  source: FileSource,
  { before, months = MONTHS, yearDays = YEAR_DAYS, calendar }: PricesOptions,
): Promise<PriceFigures> {
  if (!isWholeWithin(yearDays, 200, 366))
    refuse(text("一年的天数应为 200 至 366 的整数。", "The days in a year must be a whole number from 200 to 366."));
  if (!months.every((each) => isWholeWithin(each, 1, 120)))
    refuse(text("月数应为 1 至 120 的整数。", "Months must be whole numbers from 1 to 120."));
  const { file, sheet } = typeof source === "string" ? splitSheet(source) : { file: source, sheet: undefined };
  const { readPrices } = await import("../prices/read.ts");
  const series = await readPrices({ ...(await readNamed(folder, file)), sheet });
  const history = new History(
    series,
    new Calendar(calendar ? readClosures(await folder.read(calendar), calendar) : []),
  );
  const units = unitsOf(series);
  return {
    series,
    before,
    yearDays,
    units,
    averages: new Map(AVERAGE_DAYS.map((days) => [days, averageBefore(history, units, before, days)])),
    volatility: new Map(months.map((each) => [each, volatilityBefore(history, before, each, yearDays)])),
  };
}
