import { Exact } from "../../../values/exact.ts";
import type { Spot } from "../../draft/model.ts";
import { textOf } from "../../draft/spots.ts";
import { sourced } from "./amounts.ts";
import { atLevel, type Entry, withTriggers } from "./grid.ts";
import { byJointBands, lettersIn } from "./joint-bands.ts";
import { type Amount, type Condition, isTest, joined, mapTests, subjectOf, testsOf, unsure } from "./model.ts";
import { type Band, fixedPayout, isFixed } from "./payout-table.ts";
import { graded, type PayoutRules, scored } from "./rungs.ts";
import { ratioAt, stepped } from "./steps.ts";

function combined(entries: readonly Entry[], { joiner, weights }: PayoutRules): Condition {
  const [first, second] = entries as [Entry, ...Entry[]];
  if (!second) return first.condition;
  const parts = entries.map(
    ({ condition }, index): Condition => ({
      ...condition,
      weight: condition.weight ?? (weights.length === entries.length ? weights[index] : undefined),
    }),
  );
  const chosen = parts.every(({ weight }) => weight) ? "weighted" : (first.joiner ?? joiner ?? unsure(second.at));
  // Two thresholds for one thing are levels whose payouts were missed.
  const bounded = parts
    .filter(isTest)
    .flatMap((test) => (test.threshold ? subjectOf(test) + test.threshold.comparison : []));
  if (chosen === "all" && new Set(bounded).size < bounded.length) unsure(second.at);
  return joined(chosen, parts);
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
  const isJoint = (band: Band): boolean => band.bounds.some(({ length }) => length > 1) || lettersIn(band).length > 1;
  if (bands.some(isJoint)) return byJointBands(tests, entries, bands);
  const isChoice = top.bounds.length > 1;
  if (isChoice && rules.joiner === "all") unsure(top.at);
  const condition = combined(targets, isChoice ? { ...rules, joiner: "any", weights: [] } : rules);
  // Weights that found no place would leave each metric to be graded alone.
  if (!isChoice && rules.weights.length > 0 && (isTest(condition) || condition.joiner !== "weighted")) unsure(top.at);
  const isOneRate =
    !tests.some(({ measure }) => bounds.some(({ variable }) => variable === measure.symbol)) &&
    bounds.some(({ share }) => !share.eq(1));
  if (isOneRate && !isTest(condition) && condition.joiner === "weighted") return scored(condition, rules);
  return mapTests(condition, (test) => graded(test, entries, rules));
}

function behindGate(entries: readonly Entry[], rules: PayoutRules, gate: Spot): Condition {
  const [rule = ""] = textOf(gate).split("，");
  const isGate = ({ condition }: Entry): boolean =>
    testsOf(condition).every(({ measure }) => rule.includes(String(measure.names)));
  const [gates, rest] = [entries.filter(isGate), entries.filter((entry) => !isGate(entry))];
  if (gates.length !== 1 || rest.length === 0) return byBands(entries, rules);
  return joined("all", [...gates.map(({ condition }) => condition), byBands(rest, rules)]);
}

function openedByTriggers(entries: readonly Entry[], rules: PayoutRules, at: Spot): Condition {
  const triggers = entries.filter(({ level }) => level === "n");
  return mapTests(combined(triggers, rules), (test) => {
    const [least, target] = [test, atLevel(test, "m", entries)].map((one) => one?.threshold);
    if (least?.comparison !== "atLeast" || !target?.amount.value.gt(least.amount.value)) return test;
    const tiers = [{ atLeast: sourced(least.amount), payout: ratioAt(Exact.ONE, at) }];
    return {
      measure: { ...test.measure, unit: least.amount.unit },
      at: test.at,
      terms: { target: sourced(target.amount), tiers },
    };
  });
}

/** One tranche's entries as one condition, which pays what the draft says that they pay. */
export function conditionOf(printed: readonly Entry[], rules: PayoutRules): Condition {
  const entries = withTriggers(printed, rules.triggerShare);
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
  if (rules.bands.length > 0) return rules.gate ? behindGate(entries, rules, rules.gate) : byBands(entries, rules);
  if (rules.score && entries.some(({ level }) => level === "n")) return openedByTriggers(entries, rules, rules.score);
  // 目标A and 目标B are levels only if they measure the same things.
  const subjects = entries.flatMap(({ condition }) => [...new Set(testsOf(condition).map(subjectOf))]);
  const isOneLevel =
    entries.every(({ level }) => level === first.level) ||
    (entries.every(({ level }) => /\d/.test(level)) && new Set(subjects).size === subjects.length);
  return isOneLevel ? combined(entries, rules) : unsure(first.at);
}
