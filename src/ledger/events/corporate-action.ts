import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import {
  adjustPrice,
  type CorporateAction,
  cashDeducted,
  isRegistered,
  type Method,
  methodFor,
  movesPrice,
  priceDecimals,
  quantityFactor,
  subscriptionPaid,
} from "../../plan/adjustments.ts";
import { paysOut } from "../../plan/ex-dates.ts";
import { grantedOn } from "../../plan/grants.ts";
import { grantLabel } from "../../plan/names.ts";
import { namesEveryone } from "../../plan/people.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import { yuan } from "../../values/format.ts";
import { type Account, heldIn, outstandingIn } from "../account.ts";
import type { Book, Ledger } from "../ledger.ts";

export function adjust(ledger: Ledger, event: CorporateAction): void {
  if (event.type === "distribution" && !paysOut(event)) {
    refuse(text("请填写 cash（每股派息）或 bonus（每股送转）。", "Give cash or bonus, per share."), {
      path: event.path,
    });
  }
  for (const book of ledger.booksFor(event).filter((each) => isLive(each, event))) {
    const { grant, price: priceBefore, quantity } = book;
    const method = methodFor(ledger.plan, book.terms, event);
    const factor = quantityFactor(event, method);
    if (priceBefore && movesPrice(event, book.terms)) {
      refuseAtFloor(ledger, book, priceBefore, event, method);
      book.price = adjustPrice(ledger.plan, book.terms, priceBefore, event);
    }
    const registered = isRegistered(grant, event.date);
    const restate = (perShare: Exact | undefined): Exact | undefined =>
      perShare?.plus(subscriptionPaid(event, method)).over(factor);
    book.paid = registered ? restate(book.paid) : book.price;
    if (registered) book.registrationClose = restate(book.registrationClose);
    const withheld =
      method.holdsDividend && event.type === "distribution" ? (event.cashDeclared ?? event.cash) : undefined;
    book.heldDividend = (withheld?.plus(book.heldDividend ?? 0) ?? book.heldDividend)?.over(factor);
    book.quantity = factor.ofShares(quantity);
    ledger.adjustments.push({
      event,
      grant,
      before: { price: priceBefore, quantity },
      after: { price: book.price, quantity: book.quantity },
    });
    // A reserve's people are as on the day of its grant, with that day's actions already in them.
    if (grant.reserve && grantedOn(grant) === event.date) continue;
    const scales = !factor.eq(1);
    for (const account of book.accounts) {
      if (account.vacated) account.vacated.shares = factor.ofShares(account.vacated.shares);
      if (account.takenOver) account.takenOver.premium = account.takenOver.premium.over(factor);
      const before = outstandingIn(account);
      if (before === 0) continue;
      const held = heldIn(account);
      const after = scales ? scale(account, factor) : before;
      ledger.record({
        kind: "adjusted",
        date: event.date,
        event,
        account,
        before,
        after,
        heldChange: heldIn(account) - held,
        method,
        withheld: withheld?.times(before).round(2),
        priceBefore,
        priceAfter: book.price,
      });
    }
  }
}

/** A price stops moving once nothing is left to exercise or buy back at it. */
function isLive({ grant, accounts, terminated }: Book, { date }: CorporateAction): boolean {
  if (accounts.some((account) => outstandingIn(account) > 0)) return true;
  return !terminated && !(grant.lapsed && grant.lapsed <= date) && (accounts.length === 0 || !namesEveryone(grant));
}

function refuseAtFloor({ plan }: Ledger, { grant }: Book, price: Exact, event: CorporateAction, method: Method): void {
  const cash = cashDeducted(event, grant, method);
  const left = price.minus(cash).round(priceDecimals(plan));
  if (cash.isZero() || method.holdsAtFloor || left.gt(method.floor)) return;
  const { zh, en } = grantLabel(plan, grant);
  const [before, after, floor] = [yuan(price), yuan(left), yuan(method.floor)];
  const limit = plan.adjustment?.floor ? text("计划规定的下限", "the plan's floor") : text("面值", "par");
  refuse(
    text(
      `派息后，${zh}的价格将由 ${before} 元降至 ${after} 元，不高于${limit.zh} ${floor} 元。请核对派息是否按每股填写；计划另有约定的，请填写 adjustment。`,
      `The dividend would take the price of ${en} from ${before} to ${after}, which is not above ${limit.en} (${floor}). Check that it is given per share. If the plan provides for this, say so in adjustment.`,
    ),
    { path: [...event.path, "cash"] },
  );
}

/** Rounds the running total down, so that a holder loses less than one share in all. */
function scale(account: Account, factor: Exact): Shares {
  let [before, after] = [0, 0];
  const next = (shares: Shares): Shares => {
    if (shares === 0) return 0;
    const reached = after;
    before += shares;
    after = factor.ofShares(before);
    return after - reached;
  };
  for (const lot of account.lots) {
    lot.vested = next(lot.vested);
    lot.unvested = next(lot.unvested);
    for (const part of lot.forfeited) part.quantity = next(part.quantity);
  }
  return after;
}
