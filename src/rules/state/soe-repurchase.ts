import { LOWER_OF_PRICES } from "../../law/state.ts";
import type { EntryOf } from "../../ledger/entries.ts";
import { terminationPrice } from "../../ledger/events/termination.ts";
import { replay } from "../../ledger/replay.ts";
import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { unevenSchedules } from "../../plan/sums.ts";
import { Exact } from "../../values/exact.ts";
import { inFull, yuan } from "../../values/format.ts";
import { defineRule, hasRestrictedStock, isCentralStatePlan, under, type Verdict } from "../rule.ts";
import { AT_FAULT, judgePriceRule, lowerPriceOn } from "./lower-price.ts";

export const soeRepurchase = defineRule({
  id: "soe-repurchase",
  title: text("央企控股：终止和实际回购的价格", "Central state: the price on termination and as paid"),
  description: text(
    "终止实施的，回购价格不得高于授予价格与市价中的较低者。因终止、考核未达标、辞职或被解雇而回购，且另行填写了价格的，按同一上限核对。",
    "On termination the repurchase price is no more than the lower of the grant and market prices. A repurchase that states its own price is held to the same ceiling, where it follows a termination, a missed target, a resignation or a dismissal.",
  ),
  law: [LOWER_OF_PRICES],
  appliesTo: (plan) => isCentralStatePlan(plan) && hasRestrictedStock(plan),
  check: ({ plan }) => [
    ...plan.events.flatMap((event) =>
      event.type === "termination"
        ? judgePriceRule(plan, event.date, [...event.path, "price"], terminationPrice(plan, event))
        : [],
    ),
    ...pricedByHand(plan).flatMap((entry) => judgePaid(plan, entry)),
  ],
});

/** One entry for each grant in each repurchase that overrides the plan's price where the ceiling applies. */
function pricedByHand(plan: Plan): EntryOf<"bought-back">[] {
  if (!plan.events.some((event) => event.type === "repurchase" && event.price) || unevenSchedules(plan).length > 0)
    return [];
  const found = new Map<string, EntryOf<"bought-back">>();
  try {
    replay(plan, {
      observe: (entry) => {
        if (entry.kind !== "bought-back" || entry.event.type !== "repurchase" || !entry.event.price) return;
        const { cause, reason } = entry.loss;
        const isCapped = reason
          ? AT_FAULT.includes(reason)
          : ["company", "individual", "termination", "cancellation"].includes(cause);
        if (isCapped) found.set([entry.event.path, entry.account.grant.path].join(), entry);
      },
    });
  } catch (error) {
    // event-possible reports why the replay stopped.
    if (!(error instanceof InputError)) throw error;
  }
  return [...found.values()];
}

function judgePaid(plan: Plan, { event, working, price }: EntryOf<"bought-back">): Verdict[] {
  const provision = lowerPriceOn(plan, event.date);
  if (!provision || event.type !== "repurchase") return [];
  const say = under(provision);
  const ceiling = Exact.min(working.base, event.marketPrice ?? working.base);
  const isWithin = price.lte(ceiling);
  if (isWithin && !event.marketPrice)
    return [
      say.missing(
        [...event.path, "marketPrice"],
        text("无法与市价比较", "the price cannot be held against the market"),
      ),
    ];
  const message = text(
    `${event.date} 的回购价格为 ${yuan(price)} 元，${isWithin ? "不高于" : "高于"}授予价格与市价中的较低者 ${yuan(ceiling)} 元。`,
    `The repurchase of ${event.date} pays ${yuan(price)}, ${isWithin ? "not above" : "above"} the lower of the grant and market prices, ${yuan(ceiling)}.`,
  );
  return [
    say[isWithin ? "pass" : "warn"]([...event.path, "price"], message, {
      actual: inFull(price),
      limit: inFull(ceiling),
    }),
  ];
}
