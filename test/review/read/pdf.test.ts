import { describe, expect, it } from "vitest";
import { cell, drawn, picture, readPages, stroke } from "./pdf-file.ts";

const SENTENCE = "本激励计划的激励对象不包括独立董事，也不包括持股百分之五以上的股东及其配偶、父母和子女。";
const PROSE = drawn(SENTENCE, 70, 740);

async function textsOf(...content: string[][]) {
  const { texts, pages } = await readPages(content);
  return texts.map((text, index) => [pages[index], text]);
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

describe("paragraphs", () => {
  const full = "激励对象获授的股票期权在等待期内不得转让。";

  it("runs on after a full stop at the margin, until the next indent", async () => {
    const lines = [
      drawn(full, 90, 700),
      drawn(`期满${full}`, 70, 680),
      drawn("也不得质押。", 70, 660),
      drawn(full, 90, 640),
    ];
    expect((await readPages([lines])).texts).toEqual([`${full}期满${full}也不得质押。`, full]);
  });

  it("drops a header and a footer that recur, whatever they say", async () => {
    const pages = [1, 2, 3].map((page) => [drawn("内部资料", 70, 800), PROSE, drawn(`示例科技1-1-${page}`, 250, 40)]);
    expect((await readPages(pages)).texts).toEqual([SENTENCE, SENTENCE, SENTENCE]);
  });

  it("reads once what is drawn twice for bold, by the line or by the character", async () => {
    const byLine = [drawn("价格7.00元。", 70, 700), drawn("价格7.00元。", 70.3, 700.3)];
    const byCharacter = [..."共1100人。"].flatMap((one, index) =>
      [0, 0.4].map((shift) => drawn(one, 70 + 10 * index + shift, 680)),
    );
    expect((await readPages([[PROSE, ...byLine, ...byCharacter]])).texts).toEqual([
      SENTENCE,
      "价格7.00元。",
      "共1100人。",
    ]);
  });

  it.each([
    [90, "0 1 -1 0 595 0"],
    [180, "-1 0 0 -1 595 842"],
    [270, "0 -1 1 0 0 842"],
    [0, "0 1 -1 0 595 0"],
  ])("reads a page rotated by %i with its content turned by %s", async (rotation, matrix) => {
    const content = [
      `${matrix} cm`,
      drawn(SENTENCE, 70, 500),
      cell(70, 480, 60, 20, "合计"),
      cell(130, 480, 60, 20, "20%"),
    ];
    expect(await readPages([content], rotation)).toMatchObject({ texts: [SENTENCE, "合计\t20%"], notes: [] });
  });
});

describe("ruled tables", () => {
  const row = (top: number, height: number, ...cells: string[][]) =>
    cells.map((lines, index) => cell(70 + 64 * index, top, 64, height, ...lines));
  const heading = (top: number) => row(top, 20, ["安排"], ["时间"], ["比例"]);
  const firstPage = [PROSE, ...heading(160), ...row(140, 34, ["第一期"], ["授予满十二个", "月后的首个交"], ["40%"])];

  it("keeps the columns of merged, empty and tightly set cells", async () => {
    const merged = [cell(70, 700, 64, 40, "董事"), cell(134, 700, 64, 20, "100.00"), cell(198, 700, 64, 20, "200.00")];
    const others = [
      cell(134, 680, 64, 20),
      cell(198, 680, 64, 20, "5"),
      cell(70, 660, 128, 20, "合计"),
      cell(198, 660, 64, 20, "205"),
    ];
    expect((await readPages([[PROSE, ...merged, ...others]])).texts.slice(1)).toEqual([
      "董事\t100.00\t200.00",
      "\t\t5",
      "合计\t\t205",
    ]);
  });

  it("mends a row that a page break cuts, and drops the repeated heading", async () => {
    const next = [...heading(760), ...row(740, 20, [], ["易日起"], []), ...row(720, 20, ["第二期"], ["次年"], ["60%"])];
    expect((await readPages([firstPage, next])).texts.slice(1)).toEqual([
      "安排\t时间\t比例",
      "第一期\t授予满十二个月后的首个交易日起\t40%",
      "第二期\t次年\t60%",
    ]);
  });

  it("keeps a new row apart, though its first cell is merged with the last page's", async () => {
    const { texts } = await readPages([firstPage, row(760, 20, [], ["次年"], ["60%"])]);
    expect(texts.slice(2)).toEqual(["第一期\t授予满十二个月后的首个交\t40%", "\t次年\t60%"]);
  });

  it("reads a box round some text as prose", async () => {
    expect((await readPages([[cell(70, 700, 460, 20, SENTENCE)]])).texts).toEqual([SENTENCE]);
  });
});

describe("what is not read", () => {
  it("names a page that has only a picture and a page number", async () => {
    const { notes } = await readPages([[PROSE], [picture(70, 100, 400, 600), drawn("2", 290, 40)], [PROSE]]);
    expect(notes).toContainEqual(expect.stringMatching(/no text.*page 2\.$/));
  });

  it("names a picture among the text, but not a logo in the header", async () => {
    const { notes } = await readPages([
      [PROSE, picture(70, 790, 80, 30)],
      [PROSE, picture(70, 400, 400, 200)],
    ]);
    expect(notes).toEqual([expect.stringMatching(/pictures.*page 2\.$/)]);
  });

  it("leaves out what is struck, and keeps what is underlined", async () => {
    const price = [drawn("价格87.05元。", 70, 700), stroke(90, 703, 100, 703), stroke(100, 698, 140, 698)];
    expect(await readPages([[PROSE, ...price]])).toMatchObject({
      texts: [SENTENCE, "价格7.05元。"],
      notes: [expect.stringMatching(/^Struck/)],
    });
  });

  it("leaves out invisible text and watermarks", async () => {
    const watermark = `q 0.7 0.7 -0.7 0.7 0 0 cm ${drawn("征求意见稿", 400, 100)} Q`;
    expect(await readPages([[PROSE, drawn("旧价格", 70, 700, "3 Tr"), watermark]])).toMatchObject({
      texts: [SENTENCE],
      notes: [expect.stringMatching(/^Hidden/), expect.stringMatching(/watermark/)],
    });
  });

  it("reads the invisible text over a scan, and says so", async () => {
    const scan = [picture(0, 0, 595, 842), drawn(SENTENCE, 70, 740, "3 Tr")];
    expect(await readPages([scan])).toMatchObject({ texts: [SENTENCE], notes: [expect.stringMatching(/OCR/)] });
  });

  it("names a page whose text is garbled", async () => {
    const { notes } = await readPages([[PROSE], [drawn("бЖщぁゑДяぬ", 70, 700)]]);
    expect(notes).toEqual([expect.stringMatching(/garbled.*page 2\.$/)]);
  });
});
