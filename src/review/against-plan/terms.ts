import type { Cost } from "../../cost/cost.ts";
import { text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import { failure, verdict } from "../checks/verdict.ts";
import { normalise } from "../draft/normalise.ts";
import type { Analysis } from "../statements/analysis.ts";
import { INSTRUMENT_NAMES, nameOf } from "../statements/statement.ts";
import { costIfEstimated, expectationOf, grantsFor } from "./expectations.ts";
import { held, type PlanVerdict } from "./held.ts";
import { compareRatings, compareTargets } from "./performance.ts";
import { compareAllocation, compareSchedule } from "./tables.ts";

export function compareNames({ identity }: Analysis, plan: Plan): PlanVerdict[] {
  // An opinion's cover may begin with the name of the firm that gives it.
  const fields =
    identity.kind === "opinion" ? (["shortName", "code"] as const) : (["name", "shortName", "code"] as const);
  return fields.flatMap((field) => {
    const [stated, expected] = [identity[field], plan.company[field]];
    const objection = failure(
      `草案为“${stated?.value}”，计划文件为“${expected}”。`,
      `The draft has "${stated?.value}", but the plan file "${expected}".`,
    );
    const differs = stated?.value !== normalise(expected).text;
    return stated ? [{ ...verdict("draft-plan", [stated.at], differs && objection), path: ["company", field] }] : [];
  });
}

export function compareInstruments({ identity }: Analysis, plan: Plan): PlanVerdict[] {
  return identity.instruments
    .filter(({ value }) => grantsFor(plan, value).length === 0)
    .map(({ value, at }) => {
      const { zh, en } = INSTRUMENT_NAMES[value];
      return {
        ...verdict("draft-plan", [at], failure(`计划文件中没有${zh}。`, `The plan file does not have ${en}.`)),
        path: ["awards"],
      };
    });
}

function compareEstimates({ estimates, costTables }: Analysis, plan: Plan, cost: Cost | undefined): PlanVerdict[] {
  const inputs = estimates.flatMap((valuation) => {
    const grants = grantsFor(plan, valuation.instrument).filter(({ estimate }) => estimate);
    return (["volatility", "rate", "dividendYield"] as const).flatMap((field) =>
      (valuation[field] ?? []).flatMap((figure, index) => {
        const values = grants
          .map(({ estimate }) => [estimate?.[field] ?? []].flat())
          .map((given) => given[index] ?? given[0]);
        return held(text("估值参数", "an input of the valuation"), figure, values, [
          ...(grants[0]?.path ?? []),
          "estimate",
          field,
        ]);
      }),
    );
  });
  const charges = costTables
    .flatMap(({ rows }) => rows)
    .flatMap(({ instrument, isReserve, charges }) => {
      const grants =
        cost?.grants.filter(
          ({ grant }) => Boolean(grant.reserve) === isReserve && (!instrument || grant.award.instrument === instrument),
        ) ?? [];
      return charges.flatMap(({ year, amount }) => {
        const each = grants.map(({ years }) => years.get(year.value.floor()) ?? Exact.ZERO);
        // A row of totals may add up the rounded figures above it.
        const rounded = Exact.sum(each.map((value) => value.round(-2)));
        const values = each.length > 0 ? [Exact.sum(each), rounded, ...each] : [];
        return held(text(`${year.printed}的摊销额`, `the charge for ${year.value}`), amount, values, [
          ...(grants[0]?.grant.path ?? []),
          "estimate",
        ]);
      });
    });
  return [...inputs, ...charges];
}

/** Holds every fact of a draft, at every place where it is stated, against the plan file. */
export function compareTerms(analysis: Analysis, plan: Plan): PlanVerdict[] {
  const cost = costIfEstimated(plan);
  const statements = analysis.stated.all.flatMap((fact) => {
    const expected = expectationOf(plan, cost, fact);
    return expected
      ? [...fact.agreeing, ...fact.dissenting].flatMap((figure) =>
          held(nameOf(fact), figure, expected.values, expected.path),
        )
      : [];
  });
  return [
    ...statements,
    ...analysis.allocations.flatMap((table) => compareAllocation(table, plan)),
    ...analysis.schedules.flatMap((schedule) => compareSchedule(schedule, plan)),
    ...compareTargets(analysis, plan),
    ...compareEstimates(analysis, plan, cost),
    ...compareRatings(analysis, plan),
  ];
}
