import { type CellObject, type Range, read, SSF, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { decodeText } from "../decode.ts";
import { LIMITS, refuseOversize } from "../limits.ts";
import { isZip } from "../signatures.ts";
import { unzip } from "../zip.ts";
import type { CellMarks, MarkedCell } from "./cell-marks.ts";
import type { Cell, Grid } from "./grid.ts";
import { ROWS_SEARCHED } from "./header.ts";
import { xlsMarks } from "./xls-marks.ts";
import { xlsStream } from "./xls-stream.ts";
import { XlsxParts } from "./xlsx-marks.ts";

/** XLSX or XLS: every sheet, with merged cells filled in. */
export function readWorkbook(bytes: Uint8Array, file: string): Grid[] {
  if (isZip(bytes)) return readXlsx(bytes, file);
  const records = unlessDamaged(file, () => xlsStream(bytes));
  const workbook = open(records, file);
  const marks = unlessDamaged(file, () => xlsMarks(records));
  return gridsOf(workbook, file, (sheet) => marks[sheet] ?? []);
}

/** The library unzips without limits, so it gets a copy that has been unzipped within ours. */
function readXlsx(bytes: Uint8Array, file: string): Grid[] {
  const entries = unzip(bytes, file);
  const overlong = new Set<string | undefined>();
  for (const [name, content] of Object.entries(entries)) {
    const top = name.includes("worksheets/") && topOfOverlongSheet(content);
    if (!top) continue;
    entries[name] = top;
    overlong.add(name);
  }
  const workbook = open(zipSync(entries, { level: 0 }), file);
  const parts = unlessDamaged(file, () => new XlsxParts(entries));
  // A shortened sheet that cannot be told from the others must not pass for a whole one.
  const untraced = [...overlong].some((name) => !parts.sheets.includes(name ?? ""));
  return gridsOf(workbook, file, (sheet) => unlessDamaged(file, () => parts.markedCells(sheet))).map((grid, sheet) =>
    untraced || overlong.has(parts.sheets[sheet]) ? { ...grid, oversize: true } : grid,
  );
}

/** Of a sheet with too many rows, just enough to see whether it is the one wanted. */
function topOfOverlongSheet(content: Uint8Array): Uint8Array | undefined {
  const xml = new TextDecoder().decode(content);
  let [rows, top] = [0, 0];
  for (const { index } of xml.matchAll(/<\/row>/g)) {
    if (++rows === ROWS_SEARCHED) top = index;
    if (rows > LIMITS.tableRows) return new TextEncoder().encode(`${xml.slice(0, top)}</row></sheetData></worksheet>`);
  }
  return undefined;
}

/** An HTML table, or the XML of Excel 2003. */
export function readMarkup(bytes: Uint8Array, file: string): Grid[] {
  refuseOversize(file, bytes.length, LIMITS.markupBytes);
  const markup = decodeText(bytes, file).trimStart();
  // The library's time grows with the merged cells times all cells, and with the area that each claims.
  const spans = [...markup.matchAll(/(rowspan|MergeDown|colspan|MergeAcross)\s{0,9}=\s{0,9}["']?\s{0,9}(\d+)/gi)];
  const merges = spans.filter(([, name = "", span]) => Number(span) > (/span/i.test(name) ? 1 : 0));
  if (merges.length > LIMITS.markupMerges || merges.some(([, , span]) => Number(span) > LIMITS.markupMerges))
    refuse(
      text(
        "合并的单元格过多。请用 Excel 另存为 .xlsx。",
        "Too many cells are merged. Save the file from Excel as .xlsx.",
      ),
      { location: startOf(file) },
    );
  return gridsOf(open(markup, file), file, () => []);
}

function gridsOf(workbook: WorkBook, file: string, markedCells: (sheet: number) => MarkedCell[]): Grid[] {
  const date1904 = workbook.Workbook?.WBProps?.date1904 ?? false;
  return workbook.SheetNames.map((sheet, index) => ({
    file,
    sheet,
    hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    ...contentOf(workbook.Sheets[sheet] ?? {}, markedCells(index), date1904),
  }));
}

function open(content: Uint8Array | string, file: string): WorkBook {
  // Without `raw`, an id such as 0012 in HTML would become a number.
  const form = typeof content === "string" ? ({ type: "string", raw: true } as const) : {};
  return unlessDamaged(file, () =>
    read(content, { ...form, dense: true, cellNF: true, cellHTML: false, cellFormula: false }),
  );
}

function unlessDamaged<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch {
    return refuse(
      text(
        "无法打开这个工作簿：它可能已加密或已损坏。请去掉密码，另存为 .xlsx 或 .csv。",
        "The workbook cannot be opened: it may be encrypted or damaged. Save it without a password as .xlsx or .csv.",
      ),
      { location: startOf(file) },
    );
  }
}

type Rows = (Cell | undefined)[][];

function contentOf(
  sheet: WorkSheet,
  marked: readonly MarkedCell[],
  date1904: boolean,
): Pick<Grid, "rows" | "oversize"> {
  const { tableRows, tableColumns } = LIMITS;
  const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  const oversize = data.length > tableRows || data.some((row) => (row?.length ?? 0) > tableColumns);
  const height = oversize ? ROWS_SEARCHED : tableRows;
  const rows: Rows = Array.from(data.slice(0, height), (row = []) =>
    Array.from(row.slice(0, tableColumns), (cell: CellObject | undefined) => cell && toCell(cell, {}, date1904)),
  );
  for (const { row, column, ...marks } of marked) {
    // The library leaves out a formula that has no result.
    const cell = data[row]?.[column] ?? (marks.uncalculated && { t: "s" as const, v: "" });
    if (!cell || !(row >= 0 && row < height && column < tableColumns)) continue;
    while (rows.length <= row) rows.push([]);
    (rows[row] ?? [])[column] = toCell(cell, marks, date1904);
  }
  const filled = fillMerges(rows, sheet["!merges"] ?? []);
  return { rows: rows.map((cells, row) => ({ line: row + 1, cells })), oversize: oversize || !filled };
}

/** False if the merges cover more cells than any real list has. */
function fillMerges(rows: Rows, merges: readonly Range[]): boolean {
  let budget = LIMITS.tableRows * 10;
  for (const { s: start, e: end } of merges) {
    const first = rows[start.r]?.[start.c];
    if (!first) continue;
    for (const [offset, row] of rows.slice(start.r, end.r + 1).entries()) {
      for (let column = start.c; column <= Math.min(end.c, LIMITS.tableColumns); column++) {
        if (--budget < 0) return false;
        if (offset > 0 || column > start.c) row[column] = { ...first, merged: true };
      }
    }
  }
  return true;
}

function toCell(cell: CellObject, { dateFormat, formatLost, ...marks }: CellMarks, date1904: boolean): Cell {
  const shown = (cell.w ?? utils.format_cell(cell)).trim();
  if (cell.t !== "n" || typeof cell.v !== "number") return { text: shown, ...marks };
  const format = dateFormat ?? String(cell.z ?? "");
  const parts = formatLost || SSF.is_date(format) ? SSF.parse_date_code(cell.v, { date1904 }) : undefined;
  if (!parts) return { text: shown, number: cell.v, ...marks };
  const date = `${parts.y}-${parts.m}-${parts.d}`;
  if (formatLost) return { text: shown, number: cell.v, possibleDate: parts.y >= 2000 ? date : undefined, ...marks };
  // Excel stores a typed 2025年1月 as the first of the month, a day that nobody gave.
  const monthOnly = parts.d === 1 && !/d/i.test(format.replace(/\[[^\]]*\]/g, ""));
  return {
    text: dateFormat ? SSF.format(dateFormat, cell.v, { date1904 }) : shown,
    date: monthOnly ? `${parts.y}年${parts.m}月` : date,
    ...marks,
  };
}
