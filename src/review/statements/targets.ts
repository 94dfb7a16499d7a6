import type { Instrument } from "../../plan/model.ts";
import { TRANCHE_LABEL } from "../draft/markers.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { after, before, cellAt, keyOf, soleFigure, textOf, whole } from "../draft/spots.ts";
import { cellsAcross, headingOver, inColumnUnit } from "../draft/tables.ts";
import { isFragment, runsOf } from "./runs.ts";
import { carriesOn, introductionOf, type Label, labelsIn, partIntroduced } from "./schedules.ts";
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
  /** False where it was pieced together from wrapped lines. */
  isIntact: boolean;
  /** Where the tranche is a column of `passages`, not a row. */
  column?: number;
}

export interface TargetTable {
  instrument?: Instrument;
  part: Part;
  rows: TargetRow[];
}

const LONGEST_TABLE = 200;
/** A row's label may say when a reserve is granted. */
const DATES_AN_EVENT =
  /^度?的?(?:第?[一二三1-3]季度?报|半年度?报|\d{1,2}月\d{1,2}日[^，；。\t]{0,10}[前后]|[^，；。\t\d]{0,6}授[予出])/;
const TRANCHE_SHARE = /^(?:可?行权|解除限售|解锁|归属)(?:数量)?比例$|占[^\t]*比例$/;
const BAND_OF_A_YEAR = /^20\d\d年?度?\t[A-Z][mn]?(?:[≥≤<>][A-Z][mn]?)+\t/;
const AS_FIRST_GRANT = /\t[同与]首次授予[^\t\d]*$/;
const LIST_OF_YEARS_GOES_ON = /^(?:、20\d\d)*[两二三四五]个?(?:会计)?年/;
const NOTE = /^注\d?：|^\d、(?:上述|(?!.*(?:如下|下表|预留)).*。$)/;
const IN_A_DATE = /20\d\d年(?:\d{1,2}月)?$/;
const COMPARES = /不低于|不少于|达到|不高于|不超过|[≥≧>]/;

function isBaseYear(year: Figure): boolean {
  const isCompared = /(?:[以较比]|相[较比对]于?|基于|定比)(?:公司)?(?:20\d\d年?[-—~至、和]){0,2}$/.test(before(year));
  return isCompared || /^[^，；。\t\d]{0,24}为(?:业绩|考核)?基[数准础]/.test(after(year));
}

function yearsIn(passages: readonly Passage[]): Figure[] {
  return passages.flatMap(({ figures }) =>
    figures.filter((figure) => {
      const isBareCell =
        /^20\d\d$/.test(figure.printed) && /(?:^|\t|期（)$/.test(before(figure)) && /^）?(?:\t|$)/.test(after(figure));
      const isListed = /^20\d\d$/.test(figure.printed) && LIST_OF_YEARS_GOES_ON.test(after(figure));
      return (figure.unit === "calendar-year" || isBareCell || isListed) && !DATES_AN_EVENT.test(after(figure));
    }),
  );
}

export function assessedYearsIn(passages: readonly Passage[]): Figure[] {
  return yearsIn(passages).filter((year) => !isBaseYear(year));
}

function opensRow(passage: Passage): boolean {
  return labelsIn([passage]).length > 0 || (passage.isRow && /^\t*20\d\d年?度?\t/.test(passage.text));
}

function isTargetLine(passage: Passage): boolean {
  if (/个月|摊销/.test(passage.text) || BAND_OF_A_YEAR.test(passage.text) || passage.text.length > 600) return false;
  const isRowOfFigures = passage.isRow && yearsIn([passage]).length > 0;
  return opensRow(passage) && (isRowOfFigures || COMPARES.test(passage.text) || isFragment(passage));
}

/** A further metric of the tranche above, in a table of target and trigger values. */
function isFurtherMetric({ isRow, text, figures }: Passage): boolean {
  return isRow && text.startsWith("\t") && figures.some((figure) => /目标值|触发值|第.档/.test(headingOver(figure)));
}

/** The cell that names a tranche reaches down into this row. */
function isUnderLabel(row: Passage): boolean {
  return cellsAcross(row).some((cell) => cell.passage !== row && textOf(cell).search(TRANCHE_LABEL) >= 0);
}

function isCondition(passage: Passage): boolean {
  return (
    (COMPARES.test(passage.text) || isFurtherMetric(passage) || isUnderLabel(passage)) &&
    !BAND_OF_A_YEAR.test(passage.text) &&
    yearsIn([passage]).length > 0 &&
    passage.text.length < 300 &&
    !/个月/.test(passage.text)
  );
}

function continuesRow(passage: Passage): boolean {
  return !opensRow(passage) && isCondition(passage) && (passage.isRow || passage.marker !== undefined);
}

function thresholdsIn(passages: readonly Passage[]): Figure[] {
  return passages
    .flatMap(({ figures }) => figures)
    .filter((figure) => !/^20\d\d年?$/.test(figure.printed) && figure.unit !== "years")
    .filter((figure) => !(figure.unit === "none" && /^\d$/.test(figure.printed) && /^[）、.]/.test(after(figure))))
    .filter((figure) => !TRANCHE_SHARE.test(headingOver(figure)) && !IN_A_DATE.test(before(figure)))
    .map((figure) => (soleFigure(cellAt(figure)) ? inColumnUnit(figure) : figure));
}

