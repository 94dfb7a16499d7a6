import { enteredAs } from "../../plan/ex-dates.ts";
import { withinLinked } from "../../plan/linked.ts";
import type { Award, Grant, Plan, PlanEvent } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import { lastRecordedDay, replay } from "../replay.ts";
import { CapitalChanges } from "./changes.ts";
import { type Step, stepsOf } from "./history.ts";
import { combined, plus, type Structure, UNKNOWN } from "./structure.ts";

/** The three columns of an announcement's table. */
export type StructureChange = Pick<Step, "before" | "change" | "after">;

/** A grant's registration, or an event. A repurchase is as resolved, unless its completion is asked for. */
export type Act = { registered: Grant } | { event: PlanEvent; award?: Award; completion?: boolean };

const histories = new WeakMap<Plan, Step[]>();

/** Each step of the capital up to a day, the other plans' included. `followed` spares a second replay of this one. */
export function capitalHistory(plan: Plan, until: Day, followed?: CapitalChanges): Step[] {
  const linked = plan.linked ?? [];
  const changes = [
    ...(followed ?? follow(plan, until)).until(until),
    ...linked.flatMap((other) => withinLinked(other, () => follow(other.plan, until).until(until))),
  ];
  return stepsOf([plan, ...linked.map((other) => other.plan)], changes, until);
}

function follow(plan: Plan, until: Day): CapitalChanges {
  const changes = new CapitalChanges(plan);
  if (plan.plan.announced <= until) replay(plan, { until, observe: (entry) => changes.add(entry) });
  return changes;
}

export function structureAfter(steps: readonly Step[]): Structure {
  return steps.findLast(({ kind }) => kind !== "resolution")?.after ?? UNKNOWN;
}

/** The capital at the end of a day. */
export function capitalOn(plan: Plan, day: Day): Structure {
  return structureAfter(capitalHistory(plan, day));
}

/** The share structure before and after an act of this plan. Undefined where the act does not touch the capital. */
export function structureAround(plan: Plan, act: Act): StructureChange | undefined {
  return structureOver(plan, [act]);
}

/** The same for several acts of one day, taken together. */
export function structureOver(plan: Plan, acts: readonly Act[]): StructureChange | undefined {
  const history = histories.get(plan) ?? capitalHistory(plan, lastRecordedDay(plan));
  histories.set(plan, history);
  const [first, ...rest] = history.filter((step) => step.plan === plan && acts.some((act) => isOf(act, step)));
  if (!first) return undefined;
  const change = rest.reduce((sum, step) => combined(sum, step.change, plus), first.change);
  const { before } = first;
  // Each part of a resolution starts from the same capital.
  const isSum = first.kind === "resolution" && rest.length > 0;
  return { before, change, after: isSum ? combined(before, change, plus) : (rest.at(-1) ?? first).after };
}

/** By ids and paths, since each version of an amended plan has objects of its own. */
function isOf(act: Act, { kind, grant, event }: Step): boolean {
  if ("registered" in act) return kind === "registration" && String(grant?.path) === String(act.registered.path);
  if (!event || (grant && act.award && grant.award.id !== act.award.id)) return false;
  const paths = enteredAs(act.event).map(({ path }) => String(path));
  const isCompletion = kind === "cancellation";
  return enteredAs(event).some(({ path }) => paths.includes(String(path))) && isCompletion === Boolean(act.completion);
}
