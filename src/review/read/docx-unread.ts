import type { UnreadKind } from "./unread.ts";
import type { Element } from "./xml.ts";

/** Something unread, by its offset in the document's XML. */
export interface UnreadAt {
  kind: UnreadKind;
  offset: number;
}

const ELEMENTS: [UnreadKind, string[]][] = [
  ["revision", ["ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel", "cellMerge", "numberingChange"]],
  ["revision", ["rPrChange", "pPrChange", "tblPrChange", "trPrChange", "tcPrChange", "sectPrChange"]],
  ["picture", ["pic", "blip", "imagedata", "chart", "relIds", "contentPart"]],
  ["embedded", ["object", "OLEObject", "control", "altChunk", "subDoc"]],
  ["footnote", ["footnoteReference", "endnoteReference"]],
  ["comment", ["commentReference"]],
];
const KIND_OF = new Map(ELEMENTS.flatMap(([kind, names]) => names.map((name) => [name, kind])));
/** An object's picture is only its preview, and what is deleted need not be read. */
const SAID_WHOLE = new Set(["object", "del", "moveFrom"]);
const AMOUNT = /\d *(?:[%％元股份人]|[万亿]|个月)/;

/** The content that has no text in the document's body. */
export function unreadIn(node: Element): UnreadAt[] {
  const kind = KIND_OF.get(node.name);
  const inner = SAID_WHOLE.has(node.name) ? [] : node.children.flatMap(unreadIn);
  return kind ? [{ kind, offset: node.contentStart }, ...inner] : inner;
}

export function wordsIn(node: Element): string {
  if (node.name === "Fallback") return "";
  if (node.name === "tab") return " ";
  return node.name === "t" ? node.text : node.children.map(wordsIn).join("") + (node.name === "p" ? "\n" : "");
}

/** A header's title, stock code and page number are not worth a note. */
export function statesAmount(words: string): boolean {
  return AMOUNT.test(words.replace(/代码[:：]?\s*\d{6}/g, ""));
}
