import { refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import type { Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { type CorporateAction, concerns, enteredAs, eventsInEffect, isCorporateAction } from "./ex-dates.ts";
import { statedPrice } from "./grants.ts";
import type { Grant, Plan } from "./model.ts";
import { reserveFedBy } from "./reallocations.ts";
import { grantIn, planAt } from "./versions.ts";

export { type CorporateAction, concerns, isCorporateAction };

export function isRegistered(grant: Grant, date: Day): boolean {
  return grant.registered !== undefined && grant.registered <= date;
}

/** The plan's own choices on how one action moves one grant, under the terms of its day. */
export interface Method {
  /** What a dividend may not take the price to, or with `holdsAtFloor` below. */
  floor: Exact;
  holdsAtFloor: boolean;
  /** The company keeps the dividend until release, so the price stays. */
  holdsDividend: boolean;
  /** Holders are taken to subscribe to a rights issue. */
  subscribes: boolean;
}

export function methodFor(plan: Plan, grant: Grant, action: CorporateAction): Method {
  const version = plan.amendments ? planAt(plan, action) : plan;
  const { instrument, dividends } = (plan.amendments ? grantIn(version, grant) : grant).award;
  const { floor = plan.company.parValue, atFloor, rights } = version.adjustment ?? {};
  const isLocked = instrument === "restricted-stock" && isRegistered(grant, action.date);
  return {
    floor,
    holdsAtFloor: atFloor === "hold",
    holdsDividend: isLocked && dividends === "held",
    subscribes: isLocked && rights === "subscribed" && action.type === "rights-issue",
  };
}

/** What one share becomes. */
export function quantityFactor(action: CorporateAction, method?: Method): Exact {
  if (action.type === "distribution") return Exact.ONE.plus(action.bonus ?? 0);
  if (action.type === "consolidation") return action.ratio;
  if (method?.subscribes) return action.ratio.plus(1);
  return action.close.times(action.ratio.plus(1)).over(action.close.plus(action.price.times(action.ratio)));
}

/** What the holder of one share pays for the new shares. */
export function subscriptionPaid(action: CorporateAction, { subscribes }: Method): Exact {
  return subscribes && action.type === "rights-issue" ? action.price.times(action.ratio) : Exact.ZERO;
}

/** The dividend that comes off this grant's price. */
export function cashDeducted(action: CorporateAction, grant: Grant, method: Method): Exact {
  if (action.type !== "distribution" || method.holdsDividend) return Exact.ZERO;
  const registered = isRegistered(grant, action.date);
  if (registered && grant.award.instrument === "esop") return Exact.ZERO;
  if (registered && grant.award.instrument === "restricted-stock" && action.cashDeclared) return action.cashDeclared;
  const undiluted = enteredAs(action).find((part) => part.type === "distribution" && part.cashDeclared && !part.cash);
  if (undiluted) {
    refuse(
      text(
        "缺少 cash（按总股本摊薄后的每股派息）。请补填。",
        "cash, the dividend spread over all shares, is needed. Add it.",
      ),
      { path: [...undiluted.path, "cash"] },
    );
  }
  return action.cash ?? Exact.ZERO;
}

export function priceDecimals(plan: Plan): number {
  return plan.conventions?.priceDecimals ?? 2;
}

export function adjustPrice(plan: Plan, grant: Grant, price: Exact, action: CorporateAction): Exact {
  const method = methodFor(plan, grant, action);
  const net = lessDividend(price, cashDeducted(action, grant, method), method).plus(subscriptionPaid(action, method));
  const factor = quantityFactor(action, method);
  return net.eq(price) && factor.eq(1) ? price : net.over(factor).round(priceDecimals(plan));
}

/** A price that bonus shares have already taken below the floor is not raised to it. */
export function lessDividend(price: Exact, cash: Exact, { floor, holdsAtFloor }: Method): Exact {
  return holdsAtFloor ? Exact.max(price.minus(cash), Exact.min(price, floor)) : price.minus(cash);
}

/** The corporate actions that have touched a grant by the end of a day. */
export function actionsUntil(plan: Plan, grant: Grant, date: Day | undefined): CorporateAction[] {
  return eventsInEffect(plan)
    .filter(isCorporateAction)
    .filter((action) => concerns(action, grant) && date !== undefined && action.date <= date);
}

export function factorUntil(plan: Plan, grant: Grant, date: Day | undefined): Exact {
  return actionsUntil(plan, grant, date).reduce(
    (factor, action) => factor.times(quantityFactor(action, methodFor(plan, grant, action))),
    Exact.ONE,
  );
}

/** A grant's own price is as on its grant date, and an amended one as on its own day, so only later actions move it. */
export function movesPrice(action: CorporateAction, grant: Grant): boolean {
  if (grant.pricedOn && action.date <= grant.pricedOn) return false;
  return grant.price === undefined || grant.granted === undefined || action.date > grant.granted;
}

export function priceOn(plan: Plan, grant: Grant, date: Day | undefined): Exact | undefined {
  const stated = statedPrice(grant);
  const actions = actionsUntil(plan, grant, date).filter((action) => movesPrice(action, grant));
  return stated && actions.reduce((price, action) => adjustPrice(plan, grant, price, action), stated);
}

/** The most that a reserve's people may hold: the reserve as announced, adjusted up to its grant date. */
/** A reserve also grows by what others gave up in its favour. */
export function quantityOn(plan: Plan, grant: Grant, date: Day | undefined): number {
  let quantity = grant.quantity;
  for (const event of eventsInEffect(plan).filter((each) => date !== undefined && each.date <= date)) {
    if (isCorporateAction(event) && concerns(event, grant)) quantity = quantityFactor(event).ofShares(quantity);
    if (event.type === "reallocation" && reserveFedBy(plan, event) === grant) quantity += event.quantity ?? 0;
  }
  return quantity;
}
