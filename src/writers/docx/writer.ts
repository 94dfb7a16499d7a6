import { Document, type FileChild, Footer, Header, type ISectionOptions, Packer, Paragraph, TextRun } from "docx";
import type { DocumentTree } from "../../documents/tree.ts";
import { oneLine } from "../../formats/printable.ts";
import { COLOURS, PAGE, STYLES, TABLE, TEXT_AREA } from "../layout/style.ts";
import { CORE_PROPERTIES, coreProperties, repack } from "../office.ts";
import { blockContent } from "./blocks.ts";
import { field } from "./fields.ts";
import { Parts } from "./parts.ts";
import { documentStyles, styleId } from "./styles.ts";
import { twips } from "./xml.ts";

const BOTTOM_MARGIN = PAGE.height - TEXT_AREA.top - TEXT_AREA.height;
const HEADER_TOP = 49;
const FOOTER_BOTTOM = 39;

function headerOf(header: string | undefined, mark: string | undefined): Header {
  const rule = (colour: string) => ({ style: "single", size: TABLE.rule * 8, color: colour, space: 1 }) as const;
  const children: Paragraph[] = [];
  if (mark) {
    const framed = new TextRun({ text: oneLine(mark), border: rule(COLOURS.mark) });
    children.push(new Paragraph({ style: styleId("mark"), children: [framed] }));
  }
  const border = header ? { bottom: rule(COLOURS.faint) } : undefined;
  children.push(new Paragraph({ style: styleId("header"), border, children: [new TextRun(oneLine(header ?? ""))] }));
  return new Header({ children });
}

function footerOf(isNumbered: boolean): Footer {
  const [before, between, after] = [new TextRun("第"), new TextRun("页　共"), new TextRun("页")];
  const children = isNumbered
    ? [before, ...field("PAGE", new TextRun("1")), between, ...field("NUMPAGES", new TextRun("1")), after]
    : [];
  return new Footer({ children: [new Paragraph({ style: styleId("footer"), children })] });
}

function sectionOf({ header, mark }: DocumentTree, isCover: boolean, children: FileChild[]): ISectionOptions {
  const margin = {
    top: twips(TEXT_AREA.top),
    bottom: twips(BOTTOM_MARGIN),
    left: twips(TEXT_AREA.left),
    right: twips(TEXT_AREA.left),
    header: twips(HEADER_TOP - (mark ? STYLES.mark.leading : 0)),
    footer: twips(FOOTER_BOTTOM),
  };
  return {
    properties: { page: { size: { width: twips(PAGE.width), height: twips(PAGE.height) }, margin } },
    headers: { default: headerOf(isCover ? undefined : header, mark) },
    footers: { default: footerOf(!isCover) },
    children,
  };
}

/** A cover is a section of its own, because it has no header or page number. */
function sectionsOf(tree: DocumentTree, parts: Parts): ISectionOptions[] {
  const { blocks } = parts;
  const sections: { isCover: boolean; contents: FileChild[][] }[] = [];
  blocks.forEach((block, index) => {
    const isCover = block.kind === "cover";
    if (isCover || sections.at(-1)?.isCover !== false) sections.push({ isCover, contents: [] });
    sections.at(-1)?.contents.push(blockContent(block, { blocks, index, parts }));
  });
  if (sections.length === 0) sections.push({ isCover: false, contents: [] });
  return sections.map(({ isCover, contents }) => sectionOf(tree, isCover, contents.flat()));
}

/** Squeezes adjacent punctuation, and keeps Word from stretching a line that ends in a line break across the page. */
const TYPOGRAPHY = '<w:characterSpacingControl w:val="compressPunctuation"/><w:compat><w:doNotExpandShiftReturn/>';

export async function writeDocx(tree: DocumentTree): Promise<Uint8Array> {
  const parts = new Parts(tree);
  const document = new Document({ styles: documentStyles(), sections: sectionsOf(tree, parts) });
  return repack(await Packer.toArrayBuffer(document), {
    [CORE_PROPERTIES]: () => coreProperties(tree),
    "word/document.xml": (xml) => parts.replaceStandIns(xml),
    "word/settings.xml": (xml) => xml.replace("<w:compat>", TYPOGRAPHY),
    "word/numbering.xml": (xml) => parts.numbering.define(xml),
    "word/styles.xml": (xml) => parts.numbering.linkStyles(xml.replace('w:styleId="Normal"', 'w:default="1" $&')),
  });
}
