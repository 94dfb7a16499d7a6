import { CFB } from "@e965/xlsx";
import { viewOf } from "../bytes.ts";

const BIFF5 = 0x500;
/** Where the records of [MS-XLS] that serve formulas give their length. Some have had several numbers. */
const FORMULA_RECORDS = [
  { name: "Formula", types: [0x006, 0x206, 0x406], lengthAt: 20 },
  { name: "ExternSheet", types: [0x017], lengthAt: 0 },
  { name: "Lbl", types: [0x018, 0x218], lengthAt: 4 },
  { name: "Array", types: [0x021, 0x221], lengthAt: 12 },
  { name: "ShrFmla", types: [0x4bc], lengthAt: 8 },
];
const LENGTH_AT = new Map(FORMULA_RECORDS.flatMap(({ types, lengthAt }) => types.map((type) => [type, lengthAt])));

/**
 * The records of an XLS file, with every formula emptied and its result kept. Only results are read, and on a damaged
 * formula the library never returns. Throws if the file holds no workbook of Excel 5 or later.
 */
export function xlsStream(bytes: Uint8Array): Uint8Array {
  const container = CFB.read(bytes, { type: "array" });
  const stream = Uint8Array.from((CFB.find(container, "/Workbook") ?? CFB.find(container, "/Book"))?.content ?? []);
  const view = viewOf(stream);
  const word = (at: number): number => view.getUint16(at, true);
  if (word(0) !== 0x809 || word(4) < BIFF5) throw new RangeError("this is no workbook of Excel 5 or later");
  for (let at = 0; at + 4 <= stream.length; at += 4 + word(at + 2)) {
    const lengthAt = LENGTH_AT.get(word(at));
    if (lengthAt === undefined) continue;
    if (word(at + 2) < lengthAt + 2) throw new RangeError("a formula is cut short");
    view.setUint16(at + 4 + lengthAt, 0);
  }
  return stream;
}
