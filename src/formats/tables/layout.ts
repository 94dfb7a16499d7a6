import type { Location } from "../../messages/problem.ts";
import { cellLocation, type Grid, type GridRow } from "./grid.ts";
import { type ColumnSpecs, type Header, matchHeader, TALLEST_HEADER } from "./header.ts";
import { kindOf } from "./row-kind.ts";

export interface Column {
  index: number;
  /** Its header and any sub-headers, from the top down. */
  labels: string[];
  /** Labels over the header row, which may span several columns. */
  groups: string[];
  location: Location;
}

/** What a sheet says above its first person. */
export interface Layout {
  sheet?: string;
  titles: { text: string; location: Location }[];
  columns: Column[];
  /** The index in the grid of the first row under the header. */
  bodyStart: number;
}

const LONGEST_GROUP_LABEL = 16;

export function requiredColumns<Field extends string>(header: Header<Field>, specs: ColumnSpecs<Field>): number[] {
  return [...header.columns].filter(([field]) => specs[field].required).map(([, [column = 0]]) => column);
}

/** With no merge to mark it, as in a CSV, a sub-header row is known by having labels and no person. */
function isSubHeader<Field extends string>(row: GridRow, header: Header<Field>, specs: ColumnSpecs<Field>): boolean {
  if (kindOf(row, header.row, requiredColumns(header, specs)) === "header") return true;
  const personal = [...header.columns].flatMap(([field, columns]) => (specs[field].several ? [] : columns));
  return (
    personal.every((column) => !row.cells[column]?.text) &&
    row.cells.some((cell, column) => column > 0 && cell && matchHeader(cell.text, specs))
  );
}

/** A label that spanned several columns is left in the first of them when its merge is lost. */
function labelOver(row: GridRow, column: number): string {
  return row.cells.slice(0, column + 1).findLast((cell) => cell?.text)?.text ?? "";
}

export function layoutOf<Field extends string>(grid: Grid, header: Header<Field>, specs: ColumnSpecs<Field>): Layout {
  const above = grid.rows.slice(0, header.index);
  const below: GridRow[] = [];
  let bodyStart = header.index + 1;
  for (const row of grid.rows.slice(bodyStart)) {
    if (row.cells.some((cell) => cell?.text || cell?.uncalculated) && !isSubHeader(row, header, specs)) break;
    if (row.cells.some((cell) => cell?.text)) below.push(row);
    bodyStart++;
  }
  const width = below.reduce((widest, { cells }) => Math.max(widest, cells.length), header.row.cells.length);
  const leftmost = Math.min(...[...header.columns.values()].flat());
  const columns = Array.from({ length: width }, (_, index) => {
    const subLabels = below.map(({ cells }) => cells[index]?.text ?? "").filter(Boolean);
    const label = subLabels.length > 0 ? labelOver(header.row, index) : header.row.cells[index]?.text;
    const labels = [...new Set(label ? [label, ...subLabels] : subLabels)];
    const groups = above
      .slice(1 - TALLEST_HEADER)
      .filter((row) => labelOver(row, index) !== labelOver(row, leftmost))
      .map((row) => labelOver(row, index))
      .filter((group) => group.length <= LONGEST_GROUP_LABEL && !/[:：]/.test(group) && !labels.includes(group));
    return { index, labels, groups, location: cellLocation(grid, header.row.line, index) };
  });
  const titles = above.flatMap(({ line, cells }) => {
    const words = cells.flatMap((cell) => (cell?.text && !cell.merged ? [cell.text] : []));
    const first = cells.findIndex((cell) => cell?.text);
    return words.length > 0 ? [{ text: words.join(" "), location: cellLocation(grid, line, first) }] : [];
  });
  return { sheet: grid.sheet, titles, columns, bodyStart };
}
