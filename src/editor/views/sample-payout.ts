import { evaluate } from "../../ledger/payout.ts";
import { InputError } from "../../messages/problem.ts";
import { COMBINATIONS, isBenchmark, leavesOf } from "../../plan/conditions.ts";
import type { Condition, Plan } from "../../plan/model.ts";
import { convertValues } from "../../plan/read/convert.ts";
import { performanceProblems } from "../../plan/validate/performance.ts";
import { rateText } from "../../values/format.ts";
import { type Value, valueIn } from "../edits.ts";

/** Each test reads a result of its own as it stands, so that a sample is the growth or sum itself and needs no base. */
function onSamples(condition: Condition, leaves: readonly Condition[]): Condition {
  const combination = COMBINATIONS.find((name) => condition[name]);
  if (combination)
    return {
      ...condition,
      year: undefined,
      [combination]: condition[combination]?.map((part) => onSamples(part, leaves)),
    };
  const metric = String(leaves.indexOf(condition));
  if (isBenchmark(condition)) return { metric, met: true, weight: condition.weight };
  const { growthOver, cagrOver, sumFrom, averageFrom, year, ...test } = condition;
  return { ...test, metric };
}

/**
 * What the ledger would pay for a year, given a typed sample for each of its tests in order: a figure, or 是 or 否.
 * Undefined while the target or a sample that matters cannot be read.
 */
export function samplePayout(data: Value, year: string, samples: readonly string[]): string | undefined {
  const read = (performance: object): Plan | undefined => {
    const { converted, problems } = convertValues({ awards: [], performance });
    return problems.length === 0 ? (converted as Plan) : undefined;
  };
  const typed = (...path: string[]): Value | undefined => valueIn(data, ["performance", ...path]);
  const terms = read({ metrics: typed("metrics") ?? {}, targets: { [year]: typed("targets", year) } });
  const given = samples.flatMap((sample, index) => (sample ? [[index, { [year]: sample }]] : []));
  const results = read({ results: Object.fromEntries(given) });
  const condition = terms?.performance?.targets?.[year];
  if (!condition || !results || !isComplete(condition) || performanceProblems(terms).length > 0) return undefined;
  const leaves = leavesOf({ condition, path: [] }).map((leaf) => leaf.condition);
  try {
    const node = { condition: onSamples(condition, leaves), path: [] };
    return rateText(evaluate(results, node, { year: Number(year), path: [] }).payout);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The schema requires a payout of each tier, and a plan's validation takes that for granted. */
function isComplete(condition: Condition): boolean {
  const parts = COMBINATIONS.flatMap((name) => condition[name] ?? []);
  return (condition.tiers ?? []).every(({ payout }) => payout !== undefined) && parts.every(isComplete);
}
