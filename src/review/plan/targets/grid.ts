import { TRANCHE_LABEL } from "../../draft/markers.ts";
import type { Draft, Passage, Spot } from "../../draft/model.ts";
import { above, cellsOf, textOf, whole } from "../../draft/spots.ts";
import { labelsIn } from "../../statements/schedules.ts";
import type { TargetRow } from "../../statements/targets.ts";
import { readAmount, readCondition, statesCondition } from "./clauses.ts";
import { readMeasure } from "./measure.ts";
import { type Amount, attempt, type Condition, type Joiner, type Measure, Unsure, unsure } from "./model.ts";
import { lowerBoundIn } from "./payout-table.ts";
import * as WORDS from "./words.ts";

/** One cell's condition, with what its row and column say of it. */
export interface Entry {
  condition: Condition;
  /** The small letter of its column's symbol: `m` for Am. */
  level: string;
  /** Where the heading or the row says what meeting it pays. */
  payout?: Amount;
  at: Spot;
}

interface Cell {
  spots: [Spot, ...Spot[]];
  words: string;
  headings: string[];
}

const FARTHEST_HEADER = 60;
const LABEL_BEFORE_WORDS = new RegExp(`^.{0,20}?${TRANCHE_LABEL.source}(?:（[^）]*）)?[：，]?`);
/** An empty first cell, or the end of a label that a page break has cut off. */
const CONTINUES_ROW = /^(?:个?(?:行?权|(?:解?除)?限?售|归?属|解?锁)?期)?\t(?!(?:对应)?(?:考核|业绩|绩效))|^\t/;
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
    (row) => !CONTINUES_ROW.test(row.text) || cellsOf(row).length !== width || opensTranche(row),
  );
  return [first, ...below.slice(0, end < 0 ? undefined : end)];
}

/** For each column. The header may stand before a page break. */
function headingsOf(draft: Draft, row: Passage): string[][] {
  const width = cellsOf(row).length;
  const top = above(draft, row, FARTHEST_HEADER).find((upper) => {
    const [first = "", ...rest] = upper.text.split("\t");
    const namesPeriod = WORDS.PERIOD_COLUMN.test(first) && first.length > 3 - Number(first.endsWith("期"));
    const isHeader = namesPeriod && !/首次|预留|\d/.test(first) && !opensTranche(upper);
    return upper.isRow && rest.length + 1 === width && isHeader && !/^[^：]*不低于/.test(rest.join());
  });
  const rows = top ? withRowsBelow(draft, top) : [];
  const lines = rows.map((line, depth) => {
    const cells = gridRow(line).map(textOf);
    // A format without merged cells leaves empty those that a heading spans.
    const spans = !line.merges && depth < rows.length - 1;
    return cells.map((words, column) => words || (spans && cells.slice(0, column).findLast(Boolean)) || "");
  });
  return cellsOf(row).map((_, column) => [...new Set(lines.flatMap((line) => line[column] || []))]);
}

function cellsIn(line: Passage, headings: readonly string[][]): Cell[] {
  const spots = gridRow(line);
  return spots.flatMap((spot, column) =>
    spots.indexOf(spot) === column ? [{ spots: [spot], words: textOf(spot), headings: headings[column] ?? [] }] : [],
  );
}

/** The rows of one tranche as one, for cells that a page break has cut. */
function mended(lines: readonly Passage[], headings: readonly string[][]): Cell[] {
  return headings.flatMap((over, column) => {
    const [first, ...rest] = lines.flatMap((line) => cellsOf(line)[column] ?? []).filter(textOf);
    return first ? [{ spots: [first, ...rest], words: [first, ...rest].map(textOf).join(""), headings: over }] : [];
  });
}

/** Each tier has a row of its own, and all share the cells that say what is measured. */
function withWholeSubjects(line: readonly Cell[], whole: readonly Cell[]): Cell[] {
  return line.map((cell) => {
    const shared = whole.find(({ headings }) => headings === cell.headings);
    return shared && !statesCondition(cell.words) && !statesCondition(shared.words) ? shared : cell;
  });
}

function isRatioUnder(heading: RegExp, { words, headings }: Cell): boolean {
  const over = headings.join("");
  return heading.test(over) && !WORDS.PAYOUT_IN_HEADING.test(over) && /^(?:[A-Z]=)?[\d./]+%?$/.test(words);
}

function levelOf(headings: readonly string[]): string {
  const over = headings.join("\t");
  return WORDS.LEVEL_SYMBOL.exec(over)?.[2] ?? (WORDS.TRIGGER_COLUMN.test(headings.at(-1) ?? "") ? "n" : "m");
}

function ratioIn(cell: Cell | undefined): Amount | undefined {
  return cell && readAmount(cell.words.replace(/^[A-Z]=/, ""), cell.spots[0]);
}

/** A bare figure means only what its heading says, so then the heading must be understood. */
function headingMeasure(heading: string, { words, spots }: Cell): Measure {
  if (WORDS.PAYOUT_IN_HEADING.test(heading)) return {};
  const { years, ...measure } =
    readMeasure(heading.replace(WORDS.WEIGHT, "")) ?? (WORDS.AMOUNT.test(words) ? unsure(spots[0]) : {});
  // A heading may name all of the table's years.
  return years && (measure.total || years.length === 1) ? { ...measure, years } : measure;
}

