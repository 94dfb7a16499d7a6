import type { Grid, GridCell } from "../../documents/grid.ts";
import type { Glyph, Metrics } from "./glyphs.ts";
import { extentOf } from "./lines.ts";
import { TABLE, TEXT_AREA } from "./style.ts";

/** In points. The widths fill the text area. */
export interface Columns {
  size: number;
  widths: number[];
}

/** Four widths for each column, in ems: no figure is cut; nor in a much wider font; no short cell wraps; nothing wraps. */
type Needs = Record<"least" | "safe" | "snug" | "full", number[]>;

/** Cells up to these lengths, in characters, read badly when wrapped. */
const SHORT = { body: 8.5, head: 5 };
/** Past this length, more text earns a column no more width. */
const LONG = 36;

/** Word spaces figures a little more widely than is measured here. */
const SLACK = 0.15;
/** A column that is this few characters short of not wrapping is served before the others. */
const NEARLY = 3;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function widen(widths: number[], { column, columnSpan }: GridCell, ems: number): void {
  const end = column + columnSpan;
  let lack = ems + 2 * TABLE.sidePadding + SLACK;
  for (let index = column; index < end; index++) lack -= widths[index] ?? 0;
  for (let index = column; index < end && lack > 0; index++) widths[index] = (widths[index] ?? 0) + lack / columnSpan;
}

type GlyphsOf = (cell: GridCell, inHead: boolean) => readonly Glyph[];

/** Chinese characters are one em wide in every font. */
function extentWith(glyphs: readonly Glyph[], slack: number): ReturnType<typeof extentOf> {
  return extentOf(glyphs.map((glyph) => (glyph.width < 1 ? { ...glyph, width: glyph.width * (1 + slack) } : glyph)));
}

function needsOf(grid: Grid, glyphsOf: GlyphsOf, slack: number): Needs {
  const zeros = (): number[] => grid.align.map(() => 0);
  const needs = { least: zeros(), safe: zeros(), snug: zeros(), full: zeros() };
  // Cells of one column go first, so that a merged cell adds only what its columns still lack.
  for (const merged of [false, true]) {
    for (const part of ["head", "body"] as const) {
      for (const cells of grid[part]) {
        for (const cell of cells) {
          if (cell.columnSpan > 1 !== merged) continue;
          const glyphs = glyphsOf(cell, part === "head");
          const near = slack ? extentWith(glyphs, slack / 3) : extentOf(glyphs);
          const { least, most } = slack ? extentWith(glyphs, slack) : near;
          // A word that would take over half the line is cut rather than let crush the other columns.
          const capped = (ems: number): number => Math.max(1, Math.min(ems, LONG * 0.6));
          const word = capped(least);
          widen(needs.least, cell, capped(near.least));
          widen(needs.safe, cell, word);
          widen(needs.snug, cell, Math.max(word, Math.min(most, SHORT[part])));
          widen(needs.full, cell, Math.max(word, Math.min(most, LONG)));
        }
      }
    }
  }
  return needs;
}

/** The widths, part of the way from `narrow` to `wide`, that add up to `room`. */
function between(narrow: number[], wide: number[], room: number): number[] {
  const share = (room - sum(narrow)) / (sum(wide) - sum(narrow));
  return narrow.map((width, index) => width + ((wide[index] ?? 0) - width) * share);
}

function shareOut({ least, safe, snug, full }: Needs, room: number): number[] {
  if (sum(full) <= room) return full.map((width) => width + (room - sum(full)) / full.length);
  if (sum(snug) <= room) {
    const eased = full.map((width, index) => (width - (snug[index] ?? 0) <= NEARLY ? width : (snug[index] ?? 0)));
    const isCheap = sum(eased) - sum(snug) <= (room - sum(snug)) / 2;
    return between(isCheap ? eased : snug, full, room);
  }
  if (sum(safe) <= room) return between(safe, snug, room);
  if (sum(least) <= room) return between(least, safe, room);
  return least.map((width) => (width * room) / sum(least));
}

/** Sizes the columns from their content, and makes the type smaller where they would be cramped. */
export function sizeColumns(grid: Grid, glyphsOf: GlyphsOf, { slack = 0 }: Metrics): Columns {
  const needs = needsOf(grid, glyphsOf, slack);
  const [usual, ...smaller] = TABLE.sizes;
  const fits = (widths: number[], size: number): boolean => sum(widths) * size <= TEXT_AREA.width;
  const size = fits(needs.snug, usual)
    ? usual
    : (smaller.find((size) => fits(needs.least, size)) ?? Math.min(...smaller));
  return { size, widths: shareOut(needs, TEXT_AREA.width / size).map((ems) => ems * size) };
}
