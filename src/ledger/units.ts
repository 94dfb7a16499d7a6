import { Exact } from "../values/exact.ts";
import { type Account, heldIn } from "./account.ts";
import type { Ledger } from "./ledger.ts";
import { esopTerms } from "./tally.ts";

/** An ESOP holder's units: what they paid for the shares that are still theirs, locked or unlocked. */
export function unitsOf(ledger: Ledger, account: Account): Exact {
  const locked = ledger.bookOf(account).paid?.times(heldIn(account)) ?? Exact.ZERO;
  return locked
    .plus(account.paidForUnlocked ?? 0)
    .over(esopTerms(ledger.plan).unitPrice)
    .round(2);
}
