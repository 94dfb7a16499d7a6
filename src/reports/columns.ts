import { grouped } from "../values/format.ts";
import widthOf from "../values/width.ts";

/** Keeps a name in a plan from moving the cursor or starting a line of its own in a log. */
export function oneLine(value: string): string {
  return value.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

/** Lines up a table for a terminal. A column of figures is set to the right. */
export function columns(rows: readonly (readonly (string | number | null | undefined)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === "number" ? grouped(cell) : oneLine(cell ?? ""))));
  const count = cells[0]?.length ?? 0;
  const widths = Array.from({ length: count }, (_, column) =>
    cells.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? "")), 0),
  );
  const figures = widths.map((_, column) =>
    rows
      .slice(1)
      .some((row) => typeof row[column] === "number" || /^[-≈]?[\d,]+(?:\.\d+%?|%)$/.test(String(row[column]))),
  );
  const pad = (cell: string, column: number): string => {
    const gap = " ".repeat((widths[column] ?? 0) - widthOf(cell));
    return figures[column] ? gap + cell : cell + gap;
  };
  return cells.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd()).join("\n");
}

/** A titled table, or nothing where it has no rows. */
export function section(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number | null | undefined)[])[],
): string {
  return rows.length === 0 ? "" : `${title}\n${columns([header, ...rows])}`;
}

export function paragraphs(parts: readonly string[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
