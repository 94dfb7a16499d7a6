import { Exact, type Operand, type Rounding } from "./exact.ts";

export function withCommas(digits: string): string {
  const first = digits.startsWith("-") ? 1 : 0;
  const point = digits.indexOf(".");
  let result = digits;
  for (let at = (point < 0 ? digits.length : point) - 3; at > first; at -= 3)
    result = `${result.slice(0, at)},${result.slice(at)}`;
  return result;
}

export function lengthWithCommas(digits: string): number {
  const point = digits.indexOf(".");
  const whole = (point < 0 ? digits.length : point) - Number(digits.startsWith("-"));
  return digits.length + Math.max(0, Math.floor((whole - 1) / 3));
}

/** 1,234,567 or, with two decimals, 1,234,567.00. */
export function grouped(value: Operand, decimals = 0): string {
  return withCommas(typeof value === "number" && decimals === 0 ? String(value) : Exact.of(value).toFixed(decimals));
}

/** Every digit that the value has and at least `fewest` decimals, without commas: the form of a price in JSON. */
export function inFull(value: Exact, fewest = 2): string {
  return value.toFixed(value.round(fewest).eq(value) ? fewest : (value.decimalPlaces() ?? 10));
}

/** A price or an amount with every digit that it has: 6.55, 13.1704, 3,220,000.00. */
export function yuan(value: Exact): string {
  return withCommas(inFull(value));
}

/** Shares in 万, never rounded: 717.50, 179.375, 391.0118. */
export function wanShares(shares: Operand): string {
  return yuan(Exact.of(shares).over(10_000));
}

/** Yuan in 万, rounded half up to two decimals. */
export function wanYuan(amount: Exact): string {
  return grouped(amount.over(10_000), 2);
}

/** A computed share at a fixed precision: 2.40%. */
export function percent(ratio: Exact, decimals = 2, rounding: Rounding = "half-up"): string {
  return `${ratio.times(100).toFixed(decimals, rounding)}%`;
}

/** A stated ratio with every digit that it has: 30%, 2.4914%, 1/3. */
export function statedRatio(ratio: Exact): string {
  return ratio.decimalPlaces() === undefined ? ratio.toString() : `${ratio.times(100)}%`;
}

/** A share beside its limit, with as many decimals as it takes to tell them apart: 20.00007% against 20%. */
export function percentBeside(ratio: Exact, limit: Exact): string {
  let decimals = 2;
  while (!ratio.eq(limit) && ratio.minus(limit).abs().times(100).round(decimals, "down").isZero()) decimals++;
  return percent(ratio, decimals);
}

/** A rate of interest or volatility, with every digit and at least two decimals: 1.50%, 2.4914%. */
export function rateText(rate: Exact): string {
  return percent(rate, Math.max(2, rate.times(100).decimalPlaces() ?? 4));
}
