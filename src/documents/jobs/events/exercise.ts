import { exerciseVariables } from "../../variables/events/exercise.ts";
import type { JobContext } from "../context.ts";
import type { Job } from "../job.ts";
import { type AwardEvent, actOf, ofKind } from "./award-event.ts";
import { EventFolder } from "./folder.ts";

export function exerciseJobs(context: JobContext, awardEvent: AwardEvent): Job[] {
  const act = actOf(context, awardEvent);
  return new EventFolder(context, awardEvent, act).each(
    "exercise-notice",
    `${act}通知书`,
    ofKind(awardEvent.entries, "exercised"),
    (own) => ({ lines: own.map((entry) => exerciseVariables(context, entry)) }),
  );
}
