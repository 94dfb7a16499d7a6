import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { priceDecimals } from "../../plan/adjustments.ts";
import type { EventOf, PriceRule } from "../../plan/model.ts";
import { lacks } from "../../plan/problems.ts";
import { Exact } from "../../values/exact.ts";
import { type Account, type Forfeit, type Loss, type Lot, NOTHING_FORFEITED } from "../account.ts";
import { type Buyback, type PriceWorking, priceUnder } from "../buyback-price.ts";
import type { Ledger } from "../ledger.ts";

/** A repurchase of restricted stock, or an ESOP's sale of the shares that it has recovered. */
export function takeBack(ledger: Ledger, event: EventOf<"repurchase" | "sale">): void {
  const { date, holder, path } = event;
  const instrument = event.type === "sale" ? "esop" : "restricted-stock";
  const own = holder === undefined ? undefined : ledger.accountsFor(event, holder);
  let found = false;
  for (const book of ledger.booksFor(event).filter(({ grant }) => grant.award.instrument === instrument)) {
    const workings = new Map<PriceRule, PriceWorking>();
    for (const account of own?.filter(({ grant }) => grant === book.grant) ?? book.accounts) {
      if (account.lots.every(({ forfeited }) => forfeited.length === 0)) continue;
      for (const forfeit of byCause(account.lots.flatMap(drain))) {
        payBack(ledger, event, account, forfeit, account.takenOver ? undefined : workings);
        account.cancelled += forfeit.quantity;
        found = true;
      }
    }
  }
  if (found) return;
  const [whose, of] = holder === undefined ? ["", ""] : [`，${holder} 名下`, ` of ${holder}`];
  const why =
    event.type === "sale"
      ? text(
          `${date}${whose || " "}没有已收回、待出售的员工持股计划股票。`,
          `On ${date} the ESOP has no recovered shares${of} to sell.`,
        )
      : text(
          `${date}${whose || " "}没有待回购的限制性股票。`,
          `On ${date} no restricted stock${of} is waiting to be repurchased.`,
        );
  if (holder !== undefined) refuse(why, { path: [...path, "holder"] });
  ledger.doubtful.push({ event, why, isIdle: true });
}

/**
 * Pays a holder for forfeited shares, and gives the price. In an ESOP that is the lower of what the shares fetch and
 * what the price rule gives; the rest is the company's.
 */
export function payBack(
  ledger: Ledger,
  event: Buyback,
  account: Account,
  { loss, quantity }: Forfeit,
  workings?: Map<PriceRule, PriceWorking>,
): Exact {
  const rule = loss.rule ?? refuseNoRule(loss);
  const working = workings?.get(rule) ?? workOut(ledger, event, account, rule);
  workings?.set(rule, working);
  const stated = event.price ?? working.price;
  const price = event.type === "repurchase" ? stated : Exact.min(stated, working.price);
  const amount = price.times(quantity).round(2);
  const dividends = ledger.bookOf(account).heldDividend?.times(quantity).round(2);
  ledger.record({
    kind: "bought-back",
    date: event.date,
    event,
    account,
    loss,
    quantity,
    working,
    dividends,
    price,
    amount,
  });
  return price;
}

function workOut(ledger: Ledger, event: Buyback, account: Account, rule: PriceRule): PriceWorking {
  const granted = ledger.priceOf(ledger.bookOf(account));
  const base = account.takenOver ? granted.plus(account.takenOver.premium).round(priceDecimals(ledger.plan)) : granted;
  const market = event.type === "repurchase" ? event.marketPrice : (event.price ?? base);
  return priceUnder(rule, ledger.plan, account, base, event, market);
}

function drain(lot: Lot): readonly Forfeit[] {
  const { forfeited } = lot;
  lot.forfeited = NOTHING_FORFEITED;
  return forfeited;
}

/** One part for each cause. */
export function byCause(forfeits: readonly Forfeit[]): Forfeit[] {
  const parts: Forfeit[] = [];
  for (const { loss, quantity } of forfeits) {
    const same = parts.find(
      (part) => part.loss.cause === loss.cause && part.loss.reason === loss.reason && part.loss.rule === loss.rule,
    );
    if (same) same.quantity += quantity;
    else if (quantity > 0) parts.push({ loss, quantity });
  }
  return parts;
}

function refuseNoRule({ cause, reason }: Loss): never {
  throw new InputError([
    reason ? lacks(["leavers", reason], "price", "回购或收回价格") : lacks(["shortfall"], cause, "回购或收回价格"),
  ]);
}
