import type { Runs } from "../../documents/tree.ts";
import { type Glyph, type Metrics, shape } from "./glyphs.ts";
import { type Line, setLines } from "./lines.ts";
import type { TextStyle } from "./style.ts";

/** Enough for the tables of one document, while the quantities of 10,000 holders come and go. */
const REMEMBERED = 256;

/** The text of a cell, which keeps the lines that it was last set in. */
export class CellText {
  readonly glyphs: readonly Glyph[];
  private last?: { measure: string; lines: readonly Line[] };

  constructor(glyphs: readonly Glyph[]) {
    this.glyphs = glyphs;
  }

  lines(width: number, style: Pick<TextStyle, "size" | "leading" | "align">): readonly Line[] {
    const measure = `${width} ${style.size} ${style.align}`;
    if (this.last?.measure !== measure) this.last = { measure, lines: setLines(this.glyphs, width, style) };
    return this.last.lines;
  }
}

const recentByMetrics = new WeakMap<Metrics, Map<string, CellText>>();

/** Each holder has a table of their own, but most of its cells read the same as everyone else's. */
export function cellText(runs: Runs, bold: boolean, metrics: Metrics): CellText {
  const recent = recentByMetrics.get(metrics) ?? new Map<string, CellText>();
  recentByMetrics.set(metrics, recent);
  const key = `${bold}${JSON.stringify(runs)}`;
  let text = recent.get(key);
  if (!text) {
    if (recent.size >= REMEMBERED) recent.clear();
    text = new CellText(shape(runs, bold, metrics));
    recent.set(key, text);
  }
  return text;
}