/** What a cell measures, by its column and else by the cells of its row that state no threshold. */
function measureFor(cell: Cell, subjects: readonly Cell[], around: Measure): Measure {
  const ofColumn: Measure = Object.assign({}, ...cell.headings.map((heading) => headingMeasure(heading, cell)));
  const ofRow = subjects.map(({ words, spots }) => {
    const measure = readMeasure(words);
    if (ofColumn.names) return measure?.names ? {} : measure;
    return measure ?? unsure(spots[0]);
  });
  return Object.assign({}, around, ...ofRow, ofColumn);
}

function namesTranche({ spots }: Cell): boolean {
  const words = spots.map(textOf).join("");
  return WORDS.GRANT_CELL.test(words) || /^第.{1,2}个$/.test(words) || words.search(TRANCHE_LABEL) >= 0;
}

function entriesIn(line: readonly Cell[], around: Measure, joiner: Joiner | undefined, isTier: boolean): Entry[] {
  const payoutCell = line.find((cell) => isRatioUnder(WORDS.PAYOUT_COLUMN, cell));
  const weightCell = line.find((cell) => isRatioUnder(WORDS.WEIGHT_COLUMN, cell));
  const payout = isTier ? ratioIn(payoutCell) : undefined;
  if (payout?.value.isZero()) return [];
  const cells = line
    .filter((cell) => cell !== payoutCell && cell !== weightCell)
    .map((cell) => ({ ...cell, words: cell.words.replace(LABEL_BEFORE_WORDS, "") }))
    .filter(({ words }) => !WORDS.NOT_APPLICABLE.test(words));
  const subjects = cells.filter((cell) => !statesCondition(cell.words) && !namesTranche(cell));
  const levelCell = subjects.find(({ words }) => WORDS.LEVEL_CELL.test(words));
  return cells
    .filter(({ words }) => statesCondition(words))
    .map((cell) => {
      const { spots, words, headings } = cell;
      const [at, over] = [spots[0], headings.join("\t")];
      const inHeading = (sign: RegExp): Amount | undefined => readAmount(sign.exec(over)?.[1] ?? "", at);
      const condition = readCondition((payout && lowerBoundIn(words, payout)) || words, {
        cells: spots,
        measure: measureFor(cell, subjects, around),
        joiner: WORDS.joinerIn(over) ?? joiner,
      });
      return {
        condition: { ...condition, weight: inHeading(WORDS.WEIGHT) ?? ratioIn(weightCell) ?? condition.weight },
        level: levelOf(levelCell ? [levelCell.words] : headings),
        payout: inHeading(WORDS.PAYOUT_IN_HEADING) ?? payout,
        at,
      };
    });
}

/** The passages that state one tranche's target. */
export function linesOf(draft: Draft, { label, year, passages, isIntact }: TargetRow): Passage[] {
  const first = label?.passage ?? year.passage;
  if (first.isRow && (isIntact || opensTranche(first))) {
    const lines = withRowsBelow(draft, first);
    // A payout table may follow in the same grid, after a header of its own.
    const unbroken = passages.filter(({ index }, position) => isIntact && index === first.index + position);
    return [...new Set([...lines, ...unbroken])];
  }
  return isIntact ? passages : [];
}

export function readEntries(draft: Draft, row: TargetRow, around: Measure, joiner: Joiner | undefined): Entry[] {
  const lines = linesOf(draft, row);
  const [first = unsure(row.year), ...rest] = lines;
  if (new Set(labelsIn(lines).map(({ number }) => number)).size > 1) unsure(whole(first));
  if (!lines.every(({ isRow }) => isRow)) {
    const words = lines.map(({ text }) => text.replaceAll("\t", "，")).join("；");
    return entriesIn([{ spots: [whole(first), ...rest.map(whole)], words, headings: [] }], around, joiner, false);
  }
  const headings = headingsOf(draft, first);
  const cells = lines.map((line) => cellsIn(line, headings));
  const payouts = cells.flatMap((line) => line.find((cell) => isRatioUnder(WORDS.PAYOUT_COLUMN, cell))?.words ?? []);
  const isTier = new Set(payouts).size > 1;
  const byLine = attempt(() => {
    const entries = cells.flatMap((line) =>
      entriesIn(isTier ? withWholeSubjects(line, mended(lines, headings)) : line, around, joiner, isTier),
    );
    const isCut = cells.some(
      (line, index) =>
        !isTier &&
        !entries.some(({ at }) => at.passage === lines[index]) &&
        line.some(({ words, spots }) => words && spots[0].passage === lines[index]),
    );
    return isCut && lines.length > 1 ? unsure(whole(first)) : entries;
  });
  if (byLine instanceof Unsure && (rest.length === 0 || isTier)) throw byLine;
  const entries = byLine instanceof Unsure ? entriesIn(mended(lines, headings), around, joiner, false) : byLine;
  // A cell that spans several rows is one condition.
  const distinct = entries.filter(({ at }, index) => isTier || entries.findIndex((other) => other.at === at) === index);
  return distinct.length > 0 ? distinct : unsure(whole(first));
}
