// Turns one test and the bands of a payout table into tiers, or into a trigger and a target.

import { Exact } from "../../../values/exact.ts";
import type { Spot } from "../../draft/model.ts";
import { type Fields, Sourced } from "../sourced.ts";
import { readAmount, shareOf, sourced } from "./amounts.ts";
import { atLevel, type Entry } from "./grid.ts";
import { type Amount, type Condition, type Joiner, mapTests, type Test, unsure } from "./model.ts";
import { type Band, type Bound, fixedPayout, isFixed, payoutAt } from "./payout-table.ts";
import { ratioAt, standardOf, stepped } from "./steps.ts";

/** What the passage around a table of targets says about turning them into a payout. */
export interface PayoutRules {
  bands: Band[];
  /** Of metrics in columns or rows of their own. */
  joiner?: Joiner;
  weights: Amount[];
  /** Where completion of a growth target is defined by amounts, not by rates. */
  byAmount?: Spot;
  /** Where single completion rates are capped, which a plan file cannot hold. */
  cap?: Spot;
  /** Where a target that the bands do not name must be met before they apply. */
  gate?: Spot;
  /** Where a sentence gives every trigger as a share of its target. */
  triggerShare?: Amount;
  /** Where the trigger only opens the way, and the result counts in each person's score. */
  score?: Spot;
}

/** Finds what kind of formula a band has by trying it at both ends and in the middle. */
function formulaOf(
  band: Band,
  from: Exact,
  to: Exact,
  levelAt: (level: string) => Exact | undefined,
): { factor?: Exact; start?: Exact } {
  const isOfCompletion = !/[A-Z][mn]/.test(band.payout);
  if (from.gte(to) || to.lte(0)) unsure(band.at);
  const [low, middle, high] = [from, from.plus(to).over(2), to].map(
    (value) =>
      payoutAt(band.payout, ([, level]) => (level ? levelAt(level) : isOfCompletion ? value.over(to) : value)) ??
      unsure(band.at),
  ) as [Exact, Exact, Exact];
  if (!low.plus(high).over(2).eq(middle) || high.gt(1)) unsure(band.at);
  // With a trigger at 80% of the target, a line from 80% is also value ÷ target. The formula's symbols tell which is meant.
  const isProportional = low.eq(high.times(from).over(to)) && !(high.eq(1) && /-[A-Z][mn]/.test(band.payout));
  if (isProportional) return { factor: high };
  return high.eq(1) ? { start: low } : unsure(band.at);
}

type Rung = Bound & { band: Band };

function rungsFor(variable: string | undefined, bands: readonly Band[]): Rung[] {
  const all = bands.flatMap((band) => band.bounds.flat().map((bound) => ({ ...bound, band })));
  const chosen = all.some((rung) => rung.variable === variable) ? variable : all[0]?.variable;
  const own = all.filter((rung) => rung.variable === chosen);
  const twinOf = (rung: Rung): Rung[] =>
    own.filter(({ level, share, result }) => level === rung.level && share.eq(rung.share) && result === rung.result);
  // "A=An" beside "An<A" closes that band. Otherwise a band must include its bound, and a bound have one payout.
  const isSound = (twins: readonly Rung[]): boolean =>
    twins.some(({ isStrict }) => !isStrict) &&
    new Set(
      twins
        .filter(({ isStrict, band }) => !isStrict && isFixed(band.payout))
        .map(({ band }) => String(fixedPayout(band))),
    ).size < 2;
  const unsound = own.find((rung) => !isSound(twinOf(rung)));
  if (unsound) unsure(unsound.band.at);
  return own.filter((rung) => (twinOf(rung).find(({ isStrict }) => isStrict) ?? twinOf(rung)[0]) === rung);
}

function tierByCompletion({ share, band }: Rung, { factor }: { factor?: Exact }): Fields {
  const completion = ratioAt(share, band.at);
  if (isFixed(band.payout)) return { completion, payout: ratioAt(fixedPayout(band), band.at) };
  if (!factor) return unsure(band.at);
  return {
    completion,
    payout: new Sourced("completion", band.at),
    factor: factor.eq(1) ? undefined : ratioAt(factor, band.at),
  };
}

