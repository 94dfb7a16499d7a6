import { countsFromRegistration, grantsOf, isPaidUp, quantityOf } from "../../plan/grants.ts";
import type { Award, Grant, Instrument, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { chineseDate, chineseNumeral } from "../../values/chinese.ts";
import type { Day } from "../../values/day.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import { percent, wanShares, yuan } from "../../values/format.ts";
import { shareOf } from "../../values/shares.ts";
import { Prose } from "../templates/values.ts";
import type { Vocabulary } from "../templates/vocabulary.ts";

/** What the plan lacks is null, never left out, so that a name always means the same variable. */
export type Nullable<T = string> = T | null;

/** What every variable is worked out from. */
export interface PlanContext {
  plan: Plan;
  vocabulary: Vocabulary;
  /** False where a firm's chapters go topic by topic, so that a combined draft must too. */
  writesBlocks?: boolean;
}

export function dateText(date: Day | undefined): Nullable {
  return date ? chineseDate(date) : null;
}

export function proseOf(prose: string | undefined): Nullable<Prose> {
  return prose === undefined ? null : new Prose(prose);
}

/** An event's reason, which may have been typed without its full stop. */
export function groundsOf(reason: string | undefined): Nullable<Prose> {
  return proseOf(reason?.replace(/。?\s*$/, "。"));
}

export function shareText({ plan }: PlanContext, part: Shares, whole: Shares): string {
  return percent(shareOf(part, whole), plan.conventions?.percentDecimals ?? 2);
}

export interface Size {
  /** In 万. */
  quantity: string;
  ofPlan: string;
  ofCapital: string;
}

export function sizeOf(context: PlanContext, shares: Shares): Size {
  const { plan } = context;
  return {
    quantity: wanShares(shares),
    ofPlan: shareText(context, shares, quantityOf(grantsOf(plan))),
    ofCapital: shareText(context, shares, plan.company.shareCapital),
  };
}

export interface Sizes extends Size {
  first: Size;
  reserve: Nullable<Size>;
}

export function sizesOf(context: PlanContext, grants: readonly Grant[]): Sizes {
  const reserve = quantityOf(grants.filter((grant) => grant.reserve));
  return {
    ...sizeOf(context, quantityOf(grants)),
    first: sizeOf(context, quantityOf(grants) - reserve),
    reserve: reserve > 0 ? sizeOf(context, reserve) : null,
  };
}

export interface InstrumentVariables {
  terms: Vocabulary["instruments"][Instrument] & { start: string };
  isOption: boolean;
  isStock: boolean;
  isTypeTwo: boolean;
  isEsop: boolean;
  /** Paid for at the start, and bought back or sold if lost. */
  isPaidUp: boolean;
}

export function instrumentVariables({ plan, vocabulary }: PlanContext, award: Award): InstrumentVariables {
  const { instrument } = award;
  const words = vocabulary.instruments[instrument];
  const others = plan.awards.filter((other) => other.id !== award.id).map((other) => other.instrument);
  const name =
    (others.includes("restricted-stock-2") && "nameBesideTypeTwo" in words && words.nameBesideTypeTwo) || words.name;
  const start = countsFromRegistration(award) ? words.registration : words.grantDay;
  return {
    terms: { ...words, name: `${name}${others.includes(instrument) ? `（${award.id}）` : ""}`, start },
    isOption: instrument === "option",
    isStock: instrument === "restricted-stock",
    isTypeTwo: instrument === "restricted-stock-2",
    isEsop: instrument === "esop",
    isPaidUp: isPaidUp(instrument),
  };
}

/** What a paper calls one of several like grants. An id such as `reserve-2` means nothing to its reader. */
export function className(grant: Grant): string {
  if (grant.name ?? /\p{Script=Han}/u.test(grant.id)) return grant.name ?? grant.id;
  const alike = grant.award.grants.filter(({ reserve }) => Boolean(reserve) === Boolean(grant.reserve));
  return `第${chineseNumeral(alike.findIndex(({ id }) => id === grant.id) + 1)}${grant.reserve ? "批" : "组"}`;
}

/** 首次授予, 预留授予, with the class where the award has several. Without a reserve nothing is "first". */
export function partName(context: PlanContext, grant: Grant): string {
  const { zh } = grantLabel({ ...context.plan, awards: [grant.award] }, grant, className(grant));
  return grant.award.grants.some(({ reserve }) => reserve) ? zh : zh.replace("首次", "");
}

export function priceText(price: Exact | undefined): Nullable {
  return price ? yuan(price) : null;
}
