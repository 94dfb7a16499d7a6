import type { GrantAdjustment, Ledger } from "../../../ledger/ledger.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { priceSum, quantitySum } from "../../../ledger/working.ts";
import { type CorporateAction, methodFor, quantityFactor } from "../../../plan/adjustments.ts";
import type { Grant } from "../../../plan/model.ts";
import { namesEveryone } from "../../../plan/people.ts";
import type { Exact, Shares } from "../../../values/exact.ts";
import { grouped, yuan } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { type Nullable, type PlanContext, partName, priceText } from "../common.ts";

export function actionVariables(action: CorporateAction) {
  const amount = (value: Exact | undefined): Nullable => (value?.gt(0) ? yuan(value) : null);
  const none = { type: action.type, cash: null, cashSpread: null, bonus: null, ratio: null, price: null, close: null };
  if (action.type === "consolidation") return { ...none, ratio: action.ratio.toString() };
  if (action.type === "rights-issue")
    return { ...none, ratio: action.ratio.toString(), price: amount(action.price), close: amount(action.close) };
  return {
    ...none,
    cash: amount(action.cashDeclared ?? action.cash),
    cashSpread: action.cashDeclared ? amount(action.cash) : null,
    bonus: action.bonus?.gt(0) ? action.bonus.toString() : null,
  };
}

interface Adjustable {
  price: Exact | undefined;
  quantity: Shares;
}

export function adjustmentVariables(
  context: PlanContext,
  action: CorporateAction,
  grant: Grant,
  before: Adjustable,
  after: Adjustable,
) {
  const method = methodFor(context.plan, grant, action);
  const moved =
    before.price && after.price && !before.price.eq(after.price) ? priceSum(action, grant, before.price, method) : null;
  return {
    part: partName(context, grant),
    quantityBefore: grouped(before.quantity),
    quantityAfter: grouped(after.quantity),
    quantitySum: quantityFactor(action, method).eq(1) ? null : quantitySum(action, before.quantity, method),
    priceBefore: priceText(before.price),
    priceAfter: priceText(after.price),
    priceSum: moved,
  };
}

/** A test of whether an action is worth telling, given a price before and after it. */
export function changesAnything(ledger: Ledger, matter: Matter, event: CorporateAction) {
  const scales = matter.award.grants.some(
    (grant) => !quantityFactor(event, methodFor(ledger.plan, grant, event)).eq(1),
  );
  return (before: Exact | undefined, after: Exact | undefined): boolean =>
    scales || (before !== undefined && after !== undefined && !before.eq(after));
}

/** One line for each grant that an action changes. */
export function adjustedGrants(context: PlanContext, ledger: Ledger, matter: Matter, event: CorporateAction) {
  const entries = ofKind(matter.entries, "adjusted");
  const moves = changesAnything(ledger, matter, event);
  const grants = ledger.adjustments.filter(
    (each) => each.event === event && each.grant.award === matter.award && moves(each.before.price, each.after.price),
  );
  const wholeGrant = ({ grant, before, after }: GrantAdjustment) => {
    const own = entries.filter(({ account }) => account.grant === grant);
    if (own.length === 0 || !namesEveryone(grant))
      return { ...adjustmentVariables(context, event, grant, before, after), isSummed: false };
    return {
      ...adjustmentVariables(
        context,
        event,
        grant,
        { ...before, quantity: sumShares(own, (entry) => entry.before) },
        { ...after, quantity: sumShares(own, (entry) => entry.after) },
      ),
      isSummed: true,
    };
  };
  return grants.map(wholeGrant);
}
