import { type CellObject, read, SSF, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { decodeText } from "../decode.ts";
import { LIMITS, refuseOversize } from "../limits.ts";
import { isZip } from "../signatures.ts";
import { unzip } from "../zip.ts";
import { type Cell, type Grid, refuseOversizeGrid } from "./grid.ts";

/** XLSX or XLS: every sheet, with merged cells filled in. */
export function readWorkbook(bytes: Uint8Array, file: string): Grid[] {
  return gridsOf(open(isZip(bytes) ? vetted(bytes, file) : bytes, file), file);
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
  return gridsOf(open(markup, file), file);
}

function gridsOf(workbook: WorkBook, file: string): Grid[] {
  const date1904 = workbook.Workbook?.WBProps?.date1904 ?? false;
  return workbook.SheetNames.map((sheet, index) => ({
    file,
    sheet,
    hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    rows: cellsOf(workbook.Sheets[sheet] ?? {}, file, date1904).map((cells, row) => ({ line: row + 1, cells })),
  }));
}

/** The library unzips without limits, so it gets a copy that has been unzipped within ours. */
function vetted(bytes: Uint8Array, file: string): Uint8Array {
  const entries = unzip(bytes, file);
  for (const [name, content] of Object.entries(entries)) {
    if (!name.includes("worksheets/")) continue;
    const xml = Buffer.from(content.buffer, content.byteOffset, content.length);
    let rows = 0;
    for (let at = xml.indexOf("</row>"); at >= 0 && rows <= LIMITS.tableRows; at = xml.indexOf("</row>", at + 1))
      rows++;
    refuseOversizeGrid(file, rows, 0);
  }
  return zipSync(entries, { level: 0 });
}

function open(content: Uint8Array | string, file: string): WorkBook {
  try {
    // Without `raw`, an id such as 0012 in HTML would become a number.
    const form = typeof content === "string" ? ({ type: "string", raw: true } as const) : {};
    return read(content, { ...form, dense: true, cellNF: true, cellHTML: false, cellFormula: false });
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

function cellsOf(sheet: WorkSheet, file: string, date1904: boolean): (Cell | undefined)[][] {
  const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  refuseOversizeGrid(file, data.length, 0);
  refuseOversizeGrid(
    file,
    0,
    data.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0),
  );
  const rows = Array.from(data, (row) =>
    Array.from(row ?? [], (cell: CellObject | undefined) => cell && toCell(cell, date1904)),
  );
  let budget = LIMITS.tableRows * 10;
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const first = rows[start.r]?.[start.c];
    if (!first) continue;
    for (const [offset, row] of rows.slice(start.r, end.r + 1).entries()) {
      for (let column = start.c; column <= Math.min(end.c, LIMITS.tableColumns); column++) {
        if (--budget < 0) refuseOversizeGrid(file, Infinity, 0);
        if (offset > 0 || column > start.c) row[column] = { ...first, merged: true };
      }
    }
  }
  return rows;
}

function toCell(cell: CellObject, date1904: boolean): Cell {
  const shown = (cell.w ?? utils.format_cell(cell)).trim();
  if (cell.t !== "n" || typeof cell.v !== "number") return { text: shown };
  const parts = cell.z && SSF.is_date(cell.z) ? SSF.parse_date_code(cell.v, { date1904 }) : undefined;
  return parts ? { text: shown, date: `${parts.y}-${parts.m}-${parts.d}` } : { text: shown, number: cell.v };
}
