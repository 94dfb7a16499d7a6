import { estimateGrant } from "../../cost/cost.ts";
import { forQuantity, valueAtGrant } from "../../cost/valuation.ts";
import { type Allotment, factorSinceGrant, type GrantPosition, peopleIn } from "../../ledger/position.ts";
import { esopTerms } from "../../ledger/tally.ts";
import { InputError } from "../../messages/problem.ts";
import { actionsUntil } from "../../plan/adjustments.ts";
import { grantedOn, grantsOf, isEsop, scheduleOf } from "../../plan/grants.ts";
import type { Grant, Holder, Plan } from "../../plan/model.ts";
import { isDirectorOrOfficer, unnamedGroups } from "../../plan/people.ts";
import { type Window, windowsOf } from "../../timeline/windows.ts";
import { capitalAmount } from "../../values/chinese.ts";
import { dayFrom, yearOf } from "../../values/day.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped, wanShares, yuan } from "../../values/format.ts";
import { shareOf, sumShares } from "../../values/shares.ts";
import { titleOf } from "./allocation.ts";
import { grantAppraisalVariables } from "./appraisal.ts";
import { dateText, type Nullable, type PlanContext, partName, priceText, shareText } from "./common.ts";
import { sumOfCosts, valuationVariables } from "./pricing.ts";
import { scheduleVariables } from "./schedules.ts";

export function agreementNumber(plan: Plan, grant: Grant, holder: Holder): string {
  const prefix = plan.wording?.agreementPrefix ?? `${plan.company.code}-${yearOf(plan.plan.announced)}`;
  return `${prefix}-${grantsOf(plan).indexOf(grant) + 1}-${holder.id}`;
}

export function windowVariables(window: Window | undefined): {
  opens: Nullable;
  closes: Nullable;
  isProvisional: boolean;
} {
  return {
    opens: dateText(window?.opens),
    closes: dateText(window?.closes),
    isProvisional: window?.provisional ?? false,
  };
}

export function holderVariables(context: PlanContext, holder: Holder) {
  return {
    id: holder.id,
    name: holder.name,
    title: titleOf(context, holder),
    idNumber: holder.idNumber ?? null,
    isOfficer: isDirectorOrOfficer(holder),
  };
}

export type GrantVariables = ReturnType<typeof grantVariables>;

export function grantVariables(context: PlanContext, { grant, price }: GrantPosition) {
  const { plan } = context;
  const windows = windowsOf(plan, grant);
  const schedule = scheduleVariables(context, scheduleOf(grant));
  return {
    ...schedule,
    tranches: schedule.tranches.map((tranche, index) => ({ ...tranche, ...windowVariables(windows[index]) })),
    part: partName(context, grant),
    appraisal: grantAppraisalVariables(context, grant),
    isReserve: grant.reserve === true,
    date: dateText(grantedOn(grant)),
    registered: dateText(grant.registered),
    signBy: dateText(grant.signBy),
    payBy: dateText(grant.payBy),
    price: priceText(price),
    isAdjusted: actionsUntil(plan, grant, grantedOn(grant) ?? plan.events.at(-1)?.date).length > 0,
    hasDates: windows.length > 0,
    hasProvisionalDates: windows.some(({ provisional }) => provisional),
  };
}

export function allotmentVariables(
  context: PlanContext,
  { grant, price }: GrantPosition,
  { tranches }: GrantVariables,
  { holder, parts }: Allotment,
) {
  const quantity = sumShares(parts, Number);
  const amount = price?.times(quantity).round(2);
  return {
    number: agreementNumber(context.plan, grant, holder),
    quantity: grouped(quantity),
    tranches: tranches.map(({ condition: _, ...tranche }, index) => ({
      ...tranche,
      quantity: grouped(parts[index] ?? 0),
    })),
    amount: priceText(amount),
    amountInWords: amount ? capitalAmount(amount) : null,
    units: amount && isEsop(context.plan) ? yuan(amount.over(esopTerms(context.plan).unitPrice).round(2)) : null,
  };
}

export function grantAnnouncementVariables(context: PlanContext, position: GrantPosition) {
  const { grant, allotments, quantity } = position;
  const line = (shares: Shares) => ({
    quantity: wanShares(shares),
    ofGrant: shareText(context, shares, quantity),
  });
  const officers = allotments
    .filter(({ holder }) => isDirectorOrOfficer(holder))
    .map(({ holder, parts }) => ({ holder, shares: sumShares(parts, Number) }));
  const people = peopleIn(position) ?? null;
  const rest = quantity - sumShares(officers, ({ shares }) => shares);
  return {
    ...line(quantity),
    people,
    officers: officers.map(({ holder, shares }) => ({
      name: holder.name,
      title: titleOf(context, holder),
      ...line(shares),
    })),
    rest: rest > 0 ? { people: people && people - officers.length, ...line(rest) } : null,
    differs: !grant.reserve && (quantity !== grant.quantity || !position.price?.eq(grant.award.price)),
    announcedQuantity: wanShares(grant.quantity),
    expense: expenseOf(context, position),
  };
}

/** Only a valuation, or an estimate made on the grant date, for what was in fact granted, may be announced as the expense. */
export function expenseOf(context: PlanContext, position: GrantPosition) {
  const { plan } = context;
  const { grant, quantity, allotments } = position;
  const { year, month, day } = grant.estimate?.date ?? {};
  if (!grant.valuation && (!year || !month || !day || dayFrom({ year, month, day }) !== grant.granted)) return null;
  try {
    const valuation = valueAtGrant(plan, grant);
    const binds = valuation.lockUp?.binds ?? (() => false);
    const held = (some: readonly Allotment[]): Shares => sumShares(some, ({ parts }) => sumShares(parts, Number));
    const groups = unnamedGroups(grant);
    const inGroups = (some: typeof groups): Shares => sumShares(some, (group) => group.quantity);
    const locked = shareOf(inGroups(groups.filter(binds)), inGroups(groups) || 1)
      .times(quantity - held(allotments))
      .plus(held(allotments.filter(({ holder }) => binds(holder))));
    const bindsAll = valuation.estimate.lockUp?.appliesTo === "all";
    // The unit values are for the shares of the grant day.
    const toGrantDay = Exact.ONE.over(factorSinceGrant(plan, grant, position.day));
    const asGranted = toGrantDay.ofShares(quantity);
    const cost = estimateGrant(
      forQuantity(valuation, asGranted, bindsAll ? Exact.of(asGranted) : locked.times(toGrantDay)),
    );
    return { ...sumOfCosts([cost]), valuation: valuationVariables(context, cost) };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
