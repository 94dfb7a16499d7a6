import type { Instrument } from "../../plan/model.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { after, before, whole } from "../draft/spots.ts";
import { isFragment, runsOf } from "./runs.ts";
import { introductionOf, type Label, labelsIn, partIntroduced } from "./schedules.ts";
import { type Context, instrumentAt, instrumentsIn, type Part } from "./scope.ts";

/** One tranche's company target. */
export interface TargetRow {
  label?: Label;
  passages: Passage[];
  /** The assessment year: the latest that the row names. */
  year: Figure;
  years: Figure[];
  baseYears: Figure[];
  thresholds: Figure[];
}

export interface TargetTable {
  instrument?: Instrument;
  part: Part;
  rows: TargetRow[];
}

const COMPARES = /不低于|不少于|达到|不高于|不超过|[≥≧>]/;

function isBaseYear(year: Figure): boolean {
  const isCompared = /(?:[以较比]|相[较比对]于?|基于|定比)(?:公司)?(?:20\d\d年?[-—~至、和]){0,2}$/.test(before(year));
  return isCompared || /^[^，；。\t\d]{0,24}为(?:业绩|考核)?基[数准础]/.test(after(year));
}

function yearsIn(passages: readonly Passage[]): Figure[] {
  return passages.flatMap(({ figures }) =>
    figures.filter((figure) => {
      const isBareCell =
        /^20\d\d$/.test(figure.printed) && /(?:^|\t)$/.test(before(figure)) && /^(?:\t|$)/.test(after(figure));
      return figure.unit === "calendar-year" || isBareCell;
    }),
  );
}

function opensRow(passage: Passage): boolean {
  return labelsIn([passage]).length > 0 || (passage.isRow && /^\t*20\d\d年?度?\t/.test(passage.text));
}

function isTargetLine(passage: Passage): boolean {
  if (/个月|摊销/.test(passage.text) || passage.text.length > 600) return false;
  const isRowOfFigures = passage.isRow && yearsIn([passage]).length > 0;
  return opensRow(passage) && (isRowOfFigures || COMPARES.test(passage.text) || isFragment(passage));
}

function continuesRow(passage: Passage): boolean {
  const isCondition = COMPARES.test(passage.text) && yearsIn([passage]).length > 0 && passage.text.length < 200;
  return (
    !opensRow(passage) && isCondition && !/^注/.test(passage.text) && (passage.isRow || passage.marker !== undefined)
  );
}

function readRow(passages: Passage[]): TargetRow | undefined {
  const named = yearsIn(passages);
  const years = named.filter((year) => !isBaseYear(year));
  const [year] = years.toSorted((a, b) => b.value.compare(a.value));
  const thresholds = passages
    .flatMap(({ figures }) => figures)
    .filter((figure) => !named.includes(figure) && !/^20\d\d$/.test(figure.printed) && figure.unit !== "years")
    .filter((figure) => !(figure.unit === "none" && /^\d$/.test(figure.printed) && /^[）、.]/.test(after(figure))));
  return (
    year && { label: labelsIn(passages)[0], passages, year, years, baseYears: named.filter(isBaseYear), thresholds }
  );
}

/** Undefined where the rows cannot be told apart, as when wrapped cells are interleaved. */
function readRows(run: readonly Passage[]): TargetRow[] | undefined {
  const groups: Passage[][] = [];
  for (const passage of run) {
    if (opensRow(passage)) groups.push([passage]);
    else if (continuesRow(passage)) groups.at(-1)?.push(passage);
  }
  const isInterleaved = run.some((passage) => !passage.isRow && labelsIn([passage]).some(({ start }) => start > 12));
  const rows = groups.map(readRow);
  return isInterleaved || !opensRow(run[0] as Passage) || rows.includes(undefined) ? undefined : (rows as TargetRow[]);
}

export function findTargets(context: Context): TargetTable[] {
  const bridges = (passage: Passage): boolean => passage.isRow;
  const runs = runsOf(context.draft.body, (passage) => isTargetLine(passage) || continuesRow(passage), 2, bridges);
  return runs.flatMap((run) => {
    const tables: TargetTable[] = [];
    for (const row of readRows(run) ?? []) {
      const [passage] = row.passages;
      const last = tables.at(-1)?.rows.at(-1);
      const restarts = last && row.year.value.lte(last.year.value) && (row.label?.number ?? 1) === 1;
      if (passage && (!last || restarts || (row.label?.number === 1 && /预留/.test(passage.text)))) {
        const instrument = instrumentsIn(passage.text, context.instruments)[0] ?? instrumentAt(context, whole(passage));
        tables.push({ instrument, part: partIntroduced(introductionOf(context, passage), passage), rows: [] });
      }
      tables.at(-1)?.rows.push(row);
    }
    // A table of past results also has a year on each row, but it does not speak of assessment.
    return tables.filter(({ rows: [first] }) => first?.label || isUnderAssessment(context, first?.passages[0]));
  });
}

function isUnderAssessment({ draft }: Context, row: Passage | undefined): boolean {
  return /考核|目标值/.test(draft.passages[(row?.index ?? 0) - 1]?.text ?? "");
}
