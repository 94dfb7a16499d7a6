import { inlineMarkers, markerOf, TRANCHE_LABEL } from "../draft/markers.ts";
import type { Block, Marker } from "../draft/model.ts";
import { normalise } from "../draft/normalise.ts";
import { DRAFT_LIMITS } from "./refusals.ts";

/** One printed line, or one table row. */
export interface Line extends Block {
  /** It reaches the right margin, so its paragraph may go on. */
  isFull: boolean;
  isHeading?: boolean;
  /** Whether it goes on from the line above, where its place on the page shows that. */
  continues?: boolean;
}

const PAGE_NUMBER = /^(?:[-—]?(\d{1,3})[-—]?|(\d{1,3})\/(?:\d{2,3}|[6-9])|第(\d{1,3})页[，/]?(?:共\d{1,3}页)?)$/;
export const RUNNING_HEADER = /^[^，。；]*(?:计划|草案）?|办法|摘要|有限公司|修订稿）|代码：\d{6}.*)$/;
const OPENS_TRANCHE = new RegExp(`^(?:首次授予|预留授予)?${TRANCHE_LABEL.source}[：自为]`);
const OPENS_WITH_TERM = /^\p{Script=Han}{2,8}：/u;
const LONE_DATE = /^.{4}年.{1,3}月(?:.{1,3}日)?$/;
const SIGNATURE = new RegExp(`^[董监]事会$|${LONE_DATE.source}`);
const LONE_CELLS = [/^\d{1,3}(?:(?:,\d{3})+(?:\.\d+)?|\d*\.\d+%?|%)$/, /^20\d\d年度?(?:（万?元）)?$/];
const MOST_CELLS = 8;
const COVER_LINES = 12;
const FEWEST_REPEATS = 3;

function bare({ raw }: Block): string {
  return normalise(raw.trim().slice(0, 200).replace(/\s+/g, " ")).text;
}

export function isPageNumber(raw: string): boolean {
  return PAGE_NUMBER.test(normalise(raw).text);
}

/** Drops page numbers, and headers that repeat from page to page. The cover and the signature stay. */
export function withoutFurniture(lines: readonly Line[]): Line[] {
  const texts = lines.map(bare);
  const repeats = new Map<string, number>();
  for (const text of texts) repeats.set(text, (repeats.get(text) ?? 0) + 1);
  let page = 0;
  return lines.filter((line, index) => {
    const text = texts[index] ?? "";
    const number = Number(PAGE_NUMBER.exec(text)?.slice(1).find(Boolean));
    if (number > 0 && !line.isRow && (!/^\d+$/.test(text) || Math.abs(number - page) <= 3)) {
      page = number;
      return false;
    }
    const repeated = (repeats.get(text) ?? 0) >= FEWEST_REPEATS && text.length >= 8 && !markerOf(text);
    return index < COVER_LINES || SIGNATURE.test(texts[index + 1] ?? "") || !repeated || !RUNNING_HEADER.test(text);
  });
}

/** Some converters put each cell on a line of its own. A run of amounts, or of years, is then one row. */
export function gatherCells(lines: readonly Line[]): Line[] {
  const runs: { kind: number; cells: [Line, ...Line[]] }[] = [];
  for (const line of lines) {
    const kind = line.isRow || line.raw.length > 80 ? -1 : LONE_CELLS.findIndex((pattern) => pattern.test(bare(line)));
    const last = runs.at(-1);
    if (kind >= 0 && last?.kind === kind) last.cells.push(line);
    else runs.push({ kind, cells: [line] });
  }
  return runs.flatMap(({ cells }) => {
    if (cells.length < 2 || cells.length > MOST_CELLS) return cells;
    const row: Line = { raw: "", isRow: true, isFull: false, origins: [] };
    for (const { raw, origins } of cells) {
      if (row.raw) row.raw += "\t";
      row.origins.push(...origins.map((origin) => ({ ...origin, offset: row.raw.length })));
      row.raw += raw;
    }
    return row;
  });
}

/** As in “（1）…；（2）…”, where the items stand inside one paragraph. */
function isNextInlineItem(paragraph: Block, marker: Marker): boolean {
  const inline = inlineMarkers(normalise(paragraph.raw).text.replace(/^[^，：；。]*/, ""));
  return inline.some(({ style, number }) => style === marker.style && number === marker.number - 1);
}

function runsOn(paragraph: Block, line: Line, next: Line): boolean {
  if (!line.isFull || line.isRow || line.isHeading || next.isRow || next.isHeading || next.continues === false)
    return false;
  const ending = normalise(line.raw.trimEnd().slice(-12)).text;
  if (/[.…·]{3}-?\d*-?$/.test(ending)) return false;
  const hasEnded = /[。；：！？][”）]?$/.test(ending);
  const opening = bare(next);
  if (LONE_DATE.test(opening)) return false;
  const marker = markerOf(opening);
  if (next.continues) return !marker || /[\p{Script=Han}，、]$/u.test(ending) || isNextInlineItem(paragraph, marker);
  if (hasEnded || markerOf(bare(line))?.style === "第#章") return false;
  if (ending.endsWith("）") && OPENS_WITH_TERM.test(opening)) return false;
  return !marker && !OPENS_TRANCHE.test(opening) && !/^(?:注\d?：|单位：|[PQ]=|其中：|目录$)/.test(opening);
}

/** Mends sentences that a line end or a page break has cut. */
export function joinLines(lines: readonly Line[]): Block[] {
  const blocks: Block[] = [];
  for (const [index, line] of lines.entries()) {
    const [block, previous] = [blocks.at(-1), lines[index - 1]];
    if (block && previous && block.raw.length <= DRAFT_LIMITS.passageLength && runsOn(block, previous, line)) {
      const indent = line.raw.search(/\S/);
      const offset = block.raw.length;
      block.origins.push(...line.origins.map((origin) => ({ ...origin, offset, column: origin.column + indent })));
      block.raw += line.raw.trim();
    } else {
      const { raw, isRow, origins, merges } = line;
      blocks.push({ raw: isRow ? raw : raw.trimEnd(), isRow, origins: [...origins], merges });
    }
  }
  return blocks;
}
