import { expect, test } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import type { Block } from "../../src/documents/tree.ts";
import { openPdfWriter } from "../../src/writers/pdf/writer.ts";
import { isDark, openPdf, rasterise, readPages } from "../support/pdf.ts";
import { agreement, allocationTable, CHART, draftPlan, FORMULA, PROSE, paragraph, treeOf } from "./samples.ts";

const writer = await openPdfWriter({ host: DISK });
const draft = await writer.write(draftPlan());
const pages = await readPages(draft);
const pageWith = (line: string): number => pages.findLastIndex(({ lines }) => lines.includes(line)) + 1;

test("every character leaves ink, in both weights, whether or not the anonymous copy has it", async () => {
  const characters = Array.from("激励对象获授限制性股票刘䶮赟鑫");
  const line = (texts: string[], bold?: true): Block => ({
    kind: "paragraph",
    style: "flush",
    runs: [{ text: texts.join(""), bold }],
  });
  const anonymousCopy = treeOf([line(characters.slice(0, 8)), line(characters.slice(0, 8), true)]);
  const bytes = await writer.write(treeOf([line(characters), line(characters, true)]), anonymousCopy);
  const [raster, [page]] = await Promise.all([rasterise(bytes, 1, 4), readPages(bytes)]);
  const [regular = [], bold = []] = [page?.items[0], page?.items.at(-1)].map((item) =>
    characters.map((_, index) => raster.share(isDark, 69.65 + 12 * index, (item?.y ?? 0) - 1.5, 12, 12)),
  );
  for (const [index, ink] of regular.entries()) {
    expect(ink).toBeGreaterThan(0.08);
    expect(bold[index]).toBeGreaterThan(ink);
  }
  // A row of identical boxes for missing glyphs would pass the above.
  expect(new Set(regular).size).toBeGreaterThan(10);
});

test("justified lines reach the right margin of an A4 page", async () => {
  const bytes = await writer.write(treeOf([paragraph("股票激励计划A类对象".repeat(20))]));
  const [{ items } = { items: [] }] = await readPages(bytes);
  const ends = new Map(items.map(({ x, y, width }) => [y, x + width]));
  expect(ends.size).toBeGreaterThan(4);
  for (const end of [...ends.values()].slice(0, -1)) expect(Math.abs(end - (595.3 - 69.65))).toBeLessThan(0.6);
  expect((await (await openPdf(bytes)).getPage(1)).view).toEqual([0, 0, 595.3, 841.9]);
});

test("squeezed punctuation never steps back over its neighbour, which pdftotext would take for a new line", async () => {
  const bytes = await writer.write(treeOf([paragraph("《甲》、《乙》（“丙”）。")]));
  const [{ items } = { items: [] }] = await readPages(bytes);
  // Thirteen characters, less half of each of the six marks that run into another.
  expect(items.reduce((width, item) => width + item.width, 0)).toBeCloseTo(12 * (13 - 6 / 2), 1);
  expect(Buffer.from(bytes).toString("latin1")).not.toMatch(/>[2-9]\d\d</);
});

test("the mark is on every page; the header and the number are on all but the cover", async () => {
  const header = "示例科技股份有限公司2026年限制性股票激励计划（草案）";
  expect(pages.map((page) => page.margins)).toEqual(
    pages.map((_, index) => `草稿尚未定稿${index === 0 ? "" : `${header}第${index + 1}页共${pages.length}页`}`),
  );
  const isRed = ([red = 0, green = 0]: number[]) => red > 150 && green < 80;
  for (const page of [1, pages.length])
    expect((await rasterise(draft, page)).share(isRed, 250, 760, 100, 80)).toBeGreaterThan(0.02);
});

test("the contents give true page numbers and link to them", async () => {
  const chapters = ["声明", "第一章总则", "第二章分配", "第三章附则"];
  const contents = pageWith("目录");
  expect(pages[contents - 1]?.lines.slice(1).map((line) => line.replace(/\.{20,}/, " "))).toEqual(
    chapters.map((chapter) => `${chapter} ${pageWith(chapter)}`),
  );
  const pdf = await openPdf(draft);
  const links = await (await pdf.getPage(contents)).getAnnotations();
  const targets = await Promise.all(links.map((link) => pdf.getPageIndex(link.dest[0])));
  expect(targets.map((index) => index + 1)).toEqual(chapters.map(pageWith));
});

