import { interestRates } from "../../ledger/buyback-price.ts";
import { isEsop, isPaidUp } from "../../plan/grants.ts";
import type { LeaverTerms, Plan, PriceRule } from "../../plan/model.ts";
import { rateText } from "../../values/format.ts";
import type { Nullable } from "./common.ts";
import { dateText, type PlanContext } from "./common.ts";

export interface Treatment {
  unvested: LeaverTerms["unvested"];
  keepsEarned: boolean;
  graceMonths: Nullable<number>;
  rule: Nullable<PriceRule>;
}

/** Leaver terms with the defaults filled in, and without what has no effect in this plan. */
export function treatmentOf(plan: Plan, { unvested, vested, graceMonths, price }: LeaverTerms): Treatment {
  const paidUp = plan.awards.some(({ instrument }) => isPaidUp(instrument));
  const loses = !unvested.startsWith("continue");
  const keepsEarned = loses && (vested ?? (isEsop(plan) ? "keep" : "lapse")) === "keep";
  return {
    unvested,
    keepsEarned,
    graceMonths: (loses && !keepsEarned && graceMonths) || null,
    rule: (paidUp && loses && price) || null,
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
  return { company, individual, disqualified };
}

export function buybackVariables({ plan }: PlanContext) {
  const rules = [
    plan.shortfall?.company,
    plan.shortfall?.individual,
    ...Object.values(plan.leavers ?? {}).map(({ price }) => price),
  ];
  const rates = rules.includes("grant-plus-interest") ? interestRates(plan, plan.plan.announced) : [];
  return {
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
