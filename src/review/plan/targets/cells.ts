import type { Draft, Passage, Spot } from "../../draft/model.ts";
import { above, cellsOf, textOf } from "../../draft/spots.ts";
import { VEST } from "../../statements/payouts.ts";
import { labelsIn } from "../../statements/schedules.ts";
import type { TargetRow } from "../../statements/targets.ts";
import { inSymbols, inUsualWords, withOwnLetters } from "./wording.ts";
import * as WORDS from "./words.ts";

export interface Cell {
  spots: [Spot, ...Spot[]];
  words: string;
  headings: string[];
}

const FARTHEST_HEADER = 60;
const PAGE_BREAK = 5;
const SHORTEST_RUNNING_HEADER = 4;
/** An empty first cell, or the end of a label that a page break has cut off. */
const CONTINUES_ROW = /^(?:个?(?:行?权|(?:解?除)?限?售|归?属|解?锁)?期)?\t(?!(?:对应)?(?:考核|业绩|绩效))|^\t/;
const REPEATS_HEADER = new RegExp(`^${VEST}(?:期|安排)\t\\D*(?:年度|目标|指标)\\D*$`);
const OPENS_WITH_YEAR = /^\t*20\d\d年?度?\t/;

function gridRow(row: Passage): Spot[] {
  return row.table?.grid[row.table.rows.indexOf(row)] ?? cellsOf(row);
}

function opensTranche(row: Passage): boolean {
  return labelsIn([row]).length > 0 || OPENS_WITH_YEAR.test(row.text);
}

/** A row, and those under it that its first cell reaches down into. */
function withRowsBelow({ passages }: Draft, first: Passage): Passage[] {
  const width = cellsOf(first).length;
  const below = passages.slice(first.index + 1, first.index + FARTHEST_HEADER);
  const end = below.findIndex(
    (row) =>
      !CONTINUES_ROW.test(row.text) ||
      cellsOf(row).length !== width ||
      opensTranche(row) ||
      REPEATS_HEADER.test(row.text),
  );
  return [first, ...below.slice(0, end < 0 ? undefined : end)];
}

/** The passages that state one tranche's target. */
export function linesOf(draft: Draft, { label, year, passages, isIntact }: TargetRow): Passage[] {
  const first = label?.passage ?? year.passage;
  if (first.isRow && (isIntact || opensTranche(first))) {
    // A payout table may follow in the same grid, after a header of its own.
    const unbroken = passages.filter(({ index }, position) => isIntact && index === first.index + position);
    return [...new Set([...withRowsBelow(draft, first), ...unbroken])];
  }
  return isIntact ? passages : [];
}

function isHeader(row: Passage): boolean {
  const [first = "", ...rest] = row.text.replace(WORDS.SERIAL_COLUMN, "").split("\t");
  const namesPeriod = WORDS.PERIOD_COLUMN.test(first) && first.length > 3 - Number(first.endsWith("期"));
  return namesPeriod && !/首次|预留|\d/.test(first) && !opensTranche(row) && !/^[^：]*不低于[^，]/.test(rest.join());
}

/** A row such as "行权比例 100% 80%", above or below the tranches, says what each column pays. */
function payoutRowOf({ table }: Passage): string[] {
  const cells = (table?.rows ?? []).filter((row) => !opensTranche(row)).map((row) => gridRow(row).map(textOf));
  if (cells.flat().some((words) => /[A-Z][≥≤<]|[≥≤<][A-Z]/.test(inSymbols(words)))) return [];
  const isPayout = (words: string): boolean => WORDS.PAYOUT_CELL.test(words);
  const row = cells.find(
    ([first = "", ...rest]) => WORDS.PAYOUT_COLUMN.test(first) && rest.filter(isPayout).length > 1,
  );
  return (row ?? []).map((words) => (isPayout(words) ? `比例${words.replace(/^[A-Z]=/, "")}` : ""));
}

/** A table just below may say what each heading of this one pays, as where columns are ranks or scores. */
function payoutsByHeading({ tables }: Draft, { table }: Passage): Map<string, string> {
  const next = table && tables[tables.indexOf(table) + 1];
  const isNear = next && (next.rows[0]?.index ?? 0) - (table.rows.at(-1)?.index ?? 0) <= PAGE_BREAK;
  // A table of the same width that follows at once counts as the last rows of this one.
  const lastRows = (table?.grid.slice(-2) ?? []).map((cells) => cells.map(textOf));
  const across = isNear ? next.grid.map((cells) => cells.map(textOf)) : [];
  const down = (across[0] ?? []).map((_, column) => across.map((cells) => cells[column] ?? ""));
  const [names = [], payouts = []] =
    [lastRows, across, down].find((lines) => lines.length === 2 && WORDS.PAYOUT_COLUMN.test(lines[1]?.[0] ?? "")) ?? [];
  return new Map(
    names.flatMap((name, index) => {
      const payout = /^(?:[A-Z]=)?(0|[\d.]+%)$/.exec(payouts[index] ?? "")?.[1];
      return payout ? [[name, `比例${payout === "0" ? "0%" : payout}`] as const] : [];
    }),
  );
}

