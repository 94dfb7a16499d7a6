import type { Location } from "../../messages/problem.ts";
import { type Draft, type Figure, HIDDEN, type Passage, type Spot } from "./model.ts";

/** No sentence that matters is longer, and the bound keeps every pattern quick on any input. */
const REACH = 300;
const QUOTED_AROUND = 28;

export function whole(passage: Passage): Spot {
  return { passage, start: 0, end: passage.text.length };
}

export function textOf({ passage, start, end }: Spot): string {
  return passage.text.slice(start, end);
}

/** The same for every reading of one printed figure. */
export function keyOf({ passage, start }: Spot): string {
  return `${passage.index},${start}`;
}

export interface Match extends Spot {
  groups: readonly (string | undefined)[];
}

function asMatch(passage: Passage, match: RegExpExecArray): Match {
  return { passage, start: match.index, end: match.index + match[0].length, groups: match.slice(1) };
}

/** The pattern must be global. */
export function matchesIn(passages: readonly Passage[], pattern: RegExp): Match[] {
  return passages
    .filter(({ text }) => text.search(pattern) >= 0)
    .flatMap((passage) => [...passage.text.matchAll(pattern)].map((match) => asMatch(passage, match)));
}

export function firstMatch(passages: readonly Passage[], pattern: RegExp): Match | undefined {
  for (const passage of passages) {
    const match = pattern.exec(passage.text);
    if (match) return asMatch(passage, match);
  }
  return undefined;
}

export function before({ passage, start }: Spot): string {
  return passage.text.slice(Math.max(0, start - REACH), start);
}

export function after({ passage, end }: Spot): string {
  return passage.text.slice(end, end + REACH);
}

function since(text: string, marks: string): string {
  return text.slice(Math.max(...[...marks].map((mark) => text.lastIndexOf(mark))) + 1);
}

export function sentenceBefore(spot: Spot): string {
  return since(before(spot), "。");
}

export function sentenceOf(spot: Spot): string {
  return sentenceBefore(spot) + textOf(spot) + after(spot).split("。", 1)[0];
}

/** The words of the clause that lead up to a spot, without asides in brackets other than "（含预留）". */
export function leadOf(spot: Spot): string {
  return since(sentenceBefore(spot).replace(/（(?!不?(?:含|包[含括])预留)[^（）]*）/g, ""), "，；");
}

export function figuresWithin({ passage, start, end }: Spot): Figure[] {
  return passage.figures.filter((figure) => figure.start >= start && figure.start < end);
}

export function cellsOf(passage: Passage): Spot[] {
  let start = 0;
  return passage.text.split("\t").map((cell) => {
    const spot = { passage, start, end: start + cell.length };
    start = spot.end + 1;
    return spot;
  });
}

export function cellAt(spot: Spot): Spot {
  return cellsOf(spot.passage).find(({ end }) => spot.start <= end) ?? spot;
}

/** The figure in a cell that holds nothing else. */
export function soleFigure(cell: Spot): Figure | undefined {
  const [figure, another] = figuresWithin(cell);
  if (!figure || another) return undefined;
  const around = cell.passage.text.slice(cell.start, figure.start) + cell.passage.text.slice(figure.end, cell.end);
  return /^(?:不超过|不高于|约|≤)?度?$/.test(around) ? figure : undefined;
}

/** The passages just above one, nearest first. */
export function above({ passages }: Draft, { index }: Passage, count: number): Passage[] {
  return passages.slice(Math.max(0, index - count), index).reverse();
}

export function shown(raw: string): string {
  return raw.replaceAll(HIDDEN, "").trim();
}

function quoteOf({ passage, start, end }: Spot): string {
  const { raw, offsets } = passage;
  const from = Math.max(0, (offsets[start] ?? 0) - QUOTED_AROUND);
  const to = Math.min((offsets[end - 1] ?? 0) + 1 + QUOTED_AROUND, from + 4 * QUOTED_AROUND);
  return `${from > 0 ? "…" : ""}${shown(raw.slice(from, to)).replace(/\s+/g, " ")}${to < raw.length ? "…" : ""}`;
}

export function locate({ file, format }: Draft, spot: Spot): Location {
  const { offsets, origins, index } = spot.passage;
  const offset = offsets[spot.start] ?? 0;
  // A row that starts with an empty cell has nothing at its first offset.
  const [first = { offset: 0, line: 1, column: 1 }] = origins;
  const origin = origins.findLast((candidate) => candidate.offset <= offset) ?? { ...first, offset };
  const quote = quoteOf(spot);
  if (format === "text") return { file, line: origin.line, column: origin.column + offset - origin.offset, quote };
  const place = format === "pdf" ? { page: origin.page } : { paragraph: index + 1 };
  return { file, line: index + 1, column: offset + 1, ...place, quote };
}
