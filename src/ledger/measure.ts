import { type Path, refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { baseYearsOf, measuredYearsOf } from "../plan/conditions.ts";
import type { Condition, Plan } from "../plan/model.ts";
import { Exact, Real } from "../values/exact.ts";

/** What a test looks at, and the results that it was worked from. */
export interface Measurement {
  value: Exact;
  results: Exact[];
  /** Empty unless the value is a rate of growth. */
  bases: Exact[];
}

/** Far finer than any target, and coarse enough that the root of 1.69 is exactly 1.3. */
const ROOT_DECIMALS = 30;

const mean = (values: readonly Exact[]): Exact => Exact.sum(values).over(values.length);

function resultPath({ metric = "" }: Condition, year: number): Path {
  return ["performance", "results", metric, String(year)];
}

function resultOf(plan: Plan, condition: Condition, year: number): Exact | boolean {
  const { metric = "" } = condition;
  const result = plan.performance?.results?.[metric]?.[year];
  if (result !== undefined) return typeof result === "boolean" ? result : result.value;
  const name = plan.performance?.metrics?.[metric]?.name;
  return refuse(
    text(`缺少 ${year} 年${name}的实际值。请补填。`, `The ${year} result for ${metric} is needed. Add it.`),
    { path: resultPath(condition, year) },
  );
}

export function wasMet(plan: Plan, condition: Condition, year: number): boolean {
  const result = resultOf(plan, condition, year);
  if (typeof result === "boolean") return result;
  return refuse(
    text("这项指标只考核是否达成，请填 true 或 false。", "This metric is met or not met. Give true or false."),
    { path: resultPath(condition, year) },
  );
}

export function measure(plan: Plan, condition: Condition, year: number): Measurement {
  const valueIn = (each: number): Exact => {
    const result = resultOf(plan, condition, each);
    return typeof result === "boolean"
      ? refuse(text("这项指标须填数值。", "This metric needs a figure."), { path: resultPath(condition, each) })
      : result;
  };
  const { averageFrom, cagrOver, sumOf } = condition;
  const bases = baseYearsOf(condition).map(valueIn);
  const base = bases.length > 0 ? usableBase(condition, mean(bases)) : undefined;
  const results = measuredYearsOf(condition, year).map(valueIn);
  const amount = averageFrom === undefined ? Exact.sum(results) : mean(results);
  if (!base) return { value: amount, results, bases };
  const growth = amount.minus(base.times(sumOf === "growth" ? results.length : 1)).over(base.abs());
  // A loss has no compound rate; the simple one is below any target that a plan could set.
  if (cagrOver === undefined || amount.lte(0)) return { value: growth, results, bases };
  const root = growth
    .plus(1)
    .toReal()
    .pow(new Real(1).dividedBy(year - cagrOver));
  return { value: Exact.of(root).round(ROOT_DECIMALS).minus(1), results, bases };
}

function usableBase(condition: Condition, base: Exact): Exact {
  if (base.gt(0) || (condition.negativeBase && base.lt(0))) return base;
  const years = baseYearsOf(condition);
  const mayBeAbsolute = base.lt(0) && condition.growthOver !== undefined;
  return refuse(
    text(
      `基期 ${years.join("、")} 年的${years.length > 1 ? "平均值" : "数值"}为零或负数，增长率没有意义。请改用绝对值目标${mayBeAbsolute ? "；计划约定以基数的绝对值为分母的，请加上 negativeBase: absolute" : ""}。`,
      `The ${years.join(", ")} base is zero or less, so growth over it has no meaning. Use an absolute target${mayBeAbsolute ? ", or negativeBase: absolute if the plan divides by the size of the base" : ""}.`,
    ),
    { path: resultPath(condition, years[0] ?? 0) },
  );
}
