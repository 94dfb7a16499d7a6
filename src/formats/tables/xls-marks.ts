import { viewOf } from "../bytes.ts";
import { type CellStyle, type MarkedCell, marksOf } from "./cell-marks.ts";

/** Record types of [MS-XLS], the format of Excel 97 to 2003. */
const RECORD = {
  formula: 0x06,
  end: 0x0a,
  font: 0x31,
  continuation: 0x3c,
  uncalculated: 0x5e,
  sheet: 0x85,
  numbers: 0xbd,
  style: 0xe0,
  strings: 0xfc,
  sharedString: 0xfd,
} as const;
/** Number, Label, BoolErr and RK. */
const PLAIN_CELLS = [0x203, 0x204, 0x205, 0x27e];
const BIFF8 = 0x600;

interface BiffRecord {
  type: number;
  data: DataView;
}

type Runs = (boolean | undefined)[];

const word = (data: DataView, at: number): number => data.getUint16(at, true);

/** The records of the workbook's own section, or of one sheet. */
function sectionAt(stream: DataView, start: number): BiffRecord[] {
  const records: BiffRecord[] = [];
  for (let at = start; at + 4 <= stream.byteLength && word(stream, at) !== RECORD.end; at += 4 + word(stream, at + 2))
    records.push({ type: word(stream, at), data: new DataView(stream.buffer, at + 4, word(stream, at + 2)) });
  return records;
}

/** Reads the table of shared strings, which runs on from record to record. */
class StringTable {
  readonly #records: readonly DataView[];
  #record = 0;
  #at = 8;

  constructor(records: readonly DataView[]) {
    this.#records = records;
  }

  get done(): boolean {
    return this.#record >= this.#records.length - 1 && this.#atEndOfRecord;
  }

  /** The next string's runs, leaving out those that hold only spaces. */
  nextRuns(isStruck: (font: number) => boolean): Runs {
    const length = this.#number(2);
    const flags = this.#number(1);
    const runCount = flags & 8 ? this.#number(2) : 0;
    const phoneticBytes = flags & 4 ? this.#number(4) : 0;
    let characters = "";
    for (let wide = flags & 1; characters.length < length; ) {
      // Each record says anew whether its characters take one byte or two.
      if (this.#atEndOfRecord) wide = this.#number(1) & 1;
      characters += String.fromCharCode(this.#number(wide ? 2 : 1));
    }
    const runs: { start: number; struck?: boolean }[] = [{ start: 0 }];
    while (runs.length <= runCount) runs.push({ start: this.#number(2), struck: isStruck(this.#number(2)) });
    for (let skipped = 0; skipped < phoneticBytes; skipped++) this.#number(1);
    return runs
      .filter(({ start }, index) => characters.slice(start, runs[index + 1]?.start).trim())
      .map(({ struck }) => struck);
  }

  get #atEndOfRecord(): boolean {
    return this.#at >= (this.#records[this.#record]?.byteLength ?? 0);
  }

  #number(bytes: number): number {
    let value = 0;
    for (let index = 0; index < bytes; index++) {
      if (this.#atEndOfRecord) [this.#record, this.#at] = [this.#record + 1, 0];
      const record = this.#records[this.#record];
      if (!record) throw new RangeError("the string table is cut short");
      value += record.getUint8(this.#at++) * 256 ** index;
    }
    return value;
  }
}

function sharedStrings(globals: readonly BiffRecord[], isStruck: (font: number) => boolean): Runs[] {
  const first = globals.findIndex(({ type }) => type === RECORD.strings);
  const head = globals[first]?.data;
  if (!head) return [];
  const after = globals.findIndex(({ type }, index) => index > first && type !== RECORD.continuation);
  const table = new StringTable(globals.slice(first, after < 0 ? undefined : after).map(({ data }) => data));
  const strings: Runs[] = [];
  while (!table.done && strings.length < head.getUint32(4, true)) strings.push(table.nextRuns(isStruck));
  return strings;
}

function markedCells(
  sheet: readonly BiffRecord[],
  styles: readonly CellStyle[],
  strings: readonly Runs[],
): MarkedCell[] {
  const awaitsCalculation = sheet.some(({ type }) => type === RECORD.uncalculated);
  return sheet.flatMap(({ type, data }) => {
    if (![...PLAIN_CELLS, RECORD.formula, RECORD.numbers, RECORD.sharedString].includes(type)) return [];
    const runs = type === RECORD.sharedString ? strings[data.getUint32(6, true)] : undefined;
    const uncalculated = awaitsCalculation && type === RECORD.formula && data.getFloat64(6, true) === 0;
    const length = type === RECORD.numbers ? (data.byteLength - 6) / 6 : 1;
    return Array.from({ length }, (_, index) => {
      const marks = marksOf(styles[word(data, 4 + 6 * index)], runs, uncalculated);
      return marks ? [{ row: word(data, 0), column: word(data, 2) + index, ...marks }] : [];
    }).flat();
  });
}

/** The marked cells of each sheet of an XLS file, in the order of the tabs. */
export function xlsMarks(records: Uint8Array): MarkedCell[][] {
  const stream = viewOf(records);
  if (word(stream, 4) !== BIFF8) return [];
  const globals = sectionAt(stream, 0);
  const all = (wanted: number): DataView[] => globals.filter(({ type }) => type === wanted).map(({ data }) => data);
  const struckFonts = all(RECORD.font).map((data) => Boolean(word(data, 2) & 8));
  // The format has no font number 4.
  const isStruck = (font: number): boolean => struckFonts[font > 4 ? font - 1 : font] ?? false;
  const styles = all(RECORD.style).map((data) => ({ struck: isStruck(word(data, 0)), formatId: word(data, 2) }));
  const strings = struckFonts.includes(true) ? sharedStrings(globals, isStruck) : [];
  return all(RECORD.sheet).map((data) => markedCells(sectionAt(stream, data.getUint32(0, true)), styles, strings));
}
