import type { Ledger } from "../../../ledger/ledger.ts";
import type { Matter } from "../../../ledger/matters.ts";
import { isCorporateAction } from "../../../plan/adjustments.ts";
import { enteredAs } from "../../../plan/ex-dates.ts";
import type { PlanEvent } from "../../../plan/model.ts";
import { planAt, planOn } from "../../../plan/versions.ts";
import { addDays, type Day } from "../../../values/day.ts";
import { groupBy } from "../../../values/group.ts";
import { joinAwards, type Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import type { Job } from "../job.ts";
import { stepJobs } from "../steps.ts";
import { adjustmentJobs } from "./adjustment.ts";
import { amendmentJobs } from "./amendment.ts";
import { assessmentJobs } from "./assessment.ts";
import { dayAnnouncements } from "./day.ts";
import { exerciseJobs } from "./exercise.ts";
import { meetingJobs } from "./holder-meeting.ts";
import { buybackJobs, lossJobs, reallocationJobs } from "./losses.ts";
import { lapseJobs } from "./reserve-lapse.ts";

/** The documents of what happened under this version of the plan, or of the chosen events alone. */
export function eventJobs(context: JobContext, events: Chosen | undefined): Job[] {
  const { plan } = context;
  const { matters, ledger } = context.history();
  const isChosen = ({ event, date }: Matter): boolean =>
    !events || (event ? enteredAs(event) : [undefined]).some((entered) => events(entered, date));
  const isUnderTheseTerms = ({ event, date }: Matter): boolean =>
    (event ? planAt(plan, event) : planOn(plan, addDays(date, -1))) === plan;
  return groupBy(matters.filter(isChosen), ({ date }) => date).flatMap((ofDay) => [
    ...joinAwards(context, [
      ...(planOn(plan, ofDay[0].date) === plan ? dayAnnouncements(context, ofDay) : []),
      ...ofDay.filter(isUnderTheseTerms).flatMap((matter) => documentsOf(context, ledger, matter)),
    ]),
    ...(planOn(plan, ofDay[0].date) === plan ? stepJobs(context, ofDay[0].date) : []),
  ]);
}

/** Picks events, and with no event, a day's expiries. */
export type Chosen = (event: PlanEvent | undefined, date: Day) => boolean;

function documentsOf(context: JobContext, ledger: Ledger, matter: Matter): Paper[] {
  const { event } = matter;
  if (matter.kind === "reserve-lapse") return lapseJobs(context, matter);
  if (event && isCorporateAction(event)) return adjustmentJobs(context, ledger, matter, event);
  switch (event?.type) {
    case "assessment":
      return assessmentJobs(context, ledger, matter, event);
    case "amendment":
      return [...amendmentJobs(context, matter), ...lossJobs(context, matter)];
    case "exercise":
      return exerciseJobs(context, matter);
    case "repurchase":
    case "sale":
      return buybackJobs(context, matter);
    case "reallocation":
      return reallocationJobs(context, matter);
    case "holder-meeting":
      return meetingJobs(context, ledger, matter);
    default:
      return lossJobs(context, matter);
  }
}
