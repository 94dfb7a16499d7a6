import { utils } from "@e965/xlsx";
import { SaxesParser } from "saxes";
import { type CellStyle, type MarkedCell, marksOf } from "./cell-marks.ts";

type Attributes = Record<string, string | undefined>;
type Runs = (boolean | undefined)[];

/** Elements are named without their prefix. */
interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  close?(name: string, content: string, parent: string | undefined): void;
}

const STRIKE = /<(?:\w+:)?strike\b(?! val="(?:0|false)")/;
const FIRST_CUSTOM_FORMAT = 164;
const FORMULA = /<(?:\w+:)?f[ >/]/;

function visit(xml: string, visitor: Visitor): void {
  const parser = new SaxesParser();
  const open: string[] = [];
  let content = "";
  // The library has read the workbook in spite of any such fault, and the parser carries on too.
  parser.on("error", () => undefined);
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, open.at(-1));
    open.push(name);
    content = "";
  });
  parser.on("text", (text) => {
    content += text;
  });
  parser.on("closetag", () => {
    const name = open.pop() ?? "";
    visitor.close?.(name, content, open.at(-1));
  });
  parser.write(xml).close();
}

const isOn = (flag = "1"): boolean => flag === "1" || flag === "true";

/** Gathers the runs of each string, whether shared (`si`) or in its cell (`is`). */
function stringVisitor(found: (runs: Runs) => void): Required<Visitor> {
  let runs: Runs = [];
  let struck: boolean | undefined;
  return {
    open(name, { val }) {
      if (name === "si" || name === "is") runs = [];
      if (name === "si" || name === "is" || name === "r") struck = undefined;
      else if (name === "rPr") struck = false;
      else if (name === "strike") struck = isOn(val);
    },
    close(name, content, parent) {
      if (name === "t" && parent !== "rPh" && content.trim()) runs.push(struck);
      else if (name === "si" || name === "is") found(runs);
    },
  };
}

function stylesIn(xml: string): CellStyle[] {
  const struckFonts: boolean[] = [];
  const customFormats = new Set<number>();
  const styles: CellStyle[] = [];
  visit(xml, {
    open(name, { val, fontId, numFmtId }, parent) {
      // The fonts of conditional formats come after the cell styles, and so change none of them.
      if (name === "font") struckFonts.push(false);
      else if (name === "strike") struckFonts[struckFonts.length - 1] = isOn(val);
      else if (name === "numFmt") customFormats.add(Number(numFmtId));
      else if (name === "xf" && parent === "cellXfs")
        styles.push({ struck: struckFonts[Number(fontId ?? 0)] ?? false, formatId: Number(numFmtId) });
    },
  });
  return styles.map((style) =>
    style.formatId >= FIRST_CUSTOM_FORMAT && !customFormats.has(style.formatId)
      ? { ...style, formatLost: true }
      : style,
  );
}

/** The parts of an XLSX file, for what the library leaves out. */
export class XlsxParts {
  /** The part that holds each sheet, in the order of the tabs. */
  readonly sheets: string[] = [];
  readonly #entries: Readonly<Record<string, Uint8Array>>;
  readonly #styles: CellStyle[];
  readonly #strings: Runs[] = [];
  #awaitsCalculation = false;

  constructor(entries: Readonly<Record<string, Uint8Array>>) {
    this.#entries = entries;
    const targets = new Map<string | undefined, string>();
    visit(this.#xml("xl/_rels/workbook.xml.rels"), {
      open: (_, { Id, Target = "" }) => targets.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
    });
    visit(this.#xml("xl/workbook.xml"), {
      open: (name, attributes) => {
        const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
        if (name === "sheet") this.sheets.push(targets.get(id) ?? "");
        if (name === "calcPr") this.#awaitsCalculation = isOn(attributes.fullCalcOnLoad ?? "0");
      },
    });
    this.#styles = stylesIn(this.#xml("xl/styles.xml"));
    const strings = this.#xml("xl/sharedStrings.xml");
    if (STRIKE.test(strings) || this.#styles.some(({ struck }) => struck))
      visit(
        strings,
        stringVisitor((runs) => this.#strings.push(runs)),
      );
  }

  markedCells(sheet: number): MarkedCell[] {
    const xml = this.#xml(this.sheets[sheet] ?? "");
    const styled = this.#strings.length > 0 || this.#styles.some((style) => marksOf(style, undefined, false));
    if (!styled && !STRIKE.test(xml) && !FORMULA.test(xml)) return [];
    const marked: MarkedCell[] = [];
    let [row, column] = [-1, -1];
    let cell: { attributes: Attributes; formula?: true; value?: string; runs?: Runs } = { attributes: {} };
    const inline = stringVisitor((runs) => {
      cell.runs = runs;
    });
    visit(xml, {
      open(name, attributes, parent) {
        inline.open(name, attributes, parent);
        if (name === "row") [row, column] = [attributes.r ? Number(attributes.r) - 1 : row + 1, -1];
        if (name !== "c") return;
        column = attributes.r ? utils.decode_cell(attributes.r).c : column + 1;
        cell = { attributes };
      },
      close: (name, content, parent) => {
        inline.close(name, content, parent);
        if (name === "f") cell.formula = true;
        if (name === "v") cell.value = content;
        if (name !== "c") return;
        const { s: style = 0, t: type } = cell.attributes;
        const runs = type === "s" ? this.#strings[Number(cell.value)] : cell.runs;
        const uncalculated = Boolean(cell.formula) && !cell.runs && this.#isPlaceholder(cell.value, type);
        const marks = marksOf(this.#styles[Number(style)], runs, uncalculated);
        if (marks) marked.push({ row, column, ...marks });
      },
    });
    return marked;
  }

  #isPlaceholder(result: string | undefined, type: string | undefined): boolean {
    if (result === undefined || (result === "" && type !== "str")) return true;
    return this.#awaitsCalculation && type !== "s" && Number(result) === 0;
  }

  #xml(part: string): string {
    return new TextDecoder().decode(this.#entries[part]);
  }
}
