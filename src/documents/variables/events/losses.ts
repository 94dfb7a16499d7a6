import type { Loss } from "../../../ledger/account.ts";
import type { Entry, EntryOf } from "../../../ledger/entries.ts";
import { statedPrice } from "../../../plan/grants.ts";
import { capitalAmount, chineseDate } from "../../../values/chinese.ts";
import { Exact, type Shares } from "../../../values/exact.ts";
import { grouped, rateText, yuan } from "../../../values/format.ts";
import { groupBy } from "../../../values/group.ts";
import { sumShares } from "../../../values/shares.ts";
import { type PlanContext, partName, priceText } from "../common.ts";

function causeText({ vocabulary }: PlanContext, { cause, reason }: Loss): string {
  const causes: Record<string, string> = vocabulary.causes;
  return (reason ? vocabulary.reasons[reason] : causes[cause]) ?? cause;
}

function countOf(entries: readonly (Entry & { quantity: Shares })[]): { quantity: string; people: number } {
  return {
    quantity: grouped(sumShares(entries, ({ quantity }) => quantity)),
    people: new Set(entries.map(({ account }) => account.holder.id)).size,
  };
}

/** Losses by grant and cause. */
export function lossVariables(context: PlanContext, entries: readonly EntryOf<"lost">[]) {
  const lines = groupBy(entries, ({ account, loss, to }) => [account.grant.id, loss.cause, loss.reason, to].join()).map(
    (group) => {
      const [first] = group;
      return {
        ...countOf(group),
        part: partName(context, first.account.grant),
        cause: causeText(context, first.loss),
        rule: first.loss.rule ?? null,
        awaitsBuyback: first.to === "forfeited",
        wasGranted: first.wasGranted,
      };
    },
  );
  return {
    ...countOf(entries),
    lines,
    awaitsAnyBuyback: lines.some(({ awaitsBuyback }) => awaitsBuyback),
    wasAnyGranted: lines.some(({ wasGranted }) => wasGranted),
  };
}

/** Two repurchases of one day share a line only if they are priced alike. */
function pricingKey(event: EntryOf<"bought-back">["event"]): string {
  return event.type === "repurchase" ? [event.price, event.marketPrice, event.interestRate].join() : "";
}

/** Repurchases or sales by grant, cause and price. */
export function boughtBackVariables(context: PlanContext, entries: readonly EntryOf<"bought-back">[]) {
  const amountOf = (group: readonly EntryOf<"bought-back">[]): Exact => Exact.sum(group.map(({ amount }) => amount));
  const lines = groupBy(entries, ({ account, loss, event }) =>
    [account.grant.id, loss.cause, loss.reason, loss.rule, account.takenOver?.event.path, pricingKey(event)].join(),
  ).map((group) => {
    const [first] = group;
    const { rule, base, interest, market, price } = first.working;
    return {
      ...countOf(group),
      part: partName(context, first.account.grant),
      cause: causeText(context, first.loss),
      rule,
      base: yuan(base),
      interest: interest
        ? { from: chineseDate(interest.from), days: interest.days, rate: rateText(interest.rate) }
        : null,
      market: priceText(market),
      rulePrice: yuan(price),
      isResolvedPrice: first.event.type === "repurchase" && first.event.price !== undefined,
      price: yuan(first.price),
      amount: yuan(amountOf(group)),
    };
  });
  const event = entries[0]?.event;
  const amount = amountOf(entries);
  const proceeds =
    event?.type === "sale" ? Exact.sum(entries.map(({ quantity }) => event.price.times(quantity).round(2))) : undefined;
  return {
    ...countOf(entries),
    lines,
    prices: [...new Set(lines.map(({ price }) => price))],
    causes: [
      ...new Set(entries.map(({ loss }) => (loss.reason ? "激励对象的个人情况发生变化" : causeText(context, loss)))),
    ],
    isBaseAdjusted: entries.some(({ account, working }) => !statedPrice(account.grant)?.eq(working.base)),
    amount: yuan(amount),
    amountInWords: capitalAmount(amount),
    keptDividends: entries.some(({ dividends }) => dividends)
      ? yuan(Exact.sum(entries.map(({ dividends }) => dividends ?? 0)))
      : null,
    countsTwice: sumShares(lines, ({ people }) => people) > countOf(entries).people,
    isResolvedPrice: event?.type === "repurchase" && event.price !== undefined,
    passedOnAt: event?.type === "reallocation" ? priceText(event.price) : null,
    sale:
      event?.type === "sale" && proceeds
        ? { price: yuan(event.price), proceeds: yuan(proceeds), surplus: yuan(proceeds.minus(amount)) }
        : null,
  };
}
