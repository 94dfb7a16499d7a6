import { text } from "../../messages/text.ts";
import { schedulesOf, type TrancheAt } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { isGroup } from "../../plan/people.ts";
import { failure, type Verdict, verdict, warning } from "../checks/verdict.ts";
import { normalise } from "../draft/normalise.ts";
import { whole } from "../draft/spots.ts";
import type { Allocation } from "../statements/allocation.ts";
import { isLeaf } from "../statements/allocation-rows.ts";
import type { Schedule } from "../statements/schedules.ts";
import { grantsFor } from "./expectations.ts";
import { held, type PlanVerdict } from "./held.ts";

function letters(words: string): string {
  return normalise(words).text.replace(/\P{L}/gu, "");
}

export function compareAllocation({ rows, columns, instrument }: Allocation, plan: Plan): PlanVerdict[] {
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
export function compareSchedule(schedule: Schedule, plan: Plan): PlanVerdict[] {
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
