import { alignmentOf, type GridCell, gridOf } from "../../documents/grid.ts";
import type { Table } from "../../documents/tree.ts";
import { type CellText, cellText } from "./cell-text.ts";
import { sizeColumns, sum } from "./columns.ts";
import type { Metrics } from "./glyphs.ts";
import type { Line } from "./lines.ts";
import { type Piece, type Shape, stack } from "./piece.ts";
import { TABLE, TEXT_AREA } from "./style.ts";

interface SetCell {
  x: number;
  width: number;
  /** Counted from the top of its band. */
  row: number;
  rowSpan: number;
  lines: readonly Line[];
}

/** Rows that merged cells tie together; most often, one row. */
interface Band {
  cells: readonly SetCell[];
  leading: number;
  isHead: boolean;
}

/** A band or a row up to this height moves to the next page whole. A taller one may be cut. */
export const TALL_ROW = TEXT_AREA.height / 4;

const heightOfLines = (count: number, leading: number): number => Math.max(count, 1) * leading + 2 * TABLE.padding;

/** The top of each row, then the bottom of the last. */
function edgesOf({ cells, leading }: Band): number[] {
  const heights: number[] = [];
  for (const { row, rowSpan, lines } of cells.toSorted((a, b) => a.rowSpan - b.rowSpan)) {
    let lack = heightOfLines(lines.length, leading);
    for (let index = row; index < row + rowSpan; index++) lack -= heights[index] ?? 0;
    for (let index = row; index < row + rowSpan; index++) {
      heights[index] = (heights[index] ?? 0) + Math.max(lack, 0) / rowSpan;
    }
  }
  const edges = [0];
  for (const height of heights) edges.push((edges.at(-1) ?? 0) + height);
  return edges;
}

function drawBand({ cells, leading, isHead }: Band, edges: readonly number[]): Shape[] {
  const shapes: Shape[] = [];
  const texts: Shape[] = [];
  for (const { x, width, row, rowSpan, lines } of cells) {
    const y = edges[row] ?? 0;
    const height = (edges[row + rowSpan] ?? 0) - y;
    const inset = TABLE.sidePadding * (leading / TABLE.leading);
    shapes.push({ kind: "box", x, y, width, height, stroke: "ink", fill: isHead ? "tableHead" : undefined });
    texts.push(...stack(lines, x + inset, y + (height - lines.length * leading) / 2, leading));
  }
  return shapes.concat(texts);
}

/** Cuts between two rows, or through a tall one. A cell that the cut crosses continues below it. */
function cutBand(band: Band, edges: readonly number[], room: number, heading?: Piece): [Piece, Piece] | undefined {
  const { cells, leading } = band;
  const cutRow = edges.findLastIndex((edge) => edge <= room);
  const [top, bottom] = [edges[cutRow], edges[cutRow + 1]];
  if (top === undefined || bottom === undefined) return undefined;
  const cutsThrough = bottom - top > TALL_ROW && room - top >= heightOfLines(2, leading);
  if (!cutsThrough && cutRow === 0) return undefined;

  const rowsAbove = cutsThrough ? cutRow + 1 : cutRow;
  const cut = cutsThrough ? top + heightOfLines(Math.floor((room - top - 2 * TABLE.padding) / leading), leading) : top;
  const above: SetCell[] = [];
  const below: SetCell[] = [];
  for (const cell of cells) {
    const end = cell.row + cell.rowSpan;
    const fitting = Math.floor((cut - (edges[cell.row] ?? 0) - 2 * TABLE.padding) / leading + 1e-6);
    const kept = cell.row >= rowsAbove ? 0 : end <= cutRow ? cell.lines.length : Math.max(fitting, 0);
    if (cell.row < rowsAbove) {
      above.push({ ...cell, rowSpan: Math.min(end, rowsAbove) - cell.row, lines: cell.lines.slice(0, kept) });
    }
    if (end > cutRow) {
      const row = Math.max(cell.row - cutRow, 0);
      below.push({ ...cell, row, rowSpan: end - cutRow - row, lines: cell.lines.slice(kept) });
    }
  }
  const draw = (): Shape[] => drawBand({ ...band, cells: above }, [...edges.slice(0, rowsAbove), cut]);
  return [{ height: cut, heading, draw }, pieceOf({ ...band, cells: below }, heading)];
}

function pieceOf(band: Band, heading?: Piece): Piece {
  const edges = edgesOf(band);
  const height = edges.at(-1) ?? 0;
  const split = height > TALL_ROW ? (room: number) => cutBand(band, edges, room, heading) : undefined;
  return { height, heading, split, draw: () => drawBand(band, edges) };
}

/** Groups rows so that no merged cell reaches from one group into the next. */
function tiedRows(rows: readonly GridCell[][]): GridCell[][] {
  const groups: GridCell[][] = [];
  let end = 0;
  rows.forEach((cells, row) => {
    if (row >= end) groups.push([]);
    groups.at(-1)?.push(...cells);
    for (const cell of cells) end = Math.max(end, row + cell.rowSpan);
  });
  return groups;
}

/** A short table moves to the next page whole. */
export function isShort(pieces: readonly Piece[]): boolean {
  return sum(pieces.map((piece) => piece.height)) < TEXT_AREA.height * 0.45;
}

/** A low last row is often a total, which means nothing alone on a page. A tall one can stand by itself. */
export function endsLow(pieces: readonly Piece[]): boolean {
  return (pieces.at(-1)?.height ?? 0) < TEXT_AREA.height * 0.1;
}

export function setTable(table: Table, metrics: Metrics): Piece[] {
  const grid = gridOf(table);
  const texts = new Map<GridCell, CellText>();
  const { size, widths } = sizeColumns(
    grid,
    (cell, inHead) => {
      const text = cellText(cell.runs, inHead, metrics);
      texts.set(cell, text);
      return text.glyphs;
    },
    metrics,
  );
  const leading = size * TABLE.leading;
  const lefts = [...widths, 0].map((_, column) => sum(widths.slice(0, column)));

  const bandOf = (cells: readonly GridCell[], isHead: boolean): Band => ({
    leading,
    isHead,
    cells: cells.map((cell) => {
      const x = lefts[cell.column] ?? 0;
      const width = (lefts[cell.column + cell.columnSpan] ?? 0) - x;
      const align = alignmentOf(cell, grid, isHead);
      const style = { size, leading, align };
      const lines = texts.get(cell)?.lines(width - 2 * TABLE.sidePadding * size, style) ?? [];
      return { x, width, row: cell.row - (cells[0]?.row ?? 0), rowSpan: cell.rowSpan, lines };
    }),
  });

  const head = grid.head.length > 0 ? pieceOf(bandOf(grid.head.flat(), true)) : undefined;
  // A head that is tall enough to be cut would leave little room under it on every page.
  const repeated = head?.split ? undefined : head;
  const body = tiedRows(grid.body).map((cells) => pieceOf(bandOf(cells, false), repeated));
  const pieces = head ? [head, ...body] : body;
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last) return [];
  first.before = TABLE.before;
  last.after = TABLE.after;
  if (repeated && body.length > 0) repeated.keepWithNext = true;
  if (isShort(pieces)) for (const piece of pieces.slice(0, -1)) piece.keepWithNext = true;
  const lastButOne = body.at(-2);
  if (lastButOne && !lastButOne.split && endsLow(pieces)) lastButOne.keepWithNext = true;
  return pieces;
}
