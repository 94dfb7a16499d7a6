import type { StructureChange } from "../../ledger/capital/capital.ts";
import type { Entry } from "../../ledger/entries.ts";
import { type History, type Matter, ofKind } from "../../ledger/matters.ts";
import { type GrantPosition, peopleIn, positionOn } from "../../ledger/position.ts";
import { firstGrantsOf, grantedOn, grantsOf, quantityOf } from "../../plan/grants.ts";
import type { Grant, Plan, PlanEvent } from "../../plan/model.ts";
import { headCount, isDirectorOrOfficer, namesEveryone, unnamedGroups } from "../../plan/people.ts";
import { grantIn, planOn } from "../../plan/versions.ts";
import type { Day } from "../../values/day.ts";
import { Exact, type Operand, type Shares } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { sumShares } from "../../values/shares.ts";
import type { StepSubject } from "../statements/step-subjects.ts";

/** One value that a paper may rightly give for a subject. The first of a subject is that of the whole step. */
export interface LedgerValue {
  subject: StepSubject;
  value: Exact | Day;
  /** The name of the one person whose figure it is. */
  person?: string;
  /** Papers may recall it, but it is not what the step decided. */
  isBackground?: boolean;
}

function numbers(subject: StepSubject, values: readonly (Operand | undefined)[]): LedgerValue[] {
  return values.flatMap((value) => (value === undefined ? [] : { subject, value: Exact.of(value) }));
}

function dates(subject: StepSubject, days: readonly (Day | undefined)[]): LedgerValue[] {
  return days.flatMap((value) => (value ? { subject, value } : []));
}

function background(values: readonly LedgerValue[]): LedgerValue[] {
  return values.map((value) => ({ ...value, isBackground: true }));
}

/** The whole, and its parts under every combination of the ways to divide it. */
function wholeAndParts<T>(items: readonly T[], ways: readonly ((item: T) => unknown)[]): (readonly T[])[] {
  const parts = items.length > 0 ? [items] : [];
  for (const way of ways) parts.push(...parts.flatMap((part) => groupBy(part, (item) => String(way(item)))));
  return parts;
}

function byGrant<T>(items: readonly T[], grantOf: (item: T) => Grant): (readonly T[])[] {
  return wholeAndParts(items, [
    (item) => grantOf(item).award.id,
    (item) => Boolean(grantOf(item).reserve),
    (item) => grantOf(item).id,
  ]);
}

function partsOf<T extends Entry>(entries: readonly T[]): (readonly T[])[] {
  return byGrant(entries, ({ account }) => account.grant).flatMap((part) =>
    wholeAndParts(part, [
      ({ account }) => isDirectorOrOfficer(account.holder),
      (entry: Entry) => "loss" in entry && entry.loss.cause,
      (entry: Entry) => "loss" in entry && entry.loss.reason,
      (entry: Entry) => "price" in entry && entry.price,
    ]),
  );
}

function tallies<T extends Entry>(
  [quantity, people]: [StepSubject, StepSubject],
  entries: readonly T[],
  sharesOf: (entry: T) => Shares,
): LedgerValue[] {
  const parts = partsOf(entries.filter((entry) => sharesOf(entry) > 0));
  const personal = groupBy(entries, ({ account }) => account.holder.id).flatMap((own) =>
    byGrant(own, ({ account }) => account.grant).map((part) => ({
      subject: quantity,
      value: Exact.of(sumShares(part, sharesOf)),
      person: own[0].account.holder.name,
    })),
  );
  return [
    ...numbers(
      quantity,
      parts.map((part) => sumShares(part, sharesOf)),
    ),
    ...numbers(
      people,
      parts.map((part) => new Set(part.map(({ account }) => account.holder.id)).size),
    ),
    ...personal,
  ];
}

/** An amendment may have changed who is in the grant. */
function positionUnderTerms(plan: Plan, grant: Grant, day: Day | undefined): GrantPosition {
  const version = planOn(plan, day);
  return positionOn(version, grantIn(version, grant), day);
}

/** Unnamed people of two grants may be the same people, so both ends are allowed. */
function peopleAcross(positions: readonly GrantPosition[]): (number | undefined)[] {
  const named = new Set(positions.flatMap(({ allotments }) => allotments.map(({ holder }) => holder.id)));
  const unnamed = positions.map(({ grant }) => sumShares(unnamedGroups(grant), ({ people }) => people));
  if (positions.some((position) => peopleIn(position) === undefined)) return [];
  return [named.size + sumShares(unnamed, Number), named.size + Math.max(...unnamed)];
}

function positionValues(positions: readonly GrantPosition[]): LedgerValue[] {
  const parts = byGrant(positions, ({ grant }) => grant);
  const quantities = parts.map((part) => sumShares(part, ({ quantity }) => quantity));
  const prices = positions.map(({ price }) => price);
  const paid = parts.map((part) => Exact.sum(part.map(({ price, quantity }) => price?.times(quantity) ?? Exact.ZERO)));
  const personal = positions.flatMap(({ allotments }) =>
    allotments.map(
      ({ holder, parts: tranches }): LedgerValue => ({
        subject: "granted",
        value: Exact.of(sumShares(tranches, Number)),
        person: holder.name,
      }),
    ),
  );
  return [
    ...numbers("granted", quantities),
    ...numbers("adjustedQuantity", quantities),
    ...numbers("grantees", parts.flatMap(peopleAcross)),
    ...numbers("price", prices),
    ...numbers("adjustedPrice", prices),
    ...background(numbers("repurchasePrice", prices)),
    ...numbers("subscription", paid),
    ...dates(
      "grantDay",
      positions.map(({ grant }) => grant.granted),
    ),
    ...personal,
  ];
}

