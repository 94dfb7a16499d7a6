import { shown } from "../draft/spots.ts";
import { asRow } from "./cells.ts";
import { rejoinCutRows } from "./cut-rows.ts";
import { HtmlTables } from "./html-table.ts";
import { gatherCells, joinLines, type Line, withoutFurniture } from "./lines.ts";
import { hideMarkup, hideUnread } from "./markup.ts";
import type { Reading } from "./unread.ts";
import { mendTargets } from "./wrapped-targets.ts";

/** Blank, or the rule under a table's heading. */
const SAYS_NOTHING = /^[\s\u200b|:=+-]*$/;
/** Characters across a printed page, and so the length of a line that a page break has cut. */
const PAGE_WIDTH = 36;

function splitLines(source: string): Line[] {
  const tables = new HtmlTables();
  const lines: Line[] = [];
  for (const [index, typed] of source.split("\n").entries()) {
    if (tables.isOpen || /<table\b/i.test(typed)) {
      for (const row of tables.read(typed, index + 1)) lines.push({ ...row, isFull: false });
      continue;
    }
    const plain = hideMarkup(typed);
    if (SAYS_NOTHING.test(plain)) continue;
    const isHeading = /^#{1,6}\s/.test(typed);
    const row = isHeading ? undefined : asRow(plain, lines.at(-1)?.isRow ?? false);
    const origins = [{ offset: 0, line: index + 1, column: 1 }];
    lines.push({ raw: row ?? plain, isRow: row !== undefined, origins, isHeading, isFull: false });
  }
  return lines.filter(({ raw }) => !SAYS_NOTHING.test(raw));
}

/** In Chinese characters; digits and letters are half as wide. */
function widthOf({ raw }: Line): number {
  const line = shown(raw);
  return (line.length + line.replace(/[ -~]/g, "").length) / 2;
}

/** Plain text and Markdown, whether typed or taken out of a PDF. */
export function readText(source: string): Reading {
  const { visible, unread } = hideUnread(source);
  const lines = gatherCells(mendTargets(rejoinCutRows(withoutFurniture(splitLines(visible)))));
  const widths = lines.flatMap((line) => (line.isRow ? [] : widthOf(line))).sort((a, b) => a - b);
  const margin = Math.min(PAGE_WIDTH, widths[Math.floor(widths.length * 0.85)] ?? 0);
  // A line with no comma or stop may be a long heading, so more is asked of it.
  const isFull = (line: Line): boolean => widthOf(line) >= margin * (/[，,。；]/.test(line.raw) ? 0.7 : 0.88);
  return { blocks: joinLines(lines.map((line) => ({ ...line, isFull: isFull(line) }))), unread };
}
