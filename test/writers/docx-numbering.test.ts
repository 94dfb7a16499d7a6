import { expect, test } from "vitest";
import { gridOf } from "../../src/documents/grid.ts";
import { readDraft } from "../../src/review/read/read.ts";
import { sizeColumns } from "../../src/writers/layout/columns.ts";
import { shape } from "../../src/writers/layout/glyphs.ts";
import { signatureAlignment } from "../../src/writers/layout/style.ts";
import { wordMetrics } from "../../src/writers/layout/word-metrics.ts";
import { partOf, textOf } from "../support/document-text.ts";
import { planWith } from "../support/plans.ts";
import { AWKWARD_NUMBERING, numberedLines, textJobs, treeFrom, writeDocx } from "../support/trees.ts";
import { PROSE, row } from "./samples.ts";

async function linesRead(tree) {
  const { passages } = await readDraft({ file: "a.docx", bytes: await writeDocx(tree) });
  return passages.map(({ raw }) => raw.replace(/\s/g, ""));
}

test.each(AWKWARD_NUMBERING.map((source, index) => [index, source]))(
  "lists count as the helpers do: %i",
  async (_, source) => {
    const tree = treeFrom(source);
    expect(await linesRead(tree)).toEqual(numberedLines(tree));
  },
);

test("review reads a draft's numbers from its lists", async () => {
  const tree = textJobs(await planWith("combined"), { only: ["plan"] })[0].compose();
  const expected = numberedLines(tree);
  expect(expected.length).toBeGreaterThan(100);
  expect((await linesRead(tree)).filter((line) => expected.includes(line))).toEqual(expected);
});

test("a number is not typed, a reference is a field, and a heading style brings its number", async () => {
  const docx = await writeDocx(treeFrom('# 声明\n见{{ref "last"}}。\n# {{chapter}}　总则\n# {{chapter "last"}}　附则'));
  const xml = partOf(docx, "word/document.xml");
  expect(await textOf(docx, "docx")).toBe("声明见第二章。总则附则");
  const [, bookmark] = / REF (\w+) /.exec(xml);
  expect(xml.split("</w:p>").find((paragraph) => paragraph.includes(`w:name="${bookmark}"`))).toContain("附则");
  expect([...xml.matchAll(/numId w:val="(\d)"/g)].map(([, id]) => id)).toEqual(["0", "1", "1"]);
  expect(/w:styleId="Heading1".*?<\/w:style>/.exec(partOf(docx, "word/styles.xml"))[0]).toContain('numId w:val="1"');
});

test("beside long prose, a figure has room in a font whose digits are 0.696 em and commas 0.348", () => {
  const body = [row(PROSE, PROSE, PROSE, "12,345,678.90")];
  const grid = gridOf({ kind: "table", align: ["left", "left", "left", "right"], head: [], body });
  const { size, widths } = sizeColumns(grid, (cell) => shape(cell.runs, false, wordMetrics), wordMetrics);
  expect(widths[3] / size - 0.9).toBeGreaterThan(10 * 0.696 + 3 * 0.348);
});

test("a date that is still a blank is centred under the name", () => {
  expect(signatureAlignment(treeFrom('```signatures\n董事会\n{{blank "日期"}}\n```').blocks[0])).toBe("centre");
});
