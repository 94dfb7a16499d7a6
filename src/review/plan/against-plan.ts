import type { Cost } from "../../cost/cost.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { schedulesOf, type TrancheAt } from "../../plan/grants.ts";
import type { Condition, Plan } from "../../plan/model.ts";
import { isGroup } from "../../plan/people.ts";
import { Exact, type Operand } from "../../values/exact.ts";
import type { Figure as Threshold } from "../../values/parse.ts";
import { failure, printedLike, type Verdict, verdict, warning } from "../checks/verdict.ts";
import type { Figure } from "../draft/model.ts";
import { normalise } from "../draft/normalise.ts";
import { exactly, meet } from "../draft/range.ts";
import { whole } from "../draft/spots.ts";
import { type Allocation, isLeaf } from "../facts/allocation.ts";
import type { Facts } from "../facts/facts.ts";
import type { Schedule } from "../facts/schedules.ts";
import { INSTRUMENT_NAMES, nameOf } from "../facts/statement.ts";
import { costIfEstimated, expectationOf, grantsFor } from "./expectations.ts";

/** `path` is the other end of the comparison, in the plan file. */
export type PlanVerdict = Verdict & { path: Path };

function held(
  name: Text,
  figure: Figure | undefined,
  values: readonly (Operand | undefined)[],
  path: Path,
): PlanVerdict[] {
  const ranges = values.flatMap((value) => (value === undefined ? [] : exactly(Exact.of(value))));
  if (!figure || !ranges[0]) return [];
  const expected = printedLike(figure, ranges[0]);
  const objection = failure(
    `${name.zh}在草案中为 ${figure.printed}，在计划文件中为 ${expected}。`,
    `The draft gives ${name.en} as ${figure.printed}, but the plan file as ${expected}.`,
  );
  return [{ ...verdict("draft-plan", [figure], !ranges.some((range) => meet(range, figure)) && objection), path }];
}

function compareIdentity({ identity }: Facts, plan: Plan): PlanVerdict[] {
  const names = (["name", "shortName", "code"] as const).flatMap((field) => {
    const [stated, expected] = [identity[field], plan.company[field]];
    const objection = failure(
      `草案为“${stated?.value}”，计划文件为“${expected}”。`,
      `The draft has "${stated?.value}", but the plan file "${expected}".`,
    );
    const differs = stated?.value !== normalise(expected).text;
    return stated ? [{ ...verdict("draft-plan", [stated.at], differs && objection), path: ["company", field] }] : [];
  });
  const strangers = identity.instruments
    .filter(({ value }) => grantsFor(plan, value).length === 0)
    .map(({ value, at }) => {
      const { zh, en } = INSTRUMENT_NAMES[value];
      return {
        ...verdict("draft-plan", [at], failure(`计划文件中没有${zh}。`, `The plan file does not have ${en}.`)),
        path: ["awards"],
      };
    });
  return [...names, ...strangers];
}

function letters(words: string): string {
  return normalise(words).text.replace(/\P{L}/gu, "");
}

function compareAllocation({ rows, columns, instrument }: Allocation, plan: Plan): PlanVerdict[] {
  const grants = grantsFor(plan, instrument).filter(({ reserve }) => !reserve);
  const listed = grants.flatMap(({ allocation }) => allocation);
  const column = columns.findIndex(({ role }) => role === "quantity");
  if (listed.length === 0 || column < 0 || !instrument) return [];
  return rows
    .filter((row) => isLeaf(row) && row.kind !== "reserve")
    .flatMap((row) => {
      const label = row.labels.join("、");
      const matching = listed.filter((entry) =>
        isGroup(entry) ? letters(label).includes(letters(entry.group)) : row.labels[0] === normalise(entry.name).text,
      );
      const [entry] = matching;
      if (!entry) {
        const objection = warning(
          `计划文件的分配表中没有“${label}”。`,
          `The plan file's allocation has no "${label}".`,
        );
        return [
          {
            ...verdict("draft-plan", [whole(row.passage)], objection),
            path: [...(grants[0]?.path ?? []), "allocation"],
          },
        ];
      }
      return [
        ...held(
          text(`${row.labels[0]}的数量`, `the quantity for ${row.labels[0]}`),
          row.figures[column],
          matching.map(({ quantity }) => quantity),
          [...entry.path, "quantity"],
        ),
        ...held(
          text("人数", "the head count"),
          row.people,
          matching.filter(isGroup).map(({ people }) => people),
          [...entry.path, "people"],
        ),
      ];
    });
}

