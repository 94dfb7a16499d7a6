import type { Figure } from "../draft/model.ts";
import { meet } from "../draft/range.ts";
import type { Allocation } from "./allocation.ts";
import type { Statement, Topic } from "./statement.ts";

const DIVISIBLE: ReadonlySet<Topic> = new Set(["quantity", "units"]);

/**
 * "授予 160 万股" names no part of the plan, and is usually the whole. Where the draft elsewhere gives that very number
 * for the first grant, the reserve or one row of its allocation, that reading is the consistent one, and is taken.
 */
export function withConsistentReadings(statements: readonly Statement[], tables: readonly Allocation[]): Statement[] {
  const amountsOf = (isTotal: boolean): Figure[] =>
    tables
      .flatMap(({ rows }) => rows.filter(({ kind }) => (kind === "total") === isTotal))
      .flatMap(({ figures }) => figures.flatMap((figure) => (figure?.unit.match(/shares|units/) ? figure : [])));
  const [totals, rows] = [amountsOf(true), amountsOf(false)];
  const named = statements.filter(({ topic, part }) => DIVISIBLE.has(topic) && part);
  const reserves = named.filter(({ part }) => part === "reserve");

  return statements.flatMap((statement): Statement[] => {
    const { topic, instrument, part, figure } = statement;
    if (part || !DIVISIBLE.has(topic)) return [statement];
    const same = named.filter((other) => other.topic === topic && meet(other.figure, figure));
    const own = same.filter((other) => other.instrument === instrument);
    const hasReserve =
      reserves.some((reserve) => reserve.instrument === instrument) || reserves.every((one) => !one.instrument);
    const twin =
      own.find((other) => other.part === "whole") ?? (reserves.length > 0 && hasReserve ? own[0] : undefined);
    if (twin) return [{ ...statement, part: twin.part }];
    const isRow = own.length === 0 && rows.some((row) => meet(row, figure)) && !totals.some((sum) => meet(sum, figure));
    const hasOtherTotal = named.some((other) => other.instrument === instrument && other.figure.value.gt(figure.value));
    return isRow && hasOtherTotal ? [] : [{ ...statement, part: "whole" }];
  });
}
