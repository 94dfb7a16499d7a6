import { refuseImpossible } from "../ledger/replay.ts";
import type { PlanFile } from "../plan/model.ts";
import { within } from "../plan/read/parse.ts";
import { type Timeline, timelineOf } from "./timeline.ts";

/** The timetable of a plan file, refused if the plan contradicts itself. */
export function soundTimeline(planFile: PlanFile): Timeline {
  return within(planFile, () => {
    refuseImpossible(planFile.plan);
    return timelineOf(planFile.plan);
  });
}
