import type { Block } from "../draft/model.ts";
import { asRow, STOCK_CODE } from "./cells.ts";
import { type Fragment, SAME_LINE } from "./pdf-sheets.ts";

/** A line of prose, or a row of a table that has no rules. */
export interface PrintedLine extends Block {
  left: number;
  right: number;
  size: number;
}

/** The lines of one table cell, or one line of prose. */
type Cell = Fragment[];

/** Distances, in ems. */
const COLUMN_GAP = 1.5;
const WRAPPED_LINE = 1.75;
/** A row of ratings also has one character in each cell. */
const MOST_GRADES = 6;

function wrapsInto(upper: Fragment, lower: Fragment): boolean {
  const drop = (upper.baseline - lower.baseline) / lower.size;
  return (
    drop > 0 && drop < WRAPPED_LINE && lower.left < upper.right + lower.size && upper.left < lower.right + lower.size
  );
}

function rightOf(cell: Cell = []): number {
  return cell.reduce((right, line) => Math.max(right, line.right), 0);
}

/** The upper lines of a row's first cell look like prose until a second cell turns up beside them. */
function reclaimFirstCell(rows: Cell[][], second: Fragment): void {
  const cell = rows.at(-1)?.[0] ?? [];
  for (let row = rows.at(-2); row?.length === 1; row = rows.at(-2)) {
    const [upper, lower] = [row[0]?.[0], cell[0]];
    if (!upper || !lower || upper.right > second.left || !wrapsInto(upper, lower) || /[。：]$/.test(upper.text)) return;
    if (Math.abs(upper.size - lower.size) > 0.1) return;
    cell.unshift(upper);
    rows.splice(-2, 1);
  }
}

/** Word processors draw a table cell by cell, so the order of drawing tells where a cell and a row end. */
function groupIntoRows(fragments: readonly Fragment[]): Cell[][] {
  const rows: Cell[][] = [];
  for (const fragment of fragments) {
    const row = rows.at(-1) ?? [];
    const cell = row.at(-1) ?? [];
    const last = cell.at(-1);
    if (last && fragment.left > last.right && fragment.baseline > last.baseline - SAME_LINE * fragment.size) {
      if (row.length === 1) reclaimFirstCell(rows, fragment);
      row.push([fragment]);
    } else if (last && row.length > 1 && wrapsInto(last, fragment) && fragment.left > rightOf(row.at(-2))) {
      cell.push(fragment);
    } else rows.push([[fragment]]);
  }
  return rows;
}

/** Before a long run of figures, justification can spread a few words across the whole line. */
function isStretched(row: readonly Cell[]): boolean {
  const fragments = row.flat();
  const gaps = fragments.slice(1).map(({ left }, index) => left - (fragments[index]?.right ?? 0));
  const usual = gaps.toSorted((a, b) => a - b)[Math.floor(gaps.length / 2)] ?? 0;
  return (
    gaps.filter((gap, index) => Math.abs(gap - usual) < 1 && /^\P{ASCII}$/u.test(fragments[index]?.text ?? ""))
      .length >= MOST_GRADES
  );
}

function toLine(row: readonly Cell[], page: number): PrintedLine {
  const cells = row.map((cell) => cell.map(({ text }) => text.replaceAll("\t", " ")).join(""));
  const last = row.at(-1)?.at(-1);
  const origins = [{ offset: 0, line: 1, column: 1, page }];
  // Justification and the space after a list number open gaps in prose as wide as those between cells.
  const isOneLine = row.every(
    (cell) => cell.length === 1 && Math.abs((cell[0]?.baseline ?? 0) - (last?.baseline ?? 0)) < 1,
  );
  const wideGaps = row
    .slice(1)
    .filter(([line], index) => line && line.left - rightOf(row[index]) > COLUMN_GAP * line.size);
  const isRow =
    cells.length > 1 &&
    !isStretched(row) &&
    !STOCK_CODE.test(cells.join("")) &&
    (!isOneLine || wideGaps.length > 1 || asRow(cells.join("   "), false) !== undefined);
  // A number in a narrow column can stand as close to the last cell as a word does to the next.
  const raw = isRow
    ? cells.map((cell) => cell.replace(/ (?=[\d,]+\.\d+%?(?:$| [\d,]+\.))/g, "\t")).join("\t")
    : cells.join(" ");
  return { raw, isRow, origins, left: row[0]?.[0]?.left ?? 0, right: last?.right ?? 0, size: last?.size ?? 1 };
}

export function layOut(fragments: readonly Fragment[], page: number): PrintedLine[] {
  return groupIntoRows(fragments).map((row) => toLine(row, page));
}
