import { Paragraph, Tab, TextRun } from "docx";
import type { Contents } from "../../documents/tree.ts";
import { contentsEntries } from "../layout/contents.ts";
import { TEXT_AREA } from "../layout/style.ts";
import { Typesetter } from "../layout/typesetter.ts";
import { wordMetrics } from "../layout/word-metrics.ts";
import { anchorOf, field, fieldMark, fieldStart } from "./fields.ts";
import type { Parts } from "./parts.ts";
import { textRun } from "./runs.ts";
import { CONTENTS_TITLE, styleId } from "./styles.ts";
import { element, twips } from "./xml.ts";

/**
 * A real contents field, already filled: an empty one is blank in WPS and makes Word prompt on opening. The page
 * numbers come from laying the document out with the same measures as its styles have.
 */
export function contentsField({ title }: Contents, parts: Parts, pageBreakBefore: boolean): Paragraph[] {
  // A revision lists its new version, whose blocks are those that are not deleted.
  const { blocks } = parts.tree;
  const written = parts.blocks.flatMap(({ change }, index) => (change === "deleted" ? [] : index));
  const { starts } = new Typesetter(wordMetrics).layOut(blocks);
  const entries = contentsEntries(blocks).map(({ text, block }, index, { length }) => {
    const anchor = anchorOf("Toc", written[block] ?? block);
    const page = field(`PAGEREF ${anchor} \\h`, new TextRun(String(starts.get(block)?.page ?? 1)));
    const line = [...textRun({ text }), new TextRun({ children: [new Tab()] }), ...page];
    return new Paragraph({
      style: styleId("contentsEntry"),
      tabStops: [{ type: "right", position: twips(TEXT_AREA.width), leader: "dot" }],
      children: [
        ...(index === 0 ? fieldStart('TOC \\o "1-1" \\h \\z') : []),
        element("w:hyperlink", { "w:anchor": anchor, "w:history": 1 }, ...line),
        ...(index === length - 1 ? [fieldMark("end")] : []),
      ],
    });
  });
  const spacing = { before: 0 };
  return [
    new Paragraph({ style: CONTENTS_TITLE, pageBreakBefore, spacing, children: textRun({ text: title }) }),
    ...entries,
  ];
}
