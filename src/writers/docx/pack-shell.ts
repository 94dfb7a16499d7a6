import {
  Document,
  type FileChild,
  Footer,
  Header,
  type ISectionOptions,
  Packer,
  Paragraph,
  TextRun,
  type XmlComponent,
} from "docx";
import { unzipSync } from "fflate";
import { COLOURS, PAGE, STYLES, TABLE, TEXT_AREA } from "../layout/style.ts";
import { CORE_PROPERTIES } from "../office.ts";
import { field } from "./fields.ts";
import { documentStyles, styleId } from "./styles.ts";
import { element, twips } from "./xml.ts";

/** All that a shell depends on. It holds none of a document's words. */
export interface ShellForm {
  sections: readonly { isCover: boolean }[];
  hasHeader: boolean;
  hasMark: boolean;
}

/** The parts of a Word file by name, with gaps for the header, the mark and each section's blocks. */
export type Shell = Readonly<Record<string, string>>;

const EITHER = [false, true];

/** With or without a cover, a header and a mark: nearly every document. */
export const USUAL_FORMS: ShellForm[] = [[{ isCover: false }], [{ isCover: true }, { isCover: false }]].flatMap(
  (sections) => EITHER.flatMap((hasHeader) => EITHER.map((hasMark) => ({ sections, hasHeader, hasMark }))),
);

const BOTTOM_MARGIN = PAGE.height - TEXT_AREA.top - TEXT_AREA.height;
const HEADER_TOP = 49;
const FOOTER_BOTTOM = 39;

export const ruleIn = (colour: string) => ({ style: "single", size: TABLE.rule * 8, color: colour, space: 1 }) as const;

const gap = (name: string | number): XmlComponent => element("gap", { name });

function headerOf(hasHeader: boolean, hasMark: boolean): Header {
  const border = hasHeader ? { bottom: ruleIn(COLOURS.faint) } : undefined;
  const marks = hasMark ? [new Paragraph({ style: styleId("mark"), children: [gap("mark")] })] : [];
  const children = [hasHeader ? gap("header") : new TextRun("")];
  return new Header({ children: [...marks, new Paragraph({ style: styleId("header"), border, children })] });
}

function footerOf(isNumbered: boolean): Footer {
  const [before, between, after] = [new TextRun("第"), new TextRun("页　共"), new TextRun("页")];
  const children = isNumbered
    ? [before, ...field("PAGE", new TextRun("1")), between, ...field("NUMPAGES", new TextRun("1")), after]
    : [];
  return new Footer({ children: [new Paragraph({ style: styleId("footer"), children })] });
}

function sectionOf({ hasHeader, hasMark }: ShellForm, isCover: boolean, index: number): ISectionOptions {
  const margin = {
    top: twips(TEXT_AREA.top),
    bottom: twips(BOTTOM_MARGIN),
    left: twips(TEXT_AREA.left),
    right: twips(TEXT_AREA.left),
    header: twips(HEADER_TOP - (hasMark ? STYLES.mark.leading : 0)),
    footer: twips(FOOTER_BOTTOM),
  };
  return {
    properties: { page: { size: { width: twips(PAGE.width), height: twips(PAGE.height) }, margin } },
    headers: { default: headerOf(hasHeader && !isCover, hasMark) },
    footers: { default: footerOf(!isCover) },
    children: [gap(index) as FileChild],
  };
}

/** Squeezes adjacent punctuation, and keeps Word from stretching a line that ends in a line break across the page. */
const TYPOGRAPHY = '<w:characterSpacingControl w:val="compressPunctuation"/><w:compat><w:doNotExpandShiftReturn/>';

const EDITS: Record<string, (xml: string) => string> = {
  "word/settings.xml": (xml) => xml.replace("<w:compat>", TYPOGRAPHY),
  "word/styles.xml": (xml) => xml.replace('w:styleId="Normal"', 'w:default="1" $&'),
};

export async function packShell(form: ShellForm): Promise<Shell> {
  const sections = form.sections.map(({ isCover }, index) => sectionOf(form, isCover, index));
  const archive = await Packer.toArrayBuffer(new Document({ styles: documentStyles(), sections }));
  // The core properties hold the time of packing, and each document has its own.
  const parts = unzipSync(new Uint8Array(archive), {
    filter: ({ name }) => !name.endsWith("/") && name !== CORE_PROPERTIES,
  });
  return Object.fromEntries(
    Object.entries(parts).map(([name, bytes]) => {
      const xml = new TextDecoder().decode(bytes);
      return [name, EDITS[name]?.(xml) ?? xml];
    }),
  );
}
