import type { Passage, Spot } from "../../draft/model.ts";
import { cellsOf, sentenceOf, textOf } from "../../draft/spots.ts";
import { cellsAcross } from "../../draft/tables.ts";
import { LEFT_OPEN, payoutIn, payoutSentencesIn, VEST } from "../../statements/payouts.ts";
import { unsure } from "./model.ts";
import { inSymbols } from "./wording.ts";
import * as WORDS from "./words.ts";

/** A range of results and what it pays, in the draft's words. */
export interface PrintedBand {
  range: string;
  payout: string;
  at: Spot;
}

const INEQUALITY = /[≥≤<>]/;
const SYMBOLIC_RANGE = /^[A-Zmn]*(?:[≥≤<>][A-Zmn]+)+$/;
const EQUALS_LEVEL = /^(?:[A-Z][mn]=[A-Z]|[A-Z]=[A-Z][mn])$/;
const PAYOUT_NAME = /^\p{Script=Han}{0,10}(?:比例|系数)(?:（?[A-Z]）?)?(?:[为=]|等于)?/u;
const FORMULA = /^(?:[A-Z]\d?=)?[-+×*/÷（）[\]\d.%A-Zmn=，；]+$/;
const HIGHEST_OF =
  /^(?:[A-Z]=?)?(?:max（([^，]+)，[^，]+）|取?([^与和或]+)[与和或].+(?:孰高|[较最]高|[较最]大|孰大|取高).{0,3})$/i;
const CAPPED = /（R以100%为限）$|^取[^：]{0,8}[较孰][低小][值者]：1、(?=.*2、100%$)|[；，]?2、100%$/g;
const IN_WORDS = new RegExp(`^\\p{Script=Han}{3,12}$|^\\p{Script=Han}[^=]*${VEST}(?!比例|系数)`, "u");
const LONGEST_FORMULA = 120;

/** The first formula, where a cell gives one for each metric. */
export function formulaIn(words: string): string | undefined {
  const [, inMax, inWords] = HIGHEST_OF.exec(words) ?? [];
  const formula = (inMax ?? inWords ?? inSymbols((IN_WORDS.test(words) && payoutIn(words)) || words))
    .replace(PAYOUT_NAME, "")
    .replace(CAPPED, "")
    .replace(/[；。]$/, "");
  if (!FORMULA.test(formula) || formula.length > LONGEST_FORMULA) return undefined;
  return formula.split(/[，；]?[A-Z]\d?=/).find(Boolean);
}

function isRange(words: string, payout: string): boolean {
  const isCut = words !== payout && /^[A-Z]/.test(words) && words.includes(payout);
  return (
    words.length < 200 &&
    (INEQUALITY.test(inSymbols(words)) ||
      WORDS.OTHERWISE.test(words) ||
      WORDS.COUNTS_TARGETS.test(words) ||
      EQUALS_LEVEL.test(words) ||
      isCut)
  );
}

function pairsIn(cells: readonly Spot[]): PrintedBand[] {
  return cells.flatMap((cell, index) => {
    const next = cells[index + 1];
    const [range, payout] = [textOf(cell), next ? textOf(next) : ""];
    return formulaIn(payout) && isRange(range, payout) ? [{ range, payout, at: cell }] : [];
  });
}

/** The ranges that stand side by side before a row's payout, one for each metric. */
function rangesBefore({ at }: PrintedBand): string[] {
  const cells = cellsAcross(at.passage);
  const ranges = cells.slice(0, cells.indexOf(at) + 1).map(textOf);
  return ranges.slice(
    ranges.findLastIndex((words) => !SYMBOLIC_RANGE.test(words) && !WORDS.JOINER_CELL.test(words)) + 1,
  );
}

/** Rows that pair unlike ranges ask for both. Where each pairs like with like, other words say how the metrics count. */
function withRangesBeside(bands: readonly PrintedBand[]): PrintedBand[] {
  const rows = bands.map(rangesBefore);
  const isMatrix = rows.some((ranges) => new Set(ranges.map((range) => range.replace(/[A-Z]/g, ""))).size > 1);
  return bands.flatMap((band, index) => {
    const ranges = rows[index] ?? [];
    if (ranges.length < 2) return [band];
    if (ranges.some((words) => WORDS.JOINER_CELL.test(words))) return [{ ...band, range: ranges.join("") }];
    return (isMatrix ? [ranges.join("且")] : ranges).map((range) => ({ ...band, range }));
  });
}

