import type { Exact } from "../../values/exact.ts";
import type { Range } from "./range.ts";

export type Format = "text" | "docx" | "pdf";

/** Stands in for markup, so that what follows it keeps its column. */
export const HIDDEN = "\u200b";

/** Where the part of a block that starts at `offset` came from. */
export interface Origin {
  offset: number;
  line: number;
  column: number;
  page?: number;
}

/** A paragraph or a table row, as a reader found it. A row has a tab between cells, and a spanned cell is empty. */
export interface Block {
  raw: string;
  isRow: boolean;
  origins: Origin[];
  /** For each cell of a row, the neighbour that spans it, where the format records that. */
  merges?: (Merge | undefined)[];
}

export type Merge = "left" | "above";

export interface Passage extends Block {
  index: number;
  /** `raw` with one spelling for each digit and mark, and without spaces. Every pattern is written against this. */
  text: string;
  /** For each character of `text`, its offset in `raw`. */
  offsets: number[];
  figures: Figure[];
  marker?: Marker;
  /** The numbered passages that this one stands under, outermost first. */
  headings: Passage[];
  table?: Table;
}

export interface Table {
  rows: Passage[];
  /** By row and column. A cell that spans several places stands in each of them. */
  grid: Spot[][];
  /** How many of the rows are the header. */
  headerRows: number;
  /** "单位：万元", just above it. */
  unitLine?: Passage;
  /** The passage that leads up to it. */
  introduction?: Passage;
}

/** The number that opens a chapter or a list item. */
export interface Marker {
  style: string;
  number: number;
  printed: string;
}

/** A stretch of a passage's `text`. */
export interface Spot {
  passage: Passage;
  start: number;
  end: number;
}

export type Unit =
  | "shares"
  /** 份: options, or an ESOP's units. */
  | "units"
  | "yuan"
  | "ratio"
  | "people"
  | "months"
  | "years"
  | "days"
  | "trading-days"
  | "calendar-year"
  | "none";

export interface Figure extends Spot, Range {
  value: Exact;
  unit: Unit;
  printed: string;
  /** What the last printed digit is worth. */
  step: Exact;
  /** In a table, the heading that gives a bare number its unit. */
  heading?: Passage;
}

export interface Draft {
  file: string;
  format: Format;
  /** Everything, in order. */
  passages: Passage[];
  /** The short lines before the first sentence: names, codes, the title and the date. */
  cover: Passage[];
  /** The entries of the contents page. */
  contents: Passage[];
  /** Everything but the contents page. */
  body: Passage[];
  tables: Table[];
}
