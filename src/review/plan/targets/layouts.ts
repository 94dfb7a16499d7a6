import { Exact } from "../../../values/exact.ts";
import type { Figure, Passage, Spot, Table } from "../../draft/model.ts";
import { exactly } from "../../draft/range.ts";
import { above, cellAt, matchesIn, textOf, whole } from "../../draft/spots.ts";
import { columnOf } from "../../draft/tables.ts";
import type { Analysis } from "../../statements/analysis.ts";
import { runsOf } from "../../statements/runs.ts";
import { type Label, labelsIn } from "../../statements/schedules.ts";
import { instrumentAt } from "../../statements/scope.ts";
import { assessedYearsIn, partOf, type TargetRow, type TargetTable } from "../../statements/targets.ts";
import { yearsIn } from "./measure.ts";
import * as WORDS from "./words.ts";

const INTRODUCTION = 8;
const OF_A_SCHEDULE = /个月|交易日|摊销|波动率/;
const STATES_TARGET = /考核|业绩|目标|不低于|下限/;

function yearAt(year: number, label: Label): Figure {
  const value = Exact.of(year);
  return { ...label, ...exactly(value), value, unit: "calendar-year", printed: `${year}年`, step: Exact.ONE };
}

/** The nearest sentence that names as many assessed years as there are tranches. */
function yearsAnnounced({ draft }: Analysis, labels: readonly Label[]): Figure[] {
  const prose = above(draft, labels[0]?.passage as Passage, INTRODUCTION).filter(({ isRow }) => !isRow);
  const [years = []] = matchesIn(prose, WORDS.ASSESSED_YEARS).map((at) => yearsIn(textOf(at)));
  return years.length === labels.length ? labels.map((label, index) => yearAt(years[index] as number, label)) : [];
}

function rowOf(label: Label | undefined, year: Figure, passages: Passage[]): TargetRow {
  return { label, passages, year, years: [year], baseYears: [], thresholds: [], isIntact: true };
}

/** Each tranche has a column, headed by its label or its year, and each metric a row. */
function rowsAcross(analysis: Analysis, { rows }: Table): TargetRow[] {
  const labels = labelsIn(rows.slice(0, 1));
  if (labels.length < 2) return columnsOfYears(rows);
  if (labelsIn(rows).length > labels.length) return [];
  const announced = yearsAnnounced(analysis, labels);
  const tranches = labels.map((label, index) => {
    const column = columnOf(label);
    const named = assessedYearsIn(rows).filter((year) => columnOf(year) === column);
    const [year = announced[index]] = named.sort((a, b) => b.value.compare(a.value));
    return year && { ...rowOf(label, year, rows), column };
  });
  return tranches.every((row) => row !== undefined) ? tranches : [];
}

/** Past results are set out in the same way, so the table must stand under the heading of the company's targets. */
function columnsOfYears(rows: Passage[]): TargetRow[] {
  const yearsHeading = (row: Passage): Figure[] =>
    assessedYearsIn([row]).filter((year) => WORDS.HEADS_A_TRANCHE.test(textOf(cellAt(year))));
  const top = rows.findIndex((row) => yearsHeading(row).length > 1);
  const header = rows[top];
  const years = header ? yearsHeading(header) : [];
  const follow = years.every(({ value }, index) => years[0]?.value.plus(index).eq(value));
  if (!follow || !WORDS.HEADS_TARGETS.test(header?.headings.at(-1)?.text ?? "")) return [];
  return years.map((year) => ({ ...rowOf(undefined, year, rows.slice(top)), column: columnOf(year) }));
}

function isYearless(row: Passage): boolean {
  return row.isRow && labelsIn([row]).length === 1 && row.figures.length > 0 && assessedYearsIn([row]).length === 0;
}

function rowsWithoutYears(analysis: Analysis, run: readonly Passage[]): TargetRow[] {
  const labels = labelsIn(run);
  if (labels.length < 2 || labels.some(({ number }, index) => number !== index + 1)) return [];
  return yearsAnnounced(analysis, labels).map((year, index) => {
    const label = labels[index] as Label;
    return rowOf(label, year, [label.passage]);
  });
}

/** Adds the tables that run across the page, and those that leave their years to the sentence above. */
export function withOtherLayouts(analysis: Analysis): TargetTable[] {
  const { draft, targets } = analysis;
  const startOf = ({ rows }: TargetTable): number => rows[0]?.year.passage.index ?? 0;
  const others = [
    ...draft.tables.map((table) => rowsAcross(analysis, table)),
    ...runsOf(draft.body, isYearless, 4, ({ isRow }) => isRow).map((run) => rowsWithoutYears(analysis, run)),
  ].flatMap((rows): TargetTable[] => {
    const first: Spot | undefined = rows[0]?.label ?? rows[0]?.year;
    const words = first?.passage.table?.rows.map(({ text }) => text).join() ?? "";
    if (!first || OF_A_SCHEDULE.test(words) || !STATES_TARGET.test(words)) return [];
    const isFirstTable = targets.every((table) => startOf(table) >= first.passage.index);
    const instrument = instrumentAt(analysis, whole(first.passage));
    return [{ instrument, part: partOf(analysis, first.passage, isFirstTable), rows }];
  });
  const passagesOf = ({ rows }: TargetTable): Passage[] => rows.flatMap(({ passages }) => passages);
  const taken = new Set(others.flatMap(passagesOf));
  const kept = targets.filter((table) => !passagesOf(table).some((passage) => taken.has(passage)));
  return [...kept, ...others].sort((a, b) => startOf(a) - startOf(b));
}
