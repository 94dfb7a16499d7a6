import { Exact } from "../../../values/exact.ts";
import { Sourced } from "../sourced.ts";
import { shareOf, sourced } from "./amounts.ts";
import { atLevel, type Entry } from "./grid.ts";
import { type Condition, joined, type Test, unsure } from "./model.ts";
import { type Band, type Bound, fixedPayout, isFixed, payoutAt } from "./payout-table.ts";
import { ratioAt, stepped } from "./steps.ts";

/** The metrics that a formula such as A/Am×60%+B/Bm×40% is of. */
export function lettersIn({ payout }: Band): string[] {
  return [...new Set(payout.match(/[A-Z]/g))];
}

/** Finds each metric's weight by trying the formula with that one alone on target. */
function weightedCompletion(band: Band, tests: readonly Test[]): Condition {
  const { at } = band;
  const payoutIf = (completionOf: (letter: string) => Exact): Exact =>
    payoutAt(band.payout, ([letter = "", level]) =>
      level ? (level === "m" ? Exact.ONE : undefined) : completionOf(letter),
    ) ?? unsure(at);
  const half = Exact.percent(50);
  if (!payoutIf(() => Exact.ZERO).isZero() || !payoutIf(() => half).eq(half)) unsure(at);
  const parts = lettersIn(band).map((letter): Test => {
    const { measure, at: place, threshold } = tests.find((test) => test.measure.symbol === letter) ?? unsure(at);
    if (threshold?.comparison !== "atLeast" || !band.payout.includes(`${letter}m`)) return unsure(at);
    const value = payoutIf((other) => (other === letter ? Exact.ONE : Exact.ZERO));
    return {
      measure: { ...measure, unit: threshold.amount.unit },
      at: place,
      terms: { target: sourced(threshold.amount) },
      weight: { value, written: String(ratioAt(value, at).value), unit: "%", at },
    };
  });
  const tiers = [
    { completion: ratioAt(Exact.ONE, at), payout: ratioAt(Exact.ONE, at) },
    { completion: ratioAt(Exact.ZERO, at), payout: new Sourced("completion", at) },
  ];
  return { joiner: "weighted", parts, terms: { tiers } };
}

/** Where a band asks something of several metrics at once, as in "A≥Am且Bn≤B", or pays by several. */
export function byJointBands(tests: readonly Test[], entries: readonly Entry[], bands: readonly Band[]): Condition {
  const named = new Set(bands.flatMap(({ bounds }) => bounds.flat().map(({ variable }) => variable)));
  const unnamed = tests.find(({ measure }) => !named.has(measure.symbol ?? ""));
  if (unnamed) unsure(unnamed.at);
  const requirementOf = (band: Band): Condition => {
    const testFor = ({ variable, level, share, isStrict }: Bound): Test => {
      const test = atLevel(tests.find(({ measure }) => measure.symbol === variable) ?? unsure(band.at), level, entries);
      if (!test?.threshold || isStrict) return unsure(band.at);
      return { ...test, threshold: { ...test.threshold, amount: shareOf(test.threshold.amount, share) } };
    };
    return joined(
      "any",
      band.bounds.map((bounds) => joined("all", bounds.map(testFor))),
    );
  };
  const steps = bands
    .filter(({ payout }) => isFixed(payout))
    .map((band) => ({ condition: requirementOf(band), payout: fixedPayout(band), at: band.at }));
  const byFormula = bands
    .filter(({ payout }) => !isFixed(payout))
    .map((band) => joined("all", [requirementOf(band), weightedCompletion(band, tests)]));
  return joined("any", [...(steps.length > 0 ? [stepped(steps)] : []), ...byFormula]);
}
