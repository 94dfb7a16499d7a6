import { DocumentDefaults, type IParagraphStyleOptions, type IStylesOptions, LineRuleType } from "docx";
import { COLOURS, STYLES, type StyleName, TABLE, type TextStyle } from "../layout/style.ts";
import { twips } from "./xml.ts";

const LATIN = "Times New Roman";

export const ALIGNMENTS = { left: "left", centre: "center", right: "right", justify: "both" } as const;

/** Word knows its built-in styles by these English names, and shows them in the user's language. */
const NAMES: Record<StyleName, [id: string, name: string]> = {
  body: ["BodyText", "Body Text"],
  flush: ["Flush", "正文顶格"],
  centre: ["Centre", "正文居中"],
  right: ["Right", "正文居右"],
  note: ["Note", "表注"],
  formula: ["Formula", "公式"],
  title: ["Title", "Title"],
  heading1: ["Heading1", "heading 1"],
  heading2: ["Heading2", "heading 2"],
  heading3: ["Heading3", "heading 3"],
  coverTop: ["CoverTop", "封面页首"],
  coverTitle: ["CoverTitle", "封面标题"],
  coverFoot: ["CoverFoot", "封面落款"],
  contentsEntry: ["TOC1", "toc 1"],
  signature: ["Signature", "Signature"],
  header: ["Header", "header"],
  footer: ["Footer", "footer"],
  mark: ["Mark", "文稿标记"],
};

const SANS: readonly StyleName[] = ["title", "heading1", "coverTitle"];
const OUTLINE_LEVELS: Partial<Record<StyleName, number>> = { heading1: 0, heading2: 1, heading3: 2 };

/** The package writes this in a style, although its types allow it only on a paragraph. */
const WIDOW_CONTROL: object = { widowControl: true };

export const CONTENTS_TITLE = "TOCHeading";

export function styleId(name: StyleName): string {
  return NAMES[name][0];
}

export function tableStyleId(size: number): string {
  return `TableText${size * 2}`;
}

/** The hint gives the marks that both scripts have, such as “ and ×, to the Chinese font. */
function fonts(eastAsia: string): Record<"ascii" | "hAnsi" | "cs" | "eastAsia" | "hint", string> {
  return { ascii: LATIN, hAnsi: LATIN, cs: LATIN, eastAsia, hint: "eastAsia" };
}

function paragraphStyle(id: string, name: string, style: TextStyle, like?: StyleName): IParagraphStyleOptions {
  const { size, leading, align, bold, colour, indent = 0, before = 0, after = 0 } = style;
  const isHeading = like !== undefined && (like in OUTLINE_LEVELS || like === "title");
  return {
    id,
    name,
    basedOn: "Normal",
    next: isHeading ? styleId("body") : id,
    quickFormat: true,
    run: {
      size: size * 2,
      bold,
      color: colour && COLOURS[colour],
      font: like && SANS.includes(like) ? fonts("黑体") : undefined,
    },
    paragraph: {
      alignment: ALIGNMENTS[align],
      indent: { firstLine: twips(indent * size) },
      // An exact leading breaks pages in the same places whichever fonts the reader has.
      spacing: { before: twips(before), after: twips(after), line: twips(leading), lineRule: LineRuleType.EXACT },
      keepNext: isHeading || undefined,
      keepLines: isHeading || undefined,
      outlineLevel: like && id === styleId(like) ? OUTLINE_LEVELS[like] : undefined,
    },
  };
}

export function documentStyles(): IStylesOptions {
  const named = (Object.keys(NAMES) as StyleName[]).map((name) => paragraphStyle(...NAMES[name], STYLES[name], name));
  const inTables = TABLE.sizes.map((size) =>
    paragraphStyle(tableStyleId(size), `表格文字 ${size}`, { size, leading: size * TABLE.leading, align: "left" }),
  );
  const run = { font: fonts("宋体"), size: STYLES.body.size * 2, language: { value: "en-US", eastAsia: "zh-CN" } };
  return {
    // This displaces the package's own styles, whose blue headings have the same ids as these.
    importedStyles: [new DocumentDefaults({ run })],
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true, paragraph: WIDOW_CONTROL },
      ...named,
      ...inTables,
      paragraphStyle(CONTENTS_TITLE, "TOC Heading", STYLES.heading1, "heading1"),
    ],
  };
}
