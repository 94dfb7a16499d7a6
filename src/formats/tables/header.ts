import type { Grid, GridRow } from "./grid.ts";

/** A column that a reader wants, with the headers that people give it. Earlier headers are the better match. */
export interface ColumnSpec {
  headers: readonly string[];
  /** Further headers, tried against the plain form of the header after all the listed ones. */
  pattern?: RegExp;
  required?: boolean;
  /** Many columns may match, and the reader chooses among them. */
  several?: boolean;
}

export type ColumnSpecs<Field extends string> = Readonly<Record<Field, ColumnSpec>>;

export interface Header<Field extends string> {
  /** The index of the header's row in the grid. */
  index: number;
  row: GridRow;
  /** For each field, the columns that match it best. More than one makes the table unclear. */
  columns: Map<Field, number[]>;
}

/** No header lies further down than this. */
export const ROWS_SEARCHED = 50;
export const TALLEST_HEADER = 3;

/** Without case, width, spaces, marks or a remark in brackets. */
function plain(header: string): string {
  return header
    .slice(0, 200)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[([【][^)\]】]*[)\]】]|\/?(?<![a-z])[万亿][股份元]$|[\s_\-*:.\u200b\ufeff]/g, "");
}

export function matchHeader<Field extends string>(
  typed: string,
  specs: ColumnSpecs<Field>,
): { field: Field; rank: number } | undefined {
  const whole = plain(typed);
  // A bilingual header, such as "工号 ID", goes by its Chinese.
  const header = /^(\p{Script=Han}{2,})\/?[a-z]{2,}$/u.exec(whole)?.[1] ?? whole;
  const entries = Object.entries(specs) as [Field, ColumnSpec][];
  for (const [field, { headers }] of entries) {
    const rank = headers.findIndex((known) => known === whole || known === header);
    if (rank >= 0) return { field, rank };
  }
  const [field] = entries.find(([, { pattern }]) => pattern?.test(header)) ?? [];
  return field && { field, rank: Infinity };
}

function columnsIn<Field extends string>(
  row: GridRow,
  below: GridRow | undefined,
  specs: ColumnSpecs<Field>,
): Map<Field, number[]> {
  const matches = row.cells.flatMap((cell, column) => {
    // A quantity's header may also span the columns of its percentages.
    if (cell?.merged && /^占|比例|^[(（]?[%％]/.test(below?.cells[column]?.text ?? "")) return [];
    const match = cell && matchHeader(cell.text, specs);
    return match && !(cell.merged && row.cells[column - 1]?.text === cell.text && !specs[match.field].required)
      ? [{ ...match, column }]
      : [];
  });
  const columns = new Map<Field, number[]>();
  for (const { field, rank, column } of matches) {
    if (matches.some((other) => other.field === field && other.rank < rank)) continue;
    columns.set(field, [...(columns.get(field) ?? []), column]);
  }
  return columns;
}

/** The row that names the most columns, if it names at least two. One with all the required ones comes first. */
export function findHeader<Field extends string>(grid: Grid, specs: ColumnSpecs<Field>): Header<Field> | undefined {
  let best: Header<Field> | undefined;
  for (const [index, row] of grid.rows.slice(0, ROWS_SEARCHED).entries()) {
    if (best && index > best.index + TALLEST_HEADER && missingColumns(best, specs).length === 0) break;
    const columns = columnsIn(row, grid.rows[index + 1], specs);
    const header = { index, row, columns };
    const gain = best ? missingColumns(best, specs).length - missingColumns(header, specs).length : 1;
    if (columns.size >= 2 && (gain > 0 || (gain === 0 && columns.size > (best?.columns.size ?? 0)))) best = header;
  }
  return best;
}

export function missingColumns<Field extends string>(header: Header<Field>, specs: ColumnSpecs<Field>): Field[] {
  return (Object.keys(specs) as Field[]).filter((field) => specs[field].required && !header.columns.has(field));
}
