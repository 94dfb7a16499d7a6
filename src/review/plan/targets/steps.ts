import type { Exact } from "../../../values/exact.ts";
import { statedRatio } from "../../../values/format.ts";
import type { Spot } from "../../draft/model.ts";
import { type Fields, Sourced } from "../sourced.ts";
import { sourced } from "./amounts.ts";
import { type Condition, isTest, joined, mapTests, subjectOf, type Test, testsOf, unsure } from "./model.ts";

/** A condition, and what meeting it pays. */
export interface Step {
  condition: Condition;
  payout: Exact;
  at: Spot;
}

export const ratioAt = (value: Exact, at: Spot): Sourced => new Sourced(statedRatio(value), at);

function shapeOf(condition: Condition): string {
  return isTest(condition) ? subjectOf(condition) : `${condition.joiner}(${condition.parts.map(shapeOf).join()})`;
}

export function standardOf({ threshold, terms = {} }: Test): string {
  const others = Object.entries(terms).map(([key, value]) => [key, value instanceof Sourced && value.value]);
  return [threshold?.comparison, threshold?.amount.value, others].join();
}

function tiered(steps: readonly (Step & { condition: Test })[]): Condition {
  const [{ condition: first, payout: most }] = steps as [Step & { condition: Test }];
  if (most.eq(1) && steps.every(({ condition }) => standardOf(condition) === standardOf(first))) return first;
  const tierOf = ({ condition: { threshold, at: place }, payout, at }: (typeof steps)[number]): Fields =>
    threshold && threshold.comparison !== "atMost"
      ? { atLeast: sourced(threshold.amount), payout: ratioAt(payout, at) }
      : unsure(place);
  const withTiers = (some: typeof steps): Test => ({
    measure: { ...first.measure, unit: first.threshold?.amount.unit },
    at: first.at,
    terms: { tiers: some.map(tierOf) },
  });
  // A tier includes its threshold, so "above" needs a test of its own beside it.
  const strict = steps.filter(({ condition }) => condition.threshold?.comparison === "above");
  const isBestAtIts = (step: (typeof steps)[number]): boolean =>
    steps.find(({ condition }) => standardOf(condition) === standardOf(step.condition)) === step;
  const others = steps.filter((step) => !strict.includes(step) && isBestAtIts(step));
  return joined("any", [
    ...(others.length > 0 ? [withTiers(others)] : []),
    ...strict.map((step) => joined("all", [step.condition, withTiers([step])])),
  ]);
}

/** Tiers of each test pay the same as the steps only if a lower step never asks more of any test. */
function asksNoMore(lower: Condition, upper: Condition): boolean {
  const bounds = testsOf(upper).map(({ threshold }) => threshold?.amount.value);
  return (
    shapeOf(lower) === shapeOf(upper) &&
    testsOf(lower).every(({ threshold }, index) => !threshold?.amount.value.gt(bounds[index] ?? threshold.amount.value))
  );
}

/** Pays for the best step that is met. Steps of one shape become tiers of each test. */
export function stepped(unsorted: readonly Step[]): Condition {
  const steps = unsorted.toSorted((a, b) => b.payout.compare(a.payout));
  const [top] = steps as [Step];
  if (top.payout.gt(1)) unsure(top.at);
  if (steps.some((step, index) => !asksNoMore(step.condition, (steps[index - 1] ?? top).condition)))
    return joined(
      "any",
      steps.map((step) => stepped([step])),
    );
  const tests = testsOf(top.condition);
  return mapTests(top.condition, (test) =>
    tiered(steps.map((step) => ({ ...step, condition: testsOf(step.condition)[tests.indexOf(test)] as Test }))),
  );
}
