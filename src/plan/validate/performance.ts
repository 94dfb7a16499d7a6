import type { Path, Problem } from "../../messages/problem.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import { type Figure, lacksPercentSign } from "../../values/parse.ts";
import {
  baseYearsOf,
  COMBINATIONS,
  type ConditionAt,
  figuresIn,
  isBenchmark,
  isGrowth,
  isScored,
  leavesOf,
  partsOf,
} from "../conditions.ts";
import { grantsOf, schedulesOf } from "../grants.ts";
import { scaleProblems } from "../metric-scale.ts";
import type { Condition, Metric, Plan } from "../model.ts";
import { at, lacks, unknownName } from "../problems.ts";
import { ratingProblems } from "./ratings.ts";
import { completionProblems, tierProblems } from "./tiers.ts";

const TESTS = [
  "atLeast",
  "above",
  "atMost",
  "industryMean",
  "industryPercentile",
  "peerPercentile",
  "met",
  "tiers",
  "target",
] as const;
const MEASURES = ["growthOver", "cagrOver", "sumFrom", "averageFrom"] as const;
const OF_ONE_TEST = ["metric", "triggerPayout", "ratioOf", "sumOf", "negativeBase", ...MEASURES] as const;

export function performanceProblems(plan: Plan): Problem[] {
  const { metrics = {}, targets = {}, grantTarget, results = {} } = plan.performance ?? {};
  const check = (condition: Condition, path: Path, year: number | undefined): Problem[] =>
    conditionProblems({ condition, path }, metrics, year);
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
  assessed: number | undefined,
  parent: Condition = {},
): Problem[] {
  const { condition, path } = node;
  const { weighted } = parent;
  const year = condition.year ?? assessed;
  // Tiers may stand beside a combination or a target, whose completion rate they then divide.
  const dividesCompletion = isScored(condition) || (condition.target && !condition.trigger);
  const forms = [...COMBINATIONS, ...TESTS].filter(
    (key) => condition[key] !== undefined && !(key === "tiers" && dividesCompletion),
  );
  if (isScored(parent) && (!condition.target || condition.trigger || condition.tiers))
    return [
      at(
        path,
        "外层按完成率分档时，每一项只写指标和目标值 target。",
        "Under tiers of completion, each part has a metric and a target, and no other test.",
      ),
    ];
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
  const own = tierProblems(node);
  if (weighted && !condition.weight) own.push(lacks(path, "weight", "权重"));
  if (!weighted && condition.weight)
    own.push(
      at(
        [...path, "weight"],
        "weight 仅用于 weighted 下的条件。",
        "weight is only for the parts of a weighted condition.",
      ),
    );
  if (year !== assessed) own.push(...otherYearProblems(node, assessed));
  const parts = partsOf(node);
  if (parts.length === 0) {
    const { target, trigger, triggerPayout, tiers } = condition;
    if (!trigger && (triggerPayout || (target && !tiers && !isScored(parent))))
      own.push(lacks(path, "trigger", "触发值"));
    return [...own, ...leafProblems(node, metrics, year)];
  }
  const stray = OF_ONE_TEST.find((key) => condition[key] !== undefined);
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
  return [...own, ...parts.flatMap((part) => conditionProblems(part, metrics, year, condition))];
}

function otherYearProblems(node: ConditionAt, assessed: number | undefined): Problem[] {
  const path = [...node.path, "year"];
  if (assessed === undefined) return [];
  if ((node.condition.year ?? 0) > assessed)
    return [
      at(path, `year 不能晚于考核年度 ${assessed}。`, `year cannot be later than the assessed year ${assessed}.`),
    ];
  return leavesOf(node).some(({ condition }) => isBenchmark(condition))
    ? [
        at(
          path,
          "与同行比较的条件只能考核本期的考核年度。",
          "A comparison with peers can only be of the assessed year.",
        ),
      ]
    : [];
}

function measureProblems({ condition, path }: ConditionAt, year = Infinity): Problem[] {
  const { growthOver, sumFrom, averageFrom, sumOf, negativeBase } = condition;
  const wrong = (field: string, zh: string, en: string): Problem[] => [at([...path, field], zh, en)];
  const measures = MEASURES.filter((key) => condition[key] !== undefined);
  const rivals = condition.cagrOver === undefined ? measures.filter((key) => key !== "growthOver") : measures;
  if (rivals.length > 1)
    return [at(path, `${rivals.join("、")} 只能选其一。`, `Give only one of ${rivals.join(", ")}.`)];
  if (sumOf && (sumFrom === undefined || growthOver === undefined))
    return wrong("sumOf", "sumOf 须与 sumFrom 和 growthOver 同用。", "sumOf needs sumFrom and growthOver.");
  if (negativeBase && growthOver === undefined)
    return wrong("negativeBase", "negativeBase 须与 growthOver 同用。", "negativeBase needs growthOver.");
  const first = sumFrom ?? averageFrom ?? year;
  const tooLate = (field: string, base: number, limit: number): Problem[] =>
    wrong(
      field,
      `基期 ${base} 须早于考核年度 ${limit}。`,
      `The base year ${base} must come before the assessed year ${limit}.`,
    );
  if (first > year) return tooLate(sumFrom ? "sumFrom" : "averageFrom", first, year);
  const bases = baseYearsOf(condition);
  const late = bases.find((base) => base >= first);
  if (late) return tooLate(growthOver ? "growthOver" : "cagrOver", late, first);
  return new Set(bases).size < bases.length ? wrong("growthOver", "同一年度出现了两次。", "A year appears twice.") : [];
}

function leafProblems(
  { condition, path }: ConditionAt,
  metrics: Record<string, Metric>,
  year: number | undefined,
): Problem[] {
  if (condition.metric === undefined) return [lacks(path, "metric", "指标")];
  const metric = metrics[condition.metric];
  if (!metric) return unknownName([...path, "metric"], condition.metric, Object.keys(metrics));
  const problems = [...measureProblems({ condition, path }, year), ...completionProblems({ condition, path })];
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
  const { trigger, target } = condition;
  if (trigger && target && trigger.value.gte(target.value))
    problems.push(at([...path, "trigger"], "触发值须低于目标值。", "The trigger must be below the target."));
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
