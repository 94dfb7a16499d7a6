import { text } from "../messages/text.ts";
import { addDays, addMonths, type Day } from "../values/day.ts";
import { Exact, Real } from "../values/exact.ts";
import { type History, listDays } from "./history.ts";
import type { Measure, Quote } from "./series.ts";

export const YEAR_DAYS = 250;

/** Four decimals of a percentage, as drafts print it. */
const DECIMALS = 6;
const FEWEST_CLOSES = 3;

/**
 * The sample deviation of daily log returns, times the root of `yearDays`. The closes run from the last trading day before
 * `before` back to the same day `months` earlier.
 */
export function volatilityBefore(history: History, before: Day, months: number, yearDays = YEAR_DAYS): Measure {
  const start = addMonths(history.calendar.onOrBefore(addDays(before, -1)), -months);
  const window = history.window(before, (next) => next < start);
  if ("reason" in window) return window;
  const { quotes, from, to } = window;
  const field = quotes.every(({ adjustedClose }) => adjustedClose) ? "adjustedClose" : "close";
  const closes = quotes.flatMap((quote) => quote[field] ?? []);
  if (closes.length < quotes.length) {
    const { zh, en } = listDays(quotes.filter(({ close }) => !close).map(({ date }) => date));
    return { reason: text(`${zh} 没有大于零的收盘价。`, `There is no close above zero for ${en}.`) };
  }
  if (closes.length < FEWEST_CLOSES)
    return { reason: text("区间内有成交的日子太少。", "The share traded on too few days of the window.") };
  const falls = field === "close" ? window.exDates.filter(({ suspected }) => suspected).map(({ date }) => date) : [];
  if (falls.length > 0) {
    const { zh, en } = listDays(falls);
    return {
      reason: text(
        `${zh} 的跌幅像是除权，会夸大波动率。请导出前复权的价格，或加上前收盘价一列。`,
        `The fall on ${en} looks like an ex-date, which would swell the volatility. Export adjusted prices, or add the previous close.`,
      ),
    };
  }

  const returns = closes.slice(1).map((close, index) => {
    const exPrice = field === "close" ? history.exPrice(quotes[index] as Quote, quotes[index + 1] as Quote) : undefined;
    return close
      .over(exPrice ?? (closes[index] as Exact))
      .toReal()
      .ln();
  });
  const mean = Real.sum(...returns).dividedBy(returns.length);
  const variance = Real.sum(...returns.map((each) => each.minus(mean).pow(2))).dividedBy(returns.length - 1);
  const value = Exact.of(variance.times(yearDays).sqrt()).round(DECIMALS);
  const exDates = window.exDates.map(({ date }) => date);
  const { zh, en } = listDays(exDates);
  const adjusted = text(
    `区间内的 ${zh} 是除权除息日。文件有复权价或前收盘价的，当日收益率据此计算；否则未作调整。`,
    `An ex-date falls inside the window, on ${en}. That day's return is adjusted only as far as the file's adjusted or previous closes show.`,
  );
  return { value, from, to, days: closes.length, exDates, cautions: [...window.cautions, ...(zh ? [adjusted] : [])] };
}
