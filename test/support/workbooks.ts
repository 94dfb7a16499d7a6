import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";

export const cell = (v, z) => ({ t: "n", v, z });

export function workbook(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, { rows, merges = [] }] of Object.entries(sheets)) {
    utils.book_append_sheet(
      book,
      Object.assign(utils.aoa_to_sheet(rows), { "!merges": merges.map(utils.decode_range) }),
      name,
    );
  }
  return write(book, { type: "buffer", bookType });
}

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** The attributes and content of cells that the library cannot write, for `rawWorkbook`. */
export const struck = (words) => ({ xml: `s="1" t="inlineStr"><is><t>${words}</t></is>` });
export const corrected = (old, now) => ({
  xml: `t="inlineStr"><is><r><rPr><strike/></rPr><t>${old}</t></r><r><t>${now}</t></r></is>`,
});
export const formula = (result) => ({ xml: `><f>90+5</f>${result === undefined ? "" : `<v>${result}</v>`}` });
export const builtInFormat = (value) => ({ xml: `s="2"><v>${value}</v>` });

/** One sheet, 名单. `formatId` is the number format of `builtInFormat` cells. */
export function rawWorkbook(rows, { formatId = 0, fullCalcOnLoad = false } = {}) {
  const xmlOf = (value) => value.xml ?? `t="inlineStr"><is><t>${value}</t></is>`;
  const data = rows.map(
    (row, r) =>
      `<row r="${r + 1}">${row.map((value, c) => `<c r="${utils.encode_cell({ r, c })}" ${xmlOf(value)}</c>`).join("")}</row>`,
  );
  const parts = {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${OFFICE}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets><sheet name="名单" sheetId="1" r:id="a"/></sheets><calcPr fullCalcOnLoad="${Number(fullCalcOnLoad)}"/></workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellXfs><xf numFmtId="0" fontId="0"/><xf numFmtId="0" fontId="1"/><xf numFmtId="${formatId}" fontId="0"/></cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
