import type { Glyph, Marks, Point } from "./pdf-marks.ts";
import { UNKNOWN_CHARACTER } from "./symbols.ts";
import type { UnreadKind } from "./unread.ts";

/** Text on one baseline, in points from the foot and the left of the page. */
export interface Fragment {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
}

/** A level or an upright line: where it stands on one axis, and its extent on the other. */
export interface Rule {
  at: number;
  from: number;
  to: number;
}

/** What is written in one direction on a page, turned upright. */
export interface Sheet {
  page: number;
  width: number;
  height: number;
  characters: Fragment[];
  level: Rule[];
  upright: Rule[];
}

/** In points, how far apart two lines may be and still meet. */
export const TOUCHING = 2;
/** In quarter turns. A straightened scan is still a little askew. */
const MOST_SLANT = 0.06;
/** In ems. */
const OVERPRINT = 0.15;
/** In square points: anything less is a bullet or a rule. */
const SMALLEST_PICTURE = 400;
/** The share of a page's height in which a picture is taken for the header's logo. */
const LOGO_MARGIN = 0.1;
const USUAL_CHARACTER = /[ -~·×÷\u2000-\u27bf\u2e80-\u303f\u4e00-\u9fff\ufe30-\uffef\u{1d400}-\u{1d7ff}]/u;

function turned([x, y]: Point, turns: number, [width, height]: Point): Point {
  return turns === 0 ? [x, y] : turned([y, width - x], turns - 1, [height, width]);
}

/** Rules are often drawn a cell at a time. */
function joinRules(pieces: readonly Rule[]): Rule[] {
  let at = -Infinity;
  const aligned = pieces
    .toSorted((a, b) => a.at - b.at)
    .map((piece) => {
      if (piece.at - at > TOUCHING) at = piece.at;
      return { ...piece, at };
    });
  const rules: Rule[] = [];
  for (const piece of aligned.sort((a, b) => a.at - b.at || a.from - b.from)) {
    const last = rules.at(-1);
    if (last?.at === piece.at && piece.from <= last.to + TOUCHING) last.to = Math.max(last.to, piece.to);
    else rules.push(piece);
  }
  return rules.filter(({ from, to }) => to - from > TOUCHING);
}

function rulesAlong(axis: 0 | 1, strokes: readonly (readonly [Point, Point])[]): Rule[] {
  const across = axis === 0 ? 1 : 0;
  return joinRules(
    strokes
      .filter(([a, b]) => Math.abs(a[across] - b[across]) < Math.min(1, Math.abs(a[axis] - b[axis])))
      .map(([a, b]) => ({ at: a[across], from: Math.min(a[axis], b[axis]), to: Math.max(a[axis], b[axis]) })),
  );
}

/** Without a bold font, software draws each character again, slightly to one side. */
function withoutOverprints(characters: readonly Fragment[]): Fragment[] {
  const drawn = new Map<string, Fragment[]>();
  return characters.filter((character) => {
    const { text, left, baseline, size } = character;
    const isUnder = (other: Fragment): boolean =>
      Math.max(Math.abs(other.left - left), Math.abs(other.baseline - baseline)) < OVERPRINT * size;
    const keyOf = (shift: number): string => `${text} ${Math.round(baseline / 4) + shift}`;
    if ([-1, 0, 1].some((shift) => drawn.get(keyOf(shift))?.some(isUnder))) return false;
    drawn.set(keyOf(0), [...(drawn.get(keyOf(0)) ?? []), character]);
    return true;
  });
}

/** The characters that a rule runs through, if it starts and ends with them. */
function struckBy({ at, from, to }: Rule, characters: readonly Fragment[]): Fragment[] {
  const crossed = characters.filter(({ left, right, baseline, size }) => {
    const [middle, height] = [(left + right) / 2, (at - baseline) / size];
    return middle > from && middle < to && height > 0.15 && height < 0.55;
  });
  const fits =
    crossed.some(({ left, size }) => left - from < size) && crossed.some(({ right, size }) => to - right < size);
  return fits ? crossed : [];
}

function mayHoldContent([[x1, y1], [x2, y2]]: readonly [Point, Point], bottom: number, top: number): boolean {
  const margin = LOGO_MARGIN * (top - bottom);
  const isInMargin = Math.min(y1, y2) > top - margin || Math.max(y1, y2) < bottom + margin;
  return !isInMargin && Math.abs((x2 - x1) * (y2 - y1)) > SMALLEST_PICTURE;
}

/** A font that does not say which character each shape stands for gives letters of any alphabet. */
function isGarbled(glyphs: readonly Glyph[]): boolean {
  return glyphs.filter(({ text }) => !USUAL_CHARACTER.test(text)).length > glyphs.length / 4;
}

