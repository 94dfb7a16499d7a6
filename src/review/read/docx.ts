import { LIMITS } from "../../formats/limits.ts";
import { unzip } from "../../formats/zip.ts";
import type { Block } from "../draft/model.ts";
import { STOCK_CODE, tabbedCells } from "./cells.ts";
import { Numbering } from "./docx-numbering.ts";
import { isOn, Styles } from "./docx-styles.ts";
import { textOfParagraph, UNSEEN } from "./docx-text.ts";
import { statesAmount, type UnreadAt, unreadIn, wordsIn } from "./docx-unread.ts";
import type { DraftInput } from "./input.ts";
import { refuseDraft } from "./refusals.ts";
import type { Reading, Unread } from "./unread.ts";
import { attribute, child, type Element, parseXml, property } from "./xml.ts";

export interface WordBlock extends Block {
  /** The paragraphs that make it up, each with the offset in `raw` where it starts. */
  paragraphs: { offset: number; element: Element }[];
}

export interface WordFile extends Reading {
  parts: Record<string, Uint8Array>;
  mainPart: string;
  blocks: WordBlock[];
}

const MARGIN_PART = /^word\/(?:header|footer)\d*\.xml$/;

interface Context {
  styles: Styles;
  numbering: Numbering;
  unread: UnreadAt[];
}

