import { findFigures } from "./figures.ts";
import { markerOf } from "./markers.ts";
import type { Block, Draft, Format, Passage } from "./model.ts";
import { normalise } from "./normalise.ts";

const PAGE_NUMBER = /(?:[.…·\t]+-?|(?<=\D))\d{1,3}-?\t*$|[.…·]{3}\t*$/;
const LONGEST_ENTRY = 250;

/** A heading or a contents entry without its number, its leader dots and its page. */
export function titleOf({ text, marker }: Passage): string {
  const title = text.slice(marker?.printed.length ?? 0, LONGEST_ENTRY);
  return title.replace(PAGE_NUMBER, "").replace(/[.…·\t]/g, "");
}

/** Entries follow the word 目录 until one of them comes round again as a heading, or prose begins. */
function findContents(passages: readonly Passage[]): Passage[] {
  const start = passages.findIndex(({ text }) => /^目\t?录$/.test(text));
  const entries: Passage[] = [];
  const listed = new Set<string>();
  let paged = 0;
  for (const passage of start < 0 ? [] : passages.slice(start + 1)) {
    if (passage.text.length > LONGEST_ENTRY || /[。：]/.test(passage.text)) break;
    const hasPage = PAGE_NUMBER.test(passage.text);
    const wraps = /[.…·]{3}/.test(passages[passage.index + 1]?.text ?? "");
    if (!hasPage && !wraps && (paged > 0 || listed.has(titleOf(passage)))) break;
    paged += Number(hasPage);
    listed.add(titleOf(passage));
    entries.push(passage);
  }
  const stray = passages.filter(
    ({ text }) => text.length <= LONGEST_ENTRY && /(?:\.{5}|…{3})\t?\d{1,3}\t*$/.test(text),
  );
  return [...new Set([...(entries.length > 2 ? entries : []), ...stray])];
}

/** A style of numbering ranks below those that were open when it first appeared. */
function placeUnderHeadings(body: readonly Passage[]): void {
  let open: Passage[] = [];
  for (const passage of body) {
    const style = passage.isRow ? undefined : passage.marker?.style;
    const level = style === "第#章" ? 0 : open.findIndex(({ marker }) => marker?.style === style);
    if (level >= 0) open = open.slice(0, level);
    passage.headings = open;
    if (style) open = [...open, passage];
  }
}

export function assembleDraft(file: string, format: Format, blocks: readonly Block[]): Draft {
  const passages = blocks.map((block, index): Passage => {
    const { text, offsets } = normalise(block.raw, block.isRow);
    const passage: Passage = { ...block, index, text, offsets, marker: markerOf(text), figures: [], headings: [] };
    passage.figures = findFigures(passage);
    return passage;
  });
  const contents = findContents(passages);
  const listed = new Set(contents);
  const body = passages.filter((passage) => !listed.has(passage));
  placeUnderHeadings(body);
  return { file, format, passages, contents, body };
}
