import { decodeText } from "../../formats/decode.ts";
import { LIMITS, refuseOversize } from "../../formats/limits.ts";
import { isZip } from "../../formats/signatures.ts";
import type { Text } from "../../messages/text.ts";
import { assembleDraft } from "../draft/draft.ts";
import type { Block, Draft, Format } from "../draft/model.ts";
import type { DraftInput } from "./input.ts";
import { DRAFT_LIMITS, refuseDraft } from "./refusals.ts";
import { readText } from "./text.ts";
import { describeUnread, type Reading } from "./unread.ts";

export type { DraftInput };

/** An empty cell costs as much to examine as a number does. */
const NUMBER = /[\d０-９][\d０-９,.]*|[一二两三四五六七八九十](?=[个年日天人名])|\t(?=\t)/g;

/** By content, since drafts are often sent under the wrong extension. */
function formatOf({ file, bytes }: DraftInput): Format {
  const opening = String.fromCharCode(...bytes.subarray(0, 1024));
  if (isZip(bytes)) return "docx";
  if (opening.startsWith("\xd0\xcf\x11\xe0") || opening.startsWith("{\\rtf")) refuseDraft(file, "oldOrLockedWord");
  if (opening.startsWith("\x89PNG") || opening.startsWith("\xff\xd8\xff")) refuseDraft(file, "scan");
  return opening.includes("%PDF-") ? "pdf" : "text";
}

async function readBlocks(input: DraftInput, format: Format): Promise<Reading> {
  if (format === "pdf") return (await import("./pdf.ts")).readPdf(input);
  if (format === "docx") return (await import("./docx.ts")).readDocx(input);
  const source = decodeText(input.bytes, input.file);
  if (source.length > DRAFT_LIMITS.characters) refuseDraft(input.file, "tooLong");
  return readText(source);
}

function isTooLong(blocks: readonly Block[]): boolean {
  const exceeds = (sizes: readonly number[], each: number, all: number): boolean =>
    sizes.some((size) => size > each) || sizes.reduce((total, size) => total + size, 0) > all;
  const { passages, passageLength, characters, numbersInPassage, numbers } = DRAFT_LIMITS;
  return (
    blocks.length > passages ||
    exceeds(
      blocks.map(({ raw }) => raw.length),
      passageLength,
      characters,
    ) ||
    exceeds(
      blocks.map(({ raw }) => raw.match(NUMBER)?.length ?? 0),
      numbersInPassage,
      numbers,
    )
  );
}

/** `unread` has a note on each kind of content that was left out, or read on an assumption. */
export async function readDraft(input: DraftInput): Promise<Draft & { unread: Text[] }> {
  refuseOversize(input.file, input.bytes.length, LIMITS.fileBytes);
  const format = formatOf(input);
  const { blocks, unread } = await readBlocks(input, format);
  if (blocks.length === 0) refuseDraft(input.file, format === "text" ? "empty" : "scan");
  if (isTooLong(blocks)) refuseDraft(input.file, "tooLong");
  return { ...assembleDraft(input.file, format, blocks), unread: describeUnread(unread, format) };
}
