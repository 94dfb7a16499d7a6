import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { EventOf, Instrument, PriceRule } from "../../plan/model.ts";
import { lacks } from "../../plan/problems.ts";
import { Exact } from "../../values/exact.ts";
import type { Account, Forfeit, Loss } from "../account.ts";
import { NOTHING_FORFEITED } from "../account.ts";
import { type PriceWorking, priceUnder } from "../buyback-price.ts";
import type { Ledger } from "../ledger.ts";

export function repurchase(ledger: Ledger, event: EventOf<"repurchase">): void {
  if (takeBack(ledger, event, "restricted-stock", event.marketPrice, ({ price }) => event.price ?? price)) return;
  const why = text(
    `${event.date} 没有待回购的限制性股票。`,
    `On ${event.date} no restricted stock is waiting to be repurchased.`,
  );
  ledger.idle.push({ event, why });
}

/** The holder gets the lower of the proceeds and what the price rule gives. The rest is the company's. */
export function sell(ledger: Ledger, event: EventOf<"sale">): void {
  if (takeBack(ledger, event, "esop", event.price, ({ price }) => Exact.min(price, event.price))) return;
  const why = text(
    `${event.date} 没有已收回、待出售的员工持股计划股票。`,
    `On ${event.date} the ESOP has no recovered shares to sell.`,
  );
  ledger.idle.push({ event, why });
}

function takeBack(
  ledger: Ledger,
  event: EventOf<"repurchase" | "sale">,
  instrument: Instrument,
  market: Exact | undefined,
  paid: (working: PriceWorking) => Exact,
): boolean {
  let found = false;
  for (const book of ledger.booksFor(event).filter(({ grant }) => grant.award.instrument === instrument)) {
    const workings = new Map<PriceRule, PriceWorking>();
    for (const account of book.accounts) {
      for (const { quantity, loss } of drain(account)) {
        const rule = loss.rule ?? refuseNoRule(loss);
        const working =
          workings.get(rule) ?? priceUnder(rule, ledger.plan, book.grant, ledger.priceOf(book), event, market);
        workings.set(rule, working);
        const price = paid(working);
        account.cancelled += quantity;
        ledger.record({
          kind: "bought-back",
          date: event.date,
          event,
          account,
          loss,
          quantity,
          working,
          price,
          amount: price.times(quantity).round(2),
        });
        found = true;
      }
    }
  }
  return found;
}

/** Empties what an account has forfeited, giving one part for each cause. */
function drain(account: Account): Forfeit[] {
  const parts: Forfeit[] = [];
  for (const lot of account.lots) {
    for (const { loss, quantity } of lot.forfeited) {
      const same = parts.find((part) => part.loss.cause === loss.cause && part.loss.reason === loss.reason);
      if (same) same.quantity += quantity;
      else if (quantity > 0) parts.push({ loss, quantity });
    }
    lot.forfeited = NOTHING_FORFEITED;
  }
  return parts;
}

function refuseNoRule({ cause, reason }: Loss): never {
  throw new InputError([
    reason ? lacks(["leavers", reason], "price", "回购或收回价格") : lacks(["shortfall"], cause, "回购或收回价格"),
  ]);
}
