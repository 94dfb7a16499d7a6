import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font, type Glyph } from "fontkit";
import { decodePDFRawStream, PDFDocument, PDFName, PDFRawStream } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import { packagePath } from "../../src/disk/package.ts";
import { InputError } from "../../src/messages/problem.ts";
import { Face } from "../../src/writers/pdf/face.ts";
import { MissingGlyphError } from "../../src/writers/pdf/missing-glyph.ts";
import { openPdfWriter } from "../../src/writers/pdf/writer.ts";
import { textOf } from "../support/document-text.ts";
import { isDark, rasterise, readPages } from "../support/pdf.ts";
import { agreement, paragraph, treeOf } from "./samples.ts";

const LATIN_FONT = createRequire(import.meta.url).resolve("pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf");
const anonymousCopy = agreement("", "");
const noto = create(readFileSync(packagePath("assets/fonts/NotoSerifSC-Regular.ttf"))) as Font;

/** Which of these characters the file could draw, and which it could name. */
async function tracesOf(bytes: Uint8Array, characters: string): Promise<{ outlines: string; codes: string }> {
  const objects = (await PDFDocument.load(bytes)).context.enumerateIndirectObjects().map(([, object]) => object);
  const streams = objects.filter((object) => object instanceof PDFRawStream);
  const decode = (stream: PDFRawStream) => Buffer.from(decodePDFRawStream(stream).decode());
  const fonts = streams.filter(({ dict }) => dict.has(PDFName.of("Length1"))).map((one) => create(decode(one)) as Font);
  const paths = fonts.flatMap((font) =>
    Array.from({ length: font.numGlyphs }, (_, id) => font.getGlyph(id).path.toSVG()),
  );
  const maps = streams
    .map((stream) => decode(stream).toString("latin1"))
    .filter((text) => text.includes("beginbfchar"));
  const having = (has: (code: number) => boolean) =>
    Array.from(characters)
      .filter((one) => has(one.charCodeAt(0)))
      .join("");
  return {
    outlines: having((code) => paths.includes(noto.glyphForCodePoint(code).path.toSVG())),
    codes: having((code) => maps.join("").includes(`<${code.toString(16)}>`)),
  };
}

describe("a batch", () => {
  test("puts nothing of one holder in another's file", async () => {
    const writer = await openPdfWriter({ host: DISK });
    const first = await writer.write(agreement("赵赟", "1,000"), anonymousCopy);
    const second = await writer.write(agreement("钱犇", "2,000"), anonymousCopy);
    expect(await tracesOf(first, "赵赟钱犇")).toEqual({ outlines: "赵赟", codes: "赵赟" });
    expect(await tracesOf(second, "赵赟钱犇")).toEqual({ outlines: "钱犇", codes: "钱犇" });
  });

  test("gives a file the same bytes whatever was written before it", async () => {
    // Shared by two holders but not in the anonymous copy, so that its glyphs have different codes in each file.
    const shared = paragraph("鼎盛昌隆");
    const [one, other] = [agreement("赵赟", "1,000"), agreement("欧阳犇", "2,000")].map((tree) => ({
      ...tree,
      blocks: [...tree.blocks, shared],
    }));
    if (!one || !other) throw new Error("two trees were made");
    const busy = await openPdfWriter({ host: DISK });
    await busy.write(one);
    await busy.write(one, anonymousCopy);
    await busy.write(other, treeOf([shared]));
    await busy.writeMerged([one, other], "合订本");
    await expect(busy.write(agreement("李\u{21243}", "1"), anonymousCopy)).rejects.toThrow(MissingGlyphError);
    const bytes = await busy.write(other, anonymousCopy);
    expect(Buffer.compare(bytes, await (await openPdfWriter({ host: DISK })).write(other, anonymousCopy))).toBe(0);
    expect(await textOf(bytes, "pdf")).toBe(await textOf(await busy.write(other), "pdf"));
  });

  test("keeps an agreement with 600 different characters under 200 KB", async () => {
    // The first level of GB 2312 holds the commonest characters.
    const codes = Array.from({ length: 600 }, (_, index) => [
      0xb0 + Math.floor((index * 6) / 94),
      0xa1 + ((index * 6) % 94),
    ]);
    const clause = paragraph(new TextDecoder("gb18030").decode(Uint8Array.from(codes.flat())));
    const tree = treeOf([paragraph("赵赟"), ...Array(5).fill(clause)]);
    expect((await (await openPdfWriter({ host: DISK })).write(tree, treeOf([clause]))).length).toBeLessThan(200_000);
  });
});

