import type { Host } from "../host/host.ts";
import { refuseImpossible } from "../ledger/replay.ts";
import type { LoadOptions, PlanSource } from "../plan/read/load.ts";
import { type Timeline, timelineOf } from "../timeline/timeline.ts";
import { type Calculated, calculated } from "./calculated.ts";

/** Deadlines, blackouts, the days for the grant and each window. Refused if the plan contradicts itself. */
export function timeline(host: Host, source: PlanSource, options: LoadOptions): Promise<Calculated<Timeline>> {
  return calculated(host, source, options, (plan) => {
    refuseImpossible(plan);
    return timelineOf(plan);
  });
}
