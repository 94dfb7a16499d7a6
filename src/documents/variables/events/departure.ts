import type { EntryOf } from "../../../ledger/entries.ts";
import { chineseDate } from "../../../values/chinese.ts";
import { addMonths } from "../../../values/day.ts";
import type { PlanContext } from "../common.ts";
import { treatmentOf } from "../lost-rights.ts";

export function departureVariables({ plan, vocabulary }: PlanContext, { event, decision }: EntryOf<"departed">) {
  const terms = plan.leavers?.[event.reason] ?? { unvested: decision };
  const treatment = treatmentOf(plan, { ...terms, unvested: decision });
  const { graceMonths } = treatment;
  return {
    reason: vocabulary.reasons[event.reason],
    isDeath: event.reason.includes("death"),
    isDecided: terms.unvested === "committee",
    treatment,
    lastDay: graceMonths ? chineseDate(addMonths(event.date, graceMonths)) : null,
  };
}
