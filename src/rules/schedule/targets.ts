import { formatPath } from "../../messages/problem.ts";
import { type ConditionAt, targetOf } from "../../plan/conditions.ts";
import { grantsOf, schedulesOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";

/** Each target that some tranche is assessed on, once. */
export function targetsInUse(plan: Plan): ConditionAt[] {
  const targets = grantsOf(plan)
    .flatMap(schedulesOf)
    .flat()
    .flatMap((tranche) => targetOf(plan, tranche) ?? []);
  return [...new Map(targets.map((target) => [formatPath(target.path), target])).values()];
}
