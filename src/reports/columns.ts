import type { Lang } from "../messages/text.ts";
import { lengthWithCommas, withCommas } from "../values/format.ts";
import widthOf from "../values/width.ts";
import { type Cell, cellText, type Tables } from "./tables/table.ts";

/** Keeps a name in a plan from moving the cursor or starting a line of its own in a log. */
export function oneLine(value: string): string {
  return value.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

export type TerminalCell = string | number | null | undefined;

const isFigure = (cell: Cell | null): boolean =>
  typeof cell === "number" || /^[-≈]?[\d,]+(?:\.\d+%?|%)$/.test(cellText(cell ?? ""));

/** A figure's digits without commas. Undefined for words. */
function digitsOf(cell: Cell | null): string | undefined {
  return typeof cell === "number" ? String(cell) : typeof cell === "object" ? cell?.amount : undefined;
}

/** A column of words often repeats the cell above, which is then not measured again. */
class Column {
  #width = 0;
  #hasFigures = false;
  #last = { cell: "", words: "", width: 0 };

  fit(cell: Cell | null): void {
    if (cell === this.#last.cell) return;
    const digits = digitsOf(cell);
    this.#width = Math.max(this.#width, digits === undefined ? this.#shown(cell).width : lengthWithCommas(digits));
    this.#hasFigures ||= isFigure(cell);
  }

  pad(cell: Cell | null): string {
    const digits = digitsOf(cell);
    const { words, width } =
      digits === undefined ? this.#shown(cell) : { words: withCommas(digits), width: lengthWithCommas(digits) };
    const gap = " ".repeat(this.#width - width);
    return this.#hasFigures ? gap + words : words + gap;
  }

  #shown(given: Cell | null): { words: string; width: number } {
    const cell = typeof given === "string" ? given : "";
    if (cell === this.#last.cell) return this.#last;
    const words = oneLine(cell);
    this.#last = { cell, words, width: widthOf(words) };
    return this.#last;
  }
}

/** Lines up a table for a terminal, with figures to the right. It reads the rows twice and keeps none. */
function* alignedLines(rows: () => Iterable<readonly (Cell | null)[]>): Generator<string> {
  const columns: Column[] = [];
  for (const row of rows()) {
    while (columns.length < row.length) columns.push(new Column());
    for (let index = 0; index < row.length; index++) columns[index]?.fit(row[index]);
  }
  for (const row of rows()) yield `  ${row.map((cell, index) => columns[index]?.pad(cell)).join("  ")}`.trimEnd();
}

export function columns(rows: readonly (readonly TerminalCell[])[]): string {
  return [...alignedLines(() => rows)].join("\n");
}

/** A titled table, or nothing where it has no rows. */
export function section(title: string, header: readonly string[], rows: readonly (readonly TerminalCell[])[]): string {
  return rows.length === 0 ? "" : `${title}\n${columns([header, ...rows])}`;
}

/** It comes in pieces: whole, a large plan's statement would be a hundred megabytes. */
export function* tablesText({ caption, tables, notes }: Tables, lang: Lang): Generator<string> {
  if (caption) yield `${caption}\n`;
  for (const [index, { name, columns: header, rows }] of tables.entries()) {
    yield `${caption || index > 0 ? "\n" : ""}${oneLine(name)}\n`;
    const cells = function* (): Generator<readonly Cell[]> {
      yield header;
      yield* rows;
    };
    for (const line of alignedLines(cells)) yield `${line}\n`;
  }
  if (notes.length > 0) yield `\n${notes.map((note) => oneLine(note[lang])).join("\n")}\n`;
}

export function paragraphs(parts: readonly string[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
