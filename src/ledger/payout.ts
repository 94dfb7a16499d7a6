import { InputError, type Path, refuse, refuseAny } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { type ConditionAt, isGrowth, partsOf } from "../plan/conditions.ts";
import type { Condition, EventOf, Plan } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { signProblems } from "../plan/validate/performance.ts";
import { Exact, Real } from "../values/exact.ts";

/** How a company-level condition came out. */
export interface Outcome {
  payout: Exact;
  /** The tests of single metrics that decided it. */
  tests: Test[];
}

export interface Test {
  condition: Condition;
  measured: Exact | boolean;
  /** The industry mean or the peers' percentile, where the test is against one. */
  benchmark?: Exact;
  payout: Exact;
}

type Assessment = Pick<EventOf<"assessment">, "year" | "benchmarks" | "path">;

/** Far finer than any target, and coarse enough that the root of 1.69 is exactly 1.3. */
const ROOT_DECIMALS = 30;

const passIf = (met: boolean): Exact => (met ? Exact.ONE : Exact.ZERO);

export function evaluate(plan: Plan, node: ConditionAt, event: Assessment): Outcome {
  const parts = partsOf(node);
  if (parts.length === 0) {
    const test = runTest(plan, node.condition, event);
    return { payout: test.payout, tests: [test] };
  }
  const unknown: InputError[] = [];
  const known = parts.flatMap((part) => {
    try {
      return [{ ...evaluate(plan, part, event), weight: part.condition.weight ?? Exact.ZERO }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unknown.push(error);
      return [];
    }
  });
  const payouts = known.map(({ payout }) => payout);
  const { any, all } = node.condition;
  const payout = any
    ? Exact.max(Exact.ZERO, ...payouts)
    : all
      ? Exact.min(Exact.ONE, ...payouts)
      : Exact.sum(known.map((part) => part.payout.times(part.weight)));
  // A figure that could not change the result is not asked for.
  const settled = (any && payout.eq(1)) || (all && payout.isZero());
  if (!settled) refuseAny(unknown.flatMap(({ problems }) => problems));
  return { payout, tests: known.flatMap(({ tests }) => tests) };
}

function runTest(plan: Plan, condition: Condition, event: Assessment): Test {
  if (condition.met) {
    const measured = resultOf(plan, condition, event.year);
    if (typeof measured !== "boolean")
      refuse(
        text("这项指标只考核是否达成，请填 true 或 false。", "This metric is met or not met. Give true or false."),
        { path: resultPath(condition, event.year) },
      );
    return { condition, measured, payout: passIf(measured) };
  }
  const measured = measure(plan, condition, event.year);
  const payout = payoutAt(condition, measured);
  if (payout) return { condition, measured, payout };
  const benchmark = benchmarkFor(plan, condition, event);
  return { condition, measured, benchmark, payout: passIf(measured.gte(benchmark)) };
}

/** What a test pays for a result. Undefined for a test with no threshold of its own. */
export function payoutAt(condition: Condition, measured: Exact): Exact | undefined {
  const { atLeast, above, tiers, trigger, target, triggerPayout } = condition;
  if (atLeast) return passIf(measured.gte(atLeast.value));
  if (above) return passIf(measured.gt(above.value));
  if (tiers) {
    const [highest] = tiers
      .filter((tier) => measured.gte(tier.atLeast.value))
      .sort((a, b) => b.atLeast.value.compare(a.atLeast.value));
    return highest?.payout ?? Exact.ZERO;
  }
  if (!trigger || !target) return undefined;
  if (measured.lt(trigger.value) || measured.gte(target.value)) return passIf(measured.gte(target.value));
  const along = measured.minus(trigger.value).over(target.value.minus(trigger.value));
  return triggerPayout ? triggerPayout.plus(Exact.ONE.minus(triggerPayout).times(along)) : measured.over(target.value);
}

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

function measure(plan: Plan, condition: Condition, year: number): Exact {
  const valueIn = (each: number): Exact => {
    const result = resultOf(plan, condition, each);
    return typeof result === "boolean"
      ? refuse(text("这项指标须填数值。", "This metric needs a figure."), { path: resultPath(condition, each) })
      : result;
  };
  const { sumFrom, growthOver, cagrOver } = condition;
  if (sumFrom !== undefined)
    return Exact.sum(Array.from({ length: year - sumFrom + 1 }, (_, offset) => valueIn(sumFrom + offset)));
  const baseYear = growthOver ?? cagrOver;
  if (baseYear === undefined) return valueIn(year);
  const base = valueIn(baseYear);
  if (base.lte(0)) {
    refuse(
      text(
        `基期 ${baseYear} 年的数值为零或负数，增长率没有意义。请改用绝对值目标。`,
        `The ${baseYear} base is zero or less, so growth over it has no meaning. Use an absolute target.`,
      ),
      { path: resultPath(condition, baseYear) },
    );
  }
  const multiple = valueIn(year).over(base);
  // A loss has no compound rate; the simple one is below any target that a plan could set.
  if (growthOver !== undefined || multiple.lte(0)) return multiple.minus(1);
  return Exact.of(multiple.toReal().pow(new Real(1).dividedBy(year - baseYear)))
    .round(ROOT_DECIMALS)
    .minus(1);
}

function benchmarkFor(plan: Plan, condition: Condition, event: Assessment): Exact {
  const { metric: key = "", peerPercentile } = condition;
  const path = [...event.path, "benchmarks", key];
  const given = event.benchmarks?.[key];
  const field = peerPercentile ? "peers" : "industryMean";
  const figures = [given?.[field] ?? []].flat();
  const metric = plan.performance?.metrics?.[key];
  if (figures.length === 0 || !metric)
    throw new InputError([lacks(path, field, peerPercentile ? "对标企业数值" : "行业平均值")]);
  refuseAny(figures.flatMap((figure) => signProblems(figure, [...path, field], metric, isGrowth(condition))));
  return percentile(
    figures.map(({ value }) => value),
    peerPercentile ?? Exact.ZERO,
  );
}

/** As Excel's PERCENTILE.INC. */
function percentile(values: readonly Exact[], rank: Exact): Exact {
  const sorted = values.toSorted((a, b) => a.compare(b));
  const position = rank.over(100).times(sorted.length - 1);
  const [below = Exact.ZERO, next = below] = sorted.slice(position.floor());
  return below.plus(next.minus(below).times(position.minus(position.floor())));
}