function turnsOf({ direction }: Glyph): number | undefined {
  return Math.abs(direction - Math.round(direction)) > MOST_SLANT ? undefined : (Math.round(direction) + 4) % 4;
}

/** `view` is the page's left, bottom, right and top. */
export function sheetsOf(
  marks: Marks,
  page: number,
  view: readonly number[],
): { sheets: Sheet[]; unread: UnreadKind[] } {
  const [left = 0, bottom = 0, right = 0, top = 0] = view;
  const extent: Point = [right - left, top - bottom];
  const codeLine =
    page === 1 ? marks.glyphs.find(({ text, isArtifact }) => isArtifact && text === "码")?.start[1] : undefined;
  const written = marks.glyphs.filter(
    ({ isArtifact, start }) => !isArtifact || Math.abs(start[1] - (codeLine ?? Infinity)) < TOUCHING,
  );
  const isScan =
    marks.pictures.length > 0 && written.filter(({ isInvisible }) => isInvisible).length > written.length / 2;
  const glyphs = written.filter(
    ({ isInvisible, start: [x, y] }) =>
      (isScan || !isInvisible) && x >= left - TOUCHING && x <= right && y >= bottom && y <= top,
  );
  const unread: UnreadKind[] = [];
  if (isScan) unread.push("recognised");
  else if (marks.pictures.some((corners) => mayHoldContent(corners, bottom, top))) unread.push("picture");
  if (glyphs.length < written.length) unread.push("hidden");
  if (glyphs.some((glyph) => turnsOf(glyph) === undefined)) unread.push("slanted");
  if (isGarbled(glyphs)) unread.push("garbled");
  else if (glyphs.some(({ text }) => text.includes(UNKNOWN_CHARACTER))) unread.push("symbol");

  const sheets = [...new Set(glyphs.flatMap((glyph) => turnsOf(glyph) ?? []))].map((turns): Sheet => {
    const place = ([x, y]: Point): Point => turned([x - left, y - bottom], turns, extent);
    const strokes = marks.strokes.map(([a, b]) => [place(a), place(b)] as const);
    const characters = withoutOverprints(
      glyphs
        .filter((glyph) => turnsOf(glyph) === turns)
        .map(({ text, start, end, size }) => ({
          text,
          left: place(start)[0],
          right: place(end)[0],
          baseline: place(start)[1],
          size,
        })),
    );
    const level = rulesAlong(0, strokes);
    const strikes = new Map(level.map((rule) => [rule, struckBy(rule, characters)]));
    const struck = new Set([...strikes.values()].flat());
    if (struck.size > 0) unread.push("struck");
    const [width, height] = turns % 2 === 0 ? extent : [extent[1], extent[0]];
    return {
      page,
      width,
      height,
      // What is struck out keeps its room, or the gap would part two cells.
      characters: characters.map((character) => (struck.has(character) ? { ...character, text: "" } : character)),
      level: level.filter((rule) => !strikes.get(rule)?.length),
      upright: rulesAlong(1, strokes),
    };
  });
  return { sheets, unread };
}

/** Distances, in ems. */
export const SAME_LINE = 0.5;
const WORD_SPACE = 0.2;
const CELL_GAP = 0.7;
const HAN = /[\u3000-\u9fff\uff00-\uffef]/;

function isFootnoteMark({ text, size, baseline }: Fragment, before: Fragment): boolean {
  return size < 0.8 * before.size && baseline - before.baseline > 0.2 * before.size && !/\p{L}/u.test(text);
}

/** Joins characters that follow each other closely on a line. */
export function fragmentsOf(characters: readonly Fragment[]): Fragment[] {
  const joined: Fragment[] = [];
  for (const character of characters) {
    const last = joined.at(-1);
    const size = Math.max(character.size, last?.size ?? 0);
    const gap = (character.left - (last?.right ?? 0)) / size;
    if (last && Math.abs(last.baseline - character.baseline) < SAME_LINE * size && gap < CELL_GAP && gap > -1.5) {
      const isSpaced =
        gap > WORD_SPACE && !(HAN.test(character.text) && HAN.test(last.text.slice(-1)) && gap < 2 * WORD_SPACE);
      if (!isFootnoteMark(character, last)) last.text += (isSpaced ? " " : "") + character.text;
      last.right = character.right;
    } else joined.push({ ...character });
  }
  return joined.filter(({ text }) => text.trim());
}

/** In ems, how much of the start of a line could not have been left on the line above. */
export function unbreakableWidth(line: string): number {
  const word = /^[(（“《]?(?:(?:[!-~]|.[:;,)])[!-~、，（）]*|.)[，。、；：)）”》]*/.exec(line)?.[0] ?? "";
  return (word.length + word.replace(/[!-~]/g, "").length) / 2;
}
