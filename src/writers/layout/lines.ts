import { advanceOf, EMPTY_HALF, type Glyph } from "./glyphs.ts";
import type { Colour, TextStyle } from "./style.ts";

/** A line of text as it will be drawn. Lengths are in points. */
export interface Line {
  glyphs: readonly Glyph[];
  /** Where each glyph is drawn, from the left of the measure. */
  positions: readonly number[];
  left: number;
  right: number;
  size: number;
  /** What justifying has added after each Chinese character. */
  tracking: number;
  colour: Colour;
}

/** How much of an em a punctuation mark may give up so that one more word fits. At 0.2, pdftotext sees a new line. */
const SHRINK = 0.19;
/** A line that would need more than this between characters is better left ragged. */
const MOST_TRACKING = 0.6;
const EPSILON = 1e-6;

const leadingBlank = (glyph: Glyph): number =>
  glyph.kind === "opener" ? glyph.width * EMPTY_HALF - glyph.trimLeft : 0;

/** What falls away when this glyph ends a line. */
function trailingBlank(glyph: Glyph): number {
  return glyph.kind === "closer" ? glyph.width * EMPTY_HALF - glyph.trimRight : glyph.gapAfter;
}

function canShrink(glyph: Glyph): boolean {
  return (glyph.kind === "closer" && glyph.trimRight === 0) || (glyph.kind === "opener" && glyph.trimLeft === 0);
}

const isBlank = (glyph: Glyph | undefined): boolean => glyph?.kind === "space" || glyph?.kind === "newline";

/** The end of the line that starts at `start`, given `room` ems. */
function lineEnd(glyphs: readonly Glyph[], start: number, room: number, mayShrink: boolean): number {
  let width = -leadingBlank(glyphs[start] as Glyph);
  let give = 0;
  let best = start;
  let bestSlack = room;
  for (let index = start; index < glyphs.length; index++) {
    const glyph = glyphs[index] as Glyph;
    if (glyph.kind === "newline") return index + 1;
    width += advanceOf(glyph);
    const excess = glyph.kind === "space" ? 0 : width - trailingBlank(glyph) - room;
    // A word longer than the whole line has to be cut.
    if (excess > give + EPSILON) return best > start ? best : Math.max(index, start + 1);
    const isLast = index === glyphs.length - 1;
    if (isLast || (glyph.breakAfter && (excess < bestSlack || best === start))) {
      best = index + 1;
      bestSlack = Math.max(-excess, 2 * EPSILON);
    }
    if (mayShrink && index > start && canShrink(glyph)) give += SHRINK;
  }
  return best;
}

function breakLines(glyphs: readonly Glyph[], room: number, style: TextStyle): Glyph[][] {
  const lines: Glyph[][] = [];
  for (let start = 0; start < glyphs.length; ) {
    const end = lineEnd(glyphs, start, room - (start === 0 ? (style.indent ?? 0) : 0), style.align === "justify");
    lines.push(glyphs.slice(start, end));
    start = end;
  }
  return lines.length > 0 ? lines : [[]];
}

/** Centred lines look best when they are about as long as each other. */
function balanceLines(glyphs: readonly Glyph[], room: number, style: TextStyle): Glyph[][] {
  const lines = breakLines(glyphs, room, style);
  if (lines.length < 2 || lines.length > 4 || glyphs.some((glyph) => glyph.kind === "newline")) return lines;
  const { least, most } = extentOf(glyphs);
  for (let narrower = Math.max(least, most / lines.length); narrower < room; narrower += 0.5) {
    const balanced = breakLines(glyphs, narrower, style);
    if (balanced.length === lines.length) return balanced;
  }
  return lines;
}

const stretchesAfter = (glyph: Glyph, next: Glyph): boolean =>
  glyph.kind === "space" || glyph.width >= 1 || next.width >= 1;

function placeLine(all: readonly Glyph[], indent: number, room: number, style: TextStyle, isLast: boolean): Line {
  const { size, align, colour = "ink" } = style;
  const glyphs = all.slice(0, all.findLastIndex((glyph) => !isBlank(glyph)) + 1);
  const [first, last] = [glyphs[0], glyphs.at(-1)];
  if (!first || !last) return { glyphs, positions: [], left: 0, right: 0, size, tracking: 0, colour };

  let slack = room - indent + leadingBlank(first) + trailingBlank(last);
  let stretchers = 0;
  let shrinkers = 0;
  glyphs.forEach((glyph, index) => {
    slack -= advanceOf(glyph);
    const next = glyphs[index + 1];
    if (next && stretchesAfter(glyph, next)) stretchers++;
    if (next && index > 0 && canShrink(glyph)) shrinkers++;
  });
  const fills = align === "justify" && !isLast && all.at(-1)?.kind !== "newline";
  const tracking = fills && slack > 0 && slack < stretchers * MOST_TRACKING ? slack / stretchers : 0;
  const shrink = slack < -EPSILON && shrinkers > 0 ? -slack / shrinkers : 0;

  const left = indent + (align === "centre" ? slack / 2 : align === "right" ? slack : 0);
  let pen = left - leadingBlank(first);
  const positions = glyphs.map((glyph, index) => {
    const next = glyphs[index + 1];
    const given = next && index > 0 && canShrink(glyph) ? shrink : 0;
    const position = pen - glyph.trimLeft - (glyph.kind === "opener" ? given : 0);
    pen += advanceOf(glyph) - given + (next && stretchesAfter(glyph, next) ? tracking : 0);
    return position * size;
  });
  const right = (pen - trailingBlank(last)) * size;
  return { glyphs, positions, left: left * size, right, size, tracking: tracking * size, colour };
}

/** Sets text in a measure of `width` points. Empty text gives one empty line. */
export function setLines(glyphs: readonly Glyph[], width: number, style: TextStyle): Line[] {
  const room = width / style.size;
  const lines = (style.align === "centre" ? balanceLines : breakLines)(glyphs, room, style);
  return lines.map((line, index) =>
    placeLine(line, index === 0 ? (style.indent ?? 0) : 0, room, style, index === lines.length - 1),
  );
}

/** In ems: the widest part that cannot be broken, and the widest line if nothing is broken. */
export function extentOf(glyphs: readonly Glyph[]): { least: number; most: number } {
  let [least, most, word, line] = [0, 0, 0, 0];
  for (const glyph of glyphs) {
    word += advanceOf(glyph);
    line += advanceOf(glyph);
    least = Math.max(least, word);
    most = Math.max(most, line);
    if (glyph.breakAfter) word = 0;
    if (glyph.kind === "newline") line = 0;
  }
  return { least, most };
}
