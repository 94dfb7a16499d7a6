import type { Lang } from "../messages/text.ts";
import { grouped } from "../values/format.ts";
import widthOf from "../values/width.ts";
import { cellText, type Tables } from "./tables/table.ts";

/** Keeps a name in a plan from moving the cursor or starting a line of its own in a log. */
export function oneLine(value: string): string {
  return value.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

export type TerminalCell = string | number | null | undefined;

const shown = (cell: TerminalCell): string => (typeof cell === "number" ? grouped(cell) : oneLine(cell ?? ""));
const isFigure = (cell: TerminalCell): boolean =>
  typeof cell === "number" || /^[-≈]?[\d,]+(?:\.\d+%?|%)$/.test(cell ?? "");

/** Lines up a table for a terminal, with figures to the right. It reads the rows twice and keeps none. */
function* alignedLines(rows: () => Iterable<readonly TerminalCell[]>): Generator<string> {
  const widths: number[] = [];
  const figures: boolean[] = [];
  for (const row of rows()) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 0, widthOf(shown(cell)));
      figures[column] ||= isFigure(cell);
    }
  }
  const pad = (cell: TerminalCell, column: number): string => {
    const words = shown(cell);
    const gap = " ".repeat((widths[column] ?? 0) - widthOf(words));
    return figures[column] ? gap + words : words + gap;
  };
  for (const row of rows()) yield `  ${row.map(pad).join("  ")}`.trimEnd();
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
    const cells = function* (): Generator<readonly TerminalCell[]> {
      yield header;
      for (const row of rows) yield row.map((cell) => (typeof cell === "object" ? cellText(cell) : cell));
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
