import type { Row, Runs, Table } from "./tree.ts";

/** A cell that knows its place. Its spans never reach outside its rows and columns. */
export interface GridCell {
  runs: Runs;
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
}

/** The cells that start in each row. A short row is filled out with empty cells, and no cell is lost from a long one. */
export interface Grid {
  align: Table["align"];
  head: GridCell[][];
  body: GridCell[][];
}

function place(rows: readonly Row[], columns: number): GridCell[][] {
  /** For each column, the first row that no cell above reaches into. */
  const freeFrom: number[] = [];
  return rows.map((cells, row) => {
    const placed: GridCell[] = [];
    const isTaken = (column: number): boolean => (freeFrom[column] ?? 0) > row;
    for (let column = 0; column < columns || placed.length < cells.length; column++) {
      if (isTaken(column)) continue;
      const cell = cells[placed.length] ?? { runs: [] };
      const rowSpan = Math.min(cell.rowSpan ?? 1, rows.length - row);
      let columnSpan = 1;
      while (columnSpan < (cell.columnSpan ?? 1) && !isTaken(column + columnSpan)) columnSpan++;
      for (let step = 0; step < columnSpan; step++) freeFrom[column + step] = row + rowSpan;
      placed.push({ runs: cell.runs, row, column, rowSpan, columnSpan });
    }
    return placed;
  });
}

export function gridOf({ align, head, body }: Table): Grid {
  const grid = { align, head: place(head, align.length), body: place(body, align.length) };
  const overflows = (cells: GridCell[]): boolean => cells.some((cell) => cell.column + cell.columnSpan > align.length);
  const isTooNarrow = grid.head.some(overflows) || grid.body.some(overflows);
  return isTooNarrow ? gridOf({ kind: "table", align: [...align, "left"], head, body }) : grid;
}

/** A cell across several columns is a label, such as 合计, so it is centred unless it stands among prose. */
export function alignmentOf(cell: GridCell, grid: Grid, inHead: boolean): Table["align"][number] {
  const align = grid.align[cell.column] ?? "left";
  return inHead || (cell.columnSpan > 1 && align === "right") ? "centre" : align;
}
