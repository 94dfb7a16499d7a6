import { concerns } from "../plan/adjustments.ts";
import type { EventOf, Grant, Plan } from "../plan/model.ts";

/** Cancelling one tranche ends nothing. */
export function terminationsOf({ events }: Plan): EventOf<"termination">[] {
  return events.filter((event) => event.type === "termination").filter(({ year }) => year === undefined);
}

/** The event that ended a grant, made or not. */
export function terminationOf(plan: Plan, grant: Grant): EventOf<"termination"> | undefined {
  return terminationsOf(plan).find((event) => concerns(event, grant));
}
