import type { Entry, EntryOf } from "../../../ledger/entries.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { endsEmployment } from "../../../rules/departures.ts";
import { chineseDate } from "../../../values/chinese.ts";
import { addMonths, partsOf } from "../../../values/day.ts";
import { grouped } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { treatmentOf } from "../lost-rights.ts";
import type { HistoryContext } from "./holdings.ts";

type Departed = EntryOf<"departed">;

/** From one entry for each of the person's accounts. */
export function departureVariables(
  { plan, vocabulary, history }: HistoryContext,
  matter: Matter,
  entries: readonly [Departed, ...Departed[]],
) {
  const [{ event, decision }] = entries;
  const terms = plan.leavers?.[event.reason] ?? { unvested: decision };
  const treatment = treatmentOf(plan, { ...terms, unvested: decision });
  const { graceMonths } = treatment;
  const { nonCompeteMonths } = plan.plan;
  const isDeath = event.reason.includes("death");
  const exercised = sumShares(entries, ({ clawback = 0 }) => clawback);
  const isOwn = ({ account }: Entry): boolean => entries.some((entry) => entry.account === account);
  const { matters } = history();
  return {
    hasExercised: matters
      .slice(0, matters.indexOf(matter))
      .some((earlier) => earlier.kind === "exercise" && earlier.entries.some(isOwn)),
    hasLost: ofKind(matter.entries, "lost").some(isOwn),
    reason: vocabulary.reasons[event.reason],
    isDeath,
    isDecided: terms.unvested === "committee" || terms.unvested !== decision,
    treatment,
    lastDay: graceMonths ? chineseDate(addMonths(event.date, graceMonths)) : null,
    kept: event.quantity === undefined ? null : grouped(event.quantity),
    monthsServed: decision === "pro-rata" ? partsOf(event.date).month : null,
    clawedBack: exercised > 0 ? grouped(exercised) : null,
    nonCompeteEnds:
      nonCompeteMonths && !isDeath && endsEmployment(event)
        ? chineseDate(addMonths(event.date, nonCompeteMonths))
        : null,
  };
}
