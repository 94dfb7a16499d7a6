import { formatPath, type Path } from "../messages/problem.ts";
import { Exact } from "../values/exact.ts";
import type { Figure } from "../values/parse.ts";
import { grantsOf, schedulesOf } from "./grants.ts";
import type { Condition, Plan, Tier, Tranche } from "./model.ts";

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
    ...(["atLeast", "above", "atMost", "trigger", "target"] as const).flatMap((key): [Figure, Path][] =>
      condition[key] ? [[condition[key], [...path, key]]] : [],
    ),
    ...(condition.tiers ?? []).flatMap(({ atLeast }, index): [Figure, Path][] =>
      atLeast ? [[atLeast, [...path, "tiers", index, "atLeast"]]] : [],
    ),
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

/** The years whose mean is the base of a growth rate, in order. */
export function baseYearsOf({ growthOver, cagrOver }: Condition): number[] {
  return [growthOver ?? cagrOver ?? []].flat().sort((a, b) => a - b);
}

/** The years whose results are summed or averaged, or the one year. */
export function measuredYearsOf({ sumFrom, averageFrom }: Condition, year: number): number[] {
  const first = sumFrom ?? averageFrom ?? year;
  return Array.from({ length: year - first + 1 }, (_, offset) => first + offset);
}

/** Whether a combination joins its parts' completion rates, and pays by tiers of the result. */
export function isScored(condition: Condition): boolean {
  return condition.tiers !== undefined && COMBINATIONS.some((key) => condition[key]);
}

export function hasCompletion(condition: Condition): boolean {
  return isScored(condition) || (condition.target !== undefined && !condition.triggerPayout);
}

/** The result over the target, with no ceiling. */
export function completionAt(condition: Condition, measured: Exact): Exact | undefined {
  const { target, ratioOf } = condition;
  if (isScored(condition)) return measured;
  if (!target || !hasCompletion(condition)) return undefined;
  return ratioOf === "amount" ? measured.plus(1).over(target.value.plus(1)) : measured.over(target.value);
}

/** The least result that reaches a tier. */
export function thresholdOf({ target, ratioOf }: Condition, { atLeast, completion = Exact.ZERO }: Tier): Exact {
  if (atLeast || !target) return atLeast?.value ?? completion;
  return ratioOf === "amount" ? completion.times(target.value.plus(1)).minus(1) : completion.times(target.value);
}

/** The highest first. */
export function tiersOf(condition: Condition): Tier[] {
  return (condition.tiers ?? []).toSorted((a, b) => thresholdOf(condition, b).compare(thresholdOf(condition, a)));
}

/** Of the peers or of the whole industry. */
export function percentileOf({ peerPercentile, industryPercentile }: Condition): Exact | undefined {
  return peerPercentile ?? industryPercentile;
}

export function isBenchmark(condition: Condition): boolean {
  return condition.industryMean !== undefined || percentileOf(condition) !== undefined;
}

/** Whether a target can pay anything between nothing and all. */
export function paysInPart(target: ConditionAt): boolean {
  const { weighted, tiers, trigger } = target.condition;
  return Boolean(weighted || tiers || trigger) || partsOf(target).some(paysInPart);
}
