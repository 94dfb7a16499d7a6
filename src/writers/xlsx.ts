import writeXlsxFile, { type Cell } from "write-excel-file/universal";
import { oneLine, printable } from "../formats/printable.ts";
import type { Sheet, SheetValue, Workbook } from "../reports/workbook.ts";
import { CORE_PROPERTIES, coreProperties, repack } from "./office.ts";

/** In the widths of a digit, as Excel counts. */
const COLUMN_WIDTH = { least: 8, most: 60, margin: 3 };
const DECIMALS = { fewest: 2, most: 6 };
const LONGEST_SHEET_NAME = 31;

/** Excel reads `_x0041_` in a cell as the character with that code. */
function escapeText(text: string): string {
  const asCode = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`;
  // The library looks strings up in a plain object, where it would find "constructor" already there.
  return text in Object.prototype ? text.replace(/^./, asCode) : text.replace(/_(?=x[\da-f]{4}_)/gi, asCode);
}

/** The text format keeps a string from becoming a number or a formula, even when someone edits the cell. */
function textCell(text: string): { type: StringConstructor; value: string; format: string } {
  return { type: String, value: escapeText(printable(text)), format: "@" };
}

function cellOf(value: SheetValue): Cell {
  if (value === undefined) return null;
  if (typeof value === "string") return textCell(value);
  if (typeof value === "number") return { type: Number, value, format: "#,##0" };
  const decimals = Math.min(Math.max(value.decimalPlaces() ?? DECIMALS.most, DECIMALS.fewest), DECIMALS.most);
  return { type: Number, value: Number(value.toFixed(12)), format: `#,##0.${"0".repeat(decimals)}` };
}

function shownWidth(value: SheetValue): number {
  if (value === undefined) return 0;
  if (typeof value !== "string") return (typeof value === "number" ? String(value) : value.toFixed(2)).length * 1.3;
  return value.length + (value.match(/[\u2e80-\uffff]/g)?.length ?? 0);
}

function columnWidths({ columns, rows }: Sheet): { width: number }[] {
  return columns.map((title, index) => {
    const widest = rows.reduce((most, row) => Math.max(most, shownWidth(row[index])), shownWidth(title));
    return {
      width: Math.ceil(Math.min(Math.max(widest + COLUMN_WIDTH.margin, COLUMN_WIDTH.least), COLUMN_WIDTH.most)),
    };
  });
}

/** Excel refuses to open a file in which a sheet's name is long, repeated, or has certain characters. */
function sheetNames(sheets: readonly Sheet[]): string[] {
  const taken = new Set<string>();
  return sheets.map(({ name }) => {
    const legal = oneLine(name).replace(/[[\]/\\:*?']/g, "_") || "Sheet";
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` (${count})` : "";
      const candidate = printable(legal.slice(0, LONGEST_SHEET_NAME - suffix.length)) + suffix;
      if (taken.has(candidate.toLowerCase())) continue;
      taken.add(candidate.toLowerCase());
      return candidate;
    }
  });
}

/** Prints on A4 sideways, one page wide, so that a person's row stays whole. The library cannot fit a sheet to the page. */
function fitToPageWidth(xml: string): string {
  return xml
    .replace(/<worksheet [^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
    .replace("</worksheet>", '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>$&');
}

export async function writeWorkbook(workbook: Workbook): Promise<Uint8Array> {
  const names = sheetNames(workbook.sheets);
  const head = { fontWeight: "bold", align: "center", backgroundColor: "#EDEDED", bottomBorderStyle: "thin" } as const;
  const sheets = workbook.sheets.map((sheet, index) => ({
    sheet: names[index],
    columns: columnWidths(sheet),
    stickyRowsCount: 1,
    data: [
      sheet.columns.map((title) => ({ ...textCell(title), ...head })),
      ...sheet.rows.map((row) => row.map(cellOf)),
    ],
  }));
  const archive = await writeXlsxFile(sheets, { fontFamily: "宋体", fontSize: 11 }).toBlob();
  const type = "application/vnd.openxmlformats-package.core-properties+xml";
  const relation = "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
  return repack(await archive.arrayBuffer(), {
    ...Object.fromEntries(sheets.map((_, index) => [`xl/worksheets/sheet${index + 1}.xml`, fitToPageWidth])),
    [CORE_PROPERTIES]: () => coreProperties(workbook),
    "[Content_Types].xml": (xml) =>
      xml.replace("</Types>", `<Override PartName="/${CORE_PROPERTIES}" ContentType="${type}"/>$&`),
    "_rels/.rels": (xml) =>
      xml.replace("</Relationships>", `<Relationship Id="core" Type="${relation}" Target="${CORE_PROPERTIES}"/>$&`),
  });
}