/** As the draft, or an amendment, states them. */
export function approvalValues(plan: Plan): LedgerValue[] {
  const parts = byGrant(grantsOf(plan), (grant) => grant);
  return [
    ...numbers("granted", parts.map(quantityOf)),
    ...numbers("grantees", byGrant(firstGrantsOf(plan), (grant) => grant).map(headCount)),
    ...numbers(
      "price",
      plan.awards.map(({ price }) => price),
    ),
  ];
}

/** The result also recalls what the board granted, before anyone declined. */
export function registrationValues(plan: Plan, grants: readonly Grant[], day: Day): LedgerValue[] {
  return [
    ...positionValues(grants.map((grant) => positionUnderTerms(plan, grant, day))),
    ...positionValues(grants.map((grant) => positionUnderTerms(plan, grant, grantedOn(grant)))),
    ...dates("registrationDay", [day]),
  ];
}

export function structureValues(structure: StructureChange | undefined): LedgerValue[] {
  return (["restricted", "unrestricted", "total"] as const).flatMap((part) =>
    (["before", "change", "after"] as const).flatMap((column) => {
      const shares = structure?.[column][part];
      return numbers(`${part}.${column}`, [shares && Math.abs(shares)]);
    }),
  );
}

function adjustmentValues({ ledger }: History, matters: readonly Matter[]): LedgerValue[] {
  const own = ledger.adjustments.filter(({ event }) => matters.some((matter) => matter.event === event));
  const held = byGrant(
    ofKind(
      matters.flatMap(({ entries }) => entries),
      "adjusted",
    ),
    ({ account }) => account.grant,
  );
  const quantities = (side: "before" | "after"): Shares[] => [
    ...byGrant(own, ({ grant }) => grant).map((part) => sumShares(part, (each) => each[side].quantity)),
    ...held.map((part) => sumShares(part, (entry) => entry[side])),
  ];
  const prices = own.flatMap(({ before, after }) => [after.price, before.price]);
  return [
    ...numbers(
      "adjustedPrice",
      own.map(({ after }) => after.price),
    ),
    ...numbers("adjustedQuantity", quantities("after")),
    ...background([
      ...numbers("granted", [...quantities("after"), ...quantities("before")]),
      ...numbers("price", prices),
      ...numbers("repurchasePrice", prices),
    ]),
  ];
}

function repurchaseValues(entries: readonly Entry[]): LedgerValue[] {
  const bought = ofKind(entries, "bought-back");
  const amounts = partsOf(bought).map((part) => Exact.sum(part.map(({ amount }) => amount)));
  return [
    ...tallies(["repurchased", "sellers"], bought, ({ quantity }) => quantity),
    ...numbers("repurchaseAmount", amounts),
  ];
}

/** A price is often given before the interest that is added to it. */
function repurchasePrices(plan: Plan, date: Day, entries: readonly Entry[]): LedgerValue[] {
  const bought = ofKind(entries, "bought-back");
  const grants = [...new Set(bought.map(({ account }) => account.grant))];
  const prices = [
    ...bought.map(({ price }) => price),
    ...grants.map((grant) => positionUnderTerms(plan, grant, date).price),
  ];
  return numbers("repurchasePrice", prices);
}

function eventValues(plan: Plan, event: PlanEvent): LedgerValue[] {
  if (event.type === "repurchase") return dates("cancellationDay", [event.completed]);
  if (event.type === "exercise") return dates("listingDay", [event.listed ?? event.date]);
  const amended = plan.amendments?.find((each) => String(each.event.path) === String(event.path))?.after;
  return amended ? background(approvalValues(amended)) : [];
}

export function matterValues(plan: Plan, history: History, matters: readonly [Matter, ...Matter[]]): LedgerValue[] {
  const [{ date }] = matters;
  const entries = matters.flatMap((matter) => matter.entries);
  const granted = matters.flatMap(({ kind, grant }) =>
    kind === "grant" && grant ? positionUnderTerms(plan, grant, grantedOn(grant)) : [],
  );
  // The ledger follows only people who are named, so its sums are otherwise too small.
  const isComplete = matters.every(({ award }) =>
    award.grants.every(
      (grant) => namesEveryone(grantIn(planOn(plan, date), grant)) || !history.ledger.isGranted(grant, date),
    ),
  );
  const sums = [
    ...repurchaseValues(entries),
    ...tallies(["vested", "recipients"], ofKind(entries, "assessed"), ({ vested }) => vested),
    ...tallies(["vested", "recipients"], ofKind(entries, "exercised"), ({ quantity }) => quantity),
  ];
  return [
    ...positionValues(granted),
    ...adjustmentValues(history, matters),
    ...repurchasePrices(plan, date, entries),
    ...(isComplete ? sums : []),
    ...matters.flatMap(({ event }) => (event ? eventValues(plan, event) : [])),
  ];
}
