import type { Path, Problem } from "../../messages/problem.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import { type Figure, lacksPercentSign } from "../../values/parse.ts";
import { COMBINATIONS, type ConditionAt, figuresIn, isGrowth, partsOf } from "../conditions.ts";
import { grantsOf, schedulesOf } from "../grants.ts";
import { scaleProblems } from "../metric-scale.ts";
import type { Condition, Metric, Plan } from "../model.ts";
import { at, lacks, unknownName } from "../problems.ts";

const TESTS = ["atLeast", "above", "industryMean", "peerPercentile", "met", "tiers", "target"] as const;
const MEASURES = ["growthOver", "cagrOver", "sumFrom"] as const;

export function performanceProblems(plan: Plan): Problem[] {
  const { metrics = {}, targets = {}, grantTarget, results = {} } = plan.performance ?? {};
  const check = (condition: Condition, path: Path, year: number | undefined): Problem[] =>
    conditionProblems({ condition, path }, metrics, year, false);
  const grantPath = ["performance", "grantTarget"];
  return [
    ...Object.entries(targets).flatMap(([year, target]) =>
      check(target, ["performance", "targets", year], Number(year)),
    ),
    ...grantsOf(plan)
      .flatMap(schedulesOf)
      .flat()
      .flatMap(({ target, path, year }) =>
        target ? [...(year ? [] : [lacks(path, "year", "考核年度")]), ...check(target, [...path, "target"], year)] : [],
      ),
    ...(grantTarget
      ? [
          ...(grantTarget.year ? [] : [lacks(grantPath, "year", "考核年度")]),
          ...check(grantTarget, grantPath, grantTarget.year),
        ]
      : []),
    ...Object.entries(results).flatMap(([key, years]) => {
      const path = ["performance", "results", key];
      const metric = metrics[key];
      if (!metric) return unknownName(path, key, Object.keys(metrics));
      return Object.entries(years).flatMap(([year, result]) =>
        typeof result === "boolean" ? [] : signProblems(result, [...path, year], metric, false),
      );
    }),
    ...scaleProblems(plan),
    ...ratingProblems(plan),
  ];
}

function conditionProblems(
  node: ConditionAt,
  metrics: Record<string, Metric>,
  year: number | undefined,
  weighted: boolean,
): Problem[] {
  const { condition, path } = node;
  const forms = [...COMBINATIONS, ...TESTS].filter((key) => condition[key] !== undefined);
  if (condition.trigger && !condition.target) return [lacks(path, "target", "目标值")];
  if (forms.length !== 1) {
    const choices = (forms.length > 1 ? forms : [...TESTS, ...COMBINATIONS]).join(", ");
    return [
      at(
        path,
        `每个条件须有且只有一种考核方式：${choices}。多个条件请用 all 或 any 组合。`,
        `A condition takes exactly one of ${choices}. Join several with all or any.`,
      ),
    ];
  }
  const own: Problem[] = [];
  if (weighted && !condition.weight) own.push(lacks(path, "weight", "权重"));
  if (!weighted && condition.weight)
    own.push(
      at(
        [...path, "weight"],
        "weight 仅用于 weighted 下的条件。",
        "weight is only for the parts of a weighted condition.",
      ),
    );
  if (condition.year !== undefined && condition.year !== year)
    own.push(
      at([...path, "year"], "year 仅用于授予业绩条件的最外层。", "year belongs only at the top of grantTarget."),
    );
  const parts = partsOf(node);
  if (parts.length === 0) return [...own, ...leafProblems(node, metrics, year)];
  const stray = (["metric", "triggerPayout", ...MEASURES] as const).find((key) => condition[key] !== undefined);
  if (stray)
    own.push(
      at(
        [...path, stray],
        `${stray} 须写在 ${forms[0]} 下的各个条件中。`,
        `${stray} belongs in each part of ${forms[0]}.`,
      ),
    );
  const weights = Exact.sum(parts.map((part) => part.condition.weight ?? Exact.ZERO));
  if (condition.weighted && !weights.eq(1))
    own.push(
      at(
        [...path, "weighted"],
        `权重合计 ${statedRatio(weights)}，应为 100%。`,
        `The weights add up to ${statedRatio(weights)}, not 100%.`,
      ),
    );
  return [...own, ...parts.flatMap((part) => conditionProblems(part, metrics, year, condition.weighted !== undefined))];
}

