import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { exerciseVariables } from "../../variables/events/exercise.ts";
import type { JobContext } from "../context.ts";
import type { Job } from "../job.ts";
import { actOf, EventFolder } from "./folder.ts";

export function exerciseJobs(context: JobContext, matter: Matter): Job[] {
  const act = actOf(context, matter);
  return new EventFolder(context, matter).each(
    "exercise-notice",
    `${act}通知书`,
    ofKind(matter.entries, "exercised"),
    (own) => ({ lines: own.map((entry) => exerciseVariables(context, entry)) }),
  );
}
