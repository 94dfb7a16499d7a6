import { PDFDocument, PDFName, PDFString } from "pdf-lib";
import { expect, it } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import { readDraft } from "../../src/review/read/read.ts";

function drawn(words: string, left: number, baseline: number): string {
  return `BT /F1 10 Tf ${left} ${baseline} Td <${Buffer.from(words, "utf16le").swap16().toString("hex")}> Tj ET`;
}

/** As older software writes Chinese: the font is not embedded, so the text can be read only through a CMap. */
async function textsOf(...pages: string[][]): Promise<[page: number | undefined, text: string][]> {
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
    const { node } = document.addPage();
    node.set(PDFName.of("Resources"), context.obj({ Font: { F1: font } }));
    node.set(PDFName.of("Contents"), context.register(context.stream(content.join("\n"))));
  }
  const { passages } = await readDraft({ file: "draft.pdf", shipped: DISK.shipped, bytes: await document.save() });
  return passages.map(({ origins, text }) => [origins[0]?.page, text]);
}

it("mends a sentence across a page break, leaving out the header and the page number", async () => {
  const header = `/Artifact BMC ${drawn("示例公司股票期权激励计划", 200, 800)} EMC`;
  const first = [header, drawn("本激励计划拟向激励对象授予股票期权，其中首次授予", 70, 100), drawn("1", 290, 40)];
  const second = [header, drawn("三百万份，其余为预留部分。", 70, 760), drawn("预留部分另行确定。", 90, 740)];
  expect(await textsOf(first, second)).toEqual([
    [1, "本激励计划拟向激励对象授予股票期权，其中首次授予三百万份，其余为预留部分。"],
    [2, "预留部分另行确定。"],
  ]);
});

it("keeps a cell of several lines in its row", async () => {
  const table = [
    [
      drawn("中层管理人员及", 70, 700),
      drawn("骨干（9人）", 70, 687),
      drawn("30.00", 250, 694),
      drawn("75.00%", 350, 694),
    ],
    [
      drawn("第一个行权期", 70, 654),
      drawn("满12个月后至", 200, 660),
      drawn("24个月内", 200, 647),
      drawn("50%", 350, 654),
    ],
  ];
  expect(await textsOf(table.flat())).toEqual([
    [1, "中层管理人员及骨干（9人）\t30.00\t75.00%"],
    [1, "第一个行权期\t满12个月后至24个月内\t50%"],
  ]);
});
