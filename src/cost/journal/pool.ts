import { Exact, type Shares } from "../../values/exact.ts";
import { shareOf } from "../../values/shares.ts";

/** Shares with what was paid for them, and the dividends that they have had since. */
export interface Parcel {
  shares: Shares;
  paid: Exact;
  dividends: Exact;
}

/** One grant's locked shares, or its forfeited ones. Amounts leave in proportion, so the last share takes the last fen. */
export class Pool implements Parcel {
  shares = 0;
  paid = Exact.ZERO;
  dividends = Exact.ZERO;

  put({ shares = 0, paid = Exact.ZERO, dividends = Exact.ZERO }: Partial<Parcel>): void {
    this.shares += shares;
    this.paid = this.paid.plus(paid);
    this.dividends = this.dividends.plus(dividends);
  }

  take(shares: Shares): Parcel {
    const part = shares >= this.shares ? Exact.ONE : shareOf(shares, this.shares);
    const [paid, dividends] = [this.paid.times(part).round(2), this.dividends.times(part).round(2)];
    this.put({ shares: -shares, paid: paid.negated(), dividends: dividends.negated() });
    return { shares, paid, dividends };
  }
}
