import type { Block, Formula, Heading, Paragraph, Signatures, Title } from "../../documents/tree.ts";

// Lengths are in points. PDF, Word and HTML all take their look from here.

export const PAGE = { width: 595.3, height: 841.9 } as const;

/** A line holds exactly 38 characters of body text. */
export const TEXT_AREA = { left: 69.65, top: 78, width: 456, height: 694 } as const;

export const COLOURS = {
  ink: "000000",
  faint: "555555",
  mark: "C00000",
  blank: "FFF2A8",
  tableHead: "EDEDED",
  grid: "D9D9D9",
  open: "4F8A5B",
  closed: "C0504D",
  neutral: "5B7494",
} as const;

export type Colour = keyof typeof COLOURS;

export interface TextStyle {
  size: number;
  /** From one baseline to the next. */
  leading: number;
  align: "left" | "centre" | "right" | "justify";
  bold?: boolean;
  colour?: Colour;
  /** Of the first line, in characters. */
  indent?: number;
  /** Between two blocks, the larger of the space after one and the space before the other counts. */
  before?: number;
  after?: number;
}

const STYLE_SHEET = {
  body: { size: 12, leading: 21, align: "justify", indent: 2, after: 4 },
  flush: { size: 12, leading: 21, align: "justify", after: 4 },
  centre: { size: 12, leading: 21, align: "centre", after: 4 },
  right: { size: 12, leading: 21, align: "right", after: 4 },
  note: { size: 9, leading: 15, align: "justify", indent: 2, after: 4 },
  formula: { size: 12, leading: 21, align: "centre", before: 4, after: 6 },
  title: { size: 18, leading: 29, align: "centre", bold: true, after: 14 },
  heading1: { size: 15, leading: 25, align: "centre", bold: true, before: 20, after: 12 },
  heading2: { size: 12, leading: 21, align: "left", bold: true, indent: 2, before: 10, after: 4 },
  heading3: { size: 12, leading: 21, align: "left", bold: true, indent: 2, before: 4, after: 4 },
  coverTop: { size: 12, leading: 21, align: "left" },
  coverTitle: { size: 24, leading: 44, align: "centre", bold: true },
  coverFoot: { size: 15, leading: 30, align: "centre", bold: true },
  contentsEntry: { size: 12, leading: 21, align: "left", after: 5 },
  signature: { size: 12, leading: 21, align: "left", after: 7 },
  header: { size: 9, leading: 13, align: "centre", colour: "faint" },
  footer: { size: 9, leading: 13, align: "centre", colour: "faint" },
  mark: { size: 11, leading: 16, align: "centre", bold: true, colour: "mark" },
} satisfies Record<string, TextStyle>;

export type StyleName = keyof typeof STYLE_SHEET;

export const STYLES: Readonly<Record<StyleName, TextStyle>> = STYLE_SHEET;

export const TABLE = {
  /** The largest at which the columns fit is used. */
  sizes: [10.5, 9, 7.5, 6],
  /** In characters. */
  leading: 1.5,
  sidePadding: 0.45,
  padding: 3.5,
  rule: 0.5,
  before: 4,
  after: 8,
} as const;

export const COVER = { titleTop: 190, footTop: 560 } as const;

export const SIGNATURES = { before: 20, gutter: 18 } as const;

export type TextBlock = Title | Heading | Paragraph | Formula;

export function styleNameOf(block: TextBlock): StyleName {
  if (block.kind === "heading") return `heading${block.level}`;
  return block.kind === "paragraph" ? block.style : block.kind;
}

/** A name with a date under it is centred. Lines to be filled in start level with each other. */
export function signatureAlignment({ parties }: Signatures): "left" | "centre" {
  const isToFillIn = parties.flat(2).some(({ text, blank }) => !blank && text.includes("："));
  return parties.length === 1 && !isToFillIn ? "centre" : "left";
}

/** Whether the end of one block must share a page with the start of the next. */
export function staysWith(block: Block, next: Block | undefined): boolean {
  if (!next) return false;
  if (block.kind === "heading" || block.kind === "title" || next.kind === "signatures") return true;
  if (block.kind === "table") return next.kind === "paragraph" && next.style === "note";
  if (block.kind !== "paragraph" || next.kind === "heading") return false;
  // A list follows its lead-in, and a signature is not left on a page with nothing but the closing words.
  if (next.kind === "paragraph") return endsWithColon(block) || next.runs[0]?.text === "特此公告。";
  if (next.kind === "formula") return true;
  // A caption, a unit or a lead-in belongs to the table or chart under it.
  return block.style === "centre" || block.style === "right" || endsWithColon(block);
}

/** Whether a block must be the first on its page. */
export function opensPage(block: Block, previous: Block | undefined): boolean {
  const hasOwnPage = (kind?: Block["kind"]): boolean => kind === "cover" || kind === "contents";
  if (hasOwnPage(block.kind) || hasOwnPage(previous?.kind) || previous?.kind === "page-break") return true;
  return block.kind === "heading" && block.newPage === true;
}

function endsWithColon({ runs }: Paragraph): boolean {
  return runs.at(-1)?.text.endsWith("：") === true;
}
