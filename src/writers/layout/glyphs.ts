import { LineBreaker } from "linebreak";
import type { Run, Runs } from "../../documents/tree.ts";
import { printable } from "../../formats/printable.ts";

/** The width of a character, in ems. `around` is the text that it stands in, for a complaint about it. */
export interface Metrics {
  (codePoint: number, bold: boolean, around: string): number;
  /** Where the font is the reader's: the share by which its Latin letters and digits may be wider. */
  slack?: number;
}

/** One character, ready to be put in a line. Lengths are in ems. */
export interface Glyph {
  codePoint: number;
  run: Run;
  bold: boolean;
  kind: Kind;
  width: number;
  /** Full-width punctuation is half empty. These are the empty parts that have been squeezed out. */
  trimLeft: number;
  trimRight: number;
  /** The space that parts Chinese from Latin letters and digits. */
  gapAfter: number;
  breakAfter: boolean;
}

type Kind = "han" | "latin" | "opener" | "closer" | "space" | "newline" | "other";

export const SUBSCRIPT = { scale: 0.68, drop: 0.16 } as const;
export const EMPTY_HALF = 0.5;
const SCRIPT_GAP = 0.22;

const codePointsOf = (text: string): Set<number> => new Set(Array.from(text, (one) => one.codePointAt(0) ?? 0));
const OPENERS = codePointsOf("（《〈【〔「『［｛〖“‘");
const CLOSERS = codePointsOf("）》〉】〕」』］｝〗”’，。、；：？！．");
const UNITS = codePointsOf("年月日万亿元股份人名个");
const NEVER_FIRST = codePointsOf("·—…～/");
const SHORT_TEXT = 8;
const HYPHEN = 0x2d;
export const EM_DASH = 0x2014;
/** Makes —— one unbroken stroke. */
const DASH_OVERLAP = 0.18;
const APOSTROPHE = 0x2019;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

function kindOf(codePoint: number): Kind {
  if (codePoint >= 0x3400 && codePoint <= 0x9fff) return "han";
  if (codePoint === 0x0a) return "newline";
  if (codePoint === 0x20) return "space";
  if (codePoint < 0x250) return /[\p{L}\d%]/u.test(String.fromCharCode(codePoint)) ? "latin" : "other";
  if (OPENERS.has(codePoint)) return "opener";
  if (CLOSERS.has(codePoint)) return "closer";
  return codePoint === 0x3007 || codePoint >= 0x20000 || (codePoint >= 0xe000 && codePoint <= 0xfaff) ? "han" : "other";
}

const isDigit = (glyph: Glyph): boolean => glyph.codePoint >= 0x30 && glyph.codePoint <= 0x39;

/** Measures text, and settles its spacing and where it may break. */
export function shape(runs: Runs, bold: boolean, metrics: Metrics): Glyph[] {
  const texts = runs.map((run) => printable(run.text).replace(INVISIBLE, ""));
  const whole = texts.join("");
  const breaker = new LineBreaker(whole);
  const glyphs: Glyph[] = [];
  let nextBreak = breaker.nextBreak()?.position;
  let position = 0;
  runs.forEach((run, index) => {
    const isBold = bold || run.bold === true;
    const scale = run.subscript ? SUBSCRIPT.scale : 1;
    for (const end = position + (texts[index]?.length ?? 0); position < end; ) {
      const codePoint = whole.codePointAt(position) ?? 0;
      position += codePoint > 0xffff ? 2 : 1;
      const kind = kindOf(codePoint);
      const width = kind === "newline" ? 0 : metrics(codePoint, isBold, whole) * scale;
      const breakAfter = position === nextBreak;
      if (breakAfter) nextBreak = breaker.nextBreak()?.position;
      glyphs.push({ codePoint, run, bold: isBold, kind, width, trimLeft: 0, trimRight: 0, gapAfter: 0, breakAfter });
    }
  });
  for (let index = 1; index < glyphs.length; index++) {
    fitTogether(glyphs[index - 1] as Glyph, glyphs[index] as Glyph, glyphs[index + 1]);
  }
  // One character and a full stop make a poor last line, so the character before goes with them.
  const lastButOne = glyphs[glyphs.findLastIndex((glyph) => glyph.kind !== "closer") - 1];
  if (lastButOne?.kind === "han" && glyphs.length > SHORT_TEXT) lastButOne.breakAfter = false;
  return glyphs;
}

/** The rules of Chinese typesetting that concern two neighbours, over and above the Unicode line breaking rules. */
function fitTogether(left: Glyph, right: Glyph, beyond: Glyph | undefined): void {
  if (right.codePoint === APOSTROPHE && left.kind === "latin" && beyond?.kind === "latin") {
    // The font has only the full-width form, which would split a name such as D’Amico in two.
    right.kind = "other";
    right.trimRight = right.width * 0.65;
    return;
  }
  if (left.kind === "han" ? right.kind === "latin" : left.kind === "latin" && right.kind === "han") {
    left.gapAfter = SCRIPT_GAP;
  } else if (left.kind === "closer" && (right.kind === "closer" || right.kind === "opener")) {
    left.trimRight = left.width * EMPTY_HALF;
  } else if (left.kind === "opener" && right.kind === "opener") {
    right.trimLeft = right.width * EMPTY_HALF;
  } else if (left.codePoint === EM_DASH && right.codePoint === EM_DASH) {
    left.gapAfter = -DASH_OVERLAP;
  }
  if (left.kind === "newline") return;
  // A reference such as 2026-1-E01 stays whole.
  if (isDigit(left) && right.codePoint === HYPHEN && beyond?.kind === "latin") right.breakAfter = false;
  if (left.kind === "opener" || right.kind === "closer" || NEVER_FIRST.has(right.codePoint)) left.breakAfter = false;
  else if (isDigit(left) && UNITS.has(right.codePoint)) left.breakAfter = false;
  else if (right.kind === "opener" || (left.kind === "closer" && right.kind === "han")) left.breakAfter = true;
}

export function advanceOf(glyph: Glyph): number {
  return glyph.width - glyph.trimLeft - glyph.trimRight + glyph.gapAfter;
}
