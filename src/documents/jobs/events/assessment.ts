import type { EntryOf } from "../../../ledger/entries.ts";
import type { Ledger } from "../../../ledger/ledger.ts";
import { isPaidUp } from "../../../plan/grants.ts";
import type { EventOf } from "../../../plan/model.ts";
import { namesEveryone } from "../../../plan/people.ts";
import { assessedTrancheVariables, assessmentTotals, resultVariables } from "../../variables/events/assessment.ts";
import type { JobContext } from "../context.ts";
import type { Job } from "../job.ts";
import { type AwardEvent, actOf, ofKind } from "./award-event.ts";
import { EventFolder } from "./folder.ts";
import { cancellationJobs } from "./losses.ts";

export function assessmentJobs(
  context: JobContext,
  ledger: Ledger,
  awardEvent: AwardEvent,
  event: EventOf<"assessment">,
): Job[] {
  const folder = new EventFolder(context, awardEvent, `${event.year}年度考核`);
  const entries = ofKind(awardEvent.entries, "assessed");
  const tranches = ledger.assessments
    .filter((each) => each.event === event && each.grant.award === awardEvent.award)
    .map((assessed) => ({
      holds: (entry: EntryOf<"assessed">) =>
        entry.account.grant === assessed.grant && entry.tranche === assessed.tranche,
      grant: assessed.grant,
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
    lines: tranches.map(({ holds, grant, variables }) => ({
      ...variables,
      ...assessmentTotals(context, entries.filter(holds)),
      allNamed: namesEveryone(grant),
    })),
  });
  const applies = isPaidUp(awardEvent.award.instrument) ? [] : entries.filter(({ vested }) => vested > 0);
  return [
    folder.company("conditions-announcement", `${actOf(context, awardEvent)}条件公告`, summary),
    ...cancellationJobs(context, folder, awardEvent),
    ...folder.each("assessment-notice", "考核结果通知书", entries, personal),
    ...folder.each("exercise-form", `${actOf(context, awardEvent)}申请书`, applies, personal),
  ];
}
