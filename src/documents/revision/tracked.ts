import type { Block, Change, Row, Runs, Table } from "../tree.ts";
import { type Likeness, pairUp } from "./pairs.ts";
import { compareWords, marked, plainText } from "./words.ts";

/** A clause that is only renumbered has not changed: Word does the counting. */
export const withoutNumber = (runs: Runs): Runs => (runs[0]?.number ? runs.slice(1) : runs);

const ROWS: Likeness<Row> = {
  textOf: (row) => row.map(({ runs }) => plainText(runs)).join("\t"),
  formOf: (row) => row.map(({ columnSpan = 1, rowSpan = 1 }) => `${columnSpan}x${rowSpan}`).join(),
};

const spansRows = (rows: readonly Row[]): boolean => rows.flat().some(({ rowSpan = 1 }) => rowSpan > 1);

const BLOCKS: Likeness<Block> = {
  textOf(block) {
    if (block.kind === "table") return [...block.head, ...block.body].map(ROWS.textOf).join("\n");
    return "runs" in block ? plainText(withoutNumber(block.runs)) : block.kind;
  },
  formOf(block) {
    // Rows can come and go only where no cell reaches across them. Otherwise the whole table is replaced.
    if (block.kind === "table")
      return [
        block.align.length,
        ...[...block.head, ...(spansRows(block.body) ? block.body : [])].map(ROWS.formOf),
      ].join(";");
    const style = block.kind === "heading" ? block.level : block.kind === "paragraph" && block.style;
    return [block.kind, style, "runs" in block && block.runs[0]?.number?.level].join();
  },
};

const markedRow = (row: Row, change: Change): Row =>
  row.map((cell) => ({ ...cell, runs: marked(cell.runs, change), change }));

function byIndex<T>(before: readonly T[], after: readonly T[], none: T, compare: (before: T, after: T) => T): T[] {
  const length = Math.max(before.length, after.length);
  return Array.from({ length }, (_, index) => compare(before[index] ?? none, after[index] ?? none));
}

const compareLines = (before: readonly Runs[], after: readonly Runs[]): Runs[] =>
  byIndex(before, after, [], compareWords);

const compareCells = (before: Row, after: Row): Row =>
  after.map((cell, index) => ({ ...cell, runs: compareWords(before[index]?.runs ?? [], cell.runs) }));

function compareTables(old: Table, table: Table): Table {
  const body = spansRows(table.body)
    ? byIndex(old.body, table.body, [], compareCells)
    : pairUp(old.body, table.body, ROWS).map(({ before, after }) => {
        if (before && after) return compareCells(before, after);
        return after ? markedRow(after, "inserted") : markedRow(before, "deleted");
      });
  return { ...table, head: byIndex(old.head, table.head, [], compareCells), body };
}

function compareBlocks(before: Block, after: Block): Block {
  if (before.kind === "table" && after.kind === "table") return compareTables(before, after);
  if (before.kind === "signatures" && after.kind === "signatures")
    return { ...after, parties: byIndex(before.parties, after.parties, [], compareLines) };
  if (before.kind === "cover" && after.kind === "cover") {
    const lines = (part: "top" | "title" | "foot"): Runs[] => compareLines(before[part], after[part]);
    return { ...after, top: lines("top"), title: lines("title"), foot: lines("foot") };
  }
  if (!("runs" in before && "runs" in after)) return after;
  const number = after.runs.slice(0, 1).filter((run) => run.number);
  return { ...after, runs: [...number, ...compareWords(withoutNumber(before.runs), withoutNumber(after.runs))] };
}

/** A block that only one version has. A cover, a chart, the contents or a page break has no mark: the new version decides. */
function markedBlock(block: Block, change: Change): Block[] {
  if ("runs" in block) return [{ ...block, runs: marked(block.runs, change), change }];
  if (block.kind === "signatures")
    return [{ ...block, parties: block.parties.map((lines) => lines.map((runs) => marked(runs, change))), change }];
  if (block.kind !== "table") return change === "inserted" ? [block] : [];
  const rows = (part: readonly Row[]): Row[] => part.map((row) => markedRow(row, change));
  return [{ ...block, head: rows(block.head), body: rows(block.body), change }];
}

/** Both versions in one. The blocks that are not deleted answer one for one to those of the new version. */
export function trackChanges(former: readonly Block[], blocks: readonly Block[]): Block[] {
  return pairUp(former, blocks, BLOCKS).flatMap(({ before, after }) => {
    if (before && after) return compareBlocks(before, after);
    return after ? markedBlock(after, "inserted") : markedBlock(before, "deleted");
  });
}
