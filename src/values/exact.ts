import { Decimal } from "decimal.js";

/** For logarithms, roots and the like, which have no exact value. */
export const Real = Decimal.clone({ precision: 40 });

/** `down` and `up` go toward minus and plus infinity; `half-up` takes a tie away from zero. */
export type Rounding = "down" | "up" | "half-up";

/** A whole number of shares, options or units. Always a safe integer. */
export type Shares = number;

/** A plain number must be whole: a fraction that has been a float has already lost digits. */
export type Operand = Exact | number;

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** Nearly every figure is written so, and needs no parser. */
const PLAIN_DIGITS = /^-?\d+(?:\.\d+)?$/;

const POWERS = Array.from({ length: 16 }, (_, exponent) => 10n ** BigInt(exponent));
const tenTo = (exponent: number): bigint => POWERS[exponent] ?? 10n ** BigInt(exponent);

/**
 * A quotient of two integers, so that money is exact and three thirds are 1. decimal.js reads the digits and does what
 * has no exact answer; it cannot hold 1/3 itself, and is ten times slower over a ledger's millions of steps.
 */
export class Exact {
  static readonly ZERO = Exact.of(0);
  static readonly ONE = Exact.of(1);

  private readonly top: bigint;
  /** Always positive. */
  private readonly bottom: bigint;

  private constructor(top: bigint, bottom: bigint) {
    this.top = top;
    this.bottom = bottom;
  }

  static of(value: Operand | string | Decimal): Exact {
    if (value instanceof Exact) return value;
    if (typeof value === "number") {
      if (!Number.isSafeInteger(value)) throw new RangeError(`${value} is not whole`);
      return new Exact(BigInt(value), 1n);
    }
    if (typeof value === "string" && PLAIN_DIGITS.test(value)) {
      const point = value.indexOf(".");
      const decimals = point < 0 ? "" : value.slice(point + 1).replace(/0+$/, "");
      return new Exact(BigInt(point < 0 ? value : value.slice(0, point) + decimals), tenTo(decimals.length));
    }
    const decimal = new Decimal(value);
    return new Exact(BigInt(decimal.toFixed().replace(".", "")), tenTo(decimal.decimalPlaces()));
  }

  static percent(value: number | string): Exact {
    return Exact.of(value).over(100);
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
    if (other.top === 0n) return this;
    if (this.bottom === other.bottom) return new Exact(this.top + other.top, this.bottom);
    if (this.bottom % other.bottom === 0n)
      return new Exact(this.top + other.top * (this.bottom / other.bottom), this.bottom);
    if (other.bottom % this.bottom === 0n) return other.plus(this);
    return new Exact(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom).reduced();
  }

  minus(operand: Operand): Exact {
    return this.plus(Exact.of(operand).negated());
  }

  times(operand: Operand): Exact {
    const other = Exact.of(operand);
    return new Exact(this.top * other.top, this.bottom * other.bottom);
  }

  over(operand: Operand): Exact {
    const other = Exact.of(operand);
    if (other.isZero()) throw new RangeError("division by zero");
    return new Exact((other.top < 0n ? -this.top : this.top) * other.bottom, this.bottom * magnitude(other.top));
  }

  negated(): Exact {
    return new Exact(-this.top, this.bottom);
  }

  abs(): Exact {
    return new Exact(magnitude(this.top), this.bottom);
  }

  compare(operand: Operand): number {
    const other = Exact.of(operand);
    const isAlike = this.bottom === other.bottom;
    const left = isAlike ? this.top : this.top * other.bottom;
    const right = isAlike ? other.top : other.top * this.bottom;
    return left < right ? -1 : left > right ? 1 : 0;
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
    return this.top === 0n;
  }

  isWhole(): boolean {
    return this.top % this.bottom === 0n;
  }

  round(decimals: number, rounding: Rounding = "half-up"): Exact {
    if (decimals < 0)
      return new Exact(this.top, this.bottom * tenTo(-decimals)).round(0, rounding).times(10 ** -decimals);
    const unit = tenTo(decimals);
    if (this.bottom === unit) return this;
    const scaled = this.top * unit;
    const rest = scaled % this.bottom;
    const away = rounding === "half-up" ? magnitude(rest) * 2n >= this.bottom : rest < 0n === (rounding === "down");
    return new Exact(scaled / this.bottom + (away && rest !== 0n ? (rest < 0n ? -1n : 1n) : 0n), unit);
  }

  /** The largest whole number that is not above this one. */
  floor(): number {
    return Number(this.round(0, "down").top);
  }

  /** This share of a holding, with the fraction of a share dropped. */
  ofShares(shares: Shares): Shares {
    return Number((BigInt(shares) * this.top) / this.bottom);
  }

  /** How many decimals write this number in full; undefined for one that never ends, such as 1/3. */
  decimalPlaces(): number | undefined {
    // Each decimal clears one factor of 2 from the denominator, so it never takes more than that has bits.
    for (let decimals = 0; 1n << BigInt(decimals) <= this.bottom; decimals++) {
      if ((this.top * tenTo(decimals)) % this.bottom === 0n) return decimals;
    }
    return undefined;
  }

  toReal(): Decimal {
    return new Real(this.top.toString()).dividedBy(this.bottom.toString());
  }

  toFixed(decimals: number, rounding: Rounding = "half-up"): string {
    const { top } = this.round(decimals, rounding);
    const digits = magnitude(top)
      .toString()
      .padStart(decimals + 1, "0");
    return `${top < 0n ? "-" : ""}${decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`}`;
  }

  /** Every digit, or a fraction in lowest terms where the digits never end. */
  toString(): string {
    const decimals = this.decimalPlaces();
    if (decimals !== undefined) return this.toFixed(decimals);
    const { top, bottom } = this.reduced();
    return `${top}/${bottom}`;
  }

  toJSON(): string {
    return this.toString();
  }

  private reduced(): Exact {
    let [divisor, rest] = [this.bottom, magnitude(this.top)];
    while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
    return new Exact(this.top / divisor, this.bottom / divisor);
  }
}