export function partText(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** Looks through content controls and other wrappers. */
function within(parent: Element, ...names: string[]): Element[] {
  return parent.children.flatMap((node) => {
    if (names.includes(node.name)) return [node];
    return UNSEEN.has(node.name) ? [] : within(node, ...names);
  });
}

function append(block: WordBlock, { raw, paragraphs }: WordBlock): void {
  for (const { offset, element } of paragraphs) block.paragraphs.push({ offset: block.raw.length + offset, element });
  block.raw += raw;
}

function emptyBlock(isRow: boolean): WordBlock {
  return { raw: "", isRow, origins: [], paragraphs: [] };
}

function columnsIn(count: string | undefined, fewest: number): number {
  return Math.min(Math.max(Math.trunc(Number(count)) || 0, fewest), LIMITS.tableColumns);
}

/** Word shows only the first cell of a merge, whatever the others still hold. */
function isCovered(cell: Element): boolean {
  const merge = child(cell, "tcPr", "vMerge") ?? child(cell, "tcPr", "hMerge");
  return merge !== undefined && property(merge) !== "restart";
}

function readRow(row: Element, context: Context): WordBlock[] {
  if (child(row, "trPr", "del")) return [];
  const cells = within(row, "tc")
    .filter((cell) => !child(cell, "tcPr", "cellDel"))
    .map((cell) => ({ cell, blocks: isCovered(cell) ? [] : readBlocks(cell, context) }));
  // A table that only frames text or another table is layout, not data.
  const isFrame = cells.length === 1 && columnsIn(property(cells[0]?.cell, "tcPr", "gridSpan"), 1) === 1;
  if (isFrame || cells.some(({ cell }) => child(cell, "tbl"))) return cells.flatMap(({ blocks }) => blocks);
  const block = { ...emptyBlock(true), raw: "\t".repeat(columnsIn(property(row, "trPr", "gridBefore"), 0)) };
  for (const [index, { cell, blocks }] of cells.entries()) {
    for (const [position, inner] of blocks.entries()) {
      if (position > 0) block.raw += " ";
      append(block, { ...inner, raw: inner.raw.replaceAll("\t", " ") });
    }
    const span = columnsIn(property(cell, "tcPr", "gridSpan"), 1);
    block.raw += "\t".repeat(index === cells.length - 1 ? span - 1 : span);
    const vertical = child(cell, "tcPr", "vMerge");
    const isContinued = vertical && attribute(vertical, "val") !== "restart";
    block.merges = [...(block.merges ?? []), isContinued ? "above" : undefined, ...Array(span - 1).fill("left")];
  }
  block.raw += "\t".repeat(columnsIn(property(row, "trPr", "gridAfter"), 0));
  return [block];
}

/** Word draws the dots of a contents entry from a tab, where every other format has them as text. */
function withLeader(raw: string, properties: Element | undefined, styles: Styles): string {
  const style = property(properties, "pStyle");
  const stops = [child(properties, "tabs"), styles.find(style, "pPr", "tabs")].flatMap((tabs) => tabs?.children ?? []);
  const isEntry =
    stops.some((stop) => /dot/i.test(attribute(stop, "leader") ?? "")) ||
    /^toc/i.test(property(styles.find(style, "name")) ?? "");
  return isEntry ? raw.replace(/\t(?=[-\d ]{1,9}$)/, "......").replaceAll("\t", " ") : raw;
}

function readBlocks(container: Element, context: Context): WordBlock[] {
  const blocks: WordBlock[][] = [];
  let block = emptyBlock(false);
  for (const node of within(container, "p", "tr")) {
    if (node.name === "tr") {
      blocks.push(readRow(node, context));
      continue;
    }
    const { raw, textBoxes, unread } = textOfParagraph(node, context.styles);
    for (const kind of unread) context.unread.push({ kind, offset: node.contentStart });
    const properties = child(node, "pPr");
    append(block, {
      ...block,
      raw: withLeader(raw, properties, context.styles),
      paragraphs: [{ offset: 0, element: node }],
    });
    // A paragraph whose mark is deleted runs into the next, and takes no number.
    if (child(properties, "rPr", "del") ?? child(properties, "rPr", "moveFrom")) continue;
    if (!block.raw && isOn(child(properties, "rPr", "vanish"))) continue;
    const number = context.numbering.next(properties);
    const numbered = { ...emptyBlock(false), raw: number && `${number} ` };
    append(numbered, block);
    numbered.isRow = block.raw.trim().split("\t").length > 2 && tabbedCells(numbered.raw, false) !== undefined;
    blocks.push([numbered], ...textBoxes.map((box) => readBlocks(box, context)));
    block = emptyBlock(false);
  }
  return [...blocks.flat(), block].filter(({ raw }) => raw.trim());
}

/** The stock code tells the board, and many drafts give it only in the header. */
function withStockCode(blocks: WordBlock[], margins: readonly string[]): WordBlock[] {
  const raw = margins.find((line) => STOCK_CODE.test(line));
  if (!raw || blocks.length === 0 || blocks.some((block) => STOCK_CODE.test(block.raw))) return blocks;
  return [{ ...emptyBlock(false), raw }, ...blocks];
}

function placed(found: readonly UnreadAt[], blocks: readonly WordBlock[]): Unread[] {
  const starts = blocks.map(({ paragraphs }) => paragraphs[0]?.element.contentStart ?? 0);
  let place = 1;
  return found
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ kind, offset }) => {
      while ((starts[place] ?? Infinity) <= offset) place++;
      return { kind, place };
    });
}

/** Reads the text as it would stand with every tracked change accepted. */
export function readDocx({ file, bytes }: DraftInput): WordFile {
  const parts = unzip(bytes, file);
  const parse = (name: string): Element | undefined => parts[name] && parseXml(partText(parts[name]), file);
  const main = parse("_rels/.rels")?.children.find((link) => attribute(link, "Type")?.endsWith("/officeDocument"));
  const mainPart = attribute(main, "Target")?.replace(/^\//, "") ?? "word/document.xml";
  const body = (Object.hasOwn(parts, mainPart) && child(parse(mainPart), "body")) || refuseDraft(file, "damagedDocx");
  const styles = new Styles(parse("word/styles.xml"));
  const context = { styles, numbering: new Numbering(parse("word/numbering.xml"), styles), unread: unreadIn(body) };
  const margins = Object.keys(parts)
    .flatMap((name) => (MARGIN_PART.test(name) && parse(name)) || [])
    .flatMap((part) => wordsIn(part).split("\n"));
  const blocks = withStockCode(readBlocks(body, context), margins);
  const unread = placed(context.unread, blocks);
  if (margins.some(statesAmount)) unread.push({ kind: "margin" });
  return { parts, mainPart, blocks, unread };
}
