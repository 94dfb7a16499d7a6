import type { Calendar } from "../calendar/calendar.ts";
import { listOf, sentences, type Text, text } from "../messages/text.ts";
import { addDays, type Day, yearOf } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import type { Absent, ExDate, PriceSeries, Quote } from "./series.ts";
import { priceRange, turnoverPerVolume } from "./units.ts";

/** The days on which the share traded, oldest first. */
export interface Window {
  quotes: Quote[];
  from: Day;
  to: Day;
  exDates: ExDate[];
  cautions: Text[];
}

/** Adjusted prices are rounded, so they may be a fen apart for no reason. */
const ROUNDING = Exact.of("0.015");
/** Shares of the last close. No board lets a share close below the first, and the others are rare but for an ex-date. */
const FALLS = { impossible: Exact.percent(69), close: Exact.percent(79), high: Exact.percent(88) };

export const listDays = (days: readonly Day[]): Text => listOf(days, 8, "天");

/** A series held against the exchange's calendar. */
export class History {
  readonly series: PriceSeries;
  readonly calendar: Calendar;
  readonly #byDate: ReadonlyMap<Day, Quote>;
  readonly #traded: readonly Quote[];
  readonly #knownExDates: readonly Day[];
  /** A column of changes may hold percentages, and then gives no previous close. */
  readonly #hasPreviousCloses: boolean;

  constructor(series: PriceSeries, calendar: Calendar, knownExDates: readonly Day[] = []) {
    this.series = series;
    this.calendar = calendar;
    this.#knownExDates = knownExDates;
    const filled = series.quotes.filter(
      (quote) => quote.suspended || quote.close || quote.adjustedClose || quote.volume,
    );
    this.#byDate = new Map(filled.map((quote) => [quote.date, quote]));
    this.#traded = filled.filter(({ suspended }) => !suspended);
    const continuing = this.#traded.filter((quote, index) => stepBetween(this.#traded[index - 1], quote)?.lt(ROUNDING));
    this.#hasPreviousCloses = continuing.length * 2 > this.#traded.length;
  }

