import { inUnit } from "./figures.ts";
import type { Figure, Passage, Spot, Table, Unit } from "./model.ts";
import { cellsOf, figuresWithin, soleFigure, textOf } from "./spots.ts";

const UNIT_IN_HEADING = /(?:（|单位：)(?:单位：)?(?:人民币)?([万亿]?)(元|股|份|%|人)(?=[）/，（]|$)/;
const UNIT_LINE = /^（?(?:金额|数量)?单位：/;
const UNITS: Record<string, Unit> = { 元: "yuan", 股: "shares", 份: "units", "%": "ratio", 人: "people" };
const MOST_HEADER_ROWS = 3;

/** Years head columns as often as they fill them, so they do not show where the header ends. */
function holdsValues(row: Passage): boolean {
  const isValue = ({ unit, printed }: Figure): boolean => unit !== "calendar-year" && !/^20\d\d$/.test(printed);
  return cellsOf(row).some((cell) => figuresWithin(cell).some(isValue) && (soleFigure(cell) || row.text.length > 60));
}

function gridOf(rows: readonly Passage[]): Spot[][] {
  const grid: Spot[][] = [];
  for (const row of rows) {
    const cells = cellsOf(row);
    for (const [column, cell] of cells.entries()) {
      const merge = row.merges?.[column];
      cells[column] = (merge === "left" ? cells[column - 1] : merge && grid.at(-1)?.[column]) ?? cell;
    }
    grid.push(cells);
  }
  return grid;
}

/** The header is the first row and those that its cells reach down into, or that divide its wide cells. */
function headerRowsOf(rows: readonly Passage[]): number {
  const isHeader = (row: Passage, index: number): boolean =>
    !holdsValues(row) && (index === 0 || (new Set(row.merges).has("above") && index < MOST_HEADER_ROWS));
  return Math.max(
    0,
    rows.findIndex((row, index) => !isHeader(row, index)),
  );
}

function tableOf(rows: Passage[], [nearest, next]: readonly (Passage | undefined)[]): Table {
  const unitLine = nearest && UNIT_LINE.test(nearest.text) ? nearest : undefined;
  const introduction = unitLine ? next : nearest;
  return { rows, grid: gridOf(rows), headerRows: headerRowsOf(rows), unitLine, introduction };
}

/** Rows that follow one another with the same number of cells are one table, as they are across a page break. */
export function findTables(body: readonly Passage[]): Table[] {
  const widthOf = (passage: Passage | undefined): number => (passage?.isRow ? passage.text.split("\t").length : 0);
  const starts = [...body.keys()].filter((at) => widthOf(body[at]) !== widthOf(body[at - 1]));
  return starts.flatMap((start, position) => {
    if (!body[start]?.isRow) return [];
    const table = tableOf(body.slice(start, starts[position + 1]), [body[start - 1], body[start - 2]]);
    for (const row of table.rows) row.table = table;
    return table;
  });
}

export function columnOf({ passage, start }: Spot): number {
  return passage.text.slice(0, start).split("\t").length - 1;
}

/** The cells of a row, each once, with those that reach into it from above. */
export function cellsAcross(row: Passage): Spot[] {
  const { table } = row;
  return [...new Set(table?.grid[row.index - (table.rows[0]?.index ?? 0)] ?? cellsOf(row))];
}

/** The header cells over a spot, outermost first. There are none in prose, or where the header was lost. */
function headingsOver(spot: Spot): Spot[] {
  const { grid = [], headerRows } = spot.passage.table ?? {};
  return [...new Set(grid.slice(0, headerRows).flatMap((cells) => cells[columnOf(spot)] ?? []))];
}

export function headingOver(spot: Spot): string {
  return headingsOver(spot).map(textOf).join("");
}

/** A bare number in the unit that its column's heading gives, or else the line above the table. */
export function inColumnUnit(figure: Figure): Figure {
  const sources = [...headingsOver(figure).map(textOf).reverse(), figure.passage.table?.unitLine?.text ?? ""];
  const [, scale, name = ""] = sources.map((words) => UNIT_IN_HEADING.exec(words)).find(Boolean) ?? [];
  const unit = UNITS[name];
  return unit ? inUnit(figure, unit, scale === "万" || scale === "亿" ? scale : "") : figure;
}
