import { Calendar } from "../../src/calendar/calendar.ts";
import { day } from "../../src/values/day.ts";

export const BEFORE = "2025-06-11";

/**
 * Trading days up to the eve of BEFORE, oldest first. Counting back from 0, an even day trades 100,000 shares at 10 yuan and
 * an odd one 300,000 at 10.40, so the last day's average is 10 and that of any even number of days is 10.30.
 */
export function tradingDays(count = 130) {
  const calendar = new Calendar();
  return Array.from({ length: count }, (_, back) => {
    const [close, previous, shares] = back % 2 ? [10.4, 10, 300_000] : [10, 10.4, 100_000];
    return {
      date: calendar.addTradingDays(day(BEFORE), -back - 1),
      close,
      previous,
      shares,
      yuan: Math.round(close * shares),
    };
  }).reverse();
}

export const lines = (header, days, row) => [header, ...days.map(row)].join("\n");

export const plainFile = (days) =>
  lines("日期,收盘,成交量,成交额", days, (d) => [d.date, d.close, d.shares, d.yuan].join());
