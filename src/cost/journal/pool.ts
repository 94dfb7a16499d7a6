import { Exact, type Shares } from "../../values/exact.ts";
import { shareOf } from "../../values/shares.ts";

/** Shares with what was paid for them, and the dividends that they have had since. */
export interface Parcel {
  shares: Shares;
  paid: Exact;
  /** Paid out, and taken off the repurchase price. */
  dividends: Exact;
  /** Kept by the company until release. The repurchase price stays whole. */
  withheld: Exact;
}

/** One grant's locked shares, or its forfeited ones. Amounts leave in proportion, so the last share takes the last fen. */
export class Pool implements Parcel {
  shares = 0;
  paid = Exact.ZERO;
  dividends = Exact.ZERO;
  withheld = Exact.ZERO;

  put({ shares = 0, paid = Exact.ZERO, dividends = Exact.ZERO, withheld = Exact.ZERO }: Partial<Parcel>): void {
    this.shares += shares;
    this.paid = this.paid.plus(paid);
    this.dividends = this.dividends.plus(dividends);
    this.withheld = this.withheld.plus(withheld);
  }

  take(shares: Shares): Parcel {
    const part = shares >= this.shares ? Exact.ONE : shareOf(shares, this.shares);
    const partOf = (amount: Exact): Exact => amount.times(part).round(2);
    const [paid, dividends, withheld] = [partOf(this.paid), partOf(this.dividends), partOf(this.withheld)];
    this.put({ shares: -shares, paid: paid.negated(), dividends: dividends.negated(), withheld: withheld.negated() });
    return { shares, paid, dividends, withheld };
  }
}
