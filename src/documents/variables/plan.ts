import { otherPlansOfKind } from "../../ledger/other-plans.ts";
import { esopTerms } from "../../ledger/tally.ts";
import { priceDecimals } from "../../plan/adjustments.ts";
import { countsFromRegistration, grantsOf, isEsop, quantityOf } from "../../plan/grants.ts";
import type { Award, Instrument } from "../../plan/model.ts";
import { chineseDate, formalMonth } from "../../values/chinese.ts";
import type { Exact } from "../../values/exact.ts";
import { statedRatio, wanShares, yuan } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { allocationVariables, peopleVariables } from "./allocation.ts";
import { instrumentVariables, type PlanContext, shareText, sizesOf } from "./common.ts";
import {
  bodyVariables,
  companyVariables,
  confirmedVariables,
  limitVariables,
  mayDelegateChanges,
  meetingVariables,
  type Outcome,
  wordingVariables,
} from "./company.ts";
import { performanceVariables } from "./conditions.ts";
import { appealVariables, blockVariables, draftingVariables, joinedTerms, sharedClauseTerms } from "./drafting.ts";
import {
  buybackVariables,
  contingencyVariables,
  extraLockVariables,
  leaverVariables,
  shortfallVariables,
} from "./lost-rights.ts";
import { costVariables, pricingVariables, totalCostVariables } from "./pricing.ts";
import { countsFromFirstGrant, reserveDeadlineVariables, sharedReserveVariables } from "./reserves.ts";
import { schedulesVariables } from "./schedules.ts";

export type AwardVariables = ReturnType<typeof awardVariables>;

/** The variables that every template has. */
export type PlanVariables = ReturnType<typeof planVariables>;

export function awardVariables(context: PlanContext, award: Award) {
  const instrument = instrumentVariables(context, award);
  const has = (...sources: string[]): boolean => award.sources.some((source) => sources.includes(source));
  return {
    ...instrument,
    /** The instruments that a shared clause speaks of: here, this one alone. */
    instruments: [instrument],
    size: sizesOf(context, award.grants),
    price: yuan(award.price),
    sources: award.sources.map((source) => context.vocabulary.sources[source]),
    fromIssue: has("issue", "placement"),
    fromBuyback: has("buyback"),
    fromMarket: has("market"),
    extraLock: extraLockVariables(award),
    fromRegistration: countsFromRegistration(award),
    allocation: allocationVariables(context, award),
    schedules: schedulesVariables(context, award),
    sharedReserve: sharedReserveVariables(context, award),
    reserveCountsFromFirst: countsFromFirstGrant(award),
    holdsDividends: award.dividends === "held",
    pricing: pricingVariables(context, award),
    cost: costVariables(context, award),
  };
}

function planTermsVariables(context: PlanContext) {
  const { plan } = context;
  const { title, announced, termMonths, officerHoldback } = plan.plan;
  const others = otherPlansOfKind(plan);
  const grants = grantsOf(plan);
  const all = quantityOf(grants) + sumShares(others ?? [], ({ quantity }) => quantity);
  const uses = (instrument: Instrument): boolean => plan.awards.some((award) => award.instrument === instrument);
  return {
    ...sizesOf(context, grants),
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
    defersHoldback: plan.plan.officerHoldbackForm === "deferred",
    holdsBackToLastTerm: plan.plan.officerHoldbackTerm === "last-period",
    ...contingencyVariables(context),
    opensDayAfter: plan.conventions?.windowOpens === "day-after",
    priceDecimals: priceDecimals(plan),
    /** Null where it is par. */
    priceFloor: plan.adjustment?.floor?.toString() ?? null,
    holdsAtFloor: plan.adjustment?.atFloor === "hold",
    subscribesRights: plan.adjustment?.rights === "subscribed",
    reserveDeadlines: reserveDeadlineVariables(context),
    extraLaws: [plan.wording?.extraLaws ?? []].flat().map((name) => (name.includes("《") ? name : `《${name}》`)),
    otherPlans: (others ?? []).map((other) => ({
      title: withoutGaps(other.title),
      quantity: wanShares(other.quantity),
    })),
    allPlans: others
      ? { quantity: wanShares(all), ofCapital: shareText(context, all, plan.company.shareCapital) }
      : null,
  };
}

/** People type "2022 年" for looks. The writers set that gap themselves, and a file name is better without it. */
export function withoutGaps(title: string): string {
  return title.replace(/(?<=\d) (?=\p{Script=Han})|(?<=\p{Script=Han}) (?=\d)/gu, "").replace(/[（(]草案[）)]$/, "");
}

function esopVariables({ plan }: PlanContext) {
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
    meetingApprovesChanges: plan.esop?.changesApprovedBy === "meeting" || !mayDelegateChanges(plan),
    liquidationDays: plan.esop?.liquidationDays ?? null,
  };
}

export function planVariables(context: PlanContext, findings: readonly Outcome[]) {
  const { plan, vocabulary } = context;
  const awards = plan.awards.map((award) => awardVariables(context, award));
  const only = awards.length === 1 ? awards[0] : undefined;
  const words = awards.map(({ terms }) => terms);
  const planTerms = planTermsVariables(context);
  const blockOf = (own: AwardVariables, index: number) =>
    blockVariables(context, plan.awards[index] as Award, { own, plan: planTerms });
  const terms = only?.terms ?? { ...joinedTerms(words, "/"), ...vocabulary.instruments.combined };
  const hasBlocks = !only && context.writesBlocks !== false;
  const sharedClauses: { terms: typeof terms } = { terms: hasBlocks ? sharedClauseTerms(context, words) : terms };
  return {
    terms,
    /** A combined draft's chapter for each instrument. Empty where it goes topic by topic. */
    blocks: hasBlocks ? awards.map(blockOf) : [],
    sharedClauses,
    drafting: draftingVariables(context),
    appeals: appealVariables(context),
    instruments: awards.flatMap(({ instruments }) => instruments),
    company: companyVariables(context),
    body: bodyVariables(context, plan.plan.announced),
    plan: planTerms,
    limits: limitVariables(context),
    confirmed: confirmedVariables(context, findings),
    people: peopleVariables(context),
    awards,
    totalCost: awards.length > 1 ? totalCostVariables(context) : null,
    performance: performanceVariables(context),
    leavers: leaverVariables(context),
    shortfall: shortfallVariables(context),
    buyback: buybackVariables(context),
    esop: esopVariables(context),
    ...meetingVariables(context),
    wording: wordingVariables(context),
  };
}