test("bookmarks nest as the headings do, and the properties come from the tree", async () => {
  const pdf = await openPdf(draft);
  const outline = await pdf.getOutline();
  expect(outline.map(({ title }) => title)).toEqual(["声明", "目录", "第一章　总则", "第二章　分配", "第三章　附则"]);
  expect(outline[2]?.items).toMatchObject([{ title: "一、目的", items: [{ title: "（一）调整方法" }] }]);
  const properties = { Title: "示例文件", Author: "示例科技股份有限公司", CreationDate: "D:20260309120000+08'00'" };
  expect((await pdf.getMetadata()).info).toMatchObject({ ...properties, Language: "zh-CN" });
});

test("a formula has slanted variables and true subscripts", async () => {
  const content = Buffer.from(await writer.write(treeOf([FORMULA]))).toString("latin1");
  const [variable, sign, , subscript] = Array.from(
    content.matchAll(/([\d.]+) Tf 1 0 ([\d.]+) 1 \S+ (\S+) Tm/g),
    (match) => ({ size: Number(match[1]), slant: Number(match[2]), y: Number(match[3]) }),
  );
  expect(variable?.slant).toBeGreaterThan(0.1);
  expect(sign).toEqual({ size: 12, slant: 0, y: variable?.y });
  expect(subscript?.size).toBeLessThan(9);
  expect(subscript?.y).toBeLessThan((variable?.y ?? 0) - 1);
});

test("a blank is highlighted, and nothing else is", async () => {
  const isYellow = ([red = 0, green = 0, blue = 0]: number[]) => red > 240 && green > 220 && blue < 190;
  const yellow = async (block: Block) => (await rasterise(await writer.write(treeOf([block])))).share(isYellow);
  expect(await yellow({ kind: "paragraph", style: "body", runs: [{ text: "【地址】", blank: true }] })).toBeGreaterThan(
    0.0005,
  );
  expect(await yellow(paragraph(PROSE))).toBe(0);
});

test("figures in a column end at the same place", async () => {
  const [{ items } = { items: [] }] = await readPages(await writer.write(treeOf([allocationTable(1)])));
  const [short, long] = ["3.23%", "100.00%"].map((text) => items.find((item) => item.text === text));
  expect((short?.x ?? 0) + (short?.width ?? 0)).toBeCloseTo((long?.x ?? 0) + (long?.width ?? 1), 1);
});

test("a bar of the chart lies between the dates of its axis", async () => {
  const bytes = await writer.write(treeOf([CHART]));
  const [raster, [page]] = await Promise.all([rasterise(bytes), readPages(bytes)]);
  const find = (text: string) => page?.items.find((item) => item.text === text) ?? { x: 0, y: 0 };
  const isGreen = ([red = 0, green = 0]: number[]) => green > red + 30;
  const greenAt = (tick: string) => raster.share(isGreen, find(tick).x, find("第一个解除限售期").y + 1, 10, 4);
  expect(["2027-01", "2027-07", "2028-01", "2028-07"].map(greenAt)).toEqual([0, 1, 1, 0]);
});

test("merged documents start on a new sheet, keep their page numbers and share their fonts", async () => {
  const notice = treeOf([paragraph("通知")], { title: "通知" });
  const trees = [agreement("甲某", "100"), notice, agreement("乙某", "200")];
  const bytes = await writer.writeMerged(trees.values(), "合订本");
  const singles = await Promise.all(trees.map(async (tree) => readPages(await writer.write(tree))));
  const blank = { items: [], lines: [], margins: "" };
  const sheets = singles.map((single, index) => (single.length % 2 && index < 2 ? [...single, blank] : single));
  const visible = ({ lines, margins }: { lines: string[]; margins: string }) => ({ lines, margins });
  expect((await readPages(bytes)).map(visible)).toEqual(sheets.flat().map(visible));

  const pdf = await openPdf(bytes);
  const outline = await pdf.getOutline();
  expect(outline.map(({ title }) => title)).toEqual(["授予协议书（甲某）", "通知", "授予协议书（乙某）"]);
  const first = sheets[0]?.length ?? 0;
  expect(await Promise.all(outline.map(({ dest }) => pdf.getPageIndex(dest?.[0])))).toEqual([0, first, first + 2]);
  expect(bytes.length).toBeLessThan(1.2 * (await writer.write(agreement("甲某", "100"))).length);
});
