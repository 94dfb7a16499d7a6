import { BookmarkEnd, BookmarkStart, type XmlComponent } from "docx";
import type { ListEntry } from "./lists.ts";
import { element } from "./xml.ts";

/** A block can be the target of the contents, of cross-references, or of both. */
type Purpose = "Toc" | "Ref";

export const anchorOf = (purpose: Purpose, block: number): string => `_${purpose}${100_000_000 + block}`;

export function bookmarked(purpose: Purpose, block: number, children: readonly XmlComponent[]): XmlComponent[] {
  const id = 2 * block + Number(purpose === "Ref");
  return [new BookmarkStart(anchorOf(purpose, block), id), ...children, new BookmarkEnd(id)];
}

export function fieldMark(type: "begin" | "separate" | "end"): XmlComponent {
  return element("w:r", undefined, element("w:fldChar", { "w:fldCharType": type }));
}

export function fieldStart(instruction: string): XmlComponent[] {
  const code = element("w:instrText", { "xml:space": "preserve" }, ` ${instruction} `);
  return [fieldMark("begin"), element("w:r", undefined, code), fieldMark("separate")];
}

/** A field with the value that shows until the word processor works it out again. */
export function field(instruction: string, ...value: XmlComponent[]): XmlComponent[] {
  return [...fieldStart(instruction), ...value, fieldMark("end")];
}

/** The number of the target's paragraph. `\t` asks for it without the 、 that a reference leaves out. */
export function referenceTo({ block, number }: ListEntry, value: XmlComponent[]): XmlComponent[] {
  const isBare = number.level === "section" || number.level === "point";
  return field(`REF ${anchorOf("Ref", block)} \\n${isBare ? " \\t" : ""} \\h`, ...value);
}
