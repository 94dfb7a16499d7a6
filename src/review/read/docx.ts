import { LIMITS } from "../../formats/limits.ts";
import { unzip } from "../../formats/zip.ts";
import type { Block } from "../draft/model.ts";
import { tabbedCells } from "./cells.ts";
import { Numbering } from "./docx-numbering.ts";
import type { DraftInput } from "./read.ts";
import { refuseDraft } from "./refusals.ts";
import { attribute, child, childrenNamed, type Element, parseXml, property } from "./xml.ts";

export interface WordBlock extends Block {
  /** The paragraphs that make it up, each with the offset in `raw` where it starts. */
  paragraphs: { offset: number; element: Element }[];
}

export interface WordFile {
  parts: Record<string, Uint8Array>;
  mainPart: string;
  blocks: WordBlock[];
}

/** What the reader of the accepted text does not see, and the second copy that Word keeps of each text box. */
const UNSEEN = new Set(["del", "moveFrom", "pPr", "rPr", "Fallback", "sdtPr", "rt"]);
const CHARACTERS: Record<string, string> = { tab: "\t", ptab: "\t", br: " ", cr: " ", noBreakHyphen: "-" };

export function partText(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

function isHiddenRun(run: Element): boolean {
  const vanish = child(run, "rPr", "vanish");
  if (vanish) return !/^(?:0|false|off)$/.test(attribute(vanish, "val") ?? "");
  return (
    property(run, "rPr", "vertAlign") === "superscript" &&
    !childrenNamed(run, "t").some(({ text }) => /\p{L}/u.test(text))
  );
}

function textIn(node: Element, boxes: Element[]): string {
  if (node.name === "t") return node.text;
  if (node.name === "txbxContent") boxes.push(node);
  if (node.name === "txbxContent" || UNSEEN.has(node.name) || (node.name === "r" && isHiddenRun(node))) return "";
  const parts = node.children.map((inner) => textIn(inner, boxes));
  if (node.name === "f") return `(${parts.at(-2)})/(${parts.at(-1)})`;
  if (node.name === "d") return `(${parts.join("")})`;
  return CHARACTERS[node.name] ?? parts.join("");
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

function readRow(row: Element, numbering: Numbering): WordBlock[] {
  if (child(row, "trPr", "del")) return [];
  const cells = within(row, "tc").map((cell) => ({ cell, blocks: readBlocks(cell, numbering) }));
  // A table that only frames text or another table is layout, not data.
  if (cells.length === 1 || cells.some(({ cell }) => child(cell, "tbl"))) return cells.flatMap(({ blocks }) => blocks);
  const block = emptyBlock(true);
  for (const [index, { cell, blocks }] of cells.entries()) {
    for (const [position, inner] of blocks.entries()) {
      if (position > 0) block.raw += " ";
      append(block, { ...inner, raw: inner.raw.replaceAll("\t", " ") });
    }
    const span = Math.min(Math.max(Number(property(cell, "tcPr", "gridSpan")) || 1, 1), LIMITS.tableColumns);
    block.raw += "\t".repeat(index === cells.length - 1 ? span - 1 : span);
    const vertical = child(cell, "tcPr", "vMerge");
    const isContinued = vertical && attribute(vertical, "val") !== "restart";
    block.merges = [...(block.merges ?? []), isContinued ? "above" : undefined, ...Array(span - 1).fill("left")];
  }
  return [block];
}

function readBlocks(container: Element, numbering: Numbering): WordBlock[] {
  const blocks: WordBlock[][] = [];
  let block = emptyBlock(false);
  for (const node of within(container, "p", "tr")) {
    if (node.name === "tr") {
      blocks.push(readRow(node, numbering));
      continue;
    }
    const boxes: Element[] = [];
    append(block, { ...block, raw: textIn(node, boxes), paragraphs: [{ offset: 0, element: node }] });
    const properties = child(node, "pPr");
    // A paragraph whose mark is deleted runs into the next, and takes no number.
    if (child(properties, "rPr", "del") ?? child(properties, "rPr", "moveFrom")) continue;
    const number = numbering.next(properties);
    const numbered = { ...emptyBlock(false), raw: number && `${number} ` };
    append(numbered, block);
    numbered.isRow = block.raw.trim().split("\t").length > 2 && tabbedCells(numbered.raw, false) !== undefined;
    blocks.push([numbered], ...boxes.map((box) => readBlocks(box, numbering)));
    block = emptyBlock(false);
  }
  return [...blocks.flat(), block].filter(({ raw }) => raw.trim());
}

/** Reads the text as it would stand with every tracked change accepted. */
export function readDocx({ file, bytes }: DraftInput): WordFile {
  const parts = unzip(bytes, file);
  const parse = (name: string): Element | undefined => parts[name] && parseXml(partText(parts[name]), file);
  const main = parse("_rels/.rels")?.children.find((link) => attribute(link, "Type")?.endsWith("/officeDocument"));
  const mainPart = attribute(main, "Target")?.replace(/^\//, "") ?? "word/document.xml";
  const body = (Object.hasOwn(parts, mainPart) && child(parse(mainPart), "body")) || refuseDraft(file, "damagedDocx");
  const definitions = parse("word/numbering.xml");
  const numbering = new Numbering(definitions, definitions && parse("word/styles.xml"));
  return { parts, mainPart, blocks: readBlocks(body, numbering) };
}
