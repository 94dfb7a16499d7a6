import { listOf, type Text, text } from "../../messages/text.ts";
import type { Block, Format } from "../draft/model.ts";

const KINDS = {
  emptyPage: text(
    "有的页面没有可读取的文字，可能是图片或扫描页，未作核对",
    "Pages with no text, which may be pictures or scans, were not checked",
  ),
  garbled: text(
    "有的页面取出的文字是乱码，未能核对，请改用 Word 原稿",
    "Pages whose text comes out garbled could not be checked, so use the Word original",
  ),
  picture: text("图片和图表中的内容未读取", "What stands in pictures and charts was not read"),
  embedded: text(
    "嵌入的对象或文档（如 Excel 表格、公式编辑器的公式）未读取",
    "Embedded objects and documents, such as worksheets and equations, were not read",
  ),
  revision: text(
    "文件含有尚未接受的修订，已按全部接受后的文字审阅",
    "Tracked changes are pending, and the text was read as if all were accepted",
  ),
  struck: text("带删除线的文字已视为删除", "Struck-through text was taken as deleted"),
  hidden: text("隐藏的文字未读取", "Hidden text was not read"),
  footnote: text("脚注和尾注未读取", "Footnotes and endnotes were not read"),
  comment: text("批注和标记未读取", "Comments and mark-up were not read"),
  margin: text("页眉或页脚中的数字未读取", "Figures in headers or footers were not read"),
  symbol: text(
    "有的字符无法识别，已读作“\ufffd”",
    "Some characters could not be identified, and were read as “\ufffd”",
  ),
  slanted: text("倾斜的文字已视为水印，未读取", "Slanted text was taken for a watermark and not read"),
  recognised: text(
    "有的页面是扫描件，读取的是文字识别（OCR）的结果，可能与图像不符",
    "Scanned pages were read from their OCR text, which may differ from the picture",
  ),
} satisfies Record<string, Text>;

/** For each format, how a list of places is named. */
const PLACES: Record<Format, (numbers: Text, plural: string) => Text> = {
  text: ({ zh, en }, plural) => text(`第 ${zh} 行`, `line${plural} ${en}`),
  docx: ({ zh, en }, plural) => text(`第 ${zh} 段或其后`, `in or after paragraph${plural} ${en}`),
  pdf: ({ zh, en }, plural) => text(`第 ${zh} 页`, `page${plural} ${en}`),
};
const MOST_PLACES = 20;

export type UnreadKind = keyof typeof KINDS;

/** Something in the file that was left out, or read on an assumption. */
export interface Unread {
  kind: UnreadKind;
  /** The line, paragraph or page. */
  place?: number;
}

export interface Reading {
  blocks: Block[];
  unread: Unread[];
}

/** One note for each kind, with its places. */
export function describeUnread(unread: readonly Unread[], format: Format): Text[] {
  return Object.entries(KINDS).flatMap(([kind, { zh, en }]) => {
    const found = unread.filter((one) => one.kind === kind);
    if (found.length === 0) return [];
    const places = [...new Set(found.flatMap(({ place }) => place ?? []))].sort((a, b) => a - b);
    if (places.length === 0) return text(`${zh}。`, `${en}.`);
    const shown = PLACES[format](
      listOf(places.slice(0, MOST_PLACES).map(String), MOST_PLACES),
      places.length > 1 ? "s" : "",
    );
    const more =
      places.length > MOST_PLACES ? text(`，共 ${places.length} 处`, `, ${places.length} places in all`) : text("", "");
    return text(`${zh}：${shown.zh}${more.zh}。`, `${en}: ${shown.en}${more.en}.`);
  });
}
