import type { Ledger } from "../../../ledger/ledger.ts";
import { replay } from "../../../ledger/replay.ts";
import { isCorporateAction } from "../../../plan/adjustments.ts";
import { enteredAs, eventsInEffect } from "../../../plan/ex-dates.ts";
import type { Award, PlanEvent } from "../../../plan/model.ts";
import { planAt, planOn } from "../../../plan/versions.ts";
import { awardsConcerned } from "../../../rules/events/exercises.ts";
import { addDays, compareDays, type Day } from "../../../values/day.ts";
import type { JobContext } from "../context.ts";
import type { Job } from "../job.ts";
import { adjustmentJobs } from "./adjustment.ts";
import { assessmentJobs } from "./assessment.ts";
import type { AwardEvent } from "./award-event.ts";
import { exerciseJobs } from "./exercise.ts";
import { meetingJobs } from "./holder-meeting.ts";
import { buybackJobs, lossJobs, reallocationJobs } from "./losses.ts";

/** The documents of what happened under this version of the plan: to `asOf`, or of the chosen events alone. */
export function eventJobs(
  context: JobContext,
  { asOf, events }: { asOf: Day | undefined; events: Chosen | undefined },
): Job[] {
  const { plan } = context;
  const isChosen = (event: PlanEvent | undefined, date: Day): boolean =>
    (event ? planAt(plan, event) : planOn(plan, addDays(date, -1))) === plan &&
    (!events || (event ? enteredAs(event) : [undefined]).some((entered) => events(entered, date)));
  const awardEvents = new Map<string, AwardEvent>();
  const awardEventOf = (event: PlanEvent | undefined, date: Day, award: Award): AwardEvent => {
    const key = [event?.path ?? date, award.id].join();
    const awardEvent = awardEvents.get(key) ?? { date, event, award, entries: [] };
    awardEvents.set(key, awardEvent);
    return awardEvent;
  };
  for (const event of eventsInEffect(plan).filter(
    (each) => each.date <= (asOf ?? each.date) && isChosen(each, each.date),
  )) {
    for (const award of awardsConcerned(plan, event)) awardEventOf(event, event.date, award);
  }
  const ledger = replay(plan, {
    until: asOf,
    observe: (entry) => {
      if (entry.kind !== "opened" && isChosen(entry.event, entry.date))
        awardEventOf(entry.event, entry.date, entry.account.grant.award).entries.push(entry);
    },
  });
  return [...awardEvents.values()]
    .sort((a, b) => compareDays(a.date, b.date))
    .flatMap((awardEvent) => documentsOf(context, ledger, awardEvent));
}

/** Picks events, and with no event, a day's expiries. */
export type Chosen = (event: PlanEvent | undefined, date: Day) => boolean;

function documentsOf(context: JobContext, ledger: Ledger, awardEvent: AwardEvent): Job[] {
  const { event } = awardEvent;
  if (event && isCorporateAction(event)) return adjustmentJobs(context, ledger, awardEvent, event);
  switch (event?.type) {
    case "assessment":
      return assessmentJobs(context, ledger, awardEvent, event);
    case "exercise":
      return exerciseJobs(context, awardEvent);
    case "repurchase":
    case "sale":
      return buybackJobs(context, awardEvent);
    case "reallocation":
      return reallocationJobs(context, awardEvent);
    case "holder-meeting":
      return meetingJobs(context, ledger, awardEvent);
    default:
      return lossJobs(context, awardEvent);
  }
}
