import { Exact } from "../../../values/exact.ts";
import { inFull, statedRatio } from "../../../values/format.ts";
import type { Spot } from "../../draft/model.ts";
import { type Fields, Sourced } from "../sourced.ts";
import { sourced } from "./clauses.ts";
import type { Entry } from "./grid.ts";
import {
  type Amount,
  type Condition,
  isTest,
  type Joiner,
  joined,
  mapTests,
  subjectOf,
  type Test,
  testsOf,
  unsure,
} from "./model.ts";
import { type Band, type Bound, isFixed, payoutAt } from "./payout-table.ts";
import { ratioAt, type Step, standardOf, stepped } from "./steps.ts";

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
}

function combined(entries: readonly Entry[], { joiner, weights }: PayoutRules): Condition {
  const [first, second] = entries as [Entry, ...Entry[]];
  if (!second) return first.condition;
  const parts = entries.map(({ condition }, index) => ({
    ...condition,
    weight: condition.weight ?? (weights.length === entries.length ? weights[index] : undefined),
  }));
  return joined(parts.every(({ weight }) => weight) ? "weighted" : (joiner ?? unsure(second.at)), parts);
}

/** The same test at another level, such as its trigger. */
function atLevel(test: Test, level: string, entries: readonly Entry[]): Test | undefined {
  const peersAt = (wanted: (entry: Entry) => boolean): Test[] =>
    entries
      .filter(wanted)
      .flatMap(({ condition }) => testsOf(condition))
      .filter((other) => subjectOf(other) === subjectOf(test));
  const own = entries.find(({ condition }) => testsOf(condition).some(({ at }) => at === test.at));
  const position = peersAt((entry) => entry.level === own?.level).findIndex(({ at }) => at === test.at);
  return peersAt((entry) => entry.level === level)[position];
}

function shareOf(amount: Amount, share: Exact): Amount {
  const value = amount.value.times(share);
  return share.eq(1) ? amount : { ...amount, value, written: amount.unit === "%" ? statedRatio(value) : inFull(value) };
}

function fixedPayout({ payout, at }: Band): Exact {
  return payoutAt(payout, () => undefined) ?? unsure(at);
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
  const twinOf = (rung: Rung): Rung[] => own.filter(({ level, share }) => level === rung.level && share.eq(rung.share));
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

function graded(test: Test, entries: readonly Entry[], rules: PayoutRules): Condition {
  const amountAt = (level: string): Amount | undefined => atLevel(test, level, entries)?.threshold?.amount;
  const all = rungsFor(test.measure.symbol, rules.bands);
  const rungs = all.filter(({ level }) => atLevel(test, level, entries));
  const isByLevel = rungs.every(({ share }) => share.eq(1));
  const standards = new Set(rungs.map(({ level }) => standardOf(atLevel(test, level, entries) as Test)));
  if (rungs.length === 0) return unsure(test.at);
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
  const leastOf = ({ level, share }: Rung): Amount => shareOf(amountAt(level) ?? unsure(test.at), share);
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
  if (rungs.some(({ level }) => amountAt(level) !== target)) return unsure(top.band.at);
  return withTerms({
    target: sourced(target),
    ratioOf,
    tiers: rungs.map((rung) => tierByCompletion(rung, formula(rung))),
  });
}

/** One weighted completion rate, held against the bands. */
function scored(condition: Condition, rules: PayoutRules): Condition {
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

/** Where a band asks something of several metrics at once, as in "A≥Am且Bn≤B". */
function byJointBands(tests: readonly Test[], entries: readonly Entry[], bands: readonly Band[]): Condition {
  const stepOf = (band: Band): Step => {
    const testFor = ({ variable, level, share, isStrict }: Bound): Test => {
      const test = atLevel(tests.find(({ measure }) => measure.symbol === variable) ?? unsure(band.at), level, entries);
      if (!test?.threshold || isStrict) return unsure(band.at);
      return { ...test, threshold: { ...test.threshold, amount: shareOf(test.threshold.amount, share) } };
    };
    const condition = joined(
      "any",
      band.bounds.map((bounds) => joined("all", bounds.map(testFor))),
    );
    return { condition, payout: fixedPayout(band), at: band.at };
  };
  return stepped(bands.map(stepOf));
}

function byBands(entries: readonly Entry[], rules: PayoutRules): Condition {
  const { bands } = rules;
  const [top] = bands as [Band];
  const bounds = bands.flatMap((band) => band.bounds.flat());
  const unused = entries.find(({ level }) => !bounds.some((bound) => bound.level === level));
  if (unused) unsure(unused.at);
  const targets = entries.filter(
    ({ level }) =>
      level === (isFixed(top.payout) && fixedPayout(top).eq(1) ? top : (bands.at(-1) as Band)).bounds[0]?.[0]?.level,
  );
  const tests = targets.flatMap(({ condition }) => testsOf(condition));
  const stray = entries
    .flatMap(({ condition }) => testsOf(condition))
    .find((test) => !tests.some((one) => subjectOf(one) === subjectOf(test)));
  if (stray) unsure(stray.at);
  if (bands.some((band) => band.bounds.some(({ length }) => length > 1))) return byJointBands(tests, entries, bands);
  const isChoice = top.bounds.length > 1;
  if (isChoice && rules.joiner === "all") unsure(top.at);
  const condition = combined(targets, isChoice ? { ...rules, joiner: "any", weights: [] } : rules);
  const isOneRate =
    !tests.some(({ measure }) => bounds.some(({ variable }) => variable === measure.symbol)) &&
    bounds.some(({ share }) => !share.eq(1));
  if (isOneRate && !isTest(condition) && condition.joiner === "weighted") return scored(condition, rules);
  return mapTests(condition, (test) => graded(test, entries, rules));
}

/** One tranche's entries as one condition, which pays what the draft says that they pay. */
export function conditionOf(entries: readonly Entry[], rules: PayoutRules): Condition {
  const [first] = entries as [Entry];
  if (entries.some(({ payout }) => payout)) {
    const payouts = new Map(entries.map(({ payout, at }) => [(payout ?? unsure(at)).written, payout as Amount]));
    return stepped(
      [...payouts.values()].map(({ value, at }) => ({
        condition: combined(
          entries.filter(({ payout }) => payout?.value.eq(value)),
          rules,
        ),
        payout: value,
        at,
      })),
    );
  }
  if (rules.bands.length > 0) return byBands(entries, rules);
  return entries.every(({ level }) => level === first.level) ? combined(entries, rules) : unsure(first.at);
}
