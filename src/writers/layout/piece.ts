import type { Runs } from "../../documents/tree.ts";
import { type Metrics, shape } from "./glyphs.ts";
import { type Line, setLines } from "./lines.ts";
import type { Colour, TextStyle } from "./style.ts";

/** Something to draw. `x` runs right from the left of the text area, and `y` down from the top of its piece. */
export type Shape = TextShape | Box;

export interface TextShape {
  kind: "text";
  x: number;
  baseline: number;
  line: Line;
}

export interface Box {
  /** A diamond touches the middle of each side of its box. A rule is a box with no width or no height. */
  kind: "box" | "diamond";
  x: number;
  y: number;
  width: number;
  height: number;
  fill?: Colour;
  stroke?: Colour;
}

/** A strip across the page that is placed as one: a line of a paragraph, a row of a table, a signature block. */
export interface Piece {
  height: number;
  /** Dropped at the top of a page. */
  before?: number;
  after?: number;
  keepWithNext?: boolean;
  /** Goes above this piece when it comes first on a page: the head of its table. */
  heading?: Piece;
  /** The index of the block that a click on this piece leads to. */
  link?: number;
  /** Cuts off a first part no taller than `room`, if this piece may be cut there. */
  split?(room: number): readonly [Piece, Piece] | undefined;
  draw(): Shape[];
}

/** The middle of a Chinese character stands this many ems above its baseline. */
export const OPTICAL_MIDDLE = 0.38;

export function setText(runs: Runs, width: number, style: TextStyle, metrics: Metrics): Line[] {
  return setLines(shape(runs, style.bold ?? false, metrics), width, style);
}

/** Lines one under another, the first with its top at `y`. */
export function stack(lines: readonly Line[], x: number, y: number, leading: number): TextShape[] {
  return lines.map((line, index) => ({
    kind: "text",
    x,
    baseline: y + (index + 0.5) * leading + OPTICAL_MIDDLE * line.size,
    line,
  }));
}
