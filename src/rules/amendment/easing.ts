import { payoutAt } from "../../ledger/payout.ts";
import {
  baseYearsOf,
  type ConditionAt,
  figuresIn,
  isBenchmark,
  isScored,
  partsOf,
  percentileOf,
  thresholdOf,
  tiersOf,
} from "../../plan/conditions.ts";
import type { Condition, Rating } from "../../plan/model.ts";
import { type Appraisal, bandForScore, FULL_MARKS, payoutRange, payoutsAt } from "../../plan/ratings.ts";
import { Exact } from "../../values/exact.ts";

/** How new conditions stand to the old. `unclear` where they may be easier for some results and harder for others. */
export type Easing = "same" | "harder" | "easier" | "unclear";

/** Closer to a threshold than any two thresholds are to each other. */
const JUST = Exact.of("0.000000001");

function easing(noEasier: boolean, noHarder: boolean): Easing {
  if (noEasier) return noHarder ? "same" : "harder";
  return noHarder ? "easier" : "unclear";
}

export function compareTargets(before: ConditionAt | undefined, after: ConditionAt | undefined): Easing {
  if (!before || !after) return easing(!before, !after);
  return easing(paysNoMore(after, before), paysNoMore(before, after));
}

export function compareAppraisals(before: Appraisal, after: Appraisal): Easing {
  const weights = ({ blend }: Appraisal): string => [blend?.company, blend?.unit, blend?.individual].join();
  return weights(before) === weights(after) ? compareRatings(before.ratings, after.ratings) : "unclear";
}

export function compareRatings(before: readonly Rating[] = [], after: readonly Rating[] = []): Easing {
  if (before.length === 0 || after.length === 0) return easing(before.length === 0, after.length === 0);
  const nothing: [Exact, Exact] = [Exact.ZERO, Exact.ZERO];
  const within = ([least, most]: [Exact, Exact], limits: [Exact, Exact]): boolean =>
    least.lte(limits[0]) && most.lte(limits[1]);
  const atScore = (scale: readonly Rating[], score: Exact): [Exact, Exact] => {
    const band = bandForScore(scale, score);
    return band ? payoutsAt(scale, band, score) : nothing;
  };
  const scores = [...before, ...after].flatMap(({ minScore }) =>
    minScore ? [minScore.minus(JUST), minScore, Exact.of(FULL_MARKS)] : [],
  );
  const neverAbove = (one: readonly Rating[], other: readonly Rating[]): boolean =>
    one[0]?.minScore
      ? scores.every((score) => within(atScore(one, score), atScore(other, score)))
      : one.every((band) => {
          const match = other.find(({ grade }) => grade === band.grade);
          return within(payoutRange(one, band), match ? payoutRange(other, match) : nothing);
        });
  return easing(neverAbove(after, before), neverAbove(before, after));
}

/** True only where `one` pays no more than `other` whatever the results. */
function paysNoMore(one: ConditionAt, other: ConditionAt): boolean {
  const [own, others] = [partsOf(one), partsOf(other)];
  if ((own.length > 0 || others.length > 0) && one.condition.year !== other.condition.year) return false;
  if (isScored(one.condition) || isScored(other.condition)) return scorePaysNoMore(one, other);
  if (other.condition.all) return others.every((part) => paysNoMore(one, part));
  if (one.condition.any) return own.every((part) => paysNoMore(part, other));
  if (one.condition.all && own.some((part) => paysNoMore(part, other))) return true;
  if (other.condition.any) return others.some((part) => paysNoMore(one, part));
  if (one.condition.weighted) {
    const weightOf = ({ condition }: ConditionAt): Exact => condition.weight ?? Exact.ZERO;
    const matches = (part: ConditionAt): boolean =>
      others.some((each) => weightOf(each).eq(weightOf(part)) && paysNoMore(part, each));
    return own.length === others.length && own.every(matches);
  }
  return own.length + others.length === 0 && testPaysNoMore(one, other);
}

/** Each part must complete no further, and the tiers must pay no more for the same completion. */
function scorePaysNoMore(one: ConditionAt, other: ConditionAt): boolean {
  const shapeOf = (node: ConditionAt): string =>
    partsOf(node)
      .map(({ condition, path }) => [path.at(-2), measureOf(condition), condition.weight, condition.ratioOf])
      .join(";");
  const others = partsOf(other);
  return (
    isScored(one.condition) &&
    isScored(other.condition) &&
    shapeOf(one) === shapeOf(other) &&
    partsOf(one).every(({ condition }, index) =>
      condition.target?.value.gte(others[index]?.condition.target?.value ?? 0),
    ) &&
    testPaysNoMore(one, other)
  );
}

function measureOf(condition: Condition): string {
  const { metric, year, cagrOver, sumFrom, averageFrom, sumOf = "amount", negativeBase, met } = condition;
  const against = [condition.industryMean, Boolean(condition.peerPercentile), Boolean(condition.industryPercentile)];
  return [metric, year, baseYearsOf(condition), cagrOver, sumFrom, averageFrom, sumOf, negativeBase, met, against].join(
    "|",
  );
}

/** A payout is flat or straight between thresholds, so each side of every threshold decides it. */
function testPaysNoMore(one: ConditionAt, other: ConditionAt): boolean {
  if (measureOf(one.condition) !== measureOf(other.condition)) return false;
  if (isBenchmark(one.condition)) return percentileOf(one.condition)?.gte(percentileOf(other.condition) ?? 0) ?? true;
  return [one, other]
    .flatMap((node) => [
      ...figuresIn(node).map(([{ value }]) => value),
      ...tiersOf(node.condition).map((tier) => thresholdOf(node.condition, tier)),
      ...(isScored(node.condition) ? [Exact.ONE] : []),
    ])
    .flatMap((value) => [value.minus(JUST), value, value.plus(JUST)])
    .every((measured) => payoutAt(one.condition, measured)?.lte(payoutAt(other.condition, measured) ?? 0));
}
