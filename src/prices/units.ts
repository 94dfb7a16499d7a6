import { type Text, text } from "../messages/text.ts";
import { Exact } from "../values/exact.ts";
import type { Absent, PriceSeries, Quote } from "./series.ts";

interface Unit {
  name: Text;
  size: number;
  /** How a header states it. */
  pattern: RegExp;
  /** It is tried where the header states none. */
  common?: true;
}

const unit = (zh: string, en: string, size: number, pattern: RegExp, common?: true): Unit => ({
  name: text(zh, en),
  size,
  pattern,
  common,
});

/** 同花顺 heads its volume 总手 whether it is in lots or in shares, so that header states nothing. */
const VOLUME_UNITS = [
  unit("万手", "10,000 lots", 1e6, /万手/),
  unit("亿股", "100 million shares", 1e8, /亿股/),
  unit("百万股", "million shares", 1e6, /百万股/),
  unit("万股", "10,000 shares", 1e4, /万股/),
  unit("千股", "1,000 shares", 1e3, /千股/),
  unit("手", "lots of 100", 100, /(?<!总)手|百股|lots?\b/i, true),
  unit("股", "shares", 1, /股|shares?\b/i, true),
];
const TURNOVER_UNITS = [
  unit("亿元", "100 million yuan", 1e8, /亿/),
  unit("百万元", "million yuan", 1e6, /百万|million/i),
  unit("万元", "10,000 yuan", 1e4, /万|10,?000|10k/i, true),
  unit("千元", "1,000 yuan", 1e3, /千|thousand|000/i, true),
  unit("元", "yuan", 1, /元|yuan|cny|rmb/i, true),
];

export interface Units {
  volume: Text;
  turnover: Text;
  /** Turns the file's turnover ÷ volume into yuan a share. */
  scale: Exact;
  from: "headers" | "prices";
  /** The file's prices are not those at which the share traded. */
  pricesAdjusted: boolean;
}

/** Prices that are adjusted forward are nearest to the real ones at the end of the file. */
const DAYS_COMPARED = 5;
/** How far adjusting may have moved the prices. It spans less than the factor of ten between two readings. */
const ADJUSTED_BY = { least: Exact.of("0.5"), most: Exact.of(3) };
/** More than bonus issues move a price, and less than a slip of one digit does. */
const MOST_DRIFT = 5;
/** In yuan a day. A reading that gives more has taken yuan for a larger unit. */
const LIKELY_TURNOVER = 1e10;

/** The range in which the day's average must lie, with room for rounding. */
export function priceRange({ low, high, close }: Quote): { low: Exact; high: Exact } | undefined {
  if (low && high) return { low: low.times(Exact.percent(99)), high: high.times(Exact.percent(101)) };
  return close && { low: close.times(Exact.percent(90)), high: close.times(Exact.percent(110)) };
}

/** In the file's own units. */
export function turnoverPerVolume({ turnover, volume }: Quote): Exact | undefined {
  return turnover?.gt(0) && volume?.gt(0) ? turnover.over(volume) : undefined;
}

/** The day's average as a multiple of its close. */
function multipleOfClose(quote: Quote, scale: Exact): Exact | undefined {
  return quote.close && turnoverPerVolume(quote)?.times(scale).over(quote.close);
}

/** Undefined where the day has nothing to compare. */
export function isNearClose(quote: Quote, scale: Exact): boolean | undefined {
  const multiple = multipleOfClose(quote, scale);
  return multiple?.lt(MOST_DRIFT) && multiple.times(MOST_DRIFT).gt(1);
}

function unitsFor(header: string, units: readonly Unit[]): Unit[] {
  const stated = units.find(({ pattern }) => pattern.test(header.normalize("NFKC")));
  return stated ? [stated] : units.filter(({ common }) => common);
}

function isMostly(quotes: readonly Quote[], holds: (quote: Quote) => boolean | undefined): boolean {
  return quotes.filter(holds).length * 2 > quotes.length;
}

/** The units that the headers state, or else the one reading under which turnover ÷ volume is the day's price. */
export function unitsOf({ headers, quotes, adjusted }: PriceSeries): Units | Absent {
  if (!headers.volume || !headers.turnover || !quotes.some(turnoverPerVolume)) return { reason: NO_COLUMNS };
  const sample = quotes.filter((quote) => quote.close && turnoverPerVolume(quote)).slice(-DAYS_COMPARED);
  const turnoverUnits = unitsFor(headers.turnover, TURNOVER_UNITS);
  const readings = unitsFor(headers.volume, VOLUME_UNITS).flatMap((volume) =>
    turnoverUnits.map((turnover) => ({ volume, turnover, scale: Exact.of(turnover.size).over(volume.size) })),
  );
  type Reading = (typeof readings)[number];
  const fits = ({ scale }: Reading): boolean =>
    isMostly(sample, (quote) => {
      const [range, average] = [priceRange(quote), turnoverPerVolume(quote)?.times(scale)];
      return range && average?.gte(range.low) && average.lte(range.high);
    });
  const fitsIfAdjusted = ({ scale, turnover }: Reading): boolean =>
    isMostly(sample, (quote) => {
      const multiple = multipleOfClose(quote, scale);
      const isLikely =
        turnover.size === 1 || turnoverUnits.length === 1 || quote.turnover?.lte(LIKELY_TURNOVER / turnover.size);
      return isLikely && multiple?.gte(ADJUSTED_BY.least) && multiple.lte(ADJUSTED_BY.most);
    });

  const isStated = readings.length === 1;
  const isBelievable = ({ scale }: Reading): boolean => isMostly(sample, (quote) => isNearClose(quote, scale));
  const canCompare = sample.length > 0 && adjusted !== "backward";
  const chosen = canCompare
    ? (readings.find(fits) ?? readings.find(isStated ? isBelievable : fitsIfAdjusted))
    : isStated && readings[0];
  if (!chosen) return { reason: isStated ? CONTRADICTED : UNCLEAR };
  return {
    volume: chosen.volume.name,
    turnover: chosen.turnover.name,
    scale: chosen.scale,
    from: isStated ? "headers" : "prices",
    pricesAdjusted: sample.length > 0 && !fits(chosen),
  };
}

const NO_COLUMNS = text(
  "均价须用成交额除以成交量，而文件没有同时给出这两列数字。",
  "An average is turnover over volume, and the file lacks a column of figures for one of them.",
);
const UNCLEAR = text(
  "单位不明：成交量可能是股或手，成交额可能是元、千元或万元，文件中的价格不足以判断。请在表头注明，如“成交量(手)”“成交额(元)”，或导出不复权的价格。",
  'The units are unclear: volume could be in shares or lots, turnover in yuan, 1,000 or 10,000 yuan, and no prices in the file settle it. State them in the headers, as in "volume (lots)" and "amount (yuan)", or export unadjusted prices.',
);
const CONTRADICTED = text(
  "按表头的单位，成交额除以成交量与当日价格相去甚远。请核对单位，或导出不复权的价格。",
  "In the units of the headers, turnover over volume is far from the day's prices. Check the units, or export unadjusted prices.",
);
