import type { Line } from "./lines.ts";
import { type Cell, distinct, type Grid } from "./pdf-grid.ts";
import { type Fragment, SAME_LINE, TOUCHING, unbreakableWidth } from "./pdf-sheets.ts";

type Row = Grid["rows"][number];

/** In ems, on both sides of a cell's text together. */
const PADDING = 1.3;
const VALUE = /^(?:[\d,.]+[%％]?|[-—/]+)$/;

/** Whether the line broke because the next word did not fit. */
function isWrapped({ left, right }: Cell, line: Fragment, next: Fragment): boolean {
  return right - left - (line.right - line.left) < (PADDING + unbreakableWidth(next.text)) * line.size;
}

function textOf(cell: Cell): string {
  const pieces = cell.lines.map((line, index) => {
    const last = cell.lines[index - 1];
    if (!last) return line.text;
    const isBeside = line.left > last.right && Math.abs(line.baseline - last.baseline) < SAME_LINE * line.size;
    return (!isBeside && isWrapped(cell, last, line) ? "" : " ") + line.text;
  });
  return pieces.join("");
}

function wordsOf(row: Row | undefined): string | undefined {
  return row?.cells.map(textOf).join("\t").replaceAll(" ", "");
}

function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= 2 * TOUCHING;
}

function columnsOf({ rows }: Grid): number[] {
  return distinct(rows.flatMap(({ cells }) => cells.flatMap(({ left, right }) => [left, right])));
}

/** The table at the head of a page goes on from the one at the foot of the last if its columns are the same. */
export function goesOn(first: Grid, second: Grid): boolean {
  const [fewer = [], more = []] = [columnsOf(first), columnsOf(second)].sort((a, b) => a.length - b.length);
  return fewer.every((x) => more.some((other) => isNear(x, other)));
}

/** Whether a cell at the head of a page reads as the rest of the one at the foot of the last. */
function isRestOf(upper: Cell, lower: Cell): boolean {
  const [last, next] = [upper.lines.at(-1), lower.lines[0]];
  if (!last || !next) return true;
  const [start, rest] = [textOf(upper), textOf(lower)];
  if (VALUE.test(start) || start.slice(0, 2) === rest.slice(0, 2) || /^第.[个期批次]/.test(rest)) return false;
  return isWrapped(upper, last, next) || /[，；：、,;:或且]$/.test(start);
}

/** Adds a table's next page, without its repeated heading, and mends the cells that the page break has cut. */
export function extend(table: Grid, next: Grid): void {
  // A tagged PDF marks the repeated heading as no part of the text, which leaves its rows empty.
  const rows = next.rows.filter((row) => wordsOf(row)?.trim());
  const repeated = rows.findIndex((row, index) => wordsOf(row) !== wordsOf(table.rows[index]));
  const [first, ...others] = repeated < 0 ? [] : rows.slice(repeated);
  if (!first) return;
  const [earlier, lastRow] = [table.rows.flatMap(({ cells }) => cells), table.rows.at(-1)?.cells ?? []];
  const pairs = first.cells.flatMap((lower) => {
    const upper = earlier.findLast(
      ({ left, right }) => left < lower.right - 2 * TOUCHING && right > lower.left + 2 * TOUCHING,
    );
    return upper && isNear(upper.left, lower.left) && isNear(upper.right, lower.right) && isRestOf(upper, lower)
      ? [{ upper, lower }]
      : [];
  });
  const isRowCut = pairs.length === first.cells.length;
  const rowBottom = Math.max(...first.cells.map(({ bottom }) => bottom));
  for (const { upper, lower } of pairs) {
    const last = upper.lines.at(-1);
    const isMerged = !lastRow.includes(upper) || lower.bottom < rowBottom;
    const isCut = isMerged && (last ? last.baseline - upper.bottom < last.size : table.rows.length > 1);
    if (isRowCut || isCut) upper.lines.push(...lower.lines.splice(0));
  }
  table.rows.push(...(isRowCut ? [] : [first]), ...others);
}

/** A merged cell's text stands in its first row and column, as it does from Word and HTML. */
export function rowsOf(table: Grid): Line[] {
  const columns = columnsOf(table).slice(0, -1);
  return table.rows
    .map(({ page, cells }): Line => {
      const texts = columns.map((x) =>
        cells
          .filter(({ left }) => isNear(left, x))
          .map(textOf)
          .join(" "),
      );
      return { raw: texts.join("\t"), isRow: true, isFull: false, origins: [{ offset: 0, line: 1, column: 1, page }] };
    })
    .filter(({ raw }) => raw.trim());
}
