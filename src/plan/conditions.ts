import { formatPath, type Path } from "../messages/problem.ts";
import type { Figure } from "../values/parse.ts";
import { grantsOf, schedulesOf } from "./grants.ts";
import type { Condition, Plan, Tranche } from "./model.ts";

export interface ConditionAt {
  condition: Condition;
  path: Path;
}

export const COMBINATIONS = ["any", "all", "weighted"] as const;

export function partsOf({ condition, path }: ConditionAt): ConditionAt[] {
  return COMBINATIONS.flatMap((key) =>
    (condition[key] ?? []).map((part, index) => ({ condition: part, path: [...path, key, index] })),
  );
}

/** The conditions that test one metric each, however deep they lie. */
export function leavesOf(root: ConditionAt): ConditionAt[] {
  const parts = partsOf(root);
  return parts.length === 0 ? [root] : parts.flatMap(leavesOf);
}

/** The thresholds that one test names. */
export function figuresIn({ condition, path }: ConditionAt): [Figure, Path][] {
  return [
    ...(["atLeast", "above", "trigger", "target"] as const).flatMap((key): [Figure, Path][] =>
      condition[key] ? [[condition[key], [...path, key]]] : [],
    ),
    ...(condition.tiers ?? []).map(({ atLeast }, index): [Figure, Path] => [
      atLeast,
      [...path, "tiers", index, "atLeast"],
    ]),
  ];
}

/** A tranche's own target, or else its year's. */
export function targetOf(plan: Plan, tranche: Tranche & { path: Path }): ConditionAt | undefined {
  if (tranche.target) return { condition: tranche.target, path: [...tranche.path, "target"] };
  const condition = plan.performance?.targets?.[String(tranche.year)];
  return condition && { condition, path: ["performance", "targets", String(tranche.year)] };
}

/** Each target that some tranche is assessed on, once. */
export function targetsInUse(plan: Plan): ConditionAt[] {
  const targets = grantsOf(plan)
    .flatMap(schedulesOf)
    .flat()
    .flatMap((tranche) => targetOf(plan, tranche) ?? []);
  return [...new Map(targets.map((target) => [formatPath(target.path), target])).values()];
}

export function grantTargetOf({ performance }: Plan): ConditionAt | undefined {
  return performance?.grantTarget && { condition: performance.grantTarget, path: ["performance", "grantTarget"] };
}

/** Every test of one metric that the plan applies, to a tranche or to the grant. */
export function leavesInUse(plan: Plan): ConditionAt[] {
  return [...targetsInUse(plan), grantTargetOf(plan)].flatMap((target) => (target ? leavesOf(target) : []));
}

export function isGrowth(condition: Condition): boolean {
  return condition.growthOver !== undefined || condition.cagrOver !== undefined;
}

export function isBenchmark(condition: Condition): boolean {
  return condition.industryMean !== undefined || condition.peerPercentile !== undefined;
}

/** Whether a target can pay anything between nothing and all. */
export function paysInPart(target: ConditionAt): boolean {
  const { weighted, tiers, trigger } = target.condition;
  return Boolean(weighted || tiers || trigger) || partsOf(target).some(paysInPart);
}
