import { type Text, text } from "../messages/text.ts";
import type { Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { type History, listDays } from "./history.ts";
import type { Absent, Measure, Quote } from "./series.ts";
import { isNearClose, turnoverPerVolume, type Units } from "./units.ts";

export const AVERAGE_DAYS = [1, 20, 60, 120] as const;

const FEWEST_DECIMALS = 4;
const MOST_DECIMALS = 20;
const USUAL_RATIOS = [50, 60, 70, 80, 100].map((ratio) => Exact.percent(ratio));

/** Turnover over volume, unrounded, for the last `days` on which the share traded. */
export function averageBefore(history: History, units: Units | Absent, before: Day, days: number): Measure {
  if ("reason" in units) return units;
  const window = history.window(before, (_, taken) => taken === days);
  if ("reason" in window) return window;
  const { quotes, from, to } = window;
  const unusable = quotes.filter((quote) => !isUsable(quote, units, history.series.adjusted === "backward"));
  if (unusable.length > 0) {
    const { zh, en } = listDays(unusable.map(({ date }) => date));
    return {
      reason: text(
        `${zh} 的成交量或成交额空缺，或与当日价格不符。请核对数值和单位。`,
        `The volume or turnover of ${en} is missing, or does not fit the day's prices. Check the figures and their units.`,
      ),
    };
  }
  const total = (field: "turnover" | "volume"): Exact => Exact.sum(quotes.flatMap((quote) => quote[field] ?? []));
  const exDates = window.exDates.map(({ date }) => date);
  const cautions = [
    ...window.cautions,
    ...(exDates.length > 0 ? [acrossExDates(exDates)] : []),
    ...(quotes.some(({ abbreviated }) => abbreviated) ? [ABBREVIATED] : []),
  ];
  return { value: total("turnover").over(total("volume")).times(units.scale), from, to, days, exDates, cautions };
}

function isUsable(quote: Quote, { scale }: Units, hasNoRealPrices: boolean): boolean {
  return turnoverPerVolume(quote) !== undefined && (hasNoRealPrices || isNearClose(quote, scale) !== false);
}

/** An average with four decimals, or as many more as it takes for each floor to come out as from the unrounded one. */
export function printableAverage(average: Exact, ratios: readonly Exact[] = []): Exact {
  const givesSameFloors = (rounded: Exact): boolean =>
    rounded.round(2).eq(average.round(2)) &&
    [...USUAL_RATIOS, ...ratios].every((ratio) =>
      rounded.times(ratio).round(2, "up").eq(average.times(ratio).round(2, "up")),
    );
  for (let decimals = FEWEST_DECIMALS; decimals < MOST_DECIMALS; decimals++)
    if (givesSameFloors(average.round(decimals))) return average.round(decimals);
  return average;
}

function acrossExDates(dates: readonly Day[]): Text {
  const { zh, en } = listDays(dates);
  return text(
    `区间内的 ${zh} 是或像是除权除息日。均价按实际成交计算，未作调整；请确认此前的成交是否应当调整。`,
    `An ex-date falls, or seems to fall, inside the window, on ${en}. The average is of the trades as made; decide whether the earlier ones should be adjusted.`,
  );
}

const ABBREVIATED = text(
  "成交量或成交额以“万”“亿”简写，已经舍入，均价只是近似值。请导出完整的数字。",
  "Volume or turnover is shortened with 万 or 亿, so the average is only approximate. Export the full figures.",
);
