import { type Path, startsWith } from "../messages/problem.ts";
import type { Day } from "../values/day.ts";
import type { Amendment, Grant, Plan, PlanEvent } from "./model.ts";

/** The plan as it was announced, whichever version is given. */
export function asAnnounced(plan: Plan): Plan {
  return plan.amendments?.[0]?.before ?? plan;
}

/** The plan under the terms in force at the end of a day, or with no day under its latest terms. */
export function planOn(plan: Plan, date: Day | undefined): Plan {
  return plan.amendments?.findLast(({ event }) => event.date <= (date ?? event.date))?.after ?? asAnnounced(plan);
}

/** As announced, then after each amendment. */
export function versionsOf(plan: Plan): Plan[] {
  return [asAnnounced(plan), ...(plan.amendments ?? []).map(({ after }) => after)];
}

/** The same grant in another version. No amendment adds, removes or reorders grants. */
export function grantIn(version: Plan, { path }: Grant): Grant {
  return version.awards[Number(path[1])]?.grants[Number(path[3])] as Grant;
}

/** The terms under which an event took place. On the day of an amendment, the order in the file decides. */
export function planAt(plan: Plan, { date, path }: Pick<PlanEvent, "date" | "path">): Plan {
  const isEarlier = ({ event }: Amendment): boolean =>
    event.date < date || (event.date === date && Number(event.path[1]) <= Number(path[1]));
  return plan.amendments?.findLast(isEarlier)?.after ?? asAnnounced(plan);
}

/** Where a path into an amended plan was typed, if it was in this amendment. */
export function placeOfChange({ changes }: Pick<Amendment, "changes">, path: Path): Path | undefined {
  const within = changes.find((change) => startsWith(path, change.path));
  if (within) return [...within.place, ...path.slice(within.path.length)];
  return changes.find((change) => startsWith(change.path, path))?.place;
}
