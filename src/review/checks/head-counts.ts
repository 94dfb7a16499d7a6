import { text } from "../../messages/text.ts";
import { postsIn } from "../../plan/people.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { exactly, meet, type Range } from "../draft/range.ts";
import { after, leadOf, sentenceOf, whole } from "../draft/spots.ts";
import type { Allocation } from "../statements/allocation.ts";
import { type AllocationRow, isLeaf } from "../statements/allocation-rows.ts";
import type { Analysis } from "../statements/analysis.ts";
import { isAboutOtherMatters } from "../statements/other-matters.ts";
import { recomputed, type Verdict, verdict, warning } from "./verdict.ts";

const DIRECTORS = /(?<!非|除)董事(?!会)/;
const TAKES_PART = /其中|包括|参[加与]|认购/;
const NOT_PARTICIPANTS = /[除非]|现任|现有/;
const PARTICIPANTS = /激励对象|参[加与]对象|持有人/;
const AROUND_GROUP_NAME = /^(?:其中|包括)：?|(?:[共合]计|共|为|不超过)+$/g;
const COUNTED = text("分配表所列人数", "the head count of the allocation table");
const MOST_GROUPS = 20;
/** # stands for the number of people. */
const OF_OFFICERS = /高级管理人员(?:[共合总]计|共|为|人数|不超过)*#|#(?:董事、)?(?:监事、)?高级管理人员拟?参[加与]/;
const OF_OTHERS = /^其他(?:员工|人员|参[加与]对象|持有人)(?:[共合总预]计|共|为|人数|不超过)*#/;

function peopleIn(rows: readonly AllocationRow[]): Range | undefined {
  const counts = rows
    .filter(({ kind }) => kind !== "reserve")
    .map(({ kind, people }) => (kind === "person" ? Exact.ONE : people?.value));
  const known = counts.filter((count) => count !== undefined);
  return known.length === counts.length ? exactly(Exact.sum(known)) : undefined;
}

/** Holds a number of people against the first set of rows that gives it, or else the likeliest. */
export function countHeads(
  table: Allocation,
  stated: Figure | undefined,
  readings: readonly AllocationRow[][],
): Verdict[] {
  if (!stated || table.hasMergedRows) return [];
  const rows = readings.find((some) => meet(peopleIn(some) ?? exactly(Exact.ZERO), stated)) ?? readings[0];
  const counted = rows && peopleIn(rows);
  // A row of wrapped text may hold several names.
  const isPieced = !table.isIntact && rows?.some(({ passage }) => !passage.table || passage.table.rows.length < 2);
  if (!counted || (isPieced && !meet(counted, stated))) return [];
  const places = rows.filter(({ kind }) => kind !== "reserve").map(({ people, passage }) => people ?? whole(passage));
  return [recomputed("draft-sum", stated, counted, COUNTED, places, "warn")];
}

function checkTotal({ stated, allocations }: Analysis, table: Allocation): Verdict[] {
  const isOnlyTable = allocations.filter(({ instrument }) => instrument === table.instrument).length === 1;
  const hasOwnTotal = table.rows.some(
    (row) => row.people && !isLeaf(row) && (row.kind === "total" || /首次/.test(row.labels.join())),
  );
  const isWhole = table.isIntact;
  return isOnlyTable && isWhole && !hasOwnTotal
    ? countHeads(table, stated.figure("people", table.instrument), [table.rows.filter(isLeaf)])
    : [];
}

/** "其中董事、高级管理人员 3 人，其他员工不超过 72 人". */
function checkSubsets(analysis: Analysis, table: Allocation): Verdict[] {
  const [named = [], groups = []] = ["person", "group"].map((kind) => table.rows.filter((row) => row.kind === kind));
  if (named.length === 0 || groups.some(({ labels }) => DIRECTORS.test(labels.join()))) return [];
  const officers = named.filter(({ labels }) => labels.some((label) => postsIn(label).length > 0));
  const others = table.rows.filter((row) => isLeaf(row) && !officers.includes(row));
  return analysis.draft.body
    .flatMap(({ figures, isRow }) => (isRow ? [] : figures))
    .filter(
      (figure) =>
        figure.unit === "people" && TAKES_PART.test(sentenceOf(figure)) && !isAboutOtherMatters(analysis, figure),
    )
    .flatMap((figure) => {
      const words = `${leadOf(figure)}#${after(figure)}`;
      if (OF_OTHERS.test(words)) return countHeads(table, figure, [groups, others, ...groups.map((group) => [group])]);
      return OF_OFFICERS.test(words) && !NOT_PARTICIPANTS.test(leadOf(figure))
        ? countHeads(table, figure, [named, officers])
        : [];
    });
}

/** People may hold several instruments, so the plan has at least as many as any one, and at most all together. */
function checkOverlap({ stated, allocations, instruments }: Analysis): Verdict[] {
  const total = stated.figure("people");
  const tables = instruments.flatMap((one) =>
    allocations.filter(({ instrument, hasMergedRows }) => instrument === one && !hasMergedRows),
  );
  const [first, ...others] = tables.flatMap(({ rows }) => peopleIn(rows.filter(isLeaf))?.low ?? []);
  if (!total || !first || others.length + 1 !== instruments.length || tables.length !== instruments.length) return [];
  const [low, high] = [Exact.max(first, ...others), Exact.sum([first, ...others])];
  const objection = warning(
    `此处为 ${total.printed}，按各分配表应在 ${low} 人至 ${high} 人之间。`,
    `This says ${total.value} people, but the allocation tables allow from ${low} to ${high}.`,
  );
  const groups = tables.flatMap(({ rows }) => rows.flatMap(({ people }) => people ?? []));
  return [verdict("draft-sum", [total, ...groups], !meet(total, { low, high }) && objection)];
}

/** "中层管理人员 96 人" in prose, against the table's row of that name. */
function checkGroups({ draft }: Analysis, { rows }: Allocation): Verdict[] {
  const counts = draft.body
    .filter(({ isRow, text: words }) => !isRow && PARTICIPANTS.test(words) && /。/.test(words))
    .flatMap(({ figures }) => figures.filter(({ unit }) => unit === "people"));
  return rows.slice(-MOST_GROUPS).flatMap(({ kind, labels, people }) => {
    const name = labels.join("").replace(/（[^（）]*\d[人名]）$/, "");
    if (kind !== "group" || !people) return [];
    return counts
      .filter((count) => leadOf(count).replace(AROUND_GROUP_NAME, "") === name)
      .map((count) => recomputed("draft-sum", count, people, COUNTED, [people], "warn"));
  });
}

export function checkHeadCounts(analysis: Analysis): Verdict[] {
  const [table, another] = analysis.allocations;
  return [
    ...analysis.allocations.flatMap((each) => checkTotal(analysis, each)),
    ...(table && !another ? [...checkSubsets(analysis, table), ...checkGroups(analysis, table)] : []),
    ...checkOverlap(analysis),
  ];
}
