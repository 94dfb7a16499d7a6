import type { EntryOf } from "../../../ledger/entries.ts";
import type { Ledger } from "../../../ledger/ledger.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { isPaidUp } from "../../../plan/grants.ts";
import type { EventOf } from "../../../plan/model.ts";
import { assessedTrancheVariables, resultVariables } from "../../variables/events/assessment.ts";
import { awardResultVariables, trancheResultVariables } from "../../variables/events/conditions-met.ts";
import type { Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import { actOf, EventFolder } from "./folder.ts";

export function assessmentJobs(
  context: JobContext,
  ledger: Ledger,
  matter: Matter,
  event: EventOf<"assessment">,
): Paper[] {
  const folder = new EventFolder(context, matter);
  const entries = ofKind(matter.entries, "assessed");
  const tranches = ledger.assessments
    .filter((each) => each.event === event && each.grant.award === matter.award)
    .map((assessed) => ({
      holds: (entry: EntryOf<"assessed">) =>
        entry.account.grant === assessed.grant && entry.tranche === assessed.tranche,
      assessed,
      variables: assessedTrancheVariables(context, assessed),
    }));
  if (tranches.length === 0) return [];
  const personal = (own: readonly EntryOf<"assessed">[]) => ({
    year: event.year,
    lines: own.flatMap((entry) =>
      tranches
        .filter(({ holds }) => holds(entry))
        .map(({ variables }) => ({ ...variables, ...resultVariables(entry) })),
    ),
  });
  const summary = () => ({
    year: event.year,
    ...awardResultVariables(context, event, entries),
    hasOneOutcome: new Set(tranches.map(({ assessed }) => String(assessed.outcome.payout))).size === 1,
    lines: tranches.map(({ assessed }) => trancheResultVariables(context, assessed, event.date)),
  });
  const applies = isPaidUp(matter.award.instrument) ? [] : entries.filter(({ vested }) => vested > 0);
  return [
    folder.company("conditions-announcement", `${actOf(context, matter)}条件公告`, summary),
    ...folder.each("assessment-notice", "考核结果通知书", entries, personal),
    ...folder.each("exercise-form", `${actOf(context, matter)}申请书`, applies, personal),
  ];
}
