import { Decimal } from "decimal.js";

/** Sums and products never reach this precision, and `Exact` only ever divides to an integer, so no digit is lost. */
const Lossless = Decimal.clone({ precision: 1e9, toExpNeg: -9e15, toExpPos: 9e15 });

/** For logarithms, roots and the like, which have no exact value. */
export const Real = Decimal.clone({ precision: 40 });

/** `down` and `up` go toward minus and plus infinity; `half-up` takes a tie away from zero. */
export type Rounding = "down" | "up" | "half-up";

/** A whole number of shares, options or units. Always a safe integer. */
export type Shares = number;

/** A plain number must be whole: a fraction that has been a float has already lost digits. */
export type Operand = Exact | number;

const UNIT = new Lossless(1);

/** A quotient of two decimals, so that money is exact and three thirds are 1. */
export class Exact {
  static readonly ZERO = Exact.of(0);
  static readonly ONE = Exact.of(1);

  private readonly top: Decimal;
  /** Always positive. */
  private readonly bottom: Decimal;
  #integers: readonly [bigint, bigint] | undefined;

  private constructor(top: Decimal, bottom: Decimal) {
    this.top = top;
    this.bottom = bottom;
  }

  static of(value: Operand | string | Decimal): Exact {
    if (value instanceof Exact) return value;
    if (typeof value === "number" && !Number.isSafeInteger(value)) throw new RangeError(`${value} is not whole`);
    return new Exact(new Lossless(value), UNIT);
  }

  static percent(value: number | string): Exact {
    return Exact.of(value).times(Exact.of("0.01"));
  }

  static sum(values: readonly Operand[]): Exact {
    return values.reduce<Exact>((sum, value) => sum.plus(value), Exact.ZERO);
  }

  static max(first: Exact, ...rest: readonly Exact[]): Exact {
    return rest.reduce((most, value) => (value.gt(most) ? value : most), first);
  }

  static min(first: Exact, ...rest: readonly Exact[]): Exact {
    return rest.reduce((least, value) => (value.lt(least) ? value : least), first);
  }

  plus(operand: Operand): Exact {
    const other = Exact.of(operand);
    if (this.bottom.eq(other.bottom)) return new Exact(this.top.plus(other.top), this.bottom);
    const top = this.top.times(other.bottom).plus(other.top.times(this.bottom));
    return new Exact(top, this.bottom.times(other.bottom)).reduced();
  }

  minus(operand: Operand): Exact {
    return this.plus(Exact.of(operand).negated());
  }

  times(operand: Operand): Exact {
    const other = Exact.of(operand);
    return new Exact(this.top.times(other.top), other.bottom === UNIT ? this.bottom : this.bottom.times(other.bottom));
  }

  over(operand: Operand): Exact {
    const other = Exact.of(operand);
    if (other.isZero()) throw new RangeError("division by zero");
    const quotient = new Exact(this.top.times(other.bottom), this.bottom.times(other.top.abs()));
    return other.top.isNegative() ? quotient.negated() : quotient;
  }

  negated(): Exact {
    return new Exact(this.top.negated(), this.bottom);
  }

  abs(): Exact {
    return new Exact(this.top.abs(), this.bottom);
  }

  compare(operand: Operand): number {
    const other = Exact.of(operand);
    if (this.bottom === other.bottom) return this.top.comparedTo(other.top);
    return this.top.times(other.bottom).comparedTo(other.top.times(this.bottom));
  }

  eq(other: Operand): boolean {
    return this.compare(other) === 0;
  }

  lt(other: Operand): boolean {
    return this.compare(other) < 0;
  }

  lte(other: Operand): boolean {
    return this.compare(other) <= 0;
  }

  gt(other: Operand): boolean {
    return this.compare(other) > 0;
  }

  gte(other: Operand): boolean {
    return this.compare(other) >= 0;
  }

  isZero(): boolean {
    return this.top.isZero();
  }

  isWhole(): boolean {
    return this.top.mod(this.bottom).isZero();
  }

  round(decimals: number, rounding: Rounding = "half-up"): Exact {
    const scaled = this.top.times(`1e${decimals}`);
    const whole = scaled.dividedToIntegerBy(this.bottom);
    const rest = scaled.minus(whole.times(this.bottom));
    const away =
      rounding === "half-up" ? rest.abs().times(2).gte(this.bottom) : rest.isNegative() === (rounding === "down");
    const rounded = away && !rest.isZero() ? whole.plus(rest.isNegative() ? -1 : 1) : whole;
    return new Exact(rounded.times(`1e${-decimals}`), UNIT);
  }

  /** The largest whole number that is not above this one. */
  floor(): number {
    return this.round(0, "down").top.toNumber() + 0;
  }

  /** This share of a holding, with the fraction of a share dropped. Quick enough to run for every holder. */
  ofShares(shares: Shares): Shares {
    const [top, bottom] = this.integers();
    return Number((BigInt(shares) * top) / bottom);
  }

  /** How many decimals write this number in full; undefined for one that never ends, such as 1/3. */
  decimalPlaces(): number | undefined {
    if (this.bottom === UNIT) return this.top.decimalPlaces();
    const enough = this.round(this.top.decimalPlaces() + 4 * this.bottom.precision(true));
    return enough.eq(this) ? enough.top.decimalPlaces() : undefined;
  }

  toReal(): Decimal {
    return new Real(this.top).dividedBy(this.bottom);
  }

  toFixed(decimals: number, rounding: Rounding = "half-up"): string {
    const { top } = this.round(decimals, rounding);
    return (top.isZero() ? top.abs() : top).toFixed(decimals);
  }

  /** Every digit, or a fraction in lowest terms where the digits never end. */
  toString(): string {
    const decimals = this.decimalPlaces();
    return decimals === undefined ? this.integers().join("/") : this.toFixed(decimals);
  }

  toJSON(): string {
    return this.toString();
  }

  private integers(): readonly [bigint, bigint] {
    if (!this.#integers) {
      const { top, bottom } = this.reduced();
      this.#integers = [BigInt(top.toFixed()), BigInt(bottom.toFixed())];
    }
    return this.#integers;
  }

  private reduced(): Exact {
    let [divisor, rest] = [this.bottom, this.top.abs()];
    while (!rest.isZero()) [divisor, rest] = [rest, divisor.mod(rest)];
    return new Exact(this.top.dividedToIntegerBy(divisor), this.bottom.dividedToIntegerBy(divisor));
  }
}
