import type { Day, Period } from "../values/day.ts";

/** One document, with nothing in it that belongs to one file format. Every writer takes this and nothing else. */
export interface DocumentTree {
  title: string;
  author: string;
  /** The date in the file's properties. It comes from the plan, never from the clock. */
  date: Day;
  /** A line at the top of each page after the cover. */
  header?: string;
  /** Shown plainly on every page: that this is a draft, or that it was built although a rule fails. */
  mark?: string;
  blocks: readonly Block[];
  /** The version that this one revises. Word tracks the changes from it; the other formats are clean. */
  former?: readonly Block[];
}

export type Change = "inserted" | "deleted";

interface Tracked {
  /** Set only where two versions have been put into one. On a cell, it stands for the whole row. */
  change?: Change;
}

/** Text in one style. A newline in it breaks the line; all else is literal. */
export interface Run extends Tracked {
  text: string;
  bold?: true;
  italic?: true;
  subscript?: true;
  /** Something that only the company can supply. It is highlighted, and its text includes the 【】. */
  blank?: true;
  /** The text is this clause's number. Word counts for itself those that open a heading or a paragraph. */
  number?: ClauseNumber;
  /** The text is the number of the last clause with this label. */
  refersTo?: string;
}

export type ClauseLevel = "chapter" | "article" | "section" | "item" | "point" | "subpoint";

export interface ClauseNumber {
  level: ClauseLevel;
  count: number;
  /** How often all counting had been restarted before it. */
  series: number;
  label?: string;
}

export type Runs = readonly Run[];

/** Blocks are immutable, and one that reads the same for many holders is the same object: writers may cache by it. */
export type Block = Tracked &
  (Cover | Title | Heading | Paragraph | Formula | Table | Contents | Signatures | Chart | PageBreak);

/** A page of its own, with no header or page number. */
export interface Cover {
  kind: "cover";
  /** Spread across the top: the short name and the stock code. */
  top: readonly Runs[];
  title: readonly Runs[];
  foot: readonly Runs[];
}

/** The centred name of a document that has no cover. */
export interface Title {
  kind: "title";
  runs: Runs;
}

/** Its number is part of its text. Level 1 is centred. */
export interface Heading {
  kind: "heading";
  level: 1 | 2 | 3;
  runs: Runs;
  newPage?: true;
}

export interface Paragraph {
  kind: "paragraph";
  /** `body` is justified with a first-line indent, `flush` has no indent, and `note` is the small print under a table. */
  style: "body" | "flush" | "note" | "centre" | "right";
  runs: Runs;
}

/** Centred on a line of its own, with italic variables and true subscripts. */
export interface Formula {
  kind: "formula";
  runs: Runs;
}

export interface Table {
  kind: "table";
  /** One for each column. Writers size the columns from their content. */
  align: readonly ("left" | "centre" | "right")[];
  /** Repeated on each page. May be empty. */
  head: readonly Row[];
  body: readonly Row[];
}

/** As in HTML, a cell that another one spans is left out. */
export type Row = readonly Cell[];

export interface Cell extends Tracked {
  runs: Runs;
  columnSpan?: number;
  rowSpan?: number;
}

/** A page of its own that lists the level 1 headings. */
export interface Contents {
  kind: "contents";
  title: string;
}

/** One party signs at the right; several sign side by side. Never split, and never parted from the text above it. */
export interface Signatures {
  kind: "signatures";
  /** The lines of each party. */
  parties: readonly (readonly Runs[])[];
}

/** A timetable drawn as bars along a line of dates. A bar of one day is a milestone. */
export interface Chart {
  kind: "chart";
  rows: readonly { label: string; bars: readonly ChartBar[] }[];
}

export interface ChartBar extends Period {
  tone: "open" | "closed" | "neutral";
}

export interface PageBreak {
  kind: "page-break";
}
