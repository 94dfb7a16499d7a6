import { refuse, startOf } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";

/** A long real draft has 80 pages, 60,000 characters and 1,000 numbers. */
export const DRAFT_LIMITS = {
  pages: 500,
  characters: 1_000_000,
  passages: 20_000,
  numbers: 20_000,
  passageLength: 20_000,
  numbersInPassage: 500,
} as const;

const REASONS = {
  damagedDocx: text(
    "这不是完好的 Word 文档（.docx）。请用 Word 或 WPS 重新保存。",
    "This is not a sound Word document (.docx). Save it again from Word or WPS.",
  ),
  oldOrLockedWord: text(
    "这是旧版 Word 文档（.doc、.wps、.rtf）或设有密码的文档。请去除密码并另存为 .docx。",
    "This is an old Word format (.doc, .wps, .rtf) or has a password. Remove any password and save it as .docx.",
  ),
  damagedPdf: text("PDF 文件已损坏或不完整。请重新导出。", "The PDF is damaged or cut short. Export it again."),
  lockedPdf: text("PDF 设有密码。请去除密码后重试。", "The PDF has a password. Remove it and try again."),
  scan: text(
    "文件没有可读取的文字，可能是扫描件或图片。请改用 Word 原稿，或先做文字识别（OCR）。",
    "The file has no text to read, and may be a scan or a picture. Use the Word original, or run OCR first.",
  ),
  empty: text("文件中没有文字。请核对是否选错了文件。", "The file has no text. Check that this is the right file."),
  tooLong: text(
    `文件过长。上限为 ${DRAFT_LIMITS.pages} 页、${DRAFT_LIMITS.characters} 字、${DRAFT_LIMITS.passages} 段、${DRAFT_LIMITS.numbers} 个数字；每段 ${DRAFT_LIMITS.passageLength} 字、${DRAFT_LIMITS.numbersInPassage} 个数字。请只提供草案本身。`,
    `The file is too long. The limits are ${DRAFT_LIMITS.pages} pages, ${DRAFT_LIMITS.characters} characters, ${DRAFT_LIMITS.passages} paragraphs and ${DRAFT_LIMITS.numbers} numbers, with ${DRAFT_LIMITS.passageLength} characters and ${DRAFT_LIMITS.numbersInPassage} numbers in one paragraph. Give the draft alone.`,
  ),
  tooDeep: text(
    "文档的嵌套层数异常。请用 Word 或 WPS 重新保存。",
    "The document is nested too deeply. Save it again from Word or WPS.",
  ),
  noPlan: text(
    "这不像是股权激励计划或员工持股计划的文件，未作任何核对。请核对是否选错了文件；计划文件（YAML）请用 check。",
    "This does not read as an equity incentive plan or an ESOP, so nothing was checked. Check that it is the right file; for a plan file (YAML), use check.",
  ),
  notWord: text("只能为 Word 文档（.docx）添加批注。", "Comments can be added only to a Word document (.docx)."),
} satisfies Record<string, Text>;

export function refuseDraft(file: string, reason: keyof typeof REASONS): never {
  return refuse(REASONS[reason], { location: startOf(file) });
}
