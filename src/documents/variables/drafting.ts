import { isEsop } from "../../plan/grants.ts";
import type { Award, Board } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import { grouped, wanShares } from "../../values/format.ts";
import type { InstrumentVariables, PlanContext } from "./common.ts";
import { performanceVariables } from "./conditions.ts";

type Terms = InstrumentVariables["terms"];

/** These two dates choose a citation or a turn of phrase. No rule judges by them. */
const GUIDES_ISSUED = "2022-01-07" as Day;
const COMPANY_LAW_REVISED = "2024-07-01" as Day;

/** Past a billion shares, four decimals of 万 are harder to read than the number itself. */
const MOST_IN_WAN = 1_000_000_000;

export function draftingVariables({ plan, vocabulary }: PlanContext) {
  const { board, shareCapital } = plan.company;
  const { announced } = plan.plan;
  const guides: Partial<Record<Board, string>> = isEsop(plan) ? vocabulary.esopGuides : vocabulary.guides;
  return {
    guide: (announced >= GUIDES_ISSUED && guides[board]) || null,
    /** Company Law Art. 160 measures an officer's yearly 25% over the term fixed on appointment. */
    countsTermAsAppointed: announced >= COMPANY_LAW_REVISED,
    /** With its unit. */
    capital:
      shareCapital >= MOST_IN_WAN && shareCapital % 100 !== 0
        ? `${grouped(shareCapital)}股`
        : `${wanShares(shareCapital)}万股`,
  };
}

export function appealVariables({ plan }: PlanContext) {
  const { notifyDays = null, appealDays = null, reviewDays = null, keepYears = null } = plan.performance?.appeals ?? {};
  return { notifyDays, appealDays, reviewDays, keepYears };
}

/** Each word as the instruments have it, once each: 行权/解除限售. */
export function joinedTerms(each: readonly Terms[], separator: string): Terms {
  const words: readonly Record<string, string>[] = each;
  const either = (word: string): string => [...new Set(words.map((terms) => terms[word]))].join(separator);
  return Object.fromEntries(Object.keys(words[0] ?? {}).map((word) => [word, either(word)])) as Terms;
}

/** The words of a combined draft's chapters that speak of all its instruments. */
export function sharedClauseTerms({ vocabulary }: PlanContext, each: readonly Terms[]): Terms {
  const { combined, sharedClauses } = vocabulary.instruments;
  return { ...joinedTerms(each, "或"), ...combined, ...sharedClauses };
}

/** What an instrument's own chapter sees in place of the whole plan's variables. */
export function blockVariables<OfAward extends InstrumentVariables, OfPlan>(
  context: PlanContext,
  award: Award,
  { own, plan }: { own: OfAward; plan: OfPlan },
) {
  return {
    ...own,
    label: `instrument-${award.path[1]}`,
    awards: [own],
    plan: { ...plan, hasOptions: own.isOption, hasStock: own.isStock, hasTypeTwo: own.isTypeTwo },
    performance: performanceVariables({ ...context, plan: { ...context.plan, awards: [award] } }),
  };
}
