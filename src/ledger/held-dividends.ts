import { type Text, text } from "../messages/text.ts";
import { Exact } from "../values/exact.ts";
import { inFull, yuan } from "../values/format.ts";
import { type Account, outstandingIn } from "./account.ts";
import type { Entry } from "./entries.ts";
import type { Ledger } from "./ledger.ts";
import { type InGrant, inGrant } from "./payments.ts";

/** One holder's dividends on locked stock, in yuan before tax. */
export interface DividendLine extends InGrant {
  holder: string;
  /** Still with the company. */
  held: string;
  /** Paid out on release. */
  paid: string;
  /** Kept by the company on repurchase. */
  kept: string;
}

/** Follows the dividends that the company holds until release. */
export class HeldDividends {
  readonly #settled = new Map<Account, Record<"paid" | "kept", Exact>>();

  add(entry: Entry): void {
    const amount = amountIn(entry);
    if (!amount) return;
    const settled = this.#settled.get(entry.account) ?? { paid: Exact.ZERO, kept: Exact.ZERO };
    if (entry.kind === "exercised") settled.paid = settled.paid.plus(amount);
    if (entry.kind === "bought-back") settled.kept = settled.kept.plus(amount);
    this.#settled.set(entry.account, settled);
  }

  /** Undefined where no dividend was ever held. */
  lines(ledger: Ledger): DividendLine[] | undefined {
    if (this.#settled.size === 0) return undefined;
    return [...this.#settled].map(([account, { paid, kept }]) => ({
      holder: account.holder.id,
      ...inGrant(account.grant),
      held: inFull((ledger.bookOf(account).heldDividend ?? Exact.ZERO).times(outstandingIn(account)).round(2)),
      paid: inFull(paid),
      kept: inFull(kept),
    }));
  }
}

function amountIn(entry: Entry): Exact | undefined {
  if (entry.kind === "adjusted") return entry.withheld;
  return entry.kind === "exercised" || entry.kind === "bought-back" ? entry.dividends : undefined;
}

export function describeHeldDividend(entry: Entry): Text | undefined {
  const amount = amountIn(entry);
  if (!amount) return undefined;
  const sum = yuan(amount);
  if (entry.kind === "adjusted")
    return text(`现金分红 ${sum} 元（税前）由公司代管。`, `The company holds the dividend of ${sum}, before tax.`);
  return entry.kind === "exercised"
    ? text(`代管的分红 ${sum} 元（税前）一并支付。`, `Held dividends of ${sum}, before tax, are paid out.`)
    : text(`代管的分红 ${sum} 元（税前）由公司收回。`, `The company keeps held dividends of ${sum}, before tax.`);
}
