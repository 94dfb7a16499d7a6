import { degrees, PDFDocument, PDFName, PDFString } from "pdf-lib";
import { DISK } from "../../../src/disk/host.ts";
import { readDraft } from "../../../src/review/read/read.ts";

/** Ten-point text, each character ten points wide. */
export function drawn(words: string, left: number, baseline: number, settings = ""): string {
  const codes = Buffer.from(words, "utf16le").swap16().toString("hex");
  return `q BT /F1 10 Tf ${settings} ${left} ${baseline} Td <${codes}> Tj ET Q`;
}

export function stroke(x1: number, y1: number, x2: number, y2: number): string {
  return `${x1} ${y1} m ${x2} ${y2} l S`;
}

export function picture(left: number, bottom: number, width: number, height: number): string {
  return `q ${width} 0 0 ${height} ${left} ${bottom} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q`;
}

/** A cell with its lines of text, ruled as Word rules it: with thin filled rectangles. */
export function cell(left: number, top: number, width: number, height: number, ...lines: string[]): string {
  const sides = [
    [left, top, width, 0.5],
    [left, top - height, width, 0.5],
    [left, top - height, 0.5, height],
    [left + width, top - height, 0.5, height],
  ];
  const words = lines.map((line, index) => drawn(line, left + 2, top - 14 * (index + 1)));
  return [...sides.map((side) => `${side.join(" ")} re f`), ...words].join("\n");
}

/** As older software writes Chinese: the font is not embedded, so the text can be read only through a CMap. */
export async function readPages(pages: string[][], rotation = 0) {
  const document = await PDFDocument.create();
  const { context } = document;
  const glyphs = {
    Type: "Font",
    Subtype: "CIDFontType0",
    BaseFont: "STSong-Light",
    CIDSystemInfo: { Registry: PDFString.of("Adobe"), Ordering: PDFString.of("GB1"), Supplement: 4 },
    FontDescriptor: { Type: "FontDescriptor", FontName: "STSong-Light", Flags: 6 },
  };
  const font = {
    Type: "Font",
    Subtype: "Type0",
    BaseFont: "STSong-Light",
    Encoding: "UniGB-UCS2-H",
    DescendantFonts: [glyphs],
  };
  for (const content of pages) {
    const page = document.addPage();
    page.setRotation(degrees(rotation));
    page.node.set(PDFName.of("Resources"), context.obj({ Font: { F1: font } }));
    page.node.set(PDFName.of("Contents"), context.register(context.stream(content.join("\n"))));
  }
  const { passages, unread } = await readDraft({
    file: "draft.pdf",
    shipped: DISK.shipped,
    bytes: await document.save(),
  });
  return {
    texts: passages.map(({ text }) => text),
    pages: passages.map(({ origins }) => origins[0]?.page),
    notes: unread.map(({ en }) => en),
  };
}
