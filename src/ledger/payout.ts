import { InputError, refuseAny } from "../messages/problem.ts";
import {
  type ConditionAt,
  completionAt,
  isGrowth,
  isScored,
  partsOf,
  percentileOf,
  thresholdOf,
  tiersOf,
} from "../plan/conditions.ts";
import type { Condition, EventOf, Plan } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { asShare } from "../plan/ratings.ts";
import { signProblems } from "../plan/validate/performance.ts";
import { Exact } from "../values/exact.ts";
import { type Measurement, measure, wasMet } from "./measure.ts";

/** How a company-level condition came out. */
export interface Outcome {
  condition: Condition;
  payout: Exact;
  /** The result over the target, where the condition has one. */
  completion?: Exact;
  /** The parts of a combination, less any that has no result and could not have changed the payout. */
  parts: Outcome[];
  /** The tests of single metrics that decided it. */
  tests: Test[];
}

export interface Test extends Omit<Measurement, "value"> {
  condition: Condition;
  /** The metric's name, and whether its results are percentages. */
  name: string;
  inPercent: boolean;
  year: number;
  measured: Exact | boolean;
  /** The industry mean or the peers' percentile, where the test is against one. */
  benchmark?: Exact;
  completion?: Exact;
  payout: Exact;
}

type Assessment = Pick<EventOf<"assessment">, "year" | "benchmarks" | "path">;

const passIf = (met: boolean): Exact => (met ? Exact.ONE : Exact.ZERO);

export function evaluate(plan: Plan, node: ConditionAt, assessment: Assessment): Outcome {
  const { condition } = node;
  const event = { ...assessment, year: condition.year ?? assessment.year };
  if (partsOf(node).length === 0) {
    const test = runTest(plan, condition, event);
    return { condition, payout: test.payout, completion: test.completion, parts: [], tests: [test] };
  }
  const unknown: InputError[] = [];
  const parts = partsOf(node).flatMap((part) => {
    try {
      return [evaluate(plan, part, event)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unknown.push(error);
      return [];
    }
  });
  const scored = isScored(condition);
  const joined = join(condition, parts, (part) => (scored ? part.completion : part.payout) ?? Exact.ZERO);
  // A figure that could not change the result is not asked for.
  const settled = !scored && joined && ((condition.any && joined.eq(1)) || (condition.all && joined.isZero()));
  if (!settled) refuseAny(unknown.flatMap(({ problems }) => problems));
  const value = joined ?? Exact.ZERO;
  return {
    condition,
    payout: payoutAt(condition, value) ?? value,
    completion: completionAt(condition, value),
    parts,
    tests: parts.flatMap(({ tests }) => tests),
  };
}

function join({ any, all }: Condition, parts: Outcome[], figureOf: (part: Outcome) => Exact): Exact | undefined {
  const [first, ...rest] = parts.map((part) => figureOf(part).times(part.condition.weight ?? 1));
  return first && (any ? Exact.max(first, ...rest) : all ? Exact.min(first, ...rest) : Exact.sum([first, ...rest]));
}

function runTest(plan: Plan, condition: Condition, event: Assessment): Test {
  const { year } = event;
  const { metric = "" } = condition;
  const given = plan.performance?.results?.[metric]?.[year];
  const name = plan.performance?.metrics?.[metric]?.name ?? metric;
  const about = { condition, name, year, inPercent: typeof given === "object" && given.percent };
  if (condition.met) {
    const measured = wasMet(plan, condition, year);
    return { ...about, results: [], bases: [], measured, payout: passIf(measured) };
  }
  const { value: measured, ...from } = measure(plan, condition, year);
  const test = { ...about, ...from, measured, completion: completionAt(condition, measured) };
  const payout = payoutAt(condition, measured);
  if (payout) return { ...test, payout };
  const benchmark = benchmarkFor(plan, condition, event);
  return { ...test, benchmark, payout: passIf(measured.gte(benchmark)) };
}

/** What a condition pays for a result. Undefined for one with no threshold of its own. */
export function payoutAt(condition: Condition, measured: Exact): Exact | undefined {
  const { atLeast, above, atMost, tiers, trigger, target, triggerPayout } = condition;
  if (atLeast) return passIf(measured.gte(atLeast.value));
  if (above) return passIf(measured.gt(above.value));
  if (atMost) return passIf(measured.lte(atMost.value));
  const completed = asShare(completionAt(condition, measured) ?? Exact.ZERO);
  if (tiers) {
    const tier = tiersOf(condition).find((each) => measured.gte(thresholdOf(condition, each)));
    return tier?.payout === "completion" ? completed.times(tier.factor ?? 1) : (tier?.payout ?? Exact.ZERO);
  }
  if (!target) return undefined;
  if (!trigger || measured.lt(trigger.value) || measured.gte(target.value)) return passIf(measured.gte(target.value));
  const along = measured.minus(trigger.value).over(target.value.minus(trigger.value));
  return triggerPayout ? triggerPayout.plus(Exact.ONE.minus(triggerPayout).times(along)) : completed;
}

const BENCHMARK_NAMES = { peers: "对标企业数值", industry: "同行业各公司数值", industryMean: "行业平均值" };

function benchmarkFor(plan: Plan, condition: Condition, event: Assessment): Exact {
  const { metric: key = "", peerPercentile, industryPercentile } = condition;
  const path = [...event.path, "benchmarks", key];
  const given = event.benchmarks?.[key];
  const field = peerPercentile ? "peers" : industryPercentile ? "industry" : "industryMean";
  const figures = [given?.[field] ?? []].flat();
  const metric = plan.performance?.metrics?.[key];
  if (figures.length === 0 || !metric) throw new InputError([lacks(path, field, BENCHMARK_NAMES[field])]);
  refuseAny(figures.flatMap((figure) => signProblems(figure, [...path, field], metric, isGrowth(condition))));
  return percentile(
    figures.map(({ value }) => value),
    percentileOf(condition) ?? Exact.ZERO,
  );
}

/** As Excel's PERCENTILE.INC. */
function percentile(values: readonly Exact[], rank: Exact): Exact {
  const sorted = values.toSorted((a, b) => a.compare(b));
  const position = rank.over(100).times(sorted.length - 1);
  const [below = Exact.ZERO, next = below] = sorted.slice(position.floor());
  return below.plus(next.minus(below).times(position.minus(position.floor())));
}
