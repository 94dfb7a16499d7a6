import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import type { Block, DocumentTree, Runs } from "../../src/documents/tree.ts";
import { FORMATS, type Format, openWriter } from "../../src/writers/formats.ts";
import { textOf } from "../support/document-text.ts";
import { squash } from "../support/pdf.ts";
import { allocationTable, CHART, draftPlan, heading, paragraph, plain, row, treeOf } from "./samples.ts";

const write = async (tree: DocumentTree, format: Format) => (await openWriter(format, { host: DISK })).write(tree);
const read = async (tree: DocumentTree, format: Format) => textOf(await write(tree, format), format);

function runsOf(block: Block): readonly Runs[] {
  if ("runs" in block) return [block.runs];
  if (block.kind === "cover") return [...block.top, ...block.title, ...block.foot];
  if (block.kind === "signatures") return block.parties.flat();
  return block.kind === "table" ? [...block.head, ...block.body].flat().map((cell) => cell.runs) : [];
}

/** The same text as a heading, a paragraph, in bold and in a table. */
function everywhere(text: string): DocumentTree {
  const bold: Block = { kind: "paragraph", style: "flush", runs: [{ text, bold: true }] };
  const table: Block = { kind: "table", align: ["left"], head: [row(text)], body: [row(text)] };
  return treeOf([heading(text), paragraph(text), bold, table], { title: text, author: text });
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe.each(FORMATS)("%s", (format) => {
  test("carries exactly the text of the tree", async () => {
    const signed: Block = { kind: "signatures", parties: [["示例科技股份有限公司董事会", "2026年3月9日"].map(plain)] };
    // Left out: what a paged format adds to or reorders, namely page numbers, repeated heads and columns of signatures.
    const blocks = draftPlan().blocks.filter(({ kind }) => !["contents", "table", "signatures"].includes(kind));
    blocks.push({ kind: "page-break" }, allocationTable(5), signed);
    const expected = blocks.flatMap(runsOf).flatMap((runs) => runs.map((run) => run.text));
    expect(await read({ ...draftPlan(), blocks }, format)).toBe(squash(expected.join("")));
  });

  test("lists the chapters in its contents", async () => {
    expect(await read(draftPlan(), format)).toMatch(
      /目录声明[.\d]*第一章总则[.\d]*第二章分配[.\d]*第三章附则[.\d]*第一章/,
    );
  });

  test("names every row of a chart and dates its bars", async () => {
    const text = await read(treeOf([CHART]), format);
    expect(text).toMatch(/股东会审议：?2026-04-20不得授予的期间.*第一个解除限售期：?2027-06-01至2028-05-31/);
  });

  test.each([
    "*ST示例",
    "R&D|总监<b>{{x}}**",
    "1. 甲",
    "2) 乙",
    "- 丙",
    "# 丁 #",
    "> 戊",
    "    己",
    "===",
    "&amp; &#65; $& \\",
    "[庚](x) ![辛](y) `壬` _癸_ ~~子~~",
    "</w:t></title><script>]]>(",
    'D\'Amico "刘䶮"',
  ])("keeps %s as text", async (typed) => {
    expect(await read(everywhere(typed), format)).toBe(squash(typed).repeat(5));
  });

  test("keeps any ASCII as text", async () => {
    const property = fc.asyncProperty(fc.string({ unit: "grapheme-ascii", maxLength: 16 }), async (typed) => {
      expect(await read(everywhere(typed), format)).toBe(squash(typed).repeat(5));
    });
    await fc.assert(property, { numRuns: format === "md" ? 400 : 15 });
  });

  test("drops control characters and keeps what is around them", async () => {
    expect(await read(everywhere("甲\0\x07\x1b乙\u202e\ud800丙\t\r\n\uffff丁"), format)).toBe("甲乙丙丁".repeat(5));
  });

  test("copes with empty blocks and ragged tables", async () => {
    const blocks: Block[] = [
      { kind: "page-break" },
      paragraph(""),
      { kind: "table", align: [], head: [], body: [] },
      { kind: "chart", rows: [] },
      { kind: "signatures", parties: [] },
      { kind: "table", align: ["left", "left"], head: [], body: [row("甲"), row("乙", "丙", "丁")] },
    ];
    expect(await read(treeOf(blocks), format)).toBe("甲乙丙丁");
    expect(await read(treeOf([]), format)).toBe("");
  });

  test("gives the same bytes at another time in another zone", async () => {
    const tree = { ...draftPlan(), blocks: [...draftPlan().blocks, CHART] };
    vi.stubEnv("TZ", "Asia/Shanghai");
    const first = await write(tree, format);
    vi.stubEnv("TZ", "America/Los_Angeles");
    vi.useFakeTimers({ toFake: ["Date"], now: Date.UTC(2031, 6, 1, 3, 4, 5) });
    expect(Buffer.compare(await write(tree, format), first)).toBe(0);
  });
});
