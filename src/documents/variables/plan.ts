import { esopTerms } from "../../ledger/tally.ts";
import { priceDecimals } from "../../plan/adjustments.ts";
import { countsFromRegistration, grantsOf, isEsop, quantityOf } from "../../plan/grants.ts";
import type { Award, Instrument } from "../../plan/model.ts";
import type { Finding } from "../../rules/finding.ts";
import { otherPlansOfKind } from "../../rules/size/capital.ts";
import { chineseDate, formalMonth } from "../../values/chinese.ts";
import type { Exact } from "../../values/exact.ts";
import { statedRatio, wanShares, yuan } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { allocationFacts, peopleFacts } from "./allocation.ts";
import { bodyFacts, companyFacts, confirmedFacts, limitFacts, meetingFacts, wordingFacts } from "./company.ts";
import { performanceFacts } from "./conditions.ts";
import { buybackFacts, leaverFacts, shortfallFacts } from "./lost-rights.ts";
import { costFacts, pricingFacts, totalCostFacts } from "./pricing.ts";
import { schedulesFacts } from "./schedules.ts";
import { type Fact, type InstrumentFacts, instrumentFacts, type Setting, shareFact, sizesFact } from "./words.ts";

export interface AwardFacts extends InstrumentFacts {
  /** The instruments that a shared clause speaks of: here, this one alone. */
  instruments: InstrumentFacts[];
}

/** The variables that every template has. */
export interface PlanFacts {
  awards: AwardFacts[];
  [name: string]: unknown;
}

function awardFacts(setting: Setting, award: Award): AwardFacts {
  const instrument = instrumentFacts(setting, award);
  const has = (...sources: string[]): boolean => award.sources.some((source) => sources.includes(source));
  const facts = {
    ...instrument,
    instruments: [instrument],
    size: sizesFact(setting, award.grants),
    price: yuan(award.price),
    sources: award.sources.map((source) => setting.vocabulary.sources[source]),
    fromIssue: has("issue", "placement"),
    fromBuyback: has("buyback"),
    fromMarket: has("market"),
    fromRegistration: countsFromRegistration(award),
    allocation: allocationFacts(setting, award),
    schedules: schedulesFacts(setting, award),
    pricing: pricingFacts(setting, award),
    cost: costFacts(setting, award),
  };
  return facts;
}

function termsFacts(setting: Setting): object {
  const { plan } = setting;
  const { title, announced, termMonths, officerHoldback, changeOfControl } = plan.plan;
  const others = otherPlansOfKind(plan);
  const grants = grantsOf(plan);
  const all = quantityOf(grants) + sumShares(others ?? [], ({ quantity }) => quantity);
  const uses = (instrument: Instrument): boolean => plan.awards.some((award) => award.instrument === instrument);
  return {
    ...sizesFact(setting, grants),
    title: withoutGaps(title),
    announced: chineseDate(announced),
    month: formalMonth(announced),
    termMonths,
    isCombined: plan.awards.length > 1,
    hasOptions: uses("option"),
    hasStock: uses("restricted-stock"),
    hasTypeTwo: uses("restricted-stock-2"),
    isEsop: isEsop(plan),
    hasSelfSetPrice: plan.awards.some(({ pricing }) => pricing?.selfSet),
    providesForDeath: Object.keys(plan.leavers ?? {}).some((reason) => reason.includes("death")),
    holdback: officerHoldback?.gt(0) ? statedRatio(officerHoldback) : null,
    changeOfControl: changeOfControl ?? null,
    opensDayAfter: plan.conventions?.windowOpens === "day-after",
    priceDecimals: priceDecimals(plan),
    otherPlans: (others ?? []).map((other) => ({
      title: withoutGaps(other.title),
      quantity: wanShares(other.quantity),
    })),
    allPlans: others
      ? { quantity: wanShares(all), ofCapital: shareFact(setting, all, plan.company.shareCapital) }
      : null,
  };
}

/** People type "2022 年" for looks. The writers set that gap themselves, and a file name is better without it. */
export function withoutGaps(title: string): string {
  return title.replace(/(?<=\d) (?=\p{Script=Han})|(?<=\p{Script=Han}) (?=\d)/gu, "").replace(/[（(]草案[）)]$/, "");
}

function esopFacts({ plan }: Setting): Fact<object> {
  if (!isEsop(plan)) return null;
  const { unitPrice, committeeSize, noticeDays, majority, specialMajority, proposalShare } = esopTerms(plan);
  const { funding = null, manager = null, waivesVoting = null } = plan.esop ?? {};
  const fraction = (share: Exact): string => (share.times(2).eq(1) ? "1/2" : statedRatio(share));
  return {
    unitPrice: yuan(unitPrice),
    committeeSize,
    noticeDays,
    majority: fraction(majority),
    specialMajority: fraction(specialMajority),
    proposalShare: statedRatio(proposalShare),
    funding,
    manager,
    isSelfManaged: manager?.includes("自行") ?? false,
    waivesVoting,
    votingIsSet: waivesVoting !== null,
  };
}

export function planFacts(setting: Setting, findings: readonly Finding[]): PlanFacts {
  const { plan, vocabulary } = setting;
  const awards = plan.awards.map((award) => awardFacts(setting, award));
  const only = awards.length === 1 ? awards[0] : undefined;
  // A shared clause names each instrument's own word: 行权/解除限售.
  const either = (word: string): string => [...new Set(awards.map(({ terms }) => terms[word]))].join("/");
  const joined = Object.fromEntries(Object.keys(awards[0]?.terms ?? {}).map((word) => [word, either(word)]));
  return {
    terms: only?.terms ?? { ...joined, ...vocabulary.instruments.combined },
    instruments: awards.flatMap(({ instruments }) => instruments),
    company: companyFacts(setting),
    body: bodyFacts(setting, plan.plan.announced),
    plan: termsFacts(setting),
    limits: limitFacts(setting),
    confirmed: confirmedFacts(setting, findings),
    people: peopleFacts(setting),
    awards,
    totalCost: awards.length > 1 ? totalCostFacts(setting) : null,
    performance: performanceFacts(setting),
    leavers: leaverFacts(setting),
    shortfall: shortfallFacts(setting),
    buyback: buybackFacts(setting),
    esop: esopFacts(setting),
    ...meetingFacts(setting),
    wording: wordingFacts(setting),
  };
}
