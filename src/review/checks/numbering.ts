import { inlineMarkers } from "../draft/markers.ts";
import type { Marker, Passage, Spot } from "../draft/model.ts";
import { titleOf } from "../draft/outline.ts";
import { whole } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { asOneWarning, type Verdict, verdict, warning } from "./verdict.ts";

interface OpenList {
  style: string;
  /** After a wrong number, the list may go on from it or from what it should have been. */
  next: number[];
  last: Passage;
  /** An item out of its place upsets the order twice, and is one mistake. */
  skipped?: number;
}

/** A contents page often calls the plan by another of its names, or leaves the name out. */
const PLAN_AS_OWNER = /^本?(?:股票期权|限制性股票|股权|员工持股)?(?:激励)?(?:计划)?的?/;
const APPENDIX = /附件|附录/;
/** These run through the whole document. */
const UNBROKEN = /^第#[章条]$/;
const CLAUSE_END = /[，。；：]/;
const LONGEST_HEADING = 40;
const INLINE_REACH = 12;
const MOST_SLIPS = 3;
const MOST_OPEN_LISTS = 30;

function markerSpot(passage: Passage): Spot {
  return { passage, start: 0, end: passage.marker?.printed.length ?? 0 };
}

/** "注：1、…" or a table's cell may hold the item before this one. */
function followsInline(passages: readonly Passage[], { index }: Passage, { style, number }: Marker): boolean {
  return passages.slice(Math.max(0, index - INLINE_REACH), index).some(({ text, isRow, marker }) => {
    const inner = inlineMarkers(isRow ? text : text.slice(marker?.printed.length ?? 0));
    return inner.some((other) => other.style === style && other.number === number - 1);
  });
}

function mayRestart(passage: Passage, sibling: OpenList | undefined): boolean {
  if (!sibling) return true;
  if (UNBROKEN.test(sibling.style))
    return APPENDIX.test(passage.text) || sibling.last.headings[0] !== passage.headings[0];
  const isAdjacent = sibling.last.index === passage.index - 1 && /[；。]$/.test(sibling.last.text);
  // Markdown lets every item of a list be numbered 1.
  return !isAdjacent || passage.marker?.printed === "1." || passage.marker?.style === "①";
}

/** Copying drops a number and keeps its words, so an item is missing only where nothing could be that item. */
function mayHaveLostNumber(passages: readonly Passage[], item: Passage, sibling: OpenList | undefined): boolean {
  const previous = passages[item.index - 1];
  if (!sibling)
    return previous !== undefined && (previous.isRow || !(isHeading(previous) || previous.text.endsWith("：")));
  if ((item.marker?.number ?? 0) <= (sibling.last.marker?.number ?? 0)) return false;
  const between = passages.slice(sibling.last.index + 1, item.index);
  return between.some((other) => !other.marker && !other.isRow && isHeading(other) === isHeading(item));
}

function isHeading({ text }: Passage): boolean {
  return text.length <= LONGEST_HEADING && !CLAUSE_END.test(text);
}

function misnumbered(passage: Passage, sibling: OpenList | undefined): Verdict {
  const [printed, previous] = [passage.marker?.printed, sibling?.last.marker?.printed];
  const objection = sibling
    ? warning(
        `“${previous}”之后是“${printed}”，编号重复或跳号。`,
        `"${printed}" follows "${previous}": a number is repeated or skipped.`,
      )
    : warning(`编号从“${printed}”开始，缺少前面的编号。`, `The numbering starts at "${printed}".`);
  return verdict("draft-numbering", [markerSpot(passage), sibling && markerSpot(sibling.last)], objection);
}

function checkSequence({ draft }: Analysis): Verdict[] {
  const verdicts: Verdict[] = [];
  let open: OpenList[] = [];
  for (const passage of draft.body) {
    const { marker } = passage;
    if (!marker || passage.isRow) continue;
    const { style, number } = marker;
    if (style === "第#章") open = open.filter((list) => UNBROKEN.test(list.style));
    const sibling = open.findLast((list) => list.style === style);
    const resumed = open.findLast((list) => list.style === style && list.next.includes(number));
    const continued = resumed !== open.at(-1) && followsInline(draft.passages, passage, marker) ? undefined : resumed;
    const starts =
      !continued && (number === 1 ? mayRestart(passage, sibling) : followsInline(draft.passages, passage, marker));
    const replaced = starts ? undefined : (continued ?? sibling);
    const next = [number + 1, ...(continued || starts ? [] : [(sibling?.next[0] ?? 1) + 1])];
    const isSound =
      continued || starts || sibling?.skipped === number || mayHaveLostNumber(draft.passages, passage, sibling);
    const skipped = continued?.skipped ?? (isSound ? undefined : sibling?.next[0]);
    verdicts.push(isSound ? verdict("draft-numbering", []) : misnumbered(passage, sibling));
    const inner = replaced ? open.splice(open.indexOf(replaced)) : [];
    const survivors = inner.filter((list) => list !== replaced && UNBROKEN.test(list.style));
    open = [...open.slice(-MOST_OPEN_LISTS), { style, next, last: passage, skipped }, ...survivors];
  }
  return verdicts;
}

function bare(title: string): string {
  return title.replace(PLAN_AS_OWNER, "").replace(/[^\p{L}]/gu, "") || title;
}

export function isSameTitle(one: string, other: string): boolean {
  const [shorter = "", longer = ""] = [bare(one), bare(other)].sort((a, b) => a.length - b.length);
  return longer.startsWith(shorter) || longer.endsWith(`计划的${shorter}`);
}

function checkContentsPage({ draft: { contents, body } }: Analysis): Verdict[] {
  const style = contents.find(({ marker }) => marker)?.marker?.style;
  const headings = body.filter(({ marker, isRow }) => !isRow && marker?.style === style);
  const entries =
    headings.length === 0 ? [] : contents.filter(({ marker }) => style && marker?.style === style).slice(0, 100);
  return entries.map((entry) => {
    const numbered = headings.filter(({ marker }) => marker?.number === entry.marker?.number);
    const titled = (heading: Passage): boolean => isSameTitle(titleOf(heading), titleOf(entry));
    if (numbered.some(titled)) return verdict("draft-numbering", []);
    const near = headings.find(titled) ?? numbered.find(({ text }) => text.length < 60);
    const objection = warning(
      `目录中的“${entry.marker?.printed}${titleOf(entry)}”与正文标题不符。`,
      `The contents page lists "${entry.marker?.printed}${titleOf(entry)}", which is not a heading in the text.`,
    );
    return verdict("draft-numbering", [whole(entry), near && whole(near)], objection);
  });
}

export function checkNumbering(analysis: Analysis): Verdict[] {
  // Copying loses or displaces list numbers wholesale, which is one fault of the copy and not many of the draft.
  return [checkSequence(analysis), checkContentsPage(analysis)].flatMap((verdicts) =>
    verdicts.filter(({ objection }) => objection).length > MOST_SLIPS ? asOneWarning(verdicts) : verdicts,
  );
}