function inUsualHeadings(headings: readonly string[]): string[] {
  return [...new Set(headings)].filter(Boolean).map((words) => inUsualWords(withOwnLetters(words, headings.join())));
}

/** For each column. The header may stand before a page break. */
export function headingsOf(draft: Draft, row: Passage): string[][] {
  const width = cellsOf(row).length;
  const opening = row.table?.rows[0];
  const top = above(draft, row, FARTHEST_HEADER).find(
    (upper) =>
      upper.isRow &&
      cellsOf(upper).length === width &&
      (isHeader(upper) || (upper === opening && !opensTranche(upper) && WORDS.OPENS_HEADER.test(upper.text))),
  );
  const rows = top ? withRowsBelow(draft, top) : [];
  const lines = rows.map((line, depth) => {
    const cells = gridRow(line).map(textOf);
    // A format without merged cells leaves empty those that a heading spans.
    const spans = !line.merges && depth < rows.length - 1;
    return cells.map((words, column) => words || (spans && cells.slice(0, column).findLast(Boolean)) || "");
  });
  const named = payoutsByHeading(draft, row);
  const paidInRow = lines.flat().some((words) => named.has(words)) ? [] : payoutRowOf(row);
  return cellsOf(row).map((_, column) => {
    const own = [...lines, paidInRow].map((line) => line[column] ?? "");
    return inUsualHeadings([...own, ...own.flatMap((words) => named.get(words) ?? [])]);
  });
}

/** A page's running header, which repeats the cover, may have fallen into the cell. */
export function cellOf({ cover }: Draft, spots: Cell["spots"], headings: string[], separator = ""): Cell {
  const titles = cover.map(({ text }) => text).filter(({ length }) => length >= SHORTEST_RUNNING_HEADER);
  const printed = spots.map(textOf).join(separator).replaceAll("\t", "，");
  const hasHeader = titles.some((title) => /计划/.test(title) && printed.includes(title));
  const words = hasHeader ? titles.reduce((rest, title) => rest.replace(title, ""), printed) : printed;
  return { spots, words: inUsualWords(words), headings };
}

export function cellsIn(draft: Draft, line: Passage, headings: readonly string[][]): Cell[] {
  const spots = gridRow(line);
  return spots.flatMap((spot, column) =>
    spots.indexOf(spot) === column ? [cellOf(draft, [spot], headings[column] ?? [])] : [],
  );
}

/** The rows of one tranche as one, for cells that a page break has cut. */
export function mended(draft: Draft, lines: readonly Passage[], headings: readonly string[][]): Cell[] {
  return headings.flatMap((over, column) => {
    const [first, ...rest] = lines.flatMap((line) => cellsOf(line)[column] ?? []).filter(textOf);
    return first ? [cellOf(draft, [first, ...rest], over)] : [];
  });
}

/** Where a tranche is a column, the first cells of each row are its headings. */
export function cellsDown(draft: Draft, [header, ...rows]: readonly Passage[], column: number): Cell[] {
  const heads = gridRow(header as Passage).map(textOf);
  const first = heads.findIndex((words) => WORDS.HEADS_A_TRANCHE.test(words));
  return rows.map(gridRow).flatMap((cells) => {
    const cell = cells[column];
    const headings = cells
      .slice(0, Math.max(0, first))
      .map((side, index) => (WORDS.WEIGHT_COLUMN.test(heads[index] ?? "") ? "权重" : "") + textOf(side));
    return cell ? [cellOf(draft, [cell], inUsualHeadings(headings))] : [];
  });
}

/** "目标值：……；触发值：……" in one cell is two. */
export function byLevel(cell: Cell): Cell[] {
  const [before, ...pieces] = cell.words.split(WORDS.LEVEL_IN_CELL);
  if (before || pieces.length < 4) return [cell];
  return pieces.flatMap((level, index) =>
    index % 2 ? [] : [{ ...cell, words: pieces[index + 1] ?? "", headings: [...cell.headings, level] }],
  );
}
