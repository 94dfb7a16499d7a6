import type { Decimal } from "decimal.js";
import { Exact, Real } from "../values/exact.ts";
import { once } from "../values/memoised.ts";

export interface OptionTerms {
  spot: Exact;
  strike: Exact;
  years: Exact;
  volatility: Exact;
  /** Both continuously compounded. */
  rate: Exact;
  dividendYield: Exact;
}

/** Beyond this many deviations the tail is below 1e-23. */
const TAIL = 10;
const DECIMALS_KEPT = 12;
const rootOfTwoPi = once(() => Real.acos(-1).times(2).sqrt());

/** Φ(x) = 1/2 + φ(x) · (x + x³/3 + x⁵/15 + …), which converges everywhere and whose terms never cancel. */
function normalCdf(x: Decimal): Decimal {
  if (x.abs().gt(TAIL)) return new Real(x.isNegative() ? 0 : 1);
  const square = x.times(x);
  let sum = x;
  for (let term = x, odd = 3; term.abs().gt("1e-30"); odd += 2) {
    term = term.times(square).dividedBy(odd);
    sum = sum.plus(term);
  }
  const density = square.dividedBy(-2).exp().dividedBy(rootOfTwoPi());
  return density.times(sum).plus("0.5");
}

function discounted(amount: Exact, rate: Exact, years: Exact): Decimal {
  return rate.times(years).negated().toReal().exp().times(amount.toReal());
}

/** The value of a European put, by its parity with the call. */
export function putValue(terms: OptionTerms): Exact {
  const { spot, strike, years, rate, dividendYield } = terms;
  const parity = Exact.of(discounted(strike, rate, years).minus(discounted(spot, dividendYield, years)));
  return Exact.max(blackScholes(terms).plus(parity).round(DECIMALS_KEPT), Exact.ZERO);
}

/** The value of a European call. Decimal arithmetic gives the same digits on every machine. */
export function blackScholes({ spot, strike, years, volatility, rate, dividendYield }: OptionTerms): Exact {
  const [asset, payment] = [discounted(spot, dividendYield, years), discounted(strike, rate, years)];
  const spread = volatility.toReal().times(years.toReal().sqrt());
  if (spread.isZero() || payment.isZero()) return Exact.of(Real.max(asset.minus(payment), 0)).round(DECIMALS_KEPT);
  const d1 = asset.dividedBy(payment).ln().dividedBy(spread).plus(spread.dividedBy(2));
  return Exact.of(asset.times(normalCdf(d1)).minus(payment.times(normalCdf(d1.minus(spread))))).round(DECIMALS_KEPT);
}