test.each([
  ["Chinese, copied as it is", packagePath("assets/fonts/NotoSerifSC-Bold.ttf"), "激励A，䶮 ％"],
  ["hinted Latin, copied as it is", LATIN_FONT, "Wi g"],
  ["accented letters, built from other glyphs", LATIN_FONT, "aéÅ"],
])("a subset keeps every outline and advance: %s", (_, file, text) => {
  const bytes = readFileSync(file);
  const font = create(bytes) as Font;
  const glyphs = Array.from(text, (one) => font.glyphForCodePoint(one.codePointAt(0) ?? 0));
  const subset = create(new Face(font, bytes).subset(glyphs.map(({ id }) => id))) as Font;
  const look = ({ path, advanceWidth }: Glyph) => [path.toSVG(), advanceWidth];
  expect(glyphs.map((_, index) => look(subset.getGlyph(index + 1)))).toEqual(glyphs.map(look));
});

test("characters that share an outline each extract as themselves", async () => {
  const text = "一\u2f00一";
  expect(await textOf(await (await openPdfWriter({ host: DISK })).write(treeOf([paragraph(text)])), "pdf")).toBe(text);
});

test("a character that no font has is named, with its place and the mend", async () => {
  const error = await (await openPdfWriter({ host: DISK }))
    .write(agreement("李\u{21243}", "1"))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.character).toBe("\u{21243}");
  for (const part of ["U+21243", "乙方：李\u{21243}", "--fallback-font"]) {
    expect(error.problems[0].message).toEqual({ zh: expect.stringContaining(part), en: expect.stringContaining(part) });
  }
});

describe("a fallback font", () => {
  const ttf = readFileSync(LATIN_FONT);
  const tree = treeOf([paragraph("Ђ", "flush")]);

  /** A collection of one font: a header of 16 bytes, and every table that much further on. */
  function collectionOf(font: Buffer): Buffer {
    const moved = Buffer.from(font);
    for (let table = 0; table < font.readUInt16BE(4); table++) {
      moved.writeUInt32BE(font.readUInt32BE(20 + 16 * table) + 16, 20 + 16 * table);
    }
    return Buffer.concat([Buffer.from("ttcf"), Buffer.from("000100000000000100000010", "hex"), moved]);
  }

  test.each([
    ["a.ttf", ttf],
    ["a.ttc", collectionOf(ttf)],
  ])("%s supplies what the built-in font lacks", async (file, font) => {
    await expect((await openPdfWriter({ host: DISK })).write(tree)).rejects.toThrow("U+0402");
    const bytes = await (await openPdfWriter({ host: DISK, fallbackFont: { file, bytes: font } })).write(tree);
    const [{ text, x, y } = { text: "", x: 0, y: 0 }] = (await readPages(bytes))[0]?.items ?? [];
    expect(text).toBe("Ђ");
    expect((await rasterise(bytes)).share(isDark, x, y, 10, 10)).toBeGreaterThan(0.1);
  });

  test.each([
    ["no font", Buffer.from("plain text")],
    ["cut short", ttf.subarray(0, 600)],
    ["cut in half", ttf.subarray(0, ttf.length / 2)],
  ])("that is %s is refused by name", async (_, bytes) => {
    await expect(openPdfWriter({ host: DISK, fallbackFont: { file: "坏.ttf", bytes } })).rejects.toThrow(
      /坏\.ttf.*cannot be read/,
    );
  });
});
