import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { PDFDocument, PDFHexString } from "pdf-lib";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/messages/problem.ts";
import { annotateDocx } from "../../src/review/annotate.ts";
import { importDraft } from "../../src/review/import.ts";
import { reviewDraft } from "../../src/review/review.ts";
import { asInput, DRAFTS, draft } from "./support.ts";
import { bodyOf, paragraph, run, wordFile } from "./word.ts";

async function pdfOf(pages: number, alter: (document: PDFDocument) => void = () => {}): Promise<Uint8Array> {
  const document = await PDFDocument.create();
  for (let page = 0; page < pages; page++) document.addPage().drawRectangle({ width: 200, height: 200 });
  alter(document);
  return document.save({ useObjectStreams: false });
}

function lock({ context }: PDFDocument): void {
  const key = PDFHexString.of("ab".repeat(32));
  context.trailerInfo.Encrypt = context.register(
    context.obj({ Filter: "Standard", V: 1, R: 2, O: key, U: key, P: -4 }),
  );
  context.trailerInfo.ID = context.obj([key, key]);
}

const bytesOf = (source: string): Uint8Array => asInput(source).bytes;
const sound = wordFile(bodyOf(draft("esop-units.txt"))).bytes;

describe("a file that cannot be reviewed", () => {
  it.each<[string, () => Uint8Array | Promise<Uint8Array>, string]>([
    ["an empty file", () => bytesOf(" \n"), "has no text"],
    [
      "another kind of document",
      () => bytesOf("房屋租赁合同\n月租金为 3,000 元。"),
      "does not read as an equity incentive plan",
    ],
    ["a plan file", () => bytesOf("format: 1\ntitle: 股票期权激励计划\nnote: 向激励对象授予"), "use check"],
    ["a .doc, or a .docx with a password", () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1), "save it as .docx"],
    ["a photograph", () => Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), "OCR"],
    ["a Word file cut short", () => sound.subarray(0, sound.length / 2), "damaged"],
    ["a spreadsheet", () => zipSync({ "xl/workbook.xml": strToU8("<workbook/>") }), "not a sound Word document"],
    ["broken XML", () => wordFile("<w:p>").bytes, "not a sound Word document"],
    ["an entity that expands", () => wordFile(paragraph("&lol;")).bytes, "not a sound Word document"],
    ["endless nesting", () => wordFile("<w:sdt>".repeat(5000) + "</w:sdt>".repeat(5000)).bytes, "nested too deeply"],
    ["endless paragraphs", () => wordFile(paragraph(run("字")).repeat(20_001)).bytes, "too long"],
    ["endless text", () => bytesOf("字\n".repeat(600_000)), "too long"],
    ["a scan", () => pdfOf(3), "OCR"],
    ["a PDF with a password", () => pdfOf(1, lock), "password"],
    ["a damaged PDF", () => bytesOf("%PDF-1.7\nnothing follows"), "damaged"],
    ["a PDF of 501 pages", () => pdfOf(501), "too long"],
  ])("%s gets a plain message", async (_, make, says) => {
    const outcome = reviewDraft({ file: "草案", bytes: await make() });
    await expect(outcome).rejects.toThrow(InputError);
    await expect(outcome).rejects.toThrow(says);
  });
});

describe("fuzzing", () => {
  const PIECES = [
    ..."\t\n |<>（）【】%.,0=×÷-。：第占万亿股份元年",
    "0.00",
    "999999999999999",
    "合计",
    "预留",
    "个月",
    "<table>",
    "</w:p>",
    "\ud800",
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), fc.constantFrom(...PIECES), fc.constantFrom(1, 1, 1, 2, 400)), {
    minLength: 1,
    maxLength: 25,
  });
  const damaged = (source: string, changes: [number, number, string, number][]): string =>
    changes.reduce((text, [place, cut, piece, times]) => {
      const at = place % text.length;
      return text.slice(0, at) + piece.repeat(times) + text.slice(at + cut);
    }, source);
  const survives = async (work: Promise<unknown>): Promise<void> => {
    await work.catch((error) => expect(error).toBeInstanceOf(InputError));
  };

  it("survives damaged text", async () => {
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...DRAFTS), edits, async (name, changes) => {
        const input = asInput(damaged(draft(name), changes));
        await survives(reviewDraft(input));
        await survives(importDraft(input));
      }),
      { numRuns: 60 },
    );
  });

  it("survives any figure in any place", async () => {
    const numbers = fc.array(
      fc.tuple(fc.nat(), fc.constantFrom("0", "0.00", "1", "0.0000000001", "999999999999999", "9999")),
      { minLength: 1, maxLength: 40 },
    );
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...DRAFTS), numbers, async (name, changes) => {
        const pieces = draft(name).split(/(\d[\d,.]*)/);
        for (const [place, number] of changes) pieces[2 * (place % (pieces.length >> 1)) + 1] = number;
        await survives(reviewDraft(asInput(pieces.join(""))));
        await survives(importDraft(asInput(pieces.join(""))));
      }),
      { numRuns: 60 },
    );
  });

  it("survives damaged Word and PDF files", async () => {
    const pdf = await pdfOf(1, (document) => document.getPage(0).drawText("A plan of 100 words. ".repeat(9)));
    const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(sound, pdf), flips, edits, async (original, changed, changes) => {
        const bytes = original.slice();
        for (const [place, byte] of changed) bytes[place % bytes.length] = byte;
        await survives(reviewDraft({ file: "草案", bytes }));
        const word = wordFile(bodyOf(damaged(draft("esop-units.txt"), changes)));
        await survives(reviewDraft(word).then(({ report }) => annotateDocx(word, report.findings, "zh")));
      }),
      { numRuns: 30 },
    );
  });
});
