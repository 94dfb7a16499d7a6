import { THE_PLAN } from "../../law/sources.ts";
import { formatPath, type Path } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { figuresIn, isGrowth, leavesInUse } from "../../plan/conditions.ts";
import type { Plan } from "../../plan/model.ts";
import type { Figure } from "../../values/parse.ts";
import { defineRule, under, type Verdict } from "../rule.ts";

/** The least step between two units in use: 百万元 to 亿元, or a ratio to a percentage. */
const UNLIKELY_FACTOR = 100;

type FigureAt = [Figure, Path];

export const resultScale = defineRule({
  id: "result-scale",
  title: text("业绩数值的数量级", "The scale of results and targets"),
  description: text(
    "同一指标的实际值、基期值或目标值与其余数值相差 100 倍以上，或漏写百分号的，提示关注。单位只是标注，不会换算。",
    "It warns where a result, a base year or a target is 100 times or more from the metric's other figures, or lacks their percent sign. A unit is only a label and converts nothing.",
  ),
  check: ({ plan }) =>
    Object.entries(plan.performance?.metrics ?? {}).flatMap(([key, { name }]) => judgeMetric(plan, key, name)),
});

function judgeMetric(plan: Plan, key: string, name: string): Verdict[] {
  const hasSize = ([{ value }]: FigureAt): boolean => !value.isZero();
  const tests = leavesInUse(plan).filter(({ condition }) => condition.metric === key);
  const targets = tests
    .filter(({ condition }) => !isGrowth(condition))
    .flatMap(figuresIn)
    .filter(hasSize);
  const results = Object.entries(plan.performance?.results?.[key] ?? {})
    .flatMap(([year, result]): FigureAt[] =>
      typeof result === "boolean" ? [] : [[result, ["performance", "results", key, year]]],
    )
    .filter(hasSize);
  const usual = median(targets) ?? median(results);
  if (!usual) return [];

  const [norm, normPath] = usual;
  return [...targets, ...results]
    .filter(([figure]) => isOutOfScale(figure, norm))
    .map(([{ typed }, path]) =>
      under(THE_PLAN).warn(
        path,
        text(
          `${name}在此处为 ${typed}，而 ${formatPath(normPath)} 为 ${norm.typed}，数量级不同。请核对两者的单位：考核按所填数值直接比较。`,
          `${name} is ${typed} here but ${norm.typed} at ${formatPath(normPath)}, which is another scale. Check that both are in one unit: they are compared as typed.`,
        ),
        { related: [normPath] },
      ),
    );
}

function median(figures: readonly FigureAt[]): FigureAt | undefined {
  return figures.toSorted(([a], [b]) => a.value.abs().compare(b.value.abs()))[Math.floor(figures.length / 2)];
}

function isOutOfScale(figure: Figure, norm: Figure): boolean {
  const [size, usual] = [figure.value.abs(), norm.value.abs()];
  if (figure.percent !== norm.percent && (figure.percent ? usual : size).gt(1)) return true;
  return size.gte(usual.times(UNLIKELY_FACTOR)) || usual.gte(size.times(UNLIKELY_FACTOR));
}