/** One metric's ranges head the columns and another's the rows, with a payout where they cross. */
function crossedBands(rows: readonly Passage[]): PrintedBand[] {
  const isHead = (cell: Spot): boolean => isRange(textOf(cell), "\t");
  const top = rows.find((row) => cellsOf(row).filter(isHead).length > 1);
  const heads = top ? cellsOf(top) : [];
  return rows
    .filter((row) => top && row.table === top.table && row.index > top.index)
    .flatMap((row) => {
      const cells = cellsOf(row);
      const side = cells.slice(0, heads.findIndex(isHead)).find(isHead);
      return cells.flatMap((at, column) => {
        const head = heads[column];
        return side && head && isHead(head)
          ? [{ range: `${textOf(side)}且${textOf(head)}`, payout: textOf(at) || unsure(side), at }]
          : [];
      });
    });
}

function tabledBands(rows: readonly Passage[]): PrintedBand[] {
  const runsAcross = (row: Passage, below: Passage | undefined): boolean =>
    cellsOf(row).filter((cell) => isRange(textOf(cell), "\t")).length > 1 &&
    WORDS.PAYOUT_COLUMN.test(below?.text.split("\t")[0] ?? "");
  const down = rows.map((row, index) => (runsAcross(row, rows[index + 1]) ? [] : pairsIn(cellsAcross(row))));
  const tables = new Set(down.flat().map(({ at }) => at.passage.table));
  const crossed = crossedBands(rows);
  if (crossed.length > 0) return crossed;
  const bands = rows.flatMap((row, index) => {
    if (down[index]?.length) return down[index];
    const below = rows[index + 1];
    const across = below
      ? cellsOf(row).flatMap((cell, column) => pairsIn([cell, ...cellsOf(below).slice(column, column + 1)]))
      : [];
    // A range whose payout was not understood must not be passed over.
    const unread = cellsOf(row)
      .filter(
        (cell) => /[≥≤]/.test(textOf(cell)) && !WORDS.NEEDS_BOTH.test(row.text) && !WORDS.RESTATES_BANDS.test(row.text),
      )
      .find(
        (cell) =>
          !/\p{Script=Han}{4}/u.test(textOf(cell)) ||
          (tables.has(row.table) && cell.end < row.text.replace(/\t+$/, "").length),
      );
    const ranges = cellsOf(row).filter((cell) => isRange(textOf(cell), "\t"));
    if (across.length > 1) return across.length < ranges.length ? unsure(ranges[0] as Spot) : across;
    return unread ? unsure(unread) : [];
  });
  return down.some(({ length }) => length > 0) ? withRangesBeside(bands) : bands;
}

function namesRange(words: string): boolean {
  return INEQUALITY.test(inSymbols(words)) || WORDS.OTHERWISE.test(words) || WORDS.COUNTS_TARGETS.test(words);
}

function bandsInProse(passages: readonly Passage[]): PrintedBand[] {
  return payoutSentencesIn(passages, WORDS.RESULT_CLAUSE, namesRange).flatMap(({ result, outcome, at }) => {
    if (WORDS.ABOUT_PEERS.test(sentenceOf(at))) return [];
    const payout = formulaIn(outcome) ?? payoutIn(outcome);
    if (payout === LEFT_OPEN) unsure(at);
    if (!payout) return WORDS.OF_A_PAYOUT.test(outcome.replace(WORDS.AS_THE_SCHEDULE_SAYS, "")) ? unsure(at) : [];
    return [{ range: result, payout, at }];
  });
}

/** Each year may have bands of its own. */
function rowsFor(year: number | undefined, rows: readonly Passage[]): Passage[] {
  const years = rows.map((row) => cellsAcross(row).flatMap((cell) => /^20\d\d(?=年|$)/.exec(textOf(cell)) ?? [])[0]);
  const isByYear = year && new Set(years.filter(Boolean)).size > 1;
  return rows.filter((_, index) => !isByYear || Number(years[index] ?? year) === year);
}

/** From a table or else from sentences. */
export function printedBands(passages: readonly Passage[], year: number | undefined): PrintedBand[] {
  const jointRule = passages.find(({ text }) => WORDS.NEEDS_BOTH.test(text));
  if (jointRule) return bandsInProse([jointRule]);
  const tabled = tabledBands(
    rowsFor(
      year,
      passages.filter(({ isRow }) => isRow),
    ),
  );
  return tabled.length > 0 ? tabled : bandsInProse(passages.filter(({ isRow }) => !isRow));
}
