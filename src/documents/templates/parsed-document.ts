import type { Block, Chart, DocumentTree, Row, Run, Runs } from "../tree.ts";
import type { ParsedMarkdown } from "./markdown.ts";
import { Blank, SLOT, type Value } from "./values.ts";

/** What a document needs beside its template's text. */
export type DocumentProperties = Pick<DocumentTree, "author" | "date" | "mark"> & { chart?: Chart };

/** Enough for the common sizes of grant to share their tables, and too few for names to pile up. */
const FILLINGS_KEPT = 64;

interface Part {
  block: Block;
  slots: number[];
  fillings: Map<string, Block>;
}

function mapRuns(block: Block, change: (runs: Runs) => Runs): Block {
  const inRows = (rows: readonly Row[]): Row[] =>
    rows.map((row) => row.map((cell) => ({ ...cell, runs: change(cell.runs) })));
  switch (block.kind) {
    case "cover":
      return { ...block, top: block.top.map(change), title: block.title.map(change), foot: block.foot.map(change) };
    case "table":
      return { ...block, head: inRows(block.head), body: inRows(block.body) };
    case "signatures":
      return { ...block, parties: block.parties.map((lines) => lines.map(change)) };
    default:
      return "runs" in block ? { ...block, runs: change(block.runs) } : block;
  }
}

function ownRun(value: Exclude<Value, string>): Run {
  return value instanceof Blank ? { text: `【待补：${value.label}】`, blank: true } : value();
}

function keyOf(value: Value = ""): string {
  if (typeof value === "string") return `\u0000${value}`;
  const { text, number, refersTo } = ownRun(value);
  return `\u0001${text} ${number?.series} ${number?.label ?? refersTo}`;
}

function fillRuns(runs: Runs, values: readonly Value[]): Runs {
  return runs.flatMap((run) => {
    const filled: Run[] = [];
    let plain = "";
    for (const [index, piece] of run.text.split(SLOT).entries()) {
      const value = index % 2 ? (values[Number(piece)] ?? "") : piece;
      if (typeof value === "string") plain += value;
      else {
        filled.push({ ...run, text: plain }, { ...run, ...ownRun(value) });
        plain = "";
      }
    }
    return [...filled, { ...run, text: plain }].filter((each) => each.text !== "");
  });
}

const plainText = (runs: Runs): string =>
  runs
    .map((run) => run.text)
    .join("")
    .replaceAll("\n", "");

/** A parsed document, ready to take one set of values after another. A block that reads the same stays the same object. */
export class ParsedDocument {
  readonly #parsed: ParsedMarkdown;
  readonly #parts: Part[];

  constructor(parsed: ParsedMarkdown) {
    this.#parsed = parsed;
    this.#parts = parsed.blocks.map((block) => {
      const slots: number[] = [];
      mapRuns(block, (runs) => {
        for (const run of runs)
          slots.push(
            ...run.text
              .split(SLOT)
              .filter((_, index) => index % 2)
              .map(Number),
          );
        return runs;
      });
      return { block, slots, fillings: new Map() };
    });
  }

  fill(values: readonly Value[], { chart, mark, ...properties }: DocumentProperties): DocumentTree {
    const blocks = this.#parts.map(({ block, slots, fillings }) => {
      if (slots.length === 0) return block.kind === "chart" ? (chart ?? block) : block;
      let key = "";
      for (const index of slots) key += keyOf(values[index]);
      const filled = fillings.get(key) ?? mapRuns(block, (runs) => fillRuns(runs, values));
      if (fillings.size < FILLINGS_KEPT) fillings.set(key, filled);
      return filled;
    });
    const named = blocks.find((block) => block.kind === "cover" || block.kind === "title");
    const title = plainText(named?.kind === "cover" ? named.title.flat() : (named?.runs ?? []));
    const line = (runs: Runs): string | undefined => plainText(fillRuns(runs, values)) || undefined;
    return { ...properties, title, header: line(this.#parsed.header), mark: mark ?? line(this.#parsed.mark), blocks };
  }
}
