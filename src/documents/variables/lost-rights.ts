import { interestRates } from "../../ledger/buyback-price.ts";
import { isEsop, isPaidUp } from "../../plan/grants.ts";
import type { Award, LeaverTerms, Plan, PriceRule } from "../../plan/model.ts";
import { rateText, statedRatio } from "../../values/format.ts";
import type { Nullable } from "./common.ts";
import { dateText, type PlanContext } from "./common.ts";

export interface Treatment {
  unvested: LeaverTerms["unvested"];
  keepsEarned: boolean;
  graceMonths: Nullable<number>;
  rule: Nullable<PriceRule>;
  rating: Nullable<NonNullable<LeaverTerms["rating"]>>;
  clawsBack: boolean;
  /** Where the outcome is left to a decision, the board takes it and not a committee. */
  boardDecides: boolean;
  /** A tranche that goes on does so even if it is earned, since the plan has no terms for what is. */
  earnedGoesOn: boolean;
}

/** Leaver terms with the defaults filled in, and without what has no effect in this plan. */
export function treatmentOf(plan: Plan, terms: LeaverTerms): Treatment {
  const { unvested, vested, graceMonths, price, rating = null, clawback = false } = terms;
  const paidUp = plan.awards.some(({ instrument }) => isPaidUp(instrument));
  const loses = !unvested.startsWith("continue");
  const keepsEarned = loses && (vested ?? (isEsop(plan) || unvested === "reduce" ? "keep" : "lapse")) === "keep";
  return {
    unvested,
    keepsEarned,
    graceMonths: (loses && !keepsEarned && unvested !== "reduce" && graceMonths) || null,
    rule: (paidUp && loses && price) || null,
    rating: unvested === "forfeit" || unvested === "continue-unrated" ? null : rating,
    clawsBack: clawback,
    boardDecides: unvested === "committee" && terms.decidedBy === "board",
    earnedGoesOn: unvested === "pro-rata" && !vested && !graceMonths,
  };
}

export function leaverVariables({ plan, vocabulary }: PlanContext) {
  const groups = new Map<string, Treatment & { reasons: string[]; includesBarredPost: boolean }>();
  for (const [reason, label] of Object.entries(vocabulary.reasons)) {
    const terms = plan.leavers?.[reason];
    if (!terms) continue;
    const treatment = treatmentOf(plan, terms);
    const key = JSON.stringify(treatment);
    const group = groups.get(key) ?? { ...treatment, reasons: [], includesBarredPost: false };
    group.reasons.push(label);
    group.includesBarredPost ||= reason === "ineligible-post";
    groups.set(key, group);
  }
  return [...groups.values()].map((group) => ({ ...group, hasSeveralReasons: group.reasons.length > 1 }));
}

export function shortfallVariables({ plan }: PlanContext) {
  const { company = null, individual = null } = plan.shortfall ?? {};
  // The law's ceiling, where the plan sets nothing lower.
  const disqualified = plan.leavers?.disqualified?.price ?? "grant";
  const { cancelled = "grant", ineligible = "grant" } = plan.shortfall ?? {};
  return { company, individual, disqualified, cancelled, ineligible };
}

export function buybackVariables({ plan }: PlanContext) {
  const rules = [
    plan.shortfall?.company,
    plan.shortfall?.individual,
    plan.shortfall?.cancelled,
    plan.shortfall?.ineligible,
    ...Object.values(plan.leavers ?? {}).map(({ price }) => price),
  ];
  const paysInterest = rules.includes("grant-plus-interest");
  const rates = paysInterest ? interestRates(plan, plan.plan.announced) : [];
  return {
    paysInterest,
    basis: plan.interest?.basis ?? null,
    /** The rates are the plan's own, and not the usual ones that stand in for them. */
    hasOwnRates: Boolean(plan.interest?.rates ?? plan.interest?.basis),
    usesMarket: rules.includes("lower-of-grant-and-market"),
    rates: rates.map(({ fullYears, rate }, index) => ({
      fromYears: fullYears || null,
      underYears: rates[index + 1]?.fullYears ?? null,
      rate: rateText(rate),
    })),
    interestFromGrant: plan.interest?.from === "grant",
    interestStart: dateText(plan.interest?.start),
  };
}

/** The plan's terms for what may befall the company or its people. */
export function contingencyVariables({ plan }: PlanContext) {
  const { changeOfControl, changeOfControlDays, declined, nonCompeteMonths, mayCancelTranche } = plan.plan;
  const byMeeting = changeOfControl === "meeting-decides" || changeOfControl === "meeting-if-restructured";
  return {
    // A firm's template may take any value that it does not know for "terminate".
    changeOfControl: byMeeting ? null : (changeOfControl ?? null),
    meetingDecidesControl: byMeeting ? { onlyIfRestructured: changeOfControl === "meeting-if-restructured" } : null,
    changeOfControlDays: changeOfControlDays ?? null,
    ifDissolved: plan.plan.ifDissolved ?? null,
    declined: declined ?? null,
    nonCompeteMonths: nonCompeteMonths ?? null,
    mayCancelTranche: mayCancelTranche ?? false,
    negotiationDays: plan.plan.negotiationDays ?? null,
  };
}

export function extraLockVariables({ extraLock }: Award) {
  if (!extraLock) return null;
  const { months, share, countFrom, exception = null } = extraLock;
  return {
    months,
    share: share?.lt(1) ? statedRatio(share) : null,
    sinceFirstGrant: countFrom === "first-grant",
    exception,
  };
}
