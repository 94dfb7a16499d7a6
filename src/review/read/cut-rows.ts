// What a page break does to a table, in text that was converted from a PDF.

import { inlineMarkers, markerOf, TRANCHE_LABEL } from "../draft/markers.ts";
import { normalise } from "../draft/normalise.ts";
import { type Line, RUNNING_HEADER } from "./lines.ts";

const WHOLE_LABEL = new RegExp(`${TRANCHE_LABEL.source}(?<=期)`);
const NEVER_TWO_CELLS = [WHOLE_LABEL, /行权比例|限售比例|归属比例/];
const AWAITS_FIGURE = /20\d\d.*(?:[低少高]于|达到|超过)$/;
const AWAITS_LABEL = /(?:期权|股票|授予)$/;
const LONGEST_BREAK = 3;

const wordsOf = ({ raw }: { raw: string }): string => normalise(raw, true).text;

interface Piece {
  line: Line;
  offset: number;
  raw: string;
}

function piecesOf(line: Line): Piece[] {
  return [...line.raw.matchAll(/(?<=^|\t)[^\t]*/g)].map(({ index, 0: raw }) => ({ line, offset: index, raw }));
}

function isNextItem(head: string, tail: string): boolean {
  return head.includes("：") && markerOf(tail)?.number === (inlineMarkers(head).at(-1)?.number ?? 0) + 1;
}

/** Whether the pieces make a term, a label, a comparison or a list only when they are put together. */
function isCut(above: Piece, below: Piece): boolean {
  const [head, tail] = [wordsOf(above), wordsOf(below)];
  const isLoneLabel = WHOLE_LABEL.test(tail) && wordsOf(below.line).trim() === tail;
  return (
    NEVER_TWO_CELLS.some((term) => term.test(head + tail) && !term.test(head) && !term.test(tail)) ||
    (AWAITS_LABEL.test(head) && isLoneLabel) ||
    (AWAITS_FIGURE.test(head) && /^\d/.test(tail)) ||
    isNextItem(head, tail)
  );
}

function append(row: Line, { line, offset, raw }: Piece): void {
  const origin = line.origins.findLast((one) => one.offset <= offset) ?? line.origins[0];
  if (origin) row.origins.push({ ...origin, offset: row.raw.length, column: origin.column + offset - origin.offset });
  row.raw += raw;
}

function rejoined(above: Line, below: Line): Line | undefined {
  // Only a table that has kept its grid shows which pieces are of one cell.
  if (!above.merges || !below.merges) return undefined;
  const [heads, tails] = [piecesOf(above), piecesOf(below)];
  const labels = [above, below].filter((line) => WHOLE_LABEL.test(wordsOf(line)));
  if (
    heads.length !== tails.length ||
    labels.length > 1 ||
    !heads.some((head, column) => isCut(head, tails[column] as Piece))
  )
    return undefined;
  const row: Line = { ...above, raw: "", origins: [] };
  for (const [column, head] of heads.entries()) {
    if (column > 0) row.raw += "\t";
    for (const piece of [head, tails[column]]) if (piece?.raw) append(row, piece);
  }
  return row;
}

/** A row that cannot be the first under a header. */
function carriesOn(line: Line | undefined): boolean {
  const words = line?.isRow ? wordsOf(line) : "";
  return words.startsWith("\t") || !["一", "1", undefined].includes(WHOLE_LABEL.exec(words)?.[1]);
}

/** Without the page's running header and the table's repeated one, where they part two of its rows. */
function withoutBreaks(lines: readonly Line[]): Line[] {
  const rowsSoFar = new Set<string>();
  const dropped = new Set<Line>();
  for (const [index, line] of lines.entries()) {
    if (!line.isRow || dropped.has(line)) continue;
    rowsSoFar.add(wordsOf(line));
    const following = lines.slice(index + 1, index + 2 + LONGEST_BREAK);
    const repeats = (next: Line): boolean =>
      next.isRow ? !/\d/.test(next.raw) && rowsSoFar.has(wordsOf(next)) : RUNNING_HEADER.test(wordsOf(next));
    const end = following.findIndex((next) => !repeats(next));
    const isBreak = end > 0 && !carriesOn(following[0]) && carriesOn(following[end]);
    if (isBreak) for (const next of following.slice(0, end)) dropped.add(next);
  }
  return lines.filter((line) => !dropped.has(line));
}

/** Makes one table again of two, and one row of two where a cell shows the cut. */
export function rejoinCutRows(lines: readonly Line[]): Line[] {
  const whole: Line[] = [];
  for (const line of withoutBreaks(lines)) {
    const last = whole.at(-1);
    const row = last && rejoined(last, line);
    if (row) whole[whole.length - 1] = row;
    else whole.push(line);
  }
  return whole;
}