function leafProblems(
  { condition, path }: ConditionAt,
  metrics: Record<string, Metric>,
  year: number | undefined,
): Problem[] {
  if (condition.metric === undefined) return [lacks(path, "metric", "指标")];
  const metric = metrics[condition.metric];
  if (!metric) return unknownName([...path, "metric"], condition.metric, Object.keys(metrics));
  const problems: Problem[] = [];
  const measures = MEASURES.filter((key) => condition[key] !== undefined);
  if (measures.length > 1)
    problems.push(at(path, `${measures.join("、")} 只能选其一。`, `Give only one of ${measures.join(", ")}.`));
  for (const key of measures) {
    const latest = (year ?? Infinity) - (key === "sumFrom" ? 0 : 1);
    if ((condition[key] ?? 0) > latest)
      problems.push(
        at(
          [...path, key],
          `基期 ${condition[key]} 须早于考核年度 ${year}。`,
          `The base year ${condition[key]} must come before the assessed year ${year}.`,
        ),
      );
  }
  for (const key of ["industryMean", "met"] as const) {
    if (condition[key] === false)
      problems.push(
        at(
          [...path, key],
          `${key} 只能是 true。不考核的请删去这个条件。`,
          `${key} can only be true. Remove a condition that does not apply.`,
        ),
      );
  }
  const { trigger, target, triggerPayout } = condition;
  if ((target || triggerPayout) && !trigger) problems.push(lacks(path, "trigger", "触发值"));
  if (trigger && target && trigger.value.gte(target.value))
    problems.push(at([...path, "trigger"], "触发值须低于目标值。", "The trigger must be below the target."));
  if (trigger?.value.lt(0) && !triggerPayout)
    problems.push(
      at(
        [...path, "trigger"],
        "触发值为负数时不能按实际值除以目标值计算。请给出 triggerPayout。",
        "With a negative trigger, value ÷ target is no payout. Give triggerPayout.",
      ),
    );
  return [
    ...problems,
    ...figuresIn({ condition, path }).flatMap(([figure, where]) =>
      signProblems(figure, where, metric, isGrowth(condition)),
    ),
  ];
}

/** Keeps 7.2 from beating 7.5%, and 20% from being held against an amount. */
export function signProblems(figure: Figure, path: Path, metric: Metric, growth: boolean): Problem[] {
  const inPercent = metric.unit === "%" || metric.unit === "％";
  const needsSign = growth ? figure.value.abs().gte(1) : inPercent && !figure.value.isZero();
  if (needsSign && !figure.percent) return [{ path, message: lacksPercentSign(figure.typed).message }];
  if (!figure.percent || growth || inPercent || metric.unit === undefined) return [];
  return [
    at(
      path,
      `${metric.name}的单位是“${metric.unit}”，不能与 ${figure.typed} 比较。考核增长率的请加上 growthOver。`,
      `${metric.name} is in ${metric.unit}, so it cannot be ${figure.typed}. For a growth rate, add growthOver.`,
    ),
  ];
}

function ratingProblems(plan: Plan): Problem[] {
  const ratings = plan.performance?.ratings ?? [];
  const keys = ratings.map(({ grade, minScore }) => minScore?.toString() ?? grade);
  return ratings.flatMap(({ minScore }, index) => {
    const path = ["performance", "ratings", index];
    const key = keys[index];
    if (key === undefined)
      return [at(path, "每档须有 grade（等级）或 minScore（最低分数）。", "Each rating needs a grade or a minScore.")];
    if ((minScore === undefined) !== (ratings[0]?.minScore === undefined))
      return [at(path, "各档须一律按等级，或一律按分数。", "Either every rating has a minScore, or none has.")];
    return keys.indexOf(key) < index
      ? [at(path, `“${key}”这一档重复出现。`, `The rating "${key}" appears twice.`)]
      : [];
  });
}
