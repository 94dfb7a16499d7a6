import type { Block, ClauseLevel, ClauseNumber } from "../../documents/tree.ts";

/** One of Word's multilevel lists. A paragraph restarts the levels below its own. */
export interface List {
  levels: readonly ClauseLevel[];
}

/** A paragraph that Word numbers. */
export interface ListEntry {
  /** Its index among the document's blocks. */
  block: number;
  number: ClauseNumber;
  list: List;
  depth: number;
  isDeleted: boolean;
  /** Given where counting on would not reach its number, as after a number that is printed inside a sentence. */
  start?: number;
}

const CLAUSES = ["section", "item", "point", "subpoint"] as const;

export function numberOf(block: Block): ClauseNumber | undefined {
  return block.kind === "heading" || block.kind === "paragraph" ? block.runs[0]?.number : undefined;
}

/** Articles run on through the chapters, and only separate lists do that in every word processor. */
function listsFor(hasArticles: boolean): List[] {
  return hasArticles
    ? [{ levels: ["chapter"] }, { levels: ["article", ...CLAUSES] }]
    : [{ levels: ["chapter", ...CLAUSES] }];
}

/**
 * Word counts a level that is skipped: after the 一、 of a preface, the first chapter would be 第二章. So the entries that
 * come before the first of a higher level get a list of their own.
 */
function separatePrefaces(entries: readonly ListEntry[]): void {
  for (const [index, { list, depth }] of entries.entries()) {
    let first = index;
    while ((entries[first - 1]?.depth ?? depth) > depth) first--;
    if (entries[first - 1]?.depth === depth) continue;
    const own = { ...list };
    for (const entry of entries.slice(first, index)) if (entry.list === list) entry.list = own;
  }
}

function setStarts(entries: readonly ListEntry[]): void {
  let counts: number[] = [];
  for (const entry of entries.filter(({ isDeleted }) => !isDeleted)) {
    const { depth, number } = entry;
    if (number.count !== (counts[depth] ?? 0) + 1) entry.start = number.count;
    counts = [...Array.from({ length: depth }, (_, above) => counts[above] ?? 1), number.count];
  }
}

function byList(entries: readonly ListEntry[]): ListEntry[][] {
  return [...new Set(entries.map(({ list }) => list))].map((list) => entries.filter((entry) => entry.list === list));
}

/** Puts each numbered paragraph in a list, so that Word arrives at the numbers which the other formats print. */
export function listEntries(blocks: readonly Block[]): ListEntry[] {
  const hasArticles = blocks.some((block) => numberOf(block)?.level === "article");
  const bySeries: List[][] = [];
  const entries = blocks.flatMap((block, index): ListEntry[] => {
    const number = numberOf(block);
    if (!number) return [];
    const lists = bySeries[number.series] ?? listsFor(hasArticles);
    bySeries[number.series] = lists;
    const list = lists.find(({ levels }) => levels.includes(number.level)) as List;
    return [
      { block: index, number, list, depth: list.levels.indexOf(number.level), isDeleted: block.change === "deleted" },
    ];
  });
  byList(entries).forEach(separatePrefaces);
  byList(entries).forEach(setStarts);
  return entries;
}