/** A step that is printed as a figure, in the target's unit. That it lies between the two levels confirms the unit. */
function resultBetween(printed: string, trigger: Amount | undefined, target: Amount, at: Spot): Amount {
  const amount = readAmount(printed, at, target.written.replace(/[^万亿]/g, "") + target.unit);
  return amount && trigger?.value.lt(amount.value) && amount.value.lt(target.value) ? amount : unsure(at);
}

export function graded(test: Test, entries: readonly Entry[], rules: PayoutRules): Condition {
  const amountAt = (level: string): Amount | undefined => atLevel(test, level, entries)?.threshold?.amount;
  const all = rungsFor(test.measure.symbol, rules.bands);
  const rungs = all.filter(({ level }) => atLevel(test, level, entries));
  const isByLevel = rungs.every(({ share, result }) => share.eq(1) && !result);
  const standards = new Set(rungs.map(({ level }) => standardOf(atLevel(test, level, entries) as Test)));
  const isPaidFor = ({ level }: Entry): boolean =>
    !atLevel(test, level, entries) || rungs.some((rung) => rung.level === level);
  if (rungs.length === 0 || !entries.every(isPaidFor)) return unsure(test.at);
  if (isByLevel && standards.size === 1 && all.length > 1) return test;
  if (isByLevel && rungs.every(({ band }) => isFixed(band.payout)))
    return stepped(
      rungs.map(({ level, band }) => ({
        condition: atLevel(test, level, entries) as Test,
        payout: fixedPayout(band),
        at: band.at,
      })),
    );
  if (test.threshold?.comparison !== "atLeast") return unsure(test.at);
  const target = test.threshold.amount;
  const leastOf = ({ level, share, result, band }: Rung): Amount =>
    result ? resultBetween(result, amountAt("n"), target, band.at) : shareOf(amountAt(level) ?? unsure(test.at), share);
  const [top, next, third] = rungs.sort((a, b) => leastOf(b).value.compare(leastOf(a).value)) as [Rung, ...Rung[]];
  const formula = (rung: Rung): ReturnType<typeof formulaOf> =>
    isFixed(rung.band.payout)
      ? {}
      : formulaOf(rung.band, leastOf(rung).value, target.value, (level) => amountAt(level)?.value);
  const ratioOf = test.measure.growth && rules.byAmount && new Sourced("amount", rules.byAmount);
  const withTerms = (terms: Fields): Test => ({ measure: { ...test.measure, unit: target.unit }, at: test.at, terms });
  const { factor, start } = next ? formula(next) : {};
  const slides =
    next && !third && leastOf(top).value.eq(target.value) && isFixed(top.band.payout) && fixedPayout(top.band).eq(1);
  if (slides && start && (isByLevel || !ratioOf))
    return withTerms({
      trigger: sourced(leastOf(next)),
      target: sourced(target),
      triggerPayout: ratioAt(start, next.band.at),
    });
  if (slides && isByLevel && factor?.eq(1))
    return withTerms({ trigger: sourced(leastOf(next)), target: sourced(target), ratioOf });
  if (rungs.some(({ level }) => amountAt(level) !== target))
    return stepped(
      rungs.map((rung) => ({
        condition: { ...test, threshold: { comparison: "atLeast", amount: leastOf(rung) } },
        payout: ratioOf ? unsure(top.band.at) : fixedPayout(rung.band),
        at: rung.band.at,
      })),
    );
  return withTerms({
    target: sourced(target),
    ratioOf,
    tiers: rungs.map((rung) => tierByCompletion(rung, formula(rung))),
  });
}

/** One weighted completion rate, held against the bands. */
export function scored(condition: Condition, rules: PayoutRules): Condition {
  if (rules.cap) unsure(rules.cap);
  const tiers = rungsFor(undefined, rules.bands).map((rung) =>
    tierByCompletion(
      rung,
      isFixed(rung.band.payout) || rung.share.gte(1)
        ? {}
        : formulaOf(rung.band, rung.share, Exact.ONE, () => undefined),
    ),
  );
  const parts = mapTests(condition, ({ measure, at, threshold }) => ({
    measure: { ...measure, unit: threshold?.amount.unit },
    at,
    terms: {
      target: threshold?.comparison === "atLeast" ? sourced(threshold.amount) : unsure(at),
      ratioOf: measure.growth && rules.byAmount && new Sourced("amount", rules.byAmount),
    },
  }));
  return { ...parts, terms: { tiers } };
}
