import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { baseName } from "../../host/paths.ts";
import { InputError } from "../../messages/problem.ts";
import type { DraftInput } from "./input.ts";
import { joinLines } from "./lines.ts";
import { marksOn } from "./pdf-marks.ts";
import { linesOn } from "./pdf-pages.ts";
import { type Sheet, sheetsOf } from "./pdf-sheets.ts";
import { pdfjs } from "./pdfjs.ts";
import { DRAFT_LIMITS, refuseDraft } from "./refusals.ts";
import type { Reading, Unread, UnreadKind } from "./unread.ts";

/** A scan often has a stamp or a page number in real text, and nothing more. */
const FEWEST_CHARACTERS_A_PAGE = 20;
/** pdf.js decodes each picture that it lists. This is more than an A4 page at 600 dpi. */
const MOST_PIXELS = 40_000_000;

async function charactersOn(page: PDFPageProxy): Promise<number> {
  const { items } = await page.getTextContent();
  return items.reduce((total, item) => total + ("str" in item ? item.str.trim().length : 0), 0);
}

async function readPage(page: PDFPageProxy): Promise<{ sheets: Sheet[]; unread: UnreadKind[] }> {
  const { OPS, AnnotationMode } = await pdfjs();
  const { sheets, unread } = sheetsOf(await marksOn(page, OPS, AnnotationMode.DISABLE), page.pageNumber, page.view);
  const annotations: { subtype: string }[] = await page.getAnnotations();
  page.cleanup();
  return { sheets, unread: annotations.some(({ subtype }) => subtype !== "Link") ? [...unread, "comment"] : unread };
}

/** Counts the text first, so that a scan is refused before its pictures are decoded. */
async function readPages(document: PDFDocumentProxy, file: string): Promise<Reading> {
  if (document.numPages > DRAFT_LIMITS.pages) refuseDraft(file, "tooLong");
  const numbers = Array.from({ length: document.numPages }, (_, index) => index + 1);
  const written: PDFPageProxy[] = [];
  let characters = 0;
  for (const number of numbers) {
    const page = await document.getPage(number);
    const count = await charactersOn(page);
    characters += count;
    if (characters > DRAFT_LIMITS.characters) refuseDraft(file, "tooLong");
    if (count > 0) written.push(page);
  }
  if (characters < FEWEST_CHARACTERS_A_PAGE * numbers.length) refuseDraft(file, "scan");
  const sheets: Sheet[] = [];
  const unread: Unread[] = [];
  for (const page of written) {
    const found = await readPage(page);
    sheets.push(...found.sheets);
    unread.push(...found.unread.map((kind) => ({ kind, place: page.pageNumber })));
  }
  const { lines, pagesWithText } = linesOn(sheets);
  const empty = numbers.filter((number) => !pagesWithText.has(number));
  return {
    blocks: joinLines(lines),
    unread: [...unread, ...empty.map((place): Unread => ({ kind: "emptyPage", place }))],
  };
}

export async function readPdf({ file, bytes, shipped }: DraftInput): Promise<Reading> {
  const { getDocument, VerbosityLevel } = await pdfjs();
  const task = getDocument({
    // A copy, because pdf.js takes the buffer over.
    data: new Uint8Array(bytes),
    useWorkerFetch: false,
    BinaryDataFactory: class {
      async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
        if (!shipped || kind !== "cMapUrl") throw new Error(`${filename} is not shipped`);
        return new Uint8Array(await shipped.read(`assets/cmaps/${baseName(filename)}`));
      }
    },
    verbosity: VerbosityLevel.ERRORS,
    isEvalSupported: false,
    disableFontFace: true,
    maxImageSize: MOST_PIXELS,
  });
  try {
    return await readPages(await task.promise, file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuseDraft(file, (error as Error).name === "PasswordException" ? "lockedPdf" : "damagedPdf");
  } finally {
    await task.destroy();
  }
}
