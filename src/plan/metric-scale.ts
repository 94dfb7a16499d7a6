import type { Path, Problem } from "../messages/problem.ts";
import type { Figure } from "../values/parse.ts";
import { figuresIn, isBenchmark, isGrowth, leavesInUse } from "./conditions.ts";
import type { Plan } from "./model.ts";
import { at } from "./problems.ts";

const SCALE_IN_UNIT = /^(?:[十百千]?[万亿]|千(?=元))/;

const hasScale = ({ typed }: Figure): boolean => /[万亿]$/.test(typed);

/** Whether a unit such as 万元 names a scale of its own. It is still only a label. */
export function isScaledUnit(unit: string): boolean {
  return SCALE_IN_UNIT.test(unit);
}

/** The targets, results and benchmarks that are amounts of one metric, and so may be held against each other. */
function amountsOf(plan: Plan, key: string): [Figure, Path][] {
  const tests = leavesInUse(plan).filter(({ condition }) => condition.metric === key && !isGrowth(condition));
  const outcomes = Object.entries(plan.performance?.results?.[key] ?? {}).flatMap(([year, result]): [Figure, Path][] =>
    typeof result === "boolean" ? [] : [[result, ["performance", "results", key, year]]],
  );
  const benchmarks = (tests.some(({ condition }) => isBenchmark(condition)) ? plan.events : []).flatMap((event) => {
    const {
      industryMean = [],
      industry = [],
      peers = [],
    } = (event.type === "assessment" && event.benchmarks?.[key]) || {};
    return [industryMean, industry, peers]
      .flat()
      .map((figure): [Figure, Path] => [figure, [...event.path, "benchmarks", key]]);
  });
  return [...tests.flatMap(figuresIn), ...outcomes, ...benchmarks].filter(
    ([{ percent, value }]) => !percent && !value.isZero(),
  );
}

/** The unit to print after a metric's figures: 元 for 万元, where the figures carry their own 万 or 亿. */
export function printedUnit(plan: Plan, key: string): string {
  const unit = plan.performance?.metrics?.[key]?.unit ?? "";
  const carriesScale = isScaledUnit(unit) && amountsOf(plan, key).some(([figure]) => hasScale(figure));
  return carriesScale ? unit.replace(SCALE_IN_UNIT, "") : unit;
}

/** Under the unit 万元, `11亿` would beat a target of `120000` that it in fact misses. */
export function scaleProblems(plan: Plan): Problem[] {
  return Object.entries(plan.performance?.metrics ?? {}).flatMap(([key, { name, unit = "" }]) => {
    const amounts = isScaledUnit(unit) ? amountsOf(plan, key) : [];
    const [bare] = amounts.find(([figure]) => !hasScale(figure)) ?? [];
    if (!bare) return [];
    return amounts
      .filter(([figure]) => hasScale(figure))
      .map(([{ typed }, path]) =>
        at(
          path,
          `${name}的单位是“${unit}”，而 ${typed} 自带数量级，不能与 ${bare.typed} 比较。请把该指标的数值一律写成以${unit}计的数字，或一律带上“万”“亿”。`,
          `${name} is in ${unit}, but ${typed} has a scale of its own, so it cannot be held against ${bare.typed}. Write all of the metric's figures as bare numbers of ${unit}, or all with 万 or 亿.`,
        ),
      );
  });
}