function readRow(passages: Passage[]): TargetRow | undefined {
  const named = yearsIn(passages);
  const years = named.filter((year) => !isBaseYear(year));
  const [year] = years.toSorted((a, b) => b.value.compare(a.value));
  const [label] = labelsIn(passages);
  return (
    year && {
      label,
      passages,
      year,
      years,
      baseYears: named.filter(isBaseYear),
      thresholds: thresholdsIn(passages),
      isIntact: true,
    }
  );
}

/** Undefined where the rows cannot be told apart by their labels, as when wrapped cells are interleaved. */
function rowsByLabel(run: readonly Passage[]): TargetRow[] | undefined {
  const groups: Passage[][] = [];
  for (const passage of run) {
    const isHeading = passage.isRow && thresholdsIn([passage]).length === 0;
    if (opensRow(passage)) groups.push([passage]);
    else if (groups.length > 0 && continuesRow(passage)) groups.at(-1)?.push(passage);
    else if (!isHeading) return undefined;
  }
  const stated = groups.filter((group) => !group.some(({ text }) => AS_FIRST_GRANT.test(text)));
  const rows = stated.flatMap((group) => readRow(group) ?? []);
  return rows.length === stated.length ? rows : undefined;
}

/** Each figure then goes with the assessment year last named before it. */
function rowsByYear(run: readonly Passage[]): TargetRow[] {
  const years = new Set(assessedYearsIn(run));
  const thresholds = new Set(thresholdsIn(run).map(keyOf));
  const rows: TargetRow[] = [];
  for (const figure of run.flatMap(({ figures }) => figures)) {
    if (years.has(figure) && !rows.at(-1)?.year.value.eq(figure.value)) {
      rows.push({ passages: [...run], year: figure, years: [figure], baseYears: [], thresholds: [], isIntact: false });
    } else if (thresholds.has(keyOf(figure))) rows.at(-1)?.thresholds.push(figure);
  }
  return rows.length === labelsIn(run).length ? rows : [];
}

function bridges({ isRow, marker, text }: Passage): boolean {
  return isRow || (!marker && text.length < 60 && !text.endsWith("："));
}

function belongs(passage: Passage): boolean {
  return isTargetLine(passage) || (!passage.text.startsWith("注") && isCondition(passage));
}

function startsTable(row: TargetRow, last: TargetRow): boolean {
  const restarts = row.year.value.lte(last.year.value) && (row.label?.number ?? 1) === 1;
  return restarts || (row.label?.number === 1 && /预留/.test(row.year.passage.text));
}

/** The first table of a draft is the first grant's, even if it also serves a reserve that is granted early. */
export function partOf(context: Context, row: Passage, isFirstTable: boolean): Part {
  let introduction = introductionOf(context, row);
  // A table's notes may be printed above it.
  while (introduction && NOTE.test(introduction.text)) introduction = introductionOf(context, introduction);
  const part = partIntroduced(introduction, row);
  const namesBoth =
    /首次[^。\t]*[及和与/][^。\t]*预留/.test(row.text) || (isFirstTable && /首次/.test(introduction?.text ?? ""));
  return part === "reserve" && namesBoth ? "whole" : part;
}

export function findTargets(context: Context): TargetTable[] {
  // A table of past results also has a year on each row, but it does not speak of assessment.
  const runs = runsOf(context.draft.body, belongs, 2, bridges).filter(
    (run) => run.length <= LONGEST_TABLE && (labelsIn(run).length > 0 || isUnderAssessment(context, run[0])),
  );
  const tables: TargetTable[] = [];
  for (const run of runs) {
    for (const [index, row] of (rowsByLabel(run) ?? rowsByLabel(trimmed(run)) ?? rowsByYear(run)).entries()) {
      const { passage } = row.year;
      const last = tables.at(-1)?.rows.at(-1);
      if (!last || (index === 0 ? !carriesOn(last.label, row.label) : startsTable(row, last))) {
        const instrument = instrumentsIn(passage.text, context.instruments)[0] ?? instrumentAt(context, whole(passage));
        tables.push({ instrument, part: partOf(context, passage, tables.length === 0), rows: [] });
      }
      tables.at(-1)?.rows.push(row);
    }
  }
  return tables.filter(({ rows }) => rows.length > 1 && rows.length <= LONGEST_TABLE);
}

/** Without the prose that stands right before or after a table of whole rows. */
function trimmed(run: readonly Passage[]): Passage[] {
  const hasGrid = labelsIn(run.filter(({ isRow }) => isRow)).length > 0;
  const isOwn = (passage: Passage): boolean => passage.isRow || !hasGrid;
  return run.slice(
    Math.max(
      0,
      run.findIndex((passage) => isOwn(passage) && opensRow(passage)),
    ),
    run.findLastIndex((passage) => isOwn(passage) && (opensRow(passage) || continuesRow(passage))) + 1,
  );
}

function isUnderAssessment({ draft }: Context, row: Passage | undefined): boolean {
  return /考核|目标值/.test(draft.passages[(row?.index ?? 0) - 1]?.text ?? "");
}
