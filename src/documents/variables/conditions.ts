import { COMBINATIONS, isScored, leavesInUse, paysInPart, targetsInUse, tiersOf } from "../../plan/conditions.ts";
import { grantsOf, schedulesOf } from "../../plan/grants.ts";
import type { Condition } from "../../plan/model.ts";
import { appraisalOf } from "../../plan/ratings.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import type { Figure } from "../../values/parse.ts";
import { appraisalsVariables, scaleVariables } from "./appraisal.ts";
import type { Nullable, PlanContext } from "./common.ts";
import { figureText, type Subject, subjectOf } from "./figures.ts";
import { tierPayoutText } from "./target-values.ts";

/** A condition, taken apart for the templates to put into a sentence. */
export interface ConditionVariables {
  form: "all" | "any" | "weighted" | "floor" | "above" | "ceiling" | "target" | "met" | "tiers" | "linear";
  parts: ConditionVariables[];
  weight: Nullable;
  subject: Nullable<Subject>;
  /** For `floor`: any one of these will do. */
  floors: Floor[];
  value: Nullable;
  tiers: { atLeast: string; payout: string }[];
  /** The tiers are of the completion rate. */
  byCompletion: boolean;
  isRatioOfAmounts: boolean;
  trigger: Nullable;
  triggerPayout: Nullable;
}

interface Floor {
  value: Nullable;
  /** Of the peers. */
  percentile: Nullable;
  industryPercentile: Nullable;
}

const NOTHING = {
  parts: [],
  weight: null,
  subject: null,
  floors: [],
  value: null,
  tiers: [],
  byCompletion: false,
  isRatioOfAmounts: false,
  trigger: null,
  triggerPayout: null,
};

function tierVariables(context: PlanContext, condition: Condition): ConditionVariables["tiers"] {
  return tiersOf(condition).map((tier, index) => ({
    atLeast:
      tier.atLeast && !isScored(condition)
        ? figureText(context, condition, tier.atLeast)
        : statedRatio(tier.completion ?? tier.atLeast?.value ?? Exact.ZERO),
    payout: tierPayoutText(tier, index === 0 ? "完成率（以100%为限）" : "完成率"),
  }));
}

export function conditionVariables(context: PlanContext, condition: Condition, assessed: number): ConditionVariables {
  const year = condition.year ?? assessed;
  const weight = condition.weight ? statedRatio(condition.weight) : null;
  const form = COMBINATIONS.find((key) => condition[key]);
  if (!form) return { ...leafVariables(context, condition, year), weight };
  const parts = (condition[form] ?? [])
    .map((part) => conditionVariables(context, part, year))
    .flatMap((part) => (part.form === form && form !== "weighted" && part.tiers.length === 0 ? part.parts : [part]));
  if (isScored(condition))
    return { ...NOTHING, form, parts, weight, tiers: tierVariables(context, condition), byCompletion: true };
  const [first] = parts;
  const sameFloor =
    form === "any" &&
    parts.every((part) => part.form === "floor" && JSON.stringify(part.subject) === JSON.stringify(first?.subject));
  if (first && (sameFloor || parts.length === 1))
    return { ...first, weight, floors: parts.flatMap((part) => part.floors) };
  return { ...NOTHING, form, parts, weight };
}

function leafVariables(context: PlanContext, condition: Condition, year: number): ConditionVariables {
  const { atLeast, above, atMost, met, tiers, trigger, target, triggerPayout, peerPercentile } = condition;
  const show = (figure: Figure): string => figureText(context, condition, figure);
  const leaf = {
    ...NOTHING,
    subject: subjectOf(context, condition, year),
    isRatioOfAmounts: condition.ratioOf === "amount",
  };
  if (met) return { ...leaf, form: "met" };
  if (above) return { ...leaf, form: "above", value: show(above) };
  if (atMost) return { ...leaf, form: "ceiling", value: show(atMost) };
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
      value: target ? show(target) : null,
      tiers: tierVariables(context, condition),
      byCompletion: tiers.some(({ completion }) => completion),
    };
  if (target) return { ...leaf, form: "target", value: show(target) };
  return {
    ...leaf,
    form: "floor",
    floors: [
      {
        value: atLeast ? show(atLeast) : null,
        percentile: peerPercentile?.toString() ?? null,
        industryPercentile: condition.industryPercentile?.toString() ?? null,
      },
    ],
  };
}

export function performanceVariables(context: PlanContext) {
  const { plan } = context;
  const { metrics = {}, ratings, unitRatings, blend, peers = [], grantTarget } = plan.performance ?? {};
  const tranches = grantsOf(plan).flatMap(schedulesOf).flat();
  const targets = targetsInUse(plan);
  const leaves = leavesInUse(plan).map(({ condition }) => condition);
  const used = Object.entries(metrics)
    .filter(([key]) => leaves.some(({ metric }) => metric === key))
    .map(([, metric]) => metric);
  const appraisals = appraisalsVariables(context);
  const fromLoss = leaves
    .filter(({ negativeBase }) => negativeBase)
    .map(({ metric = "" }) => metrics[metric]?.name ?? metric);
  return {
    hasTargets: targets.length > 0,
    years: [...new Set(tranches.flatMap(({ year }) => year ?? []))].sort().map((year) => `${year}年`),
    metrics: used.map(({ name }) => name),
    notes: used.flatMap(({ name, note }) => (note ? [{ name, note: note.replace(/。$/, "") }] : [])),
    isGraded: targets.some(paysInPart),
    hasGrowth: leaves.some(({ growthOver }) => growthOver !== undefined),
    mayGrowFromLoss: [...new Set(fromLoss)],
    hasCompoundGrowth: leaves.some(({ cagrOver }) => cagrOver !== undefined),
    usesIndustry: leaves.some(({ industryMean, industryPercentile }) => industryMean || industryPercentile),
    usesPeers: leaves.some(({ peerPercentile }) => peerPercentile),
    peers,
    ...scaleVariables("个人", ratings ?? grantsOf(plan).find((grant) => grant.ratings)?.ratings, blend),
    appraisals,
    unitScale: unitRatings ? scaleVariables("单元", unitRatings) : null,
    hasUnits:
      unitRatings !== undefined ||
      grantsOf(plan).some((grant) => !appraisalOf(plan, grant).blend?.unit && grant.holders.some(({ unit }) => unit)) ||
      plan.events.some((event) => event.type === "assessment" && event.unitPayouts),
    grantTarget: grantTarget?.year ? conditionVariables(context, grantTarget, grantTarget.year) : null,
  };
}