function compareTranches({ tranches }: Schedule, expected: readonly TrancheAt[]): PlanVerdict[] {
  return expected.flatMap((tranche, index) =>
    (["from", "to", "share"] as const).flatMap((field) =>
      held(
        text(`第 ${index + 1} 期的安排`, `a term of tranche ${index + 1}`),
        tranches[index]?.[field],
        [tranche[field]],
        [...tranche.path, field],
      ),
    ),
  );
}

/** Against whichever of the plan's schedules it is most like. */
function compareSchedule(schedule: Schedule, plan: Plan): PlanVerdict[] {
  const { tranches, instrument } = schedule;
  const [own, ...others] = grantsFor(plan, instrument).flatMap(schedulesOf);
  if (!own) return [];
  const objections = (verdicts: readonly Verdict[]): number => verdicts.filter(({ objection }) => objection).length;
  const [nearest] = [own, ...others]
    .filter(({ length }) => length === tranches.length)
    .map((expected) => compareTranches(schedule, expected))
    .sort((a, b) => objections(a) - objections(b));
  const objection = failure(
    `计划文件中没有分 ${tranches.length} 期的安排。`,
    `The plan file has no schedule of ${tranches.length} tranches.`,
  );
  return (
    nearest ?? [
      {
        ...verdict(
          "draft-plan",
          tranches.map(({ from }) => from),
          objection,
        ),
        path: own[0]?.path ?? [],
      },
    ]
  );
}

function thresholdsOf({
  atLeast,
  above,
  trigger,
  target,
  tiers = [],
  any = [],
  all = [],
  weighted = [],
}: Condition): Threshold[] {
  const own = [atLeast, above, trigger, target, ...tiers.map((tier) => tier.atLeast)].flatMap((figure) => figure ?? []);
  return [...own, ...[...any, ...all, ...weighted].flatMap(thresholdsOf)];
}

function compareTargets({ targets }: Facts, plan: Plan): PlanVerdict[] {
  const hasOwnTargets = grantsFor(plan, undefined)
    .flatMap(schedulesOf)
    .flat()
    .some(({ target }) => target);
  return (hasOwnTargets ? [] : targets)
    .flatMap(({ rows }) => rows)
    .flatMap(({ year, thresholds }) => {
      const condition = plan.performance?.targets?.[year.value.toString()];
      const expected = condition ? thresholdsOf(condition) : [];
      const absent = expected
        .filter(({ value }) => !value.isZero() && !thresholds.some((figure) => figure.value.eq(value)))
        .map(({ typed }) => typed);
      const stranger = thresholds.find((figure) => !expected.some(({ value }) => figure.value.eq(value)));
      const objection = failure(
        `计划文件中 ${year.value} 年的业绩目标 ${absent.join("、")} 不在这一期的考核目标中。`,
        `The plan file's target of ${absent.join(", ")} for ${year.value} is not among this tranche's targets.`,
      );
      const spots = absent.length > 0 ? [stranger ?? year] : thresholds;
      return condition
        ? [
            {
              ...verdict("draft-plan", spots, absent.length > 0 && objection),
              path: ["performance", "targets", year.value.toString()],
            },
          ]
        : [];
    });
}

function compareEstimates({ estimates, costTables }: Facts, plan: Plan, cost: Cost | undefined): PlanVerdict[] {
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
    .flatMap(({ instrument, charges }) => {
      const grants = cost?.grants.filter(({ grant }) => !instrument || grant.award.instrument === instrument) ?? [];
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

function compareRatings({ ratings }: Facts, plan: Plan): PlanVerdict[] {
  return (plan.performance?.ratings ?? []).flatMap(({ grade, payout }, index) => {
    const stated = ratings[0]?.find(({ names }) => names.some((name) => name.split("（")[0] === grade));
    return held(
      text(`等级 ${grade} 的比例`, `the payout for grade ${grade}`),
      stated?.payout,
      [payout],
      ["performance", "ratings", index, "payout"],
    );
  });
}

/** Holds every fact of a draft, at every place where it is stated, against the plan file. */
export function compareWithPlan(facts: Facts, plan: Plan): PlanVerdict[] {
  const cost = costIfEstimated(plan);
  const statements = facts.stated.all.flatMap((fact) => {
    const expected = expectationOf(plan, cost, fact);
    return expected
      ? [...fact.agreeing, ...fact.dissenting].flatMap((figure) =>
          held(nameOf(fact), figure, expected.values, expected.path),
        )
      : [];
  });
  return [
    ...compareIdentity(facts, plan),
    ...statements,
    ...facts.allocations.flatMap((table) => compareAllocation(table, plan)),
    ...facts.schedules.flatMap((schedule) => compareSchedule(schedule, plan)),
    ...compareTargets(facts, plan),
    ...compareEstimates(facts, plan, cost),
    ...compareRatings(facts, plan),
  ];
}
