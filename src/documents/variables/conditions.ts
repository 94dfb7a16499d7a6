import {
  baseYearsOf,
  COMBINATIONS,
  isGrowth,
  leavesInUse,
  paysInPart,
  targetsInUse,
  tiersOf,
} from "../../plan/conditions.ts";
import { grantsOf, schedulesOf } from "../../plan/grants.ts";
import { isScaledUnit, printedUnit } from "../../plan/metric-scale.ts";
import type { Condition, Rating } from "../../plan/model.ts";
import { payoutRange } from "../../plan/ratings.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, percent, statedRatio, yuan } from "../../values/format.ts";
import type { Figure } from "../../values/parse.ts";
import type { Nullable, PlanContext } from "./common.ts";

/** A condition, taken apart for the templates to put into a sentence. */
export interface ConditionVariables {
  form: "all" | "any" | "weighted" | "floor" | "above" | "met" | "tiers" | "linear";
  parts: ConditionVariables[];
  weight: Nullable;
  subject: Nullable<Subject>;
  /** For `floor`: any one of these will do. */
  floors: Floor[];
  value: Nullable;
  tiers: { atLeast: string; payout: string }[];
  trigger: Nullable;
  triggerPayout: Nullable;
}

interface Subject {
  year: number;
  metric: string;
  growthOver: Nullable<number>;
  cagrOver: Nullable<number>;
  sumFrom: Nullable<number>;
}

interface Floor {
  value: Nullable;
  percentile: Nullable;
}

const NOTHING = {
  parts: [],
  weight: null,
  subject: null,
  floors: [],
  value: null,
  tiers: [],
  trigger: null,
  triggerPayout: null,
};

export function subjectOf(
  { plan }: PlanContext,
  { metric = "", growthOver, cagrOver, sumFrom }: Condition,
  year: number,
): Subject {
  return {
    year,
    metric: plan.performance?.metrics?.[metric]?.name ?? metric,
    growthOver: baseYearsOf({ growthOver })[0] ?? null,
    cagrOver: cagrOver ?? null,
    sumFrom: sumFrom ?? null,
  };
}

function unitOf({ plan }: PlanContext, condition: Condition): string {
  return isGrowth(condition) ? "%" : printedUnit(plan, condition.metric ?? "");
}

/** A target as it was typed, with its unit: 2.50亿元. */
function figureText(context: PlanContext, condition: Condition, { value, percent: isPercent, typed }: Figure): string {
  const unit = unitOf(context, condition);
  if (isPercent) return typed;
  return /[%％]/.test(unit)
    ? statedRatio(value)
    : typed.replace(/^-?\d{4,}/, (digits) => grouped(Exact.of(digits))) + unit;
}

/** A result, cut rather than rounded, so that a near miss never reads as the target. */
export function measuredText(context: PlanContext, condition: Condition, value: Exact): string {
  const unit = unitOf(context, condition);
  if (/[%％]/.test(unit))
    return percent(value, Math.min(4, Math.max(2, value.times(100).decimalPlaces() ?? 4)), "down");
  return (value.abs().gte(100_000) && !isScaledUnit(unit) ? `${yuan(value.over(10_000))}万` : yuan(value)) + unit;
}

export function conditionVariables(context: PlanContext, condition: Condition, year: number): ConditionVariables {
  const weight = condition.weight ? statedRatio(condition.weight) : null;
  const form = COMBINATIONS.find((key) => condition[key]);
  if (!form) return { ...leafVariables(context, condition, year), weight };
  const parts = (condition[form] ?? [])
    .map((part) => conditionVariables(context, part, year))
    .flatMap((part) => (part.form === form && form !== "weighted" ? part.parts : [part]));
  const [first] = parts;
  const sameFloor =
    form === "any" &&
    parts.every((part) => part.form === "floor" && JSON.stringify(part.subject) === JSON.stringify(first?.subject));
  if (first && (sameFloor || parts.length === 1))
    return { ...first, weight, floors: parts.flatMap((part) => part.floors) };
  return { ...NOTHING, form, parts, weight };
}

function leafVariables(context: PlanContext, condition: Condition, year: number): ConditionVariables {
  const { atLeast, above, met, tiers, trigger, target, triggerPayout, peerPercentile } = condition;
  const show = (figure: Figure): string => figureText(context, condition, figure);
  const leaf = { ...NOTHING, subject: subjectOf(context, condition, year) };
  if (met) return { ...leaf, form: "met" };
  if (above) return { ...leaf, form: "above", value: show(above) };
  if (trigger && target)
    return {
      ...leaf,
      form: "linear",
      trigger: show(trigger),
      value: show(target),
      triggerPayout: triggerPayout ? statedRatio(triggerPayout) : null,
    };
  if (tiers)
    return {
      ...leaf,
      form: "tiers",
      tiers: tiersOf(condition).map(({ atLeast, completion, payout }) => ({
        atLeast: atLeast ? show(atLeast) : `目标值的${statedRatio(completion ?? Exact.ONE)}`,
        payout: payout === "completion" ? "完成率" : statedRatio(payout),
      })),
    };
  return {
    ...leaf,
    form: "floor",
    floors: [{ value: atLeast ? show(atLeast) : null, percentile: peerPercentile?.toString() ?? null }],
  };
}

function ratingVariables(ratings: readonly Rating[]) {
  const bands = ratings.toSorted((a, b) => b.minScore?.compare(a.minScore ?? 0) ?? 0);
  return bands.map(({ grade, label, minScore }, index) => ({
    name: grade && label ? `${grade}（${label}）` : (grade ?? label ?? null),
    from: minScore?.toString() ?? null,
    below: bands[index - 1]?.minScore?.toString() ?? null,
    payout: [...new Set(payoutRange(bands, bands[index] as Rating).map(statedRatio))].join("～"),
  }));
}

export function performanceVariables(context: PlanContext) {
  const { plan } = context;
  const { metrics = {}, ratings = [], peers = [], grantTarget } = plan.performance ?? {};
  const tranches = grantsOf(plan).flatMap(schedulesOf).flat();
  const targets = targetsInUse(plan);
  const leaves = leavesInUse(plan).map(({ condition }) => condition);
  const used = Object.entries(metrics)
    .filter(([key]) => leaves.some(({ metric }) => metric === key))
    .map(([, metric]) => metric);
  const scores = ratings.flatMap(({ minScore }) => minScore ?? []);
  const lowest = scores[0] && Exact.min(scores[0], ...scores);
  return {
    hasTargets: targets.length > 0,
    years: [...new Set(tranches.flatMap(({ year }) => year ?? []))].sort().map((year) => `${year}年`),
    metrics: used.map(({ name }) => name),
    notes: used.flatMap(({ name, note }) => (note ? [{ name, note: note.replace(/。$/, "") }] : [])),
    isGraded: targets.some(paysInPart),
    hasGrowth: leaves.some(({ growthOver }) => growthOver !== undefined),
    hasCompoundGrowth: leaves.some(({ cagrOver }) => cagrOver !== undefined),
    usesIndustry: leaves.some(({ industryMean }) => industryMean),
    usesPeers: leaves.some(({ peerPercentile }) => peerPercentile),
    peers,
    ratings: ratingVariables(ratings),
    byScore: scores.length > 0,
    lowestScore: lowest?.gt(0) ? lowest.toString() : null,
    hasUnits:
      grantsOf(plan).some(({ holders }) => holders.some(({ unit }) => unit)) ||
      plan.events.some((event) => event.type === "assessment" && event.unitPayouts),
    grantTarget: grantTarget?.year ? conditionVariables(context, grantTarget, grantTarget.year) : null,
  };
}
