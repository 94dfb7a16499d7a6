import { payoutAt } from "../../ledger/payout.ts";
import { type ConditionAt, figuresIn, isBenchmark, partsOf } from "../../plan/conditions.ts";
import type { Condition, Rating } from "../../plan/model.ts";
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

export function compareRatings(before: readonly Rating[] = [], after: readonly Rating[] = []): Easing {
  if (before.length === 0 || after.length === 0) return easing(before.length === 0, after.length === 0);
  const payoutFor = (scale: readonly Rating[], { grade, minScore }: Rating): Exact | undefined => {
    if (!minScore) return scale.find((band) => band.grade === grade)?.payout;
    return Exact.max(Exact.ZERO, ...scale.filter((band) => band.minScore?.lte(minScore)).map(({ payout }) => payout));
  };
  const neverAbove = (one: readonly Rating[], other: readonly Rating[]): boolean =>
    one.every((band) => band.payout.lte(payoutFor(other, band) ?? Exact.ZERO));
  return easing(neverAbove(after, before), neverAbove(before, after));
}

/** True only where `one` pays no more than `other` whatever the results. */
function paysNoMore(one: ConditionAt, other: ConditionAt): boolean {
  const [own, others] = [partsOf(one), partsOf(other)];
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

function measureOf({ metric, growthOver, cagrOver, sumFrom, met, industryMean, peerPercentile }: Condition): string {
  return [metric, growthOver, cagrOver, sumFrom, met, industryMean, Boolean(peerPercentile)].join();
}

/** A payout is flat or straight between thresholds, so each side of every threshold decides it. */
function testPaysNoMore(one: ConditionAt, other: ConditionAt): boolean {
  if (measureOf(one.condition) !== measureOf(other.condition)) return false;
  if (isBenchmark(one.condition)) return one.condition.peerPercentile?.gte(other.condition.peerPercentile ?? 0) ?? true;
  return [...figuresIn(one), ...figuresIn(other)]
    .flatMap(([{ value }]) => [value.minus(JUST), value, value.plus(JUST)])
    .every((measured) => payoutAt(one.condition, measured)?.lte(payoutAt(other.condition, measured) ?? 0));
}
