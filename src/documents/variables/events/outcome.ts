import { payoutText } from "../../../ledger/assessment-working.ts";
import type { Outcome, Test } from "../../../ledger/payout.ts";
import { COMBINATIONS, isScored, paysInPart } from "../../../plan/conditions.ts";
import type { PlanContext } from "../common.ts";
import { conditionVariables } from "../conditions.ts";
import { completionText, measuredText } from "../figures.ts";

/** The combinations in an outcome, the innermost first. */
function combinationsIn(outcome: Outcome): Outcome[] {
  return outcome.parts.length > 0 ? [...outcome.parts.flatMap(combinationsIn), outcome] : [];
}

/** How the parts of a combination are joined, and which of them decided it. Parts go by their rows in the table. */
function ruleVariables(context: PlanContext, root: Outcome, outcome: Outcome, year: number) {
  const { condition, parts, payout, completion } = outcome;
  const form = COMBINATIONS.find((key) => condition[key]) ?? "all";
  const rowsOf = ({ tests }: Outcome): string => {
    const rows = tests.map((test) => root.tests.indexOf(test) + 1);
    return rows.length > 2 ? `第${rows[0]}至${rows.at(-1)}项` : `第${rows.join("、")}项`;
  };
  const nameOf = (part: Outcome): string => (part.tests.length > 1 ? `${rowsOf(part)}组成的条件` : rowsOf(part));
  return {
    form,
    rows: outcome === root ? null : rowsOf(outcome),
    isGraded: paysInPart({ condition, path: [] }),
    met: parts.filter((part) => part.payout.eq(1)).map(nameOf),
    missed: parts.filter((part) => !part.payout.eq(1)).map(nameOf),
    hasUnlisted: parts.length < (condition[form]?.length ?? 0),
    payout: payoutText(payout),
    completion: completion ? completionText(completion) : null,
    tiers: conditionVariables(context, condition, year).tiers,
  };
}

export function outcomeVariables(context: PlanContext, outcome: Outcome, year: number) {
  const { payout, tests } = outcome;
  const combinations = combinationsIn(outcome).filter(
    ({ condition }) => isScored(condition) || COMBINATIONS.some((key) => (condition[key]?.length ?? 0) > 1),
  );
  const isPartOfScore = (test: Test): boolean =>
    combinations.some((each) => isScored(each.condition) && each.tests.includes(test));
  return {
    payout: payoutText(payout),
    isMet: payout.gt(0),
    isPartial: !payout.isWhole(),
    rules: combinations.map((each) => ruleVariables(context, outcome, each, year)),
    tests: tests.map((test) => {
      const { condition, measured, benchmark, completion, payout: own } = test;
      return {
        condition: conditionVariables(context, condition, test.year),
        measured: typeof measured === "boolean" ? null : measuredText(context, condition, measured),
        benchmark: benchmark ? measuredText(context, condition, benchmark) : null,
        completion: completion && (!condition.trigger || condition.ratioOf) ? completionText(completion) : null,
        isPartOfScore: isPartOfScore(test),
        isMet: own.eq(1),
        payout: own.isWhole() ? null : payoutText(own),
      };
    }),
  };
}
