import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { partOf, textOf, textOfXml } from "../support/document-text.ts";
import { writeDocx } from "../support/trees.ts";
import { allocationTable, CHART, draftPlan, heading, paragraph, treeOf } from "./samples.ts";

const bytes = await writeDocx({ ...draftPlan(), blocks: [...draftPlan().blocks, CHART] });
const [document = "", styles = ""] = ["document", "styles"].map((name) => partOf(bytes, `word/${name}.xml`));

const all = (xml: string, pattern: RegExp): string[] =>
  Array.from(xml.matchAll(pattern), (match) => match[1] ?? match[0]);
const paragraphs = all(document, /<w:p>.*?<\/w:p>/g);
const paragraphWith = (text: string): string => paragraphs.findLast((xml) => xml.includes(text)) ?? "";
const style = (id: string): string => new RegExp(`w:styleId="${id}".*?</w:style>`).exec(styles)?.[0] ?? "";

test("every part is well formed, and every style in use is defined once", () => {
  for (const name of Object.keys(unzipSync(bytes))) expect(() => textOfXml(partOf(bytes, name))).not.toThrow();
  const defined = all(styles, /w:styleId="(\w+)"/g);
  expect(new Set(defined).size).toBe(defined.length);
  expect(defined).toEqual(expect.arrayContaining(all(document, /<w:pStyle w:val="(\w+)"/g)));
});

test("headings have Word's own styles, and Chinese has fonts apart from Latin", () => {
  expect(paragraphWith("一、目的")).toContain('<w:pStyle w:val="Heading2"/>');
  expect(style("Heading1")).toMatch(/"heading 1".*<w:keepNext\/>.*<w:outlineLvl w:val="0"\/>.*w:eastAsia="黑体"/);
  expect(style("TOCHeading")).not.toContain("outlineLvl");
  expect(styles).toMatch(/<w:rPrDefault>.{0,20}<w:rFonts w:ascii="Times New Roman"[^>]*w:eastAsia="宋体"/);
});

test("the contents are a filled field whose links lead to the headings, and Word will not prompt", () => {
  const entries = paragraphs.filter((xml) => xml.includes('"TOC1"'));
  expect(entries.map(textOfXml)).toEqual(["声明2", "第一章　总则4", "第二章　分配6", "第三章　附则8"]);
  expect(entries[0]).toContain("TOC \\o");
  for (const entry of entries) {
    const target = paragraphWith(`w:name="${all(entry, /w:anchor="(\w+)"/g)[0]}"`);
    expect(textOfXml(entry)).toContain(textOfXml(target));
  }
  expect(all(document, /"begin"/g)).toHaveLength(all(document, /"end"/g).length);
  expect(document + partOf(bytes, "word/settings.xml")).not.toMatch(/dirty|updateFields/);
});

test("the table, its grid and the cells of every row agree on their widths in DXA", () => {
  const total = (widths: string[]) => widths.reduce((sum, width) => sum + Number(width), 0);
  for (const table of all(document, /<w:tbl>.*?<\/w:tbl>/g)) {
    const width = total(all(table, /<w:tblW w:type="dxa" w:w="(\d+)"/g));
    expect(Math.abs(width - 456 * 20)).toBeLessThan(5);
    expect(total(all(table, /<w:gridCol w:w="(\d+)"/g))).toBe(width);
    for (const row of all(table, /<w:tr>.*?<\/w:tr>/g))
      expect(total(all(row, /<w:tcW w:type="dxa" w:w="(\d+)"/g))).toBe(width);
  }
});

test("head rows repeat, and cells merge both ways", () => {
  const rows = all(document, /<w:tr>.*?<\/w:tr>/g);
  expect(rows.flatMap((row, index) => (row.includes("<w:tblHeader/>") ? index : []))).toEqual([0, 1]);
  expect(all(rows[0] ?? "", /vMerge w:val="restart"/g)).toHaveLength(4);
  expect(all(rows[1] ?? "", /vMerge w:val="continue"/g)).toHaveLength(4);
  expect(rows[0]).toContain('<w:gridSpan w:val="2"/>');
});

test("a short table keeps together, and a long one may break", async () => {
  const keeps = async (people: number) => {
    const xml = partOf(await writeDocx(treeOf([allocationTable(people)])), "word/document.xml");
    return all(xml, /<w:tr>.*?<\/w:tr>/g).filter((row) => row.includes("<w:keepNext/>")).length;
  };
  expect([await keeps(8), await keeps(20)]).toEqual([10, 3]);
});

test("two tables in a row stay two tables", async () => {
  const xml = partOf(await writeDocx(treeOf([allocationTable(1), allocationTable(1)])), "word/document.xml");
  expect(xml).not.toContain("</w:tbl><w:tbl>");
});

test("blanks are highlighted, subscripts are true, and signatures keep with their text", () => {
  expect(all(document, /<w:highlight w:val="yellow"\/><\/w:rPr><w:t [^>]*>([^<]*)/g)).toEqual(["【注册地址】"]);
  expect(all(document, /"subscript"\/><\/w:rPr><w:t [^>]*>([^<]*)/g)).toEqual(["0"]);
  for (const text of ["本计划依据", "甲方（盖章）", "授权代表"]) expect(paragraphWith(text)).toContain("<w:keepNext/>");
});

test("the cover has the mark alone, and other pages the header and number too", () => {
  const margins = ["header1", "footer1", "header2", "footer2"].map((name) => partOf(bytes, `word/${name}.xml`));
  expect(margins.slice(0, 3).map(textOfXml)).toEqual(["草稿　尚未定稿", "", `草稿　尚未定稿${draftPlan().header}`]);
  expect(margins[3]).toMatch(/ PAGE .* NUMPAGES /);
});

test("the properties come from the tree", () => {
  expect(partOf(bytes, "docProps/core.xml")).toMatch(
    /<dc:title>示例文件<.*<dc:creator>示例科技股份有限公司<.*>2026-03-09T/,
  );
});

test("a rare character is no obstacle, because the reader's fonts draw it", async () => {
  const tree = treeOf([{ kind: "contents", title: "目录" }, heading("名单"), paragraph("李\u{21243}")]);
  expect(await textOf(await writeDocx(tree), "docx")).toContain("李\u{21243}");
});
