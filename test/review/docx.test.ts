import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { annotateDocx } from "../../src/review/annotate.ts";
import { readDraft } from "../../src/review/read/read.ts";
import { reviewDraft } from "../../src/review/review.ts";
import { asInput, complaintsIn, draft } from "./support.ts";
import { bodyOf, paragraph, row, run, wordFile } from "./word.ts";

async function textsOf(body: string, others?: Record<string, string>): Promise<string[]> {
  return (await readDraft(wordFile(body, others))).passages.map(({ text }) => text);
}

describe("reading Word", () => {
  it("takes the text as if every change were accepted", async () => {
    const changed = `${run("授予 1")}<w:del><w:r><w:delText>0</w:delText></w:r></w:del><w:ins>${run("2")}</w:ins>${run("0.00 万股")}`;
    const moved = `<w:moveFrom>${run("旧")}</w:moveFrom><w:moveTo>${run("新")}</w:moveTo>`;
    const merged = paragraph(run("上半句"), "<w:rPr><w:del/></w:rPr>") + paragraph(run("下半句"));
    const table = `<w:tbl>${row(["删去", "1"], "<w:trPr><w:del/></w:trPr>")}${row(["保留", "2"])}</w:tbl>`;
    expect(await textsOf(paragraph(changed) + paragraph(moved) + merged + table)).toEqual([
      "授予120.00万股",
      "新",
      "上半句下半句",
      "保留\t2",
    ]);
  });

  it("leaves out field codes, hidden text and footnote marks", async () => {
    const field = "<w:r><w:instrText>REF _Ref1</w:instrText></w:r>";
    const hidden = "<w:r><w:rPr><w:vanish/></w:rPr><w:t>隐藏</w:t></w:r>";
    const mark = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1</w:t></w:r>';
    expect(
      await textsOf(
        paragraph(`${field}${hidden}<w:sdt><w:sdtContent>${run("6.55")}</w:sdtContent></w:sdt>${mark}${run("元")}`),
      ),
    ).toEqual(["6.55元"]);
  });

  it("keeps a spanned cell's columns", async () => {
    const spanning = `<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr>${paragraph(run("合计"))}</w:tc>`;
    expect(await textsOf(`<w:tbl><w:tr>${spanning}<w:tc>${paragraph(run("9"))}</w:tc></w:tr></w:tbl>`)).toEqual([
      "合计\t\t9",
    ]);
  });

  it("works out automatic numbers, from styles and with restarts", async () => {
    const level = (depth: number, format: string, pattern: string): string =>
      `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${pattern}"/></w:lvl>`;
    const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, "chineseCounting", "第%1章")}${level(1, "decimal", "（%2）")}</w:abstractNum>
      <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
      <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="1"><w:startOverride w:val="5"/></w:lvlOverride></w:num>`;
    const styles = `<w:style w:styleId="Base"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>
      <w:style w:styleId="Chapter"><w:basedOn w:val="Base"/></w:style>`;
    const chapter = paragraph(run("章"), '<w:pStyle w:val="Chapter"/>');
    const item = (list: number): string =>
      paragraph(run("项"), `<w:numPr><w:ilvl w:val="1"/><w:numId w:val="${list}"/></w:numPr>`);
    expect(
      await textsOf(chapter + item(1) + item(1) + chapter + item(1) + item(2) + item(2), { numbering, styles }),
    ).toEqual(["第一章章", "（1）项", "（2）项", "第二章章", "（1）项", "（5）项", "（6）项"]);
  });
});

describe("annotating", () => {
  const source = draft("esop-units.txt").replace("76.56%", "75.66%").replace("不超过 75 人。", "不超过【】人。");
  const remark = '<w:comment w:id="7" w:author="律师甲"><w:p><w:r><w:t>原有批注</w:t></w:r></w:p></w:comment>';
  const parts = (bytes: Uint8Array): Record<string, string> =>
    Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));
  const annotated = async (input: ReturnType<typeof wordFile>): Promise<Uint8Array> =>
    annotateDocx(input, (await reviewDraft(input)).report.findings, "zh");

  it("locates a finding by paragraph, and lists that paragraph among the passages", async () => {
    const review = await reviewDraft(wordFile(bodyOf(source)));
    const ordinal =
      source
        .split("\n")
        .filter(Boolean)
        .findIndex((line) => line.includes("75.66%")) + 1;
    const { location } = complaintsIn(review).find(({ rule }) => rule === "draft-percentage") ?? {};
    expect(location).toMatchObject({ line: ordinal, paragraph: ordinal, quote: expect.stringContaining("75.66%") });
    expect(review.passages[ordinal - 1]).toMatchObject({ isRow: true, text: expect.stringContaining("\t75.66%\t") });
  });

  it("puts each comment on its paragraph or cell, and changes nothing else", async () => {
    const input = wordFile(bodyOf(source), { styles: "" });
    const [before, after] = [parts(input.bytes), parts(await annotated(input))];
    const document = after["word/document.xml"] ?? "";
    const anchored = [...document.matchAll(/<w:commentRangeStart[^>]*>(.*?)<w:commentRangeEnd/g)].map(([, xml]) =>
      xml?.replace(/<[^>]*>/g, ""),
    );
    expect(anchored).toEqual([expect.stringContaining("不超过【】人"), "75.66%"]);
    expect(after["word/comments.xml"]).toMatch(/w:id="0".*尚未填写.*w:id="1".*76\.56%/);
    expect(document.replace(/<w:commentRange[^>]*>|<w:r><w:commentReference[^>]*><\/w:r>/g, "")).toBe(
      before["word/document.xml"],
    );
    expect(after["word/styles.xml"]).toBe(before["word/styles.xml"]);
    expect(after["[Content_Types].xml"]).toContain('PartName="/word/comments.xml"');
    expect(after["word/_rels/document.xml.rels"]).toContain('Target="comments.xml"');
  });

  it("keeps the comments that are there, and gives the same bytes each time", async () => {
    const input = wordFile(bodyOf(source), { comments: remark });
    const bytes = await annotated(input);
    expect(parts(bytes)["word/comments.xml"]).toContain(remark);
    expect(parts(bytes)["word/comments.xml"]?.match(/w:id="\d+"/g)).toEqual(['w:id="7"', 'w:id="8"', 'w:id="9"']);
    expect(parts(bytes)["word/_rels/document.xml.rels"]).toBe(parts(input.bytes)["word/_rels/document.xml.rels"]);
    expect(await annotated(input)).toEqual(bytes);
    expect((await reviewDraft({ ...input, bytes })).report.findings).toEqual(
      (await reviewDraft(input)).report.findings,
    );
  });

  it("leaves a sound draft as it is, and refuses what is not Word", async () => {
    const input = wordFile(bodyOf(draft("esop-units.txt")));
    expect(await annotated(input)).toEqual(input.bytes);
    expect(() => annotateDocx(asInput(source), [], "en")).toThrow("only to a Word document");
  });
});
