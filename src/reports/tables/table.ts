import { type Lang, type Text, text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, withCommas } from "../../values/format.ts";

/** A number is a count. An amount stays digits until it is known whether a reader or a workbook wants it. */
export type Cell = string | number | { amount: string } | undefined;

/** Rows are made as they are read, because a large plan has a million. */
export interface Table {
  name: string;
  columns: readonly string[];
  rows: Iterable<readonly Cell[]>;
}

/** A calculation as the terminal, the workbook and the page all show it. */
export interface Tables {
  caption?: string;
  tables: Table[];
  notes: readonly Text[];
}

export interface Column<Line> {
  header: string;
  cell(line: Line): Cell;
  total?(lines: readonly Line[]): Cell;
}

/** A table, or none where there are no lines. With `totalLabel`, a last row adds up the columns that can be added. */
export function table<Line>(
  name: string,
  lines: readonly Line[],
  columns: readonly Column<NoInfer<Line>>[],
  totalLabel?: string,
): Table[] {
  const foot = totalLabel ? [[totalLabel, ...columns.slice(1).map(({ total }) => total?.(lines))]] : [];
  const rows = {
    *[Symbol.iterator]() {
      for (const line of lines) yield columns.map(({ cell }) => cell(line));
      yield* foot;
    },
  };
  return lines.length === 0 ? [] : [{ name, columns: columns.map(({ header }) => header), rows }];
}

export function cellText(cell: Cell): string {
  if (typeof cell === "object") return withCommas(cell.amount);
  return typeof cell === "number" ? grouped(cell) : (cell ?? "");
}

/** The tables with amounts as numbers, then a sheet with the caption and the notes. */
export function sheetsOf(
  { caption, tables, notes }: Tables,
  lang: Lang,
): (Omit<Table, "rows"> & { rows: (string | number | Exact | undefined)[][] })[] {
  const name = text("说明", "Notes")[lang];
  const remarks = [...(caption ? [caption] : []), ...notes.map((note) => note[lang])];
  return [...tables, { name, columns: [name], rows: remarks.map((remark) => [remark]) }].map(({ rows, ...sheet }) => ({
    ...sheet,
    rows: Array.from(rows, (row) => row.map((cell) => (typeof cell === "object" ? Exact.of(cell.amount) : cell))),
  }));
}
