import type { GrantAdjustment, Ledger } from "../../../ledger/ledger.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { priceSum, quantitySum } from "../../../ledger/working.ts";
import {
  type CorporateAction,
  cashDeducted,
  isRegistered,
  methodFor,
  quantityFactor,
} from "../../../plan/adjustments.ts";
import type { Grant } from "../../../plan/model.ts";
import { namesEveryone } from "../../../plan/people.ts";
import type { Day } from "../../../values/day.ts";
import type { Exact, Shares } from "../../../values/exact.ts";
import { grouped, yuan } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { instrumentVariables, type Nullable, type PlanContext, partName, priceText } from "../common.ts";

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

/** Once shares are paid for, what is adjusted is the price at which they would be taken back. */
export function priceNameOf(context: PlanContext, grant: Grant, date: Day): string {
  const { terms, isPaidUp, isEsop } = instrumentVariables(context, grant.award);
  if (!isPaidUp || !isRegistered(grant, date)) return terms.price;
  return isEsop ? "每股原始出资额" : "回购价格";
}

/** The formulas that an action brings in for some grants of one award, each named for what it moves and how. */
export function methodVariables(
  context: PlanContext,
  action: CorporateAction,
  adjustments: readonly GrantAdjustment[],
) {
  const uses = adjustments.map(({ grant, before, after }) => {
    const method = methodFor(context.plan, grant, action);
    const deductsCash = cashDeducted(action, grant, method).gt(0);
    const scales = !quantityFactor(action, method).eq(1);
    const rights = method.subscribes ? "subscribed" : "rights";
    const how = { distribution: "bonus", consolidation: "consolidation", "rights-issue": rights }[action.type];
    const movesPrice = String(before.price) !== String(after.price);
    return {
      deductsCash,
      priceName: movesPrice ? priceNameOf(context, grant, action.date) : [],
      price: movesPrice ? ["price", deductsCash && "cash", scales && how].filter(Boolean).join("-") : [],
      quantity: scales ? `quantity-${how}` : [],
    };
  });
  const distinct = (key: "priceName" | "price" | "quantity") => [...new Set(uses.flatMap((use) => use[key]))];
  return {
    formulas: [...distinct("price"), ...distinct("quantity")],
    priceName: distinct("priceName").join("、"),
    adjustsPrice: distinct("price").length > 0,
    adjustsQuantity: distinct("quantity").length > 0,
    deductsCash: uses.some((use) => use.deductsCash),
    /** An ESOP's price stops at the transfer, so there is nothing for the board to adjust. */
    isTransferred: adjustments.every(({ grant }) => isTransferred(grant, action.date)),
  };
}

export function isTransferred(grant: Grant, date: Day): boolean {
  return grant.award.instrument === "esop" && isRegistered(grant, date);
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
    /** For units that an ESOP has passed on to this holder. */
    takenOverOn: null as Nullable,
    priceName: priceNameOf(context, grant, action.date),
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

/** The grants that an action changes. A reserve that has lapsed is no longer there to change. */
export function adjustmentsOf(ledger: Ledger, matter: Matter, event: CorporateAction): GrantAdjustment[] {
  const moves = changesAnything(ledger, matter, event);
  return ledger.adjustments
    .filter((each) => each.event === event && each.grant.award === matter.award)
    .filter(({ grant, before, after }) => !hasLapsed(grant, event.date) && moves(before.price, after.price));
}

export function hasLapsed({ lapsed }: Grant, date: Day): boolean {
  return lapsed !== undefined && lapsed < date;
}

/** One line for each grant that an action changes. */
export function adjustedGrants(context: PlanContext, ledger: Ledger, matter: Matter, event: CorporateAction) {
  const entries = ofKind(matter.entries, "adjusted");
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
  return adjustmentsOf(ledger, matter, event).map(wholeGrant);
}
