import type { Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { grantsOf } from "./grants.ts";
import type { EventOf, Grant, Plan, PlanEvent } from "./model.ts";

export type CorporateAction = EventOf<"distribution" | "rights-issue" | "consolidation">;
type Distribution = EventOf<"distribution">;

/** The distributions of one ex-date added up, for the grants that exactly these concern. */
interface Combined extends Distribution {
  parts: readonly Distribution[];
  grants: readonly Grant[];
}

export function isCorporateAction(event: PlanEvent): event is CorporateAction {
  return event.type === "distribution" || event.type === "rights-issue" || event.type === "consolidation";
}

const isCombined = (event: PlanEvent): event is Combined => "parts" in event;

export function concerns(event: PlanEvent, grant: Grant): boolean {
  if (isCombined(event)) return event.grants.some(({ id, award }) => id === grant.id && award.id === grant.award.id);
  return (event.award ?? grant.award.id) === grant.award.id && (event.grant ?? grant.id) === grant.id;
}

/** The events of the file that an event in effect stands for. */
export function enteredAs(event: PlanEvent): readonly PlanEvent[] {
  return isCombined(event) ? event.parts : [event];
}

export function paysOut(event: PlanEvent): boolean {
  return event.type === "distribution" && Boolean(event.cash ?? event.cashDeclared ?? event.bonus);
}

const inEffect = new WeakMap<Plan, readonly PlanEvent[]>();

/**
 * The events as they apply. All that goes ex on one day is paid on the shares held the day before, so that day's
 * distributions add up instead of compounding, and come before its other corporate actions.
 */
export function eventsInEffect(plan: Plan): readonly PlanEvent[] {
  const known = inEffect.get(plan);
  if (known) return known;
  const pending = new Map<Day, Distribution[]>();
  for (const event of plan.events.filter((each) => each.type === "distribution").filter(paysOut))
    pending.set(event.date, [...(pending.get(event.date) ?? []), event]);
  const events = plan.events.flatMap((event): PlanEvent[] => {
    if (!isCorporateAction(event)) return [event];
    const ofDay = pending.get(event.date) ?? [];
    pending.delete(event.date);
    return [...combine(plan, ofDay), ...(paysOut(event) ? [] : [event])];
  });
  inEffect.set(plan, events);
  return events;
}

function combine(plan: Plan, ofDay: Distribution[]): Distribution[] {
  if (ofDay.length < 2) return ofDay;
  const byParts = new Map<string, Combined>();
  for (const grant of grantsOf(plan)) {
    const parts = ofDay.filter((part) => concerns(part, grant));
    // The narrowest part lends its path, which then differs between the sums within one award.
    const named = parts.find((part) => part.grant) ?? parts.find((part) => part.award) ?? parts[0];
    if (!named) continue;
    const key = parts.map(({ path }) => path).join();
    const grants = [...(byParts.get(key)?.grants ?? []), grant];
    byParts.set(key, { ...named, ...amountsOf(parts), parts, grants });
  }
  return [...byParts.values()];
}

function amountsOf(parts: readonly Distribution[]): Pick<Distribution, "cash" | "cashDeclared" | "bonus"> {
  const sum = (amountOf: (part: Distribution) => Exact | undefined): Exact | undefined =>
    parts.some(amountOf) ? Exact.sum(parts.map((part) => amountOf(part) ?? 0)) : undefined;
  return {
    bonus: sum(({ bonus }) => bonus),
    cash: sum(({ cash }) => cash),
    cashDeclared: parts.some((part) => part.cashDeclared) ? sum((part) => part.cashDeclared ?? part.cash) : undefined,
  };
}