  /** Goes back from the eve of `before` until `isComplete` says so of the next day back. */
  window(before: Day, isComplete: (next: Day, taken: number) => boolean): Window | Absent {
    const first = this.series.quotes[0]?.date ?? before;
    const quotes: Quote[] = [];
    const [missing, suspended, closed]: [Day[], Day[], Day[]] = [[], [], []];
    for (let date = addDays(before, -1); !isComplete(date, quotes.length + missing.length); date = addDays(date, -1)) {
      const quote = this.#byDate.get(date);
      const isOpen = this.calendar.isTradingDay(date);
      if (isOpen && date < first) return { reason: tooShort(first) };
      if (quote?.suspended) continue;
      if (quote) quotes.unshift(quote);
      if (quote && !isOpen && !this.calendar.expectsClosure(date)) closed.unshift(date);
      if (!quote && isOpen) (this.#runsAcross(date) ? suspended : missing).unshift(date);
    }
    if (missing.length > 0) return { reason: this.#lacking(missing) };
    if (closed.length > 0) return { reason: notTradingDays(closed) };
    const [from, to] = [quotes[0]?.date, quotes.at(-1)?.date];
    if (!from || !to) return { reason: text("区间内没有成交。", "Nothing was traded in the window.") };
    const exDates = quotes.slice(1).flatMap((quote, index) => this.#exDate(quotes[index] as Quote, quote) ?? []);
    return { quotes, from, to, exDates, cautions: suspended.length > 0 ? [takenAsSuspended(suspended)] : [] };
  }

  /** The close that the day's move is measured from, where the file shows it to differ from the last. */
  exPrice(last: Quote, quote: Quote): Exact | undefined {
    return this.#hasPreviousCloses && stepBetween(last, quote)?.gt(ROUNDING) ? quote.previousClose : undefined;
  }

  /** Many sources leave a suspended day out. The row after the gap then starts from the close before it. */
  #runsAcross(date: Day): boolean {
    const next = this.#traded.findIndex((quote) => quote.date > date);
    return this.#hasPreviousCloses && (stepBetween(this.#traded[next - 1], this.#traded[next])?.isZero() ?? false);
  }

  #exDate(last: Quote, quote: Quote): ExDate | undefined {
    const { date, close, high } = quote;
    if (this.exPrice(last, quote) || adjustmentChanges(last, quote)) return { date };
    const isBelow = (price: Exact | undefined, share: Exact): boolean =>
      Boolean(last.close && price?.lt(last.close.times(share)));
    const isUnexplained = !this.#hasPreviousCloses && !this.series.adjusted;
    if (
      isBelow(close, FALLS.impossible) ||
      (isUnexplained && (isBelow(close, FALLS.close) || isBelow(high, FALLS.high)))
    )
      return { date, suspected: true };
    return this.#knownExDates.some((known) => last.date < known && known <= date) ? { date } : undefined;
  }

  #lacking(days: readonly Day[]): Text {
    const { zh, en } = listDays(days);
    const unknown = days.find((date) => !this.calendar.knows(date));
    const end = this.series.quotes.at(-1)?.date;
    return sentences(
      text(`文件缺少交易日 ${zh} 的行情。`, `The file is missing trading days: ${en}.`),
      end && days.some((date) => date > end) && text(`文件止于 ${end}。`, `It ends on ${end}.`),
      text(
        "可能是漏了数据，也可能是停牌：请重新导出，或为停牌日补一行，成交量和成交额填 0。",
        "They may be left out, or the share may have been suspended: export again, or add a row with 0 volume and turnover for each suspended day.",
      ),
      unknown &&
        text(
          `${yearOf(unknown)} 年的休市日尚未收录，可用 calendar 补充。`,
          `The closures of ${yearOf(unknown)} are not known; give them in a calendar file.`,
        ),
    );
  }
}

function stepBetween(last: Quote | undefined, quote: Quote | undefined): Exact | undefined {
  return last?.close && quote?.previousClose?.minus(last.close).abs();
}

/** Where prices are adjusted, the factor between them and the real ones changes on an ex-date. */
function adjustmentChanges(last: Quote, quote: Quote): boolean {
  if (last.adjustedClose && last.close && quote.adjustedClose && quote.close) {
    const expected = last.adjustedClose.over(last.close).times(quote.close);
    if (
      expected
        .minus(quote.adjustedClose)
        .abs()
        .gt(Exact.max(ROUNDING, expected.over(1000)))
    )
      return true;
  }
  const [before, after] = [last, quote].map((each) => {
    const [range, average] = [priceRange(each), turnoverPerVolume(each)];
    return range && average && { least: average.over(range.high), most: average.over(range.low) };
  });
  return Boolean(before && after && (before.most.lt(after.least) || after.most.lt(before.least)));
}

function tooShort(first: Day): Text {
  return text(
    `文件太短：它始于 ${first}，未覆盖整个区间。请从更早的日期导出。`,
    `The file is too short: it starts on ${first}, inside or after the window. Export from an earlier day.`,
  );
}

function notTradingDays(days: readonly Day[]): Text {
  const { zh, en } = listDays(days);
  return text(
    `${zh} 交易所休市，文件中却有行情。请只导出交易日。`,
    `The file has trading on ${en}, when the exchanges were closed. Export trading days only.`,
  );
}

function takenAsSuspended(days: readonly Day[]): Text {
  const { zh, en } = listDays(days);
  return text(
    `文件缺少交易日 ${zh}；其后一日的前收盘价与此前的收盘价相同，故按停牌处理，不计入区间。请核实。`,
    `The file is missing ${en}. The next row starts from the close before, so this is taken as a suspension and not counted. Confirm it.`,
  );
}
