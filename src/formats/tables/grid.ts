import { type Location, refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { LIMITS } from "../limits.ts";
import type { CellMarks } from "./cell-marks.ts";

export interface Cell extends Pick<CellMarks, "struck" | "uncalculated"> {
  /** What the user sees. */
  text: string;
  /** What a workbook's numeric cell holds, which may have more digits than it shows. */
  number?: number;
  /** A workbook's date cell, as text that `parseDate` reads if it gives a day. */
  date?: string;
  /** The day that the number stands for if it is a date, where the workbook has lost the format that would tell. */
  possibleDate?: string;
  /** The cell lies under a merge, and this is the value of the merge's first cell. */
  merged?: true;
}

export interface GridRow {
  line: number;
  cells: readonly (Cell | undefined)[];
}

/** One sheet of a workbook, or a whole delimited file. */
export interface Grid {
  file: string;
  /** Absent for a delimited file. */
  sheet?: string;
  hidden?: boolean;
  /** Only the top left corner has been read. That matters only if this sheet is the one wanted. */
  oversize?: boolean;
  rows: readonly GridRow[];
}

function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function cellLocation({ file, sheet }: Omit<Grid, "rows">, line: number, column: number): Location {
  return { file, line, column: column + 1, cell: `${sheet ? `${sheet}!` : ""}${columnLetters(column)}${line}` };
}

export function refuseOversizeGrid(file: string, sheet?: string): never {
  const { tableRows, tableColumns } = LIMITS;
  return refuse(
    text(
      `${sheet ? `工作表“${sheet}”` : "表格"}超过 ${tableRows} 行或 ${tableColumns} 列的上限。`,
      `The ${sheet ? `sheet "${sheet}"` : "table"} is over the limit of ${tableRows} rows or ${tableColumns} columns.`,
    ),
    { location: startOf(file) },
  );
}
