import { BookmarkEnd, BookmarkStart, Paragraph, type ParagraphChild, Tab, TextRun, type XmlComponent } from "docx";
import type { Block, Contents } from "../../documents/tree.ts";
import { contentsEntries } from "../layout/contents.ts";
import { TEXT_AREA } from "../layout/style.ts";
import { Typesetter } from "../layout/typesetter.ts";
import { wordMetrics } from "../layout/word-metrics.ts";
import { textRuns } from "./runs.ts";
import { CONTENTS_TITLE, styleId } from "./styles.ts";
import { element, twips } from "./xml.ts";

const anchorOf = (block: number): string => `_Toc${100_000_000 + block}`;

/** Makes the heading with this index a target for the contents. */
export function bookmarked(block: number, children: readonly ParagraphChild[]): ParagraphChild[] {
  return [new BookmarkStart(anchorOf(block), block), ...children, new BookmarkEnd(block)];
}

function fieldMark(type: "begin" | "separate" | "end"): XmlComponent {
  return element("w:r", undefined, element("w:fldChar", { "w:fldCharType": type }));
}

function fieldStart(instruction: string): XmlComponent[] {
  const code = element("w:instrText", { "xml:space": "preserve" }, ` ${instruction} `);
  return [fieldMark("begin"), element("w:r", undefined, code), fieldMark("separate")];
}

/** A field with the value that shows until the word processor works it out again. */
export function field(instruction: string, value: number): XmlComponent[] {
  return [...fieldStart(instruction), new TextRun(String(value)), fieldMark("end")];
}

/**
 * A real contents field, already filled: an empty one is blank in WPS and makes Word prompt on opening. The page
 * numbers come from laying the document out with the same measures as its styles have.
 */
export function contentsField({ title }: Contents, blocks: readonly Block[], pageBreakBefore: boolean): Paragraph[] {
  const { starts } = new Typesetter(wordMetrics).layOut(blocks);
  const entries = contentsEntries(blocks).map(({ text, block }, index, { length }) => {
    const page = field(`PAGEREF ${anchorOf(block)} \\h`, starts.get(block)?.page ?? 1);
    const parts = [...textRuns([{ text }]), new TextRun({ children: [new Tab()] }), ...page];
    return new Paragraph({
      style: styleId("contentsEntry"),
      tabStops: [{ type: "right", position: twips(TEXT_AREA.width), leader: "dot" }],
      children: [
        ...(index === 0 ? fieldStart('TOC \\o "1-1" \\h \\z') : []),
        element("w:hyperlink", { "w:anchor": anchorOf(block), "w:history": 1 }, ...parts),
        ...(index === length - 1 ? [fieldMark("end")] : []),
      ],
    });
  });
  const spacing = { before: 0 };
  return [
    new Paragraph({ style: CONTENTS_TITLE, pageBreakBefore, spacing, children: textRuns([{ text: title }]) }),
    ...entries,
  ];
}
