import { countsFromRegistration, grantsOf, isPaidUp, quantityOf } from "../../plan/grants.ts";
import type { Award, Grant, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { chineseDate } from "../../values/chinese.ts";
import type { Day } from "../../values/day.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import { percent, wanShares, yuan } from "../../values/format.ts";
import { shareOf } from "../../values/shares.ts";
import { Prose } from "../engine/values.ts";
import type { Vocabulary } from "../engine/vocabulary.ts";

/** Absent facts are null, so that a template can tell one from a misspelt name. */
export type Fact<T = string> = T | null;

/** What every fact is worked out from. */
export interface Setting {
  plan: Plan;
  vocabulary: Vocabulary;
}

export function dateFact(date: Day | undefined): Fact {
  return date ? chineseDate(date) : null;
}

export function proseFact(prose: string | undefined): Fact<Prose> {
  return prose === undefined ? null : new Prose(prose);
}

export function shareFact({ plan }: Setting, part: Shares, whole: Shares): string {
  return percent(shareOf(part, whole), plan.conventions?.percentDecimals ?? 2);
}

export interface Size {
  /** In 万. */
  quantity: string;
  ofPlan: string;
  ofCapital: string;
}

export function sizeFact(setting: Setting, shares: Shares): Size {
  const { plan } = setting;
  return {
    quantity: wanShares(shares),
    ofPlan: shareFact(setting, shares, quantityOf(grantsOf(plan))),
    ofCapital: shareFact(setting, shares, plan.company.shareCapital),
  };
}

export interface Sizes extends Size {
  first: Size;
  reserve: Fact<Size>;
}

export function sizesFact(setting: Setting, grants: readonly Grant[]): Sizes {
  const reserve = quantityOf(grants.filter((grant) => grant.reserve));
  return {
    ...sizeFact(setting, quantityOf(grants)),
    first: sizeFact(setting, quantityOf(grants) - reserve),
    reserve: reserve > 0 ? sizeFact(setting, reserve) : null,
  };
}

export interface InstrumentFacts {
  terms: Record<string, string>;
  isOption: boolean;
  isStock: boolean;
  isTypeTwo: boolean;
  isEsop: boolean;
  /** Paid for at the start, and bought back or sold if lost. */
  isPaidUp: boolean;
}

export function instrumentFacts({ plan, vocabulary }: Setting, award: Award): InstrumentFacts {
  const { instrument } = award;
  const words = vocabulary.instruments[instrument];
  const others = plan.awards.filter((other) => other !== award).map((other) => other.instrument);
  const name = (others.includes("restricted-stock-2") && words.nameBesideTypeTwo) || words.name;
  const start = countsFromRegistration(award) ? words.registration : words.grantDay;
  return {
    terms: { ...words, name: `${name}${others.includes(instrument) ? `（${award.id}）` : ""}`, start: start ?? "" },
    isOption: instrument === "option",
    isStock: instrument === "restricted-stock",
    isTypeTwo: instrument === "restricted-stock-2",
    isEsop: instrument === "esop",
    isPaidUp: isPaidUp(instrument),
  };
}

/** 首次授予, 预留授予, with the class where the award has several. Without a reserve nothing is "first". */
export function partName(setting: Setting, grant: Grant): string {
  const { zh } = grantLabel({ ...setting.plan, awards: [grant.award] }, grant);
  return grant.award.grants.some(({ reserve }) => reserve) ? zh : zh.replace("首次", "");
}

export function priceFact(price: Exact | undefined): Fact {
  return price ? yuan(price) : null;
}
