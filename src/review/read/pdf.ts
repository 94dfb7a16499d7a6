import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { baseName } from "../../host/paths.ts";
import { InputError } from "../../messages/problem.ts";
import type { Block } from "../draft/model.ts";
import { joinLines, withoutFurniture } from "./lines.ts";
import { type Fragment, layOutPages } from "./pdf-layout.ts";
import { pdfjs } from "./pdfjs.ts";
import type { DraftInput } from "./read.ts";
import { DRAFT_LIMITS, refuseDraft } from "./refusals.ts";

/** A scan often has a stamp or a page number in real text, and nothing more. */
const FEWEST_CHARACTERS_A_PAGE = 20;

/** Upright text in the order in which it was drawn, without what is marked as page furniture. */
async function fragmentsOn(page: PDFPageProxy): Promise<Fragment[]> {
  const { items } = await page.getTextContent({ includeMarkedContent: true, disableNormalization: true });
  const fragments: Fragment[] = [];
  const marks: unknown[] = [];
  for (const item of items) {
    if (!("str" in item)) {
      if (item.type === "endMarkedContent") marks.pop();
      else marks.push("tag" in item && item.tag);
      continue;
    }
    const [scale = 0, skew = 0, , , left = 0, baseline = 0] = item.transform as number[];
    const isUpright = Math.abs(skew) < 0.1 * Math.abs(scale);
    if (!item.str.trim() || !isUpright || marks.includes("Artifact")) continue;
    fragments.push({ text: item.str, left, right: left + item.width, baseline, size: item.height || scale });
  }
  return fragments;
}

export async function readPdf({ file, bytes, shipped }: DraftInput): Promise<Block[]> {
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
  });
  try {
    const document = await task.promise;
    if (document.numPages > DRAFT_LIMITS.pages) refuseDraft(file, "tooLong");
    const pages: Fragment[][] = [];
    let characters = 0;
    for (let number = 1; number <= document.numPages; number++) {
      const fragments = await fragmentsOn(await document.getPage(number));
      characters += fragments.reduce((total, { text }) => total + text.length, 0);
      if (characters > DRAFT_LIMITS.characters) refuseDraft(file, "tooLong");
      pages.push(fragments);
    }
    if (characters < FEWEST_CHARACTERS_A_PAGE * pages.length) refuseDraft(file, "scan");
    return joinLines(withoutFurniture(layOutPages(pages)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuseDraft(file, (error as Error).name === "PasswordException" ? "lockedPdf" : "damagedPdf");
  } finally {
    await task.destroy();
  }
}
