import { Exact } from "../../values/exact.ts";

/** Every value that a printed or computed figure may stand for, both ends included. */
export interface Range {
  low: Exact;
  high: Exact;
}

export function exactly(value: Exact): Range {
  return { low: value, high: value };
}

export function widened({ low, high }: Range, margin: Exact): Range {
  return { low: low.minus(margin), high: high.plus(margin) };
}

export function meet(a: Range, b: Range): boolean {
  return a.low.lte(b.high) && b.low.lte(a.high);
}

export function middle({ low, high }: Range): Exact {
  return low.plus(high).over(2);
}

export function sum(ranges: readonly Range[]): Range {
  return { low: Exact.sum(ranges.map(({ low }) => low)), high: Exact.sum(ranges.map(({ high }) => high)) };
}

export function difference(a: Range, b: Range): Range {
  return { low: a.low.minus(b.high), high: a.high.minus(b.low) };
}

export function product(a: Range, b: Range): Range {
  if (a.low.gte(0) && b.low.gte(0)) return { low: a.low.times(b.low), high: a.high.times(b.high) };
  const corners = [a.low.times(b.low), a.low.times(b.high), a.high.times(b.low), a.high.times(b.high)] as const;
  return { low: Exact.min(...corners), high: Exact.max(...corners) };
}

/** Undefined where the divisor may be zero. */
export function quotient(a: Range, b: Range): Range | undefined {
  if (b.low.lte(0) && b.high.gte(0)) return undefined;
  return product(a, { low: Exact.ONE.over(b.high), high: Exact.ONE.over(b.low) });
}

/** The largest group of items that can all stand for one value, and the values that they share. */
export function majority<T>(
  items: readonly T[],
  rangeOf: (item: T) => Range,
): { members: T[]; range: Range } | undefined {
  const ends = items
    .map(rangeOf)
    .flatMap(({ low, high }) => [
      { at: low, step: 1 },
      { at: high, step: -1 },
    ])
    .sort((a, b) => a.at.compare(b.at) || b.step - a.step);
  let [open, most] = [0, 0];
  let best: Range | undefined;
  for (const [index, { at, step }] of ends.entries()) {
    open += step;
    if (open > most) [most, best] = [open, { low: at, high: ends[index + 1]?.at ?? at }];
  }
  const range = best;
  return range && { range, members: items.filter((item) => meet(rangeOf(item), range)) };
}
