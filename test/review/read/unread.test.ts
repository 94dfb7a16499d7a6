import { describe, expect, it } from "vitest";
import { importDraft } from "../../../src/review/import.ts";
import { readDraft } from "../../../src/review/read/read.ts";
import { reviewDraft } from "../../../src/review/review.ts";
import { asInput, draft } from "../support.ts";
import { bodyOf, paragraph, run, wordFile } from "../word.ts";

async function read(input: Parameters<typeof readDraft>[0]) {
  const { passages, unread } = await readDraft(input);
  return { texts: passages.map(({ text }) => text), notes: unread.map(({ en }) => en) };
}

const styled = (properties: string, words: string): string =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t>${words}</w:t></w:r>`;
const symbol = (font: string, code: string): string => `<w:r><w:sym w:font="${font}" w:char="${code}"/></w:r>`;

describe("Word", () => {
  const styles = `<w:style w:styleId="Gone"><w:rPr><w:strike/></w:rPr></w:style>
    <w:style w:styleId="Secret"><w:rPr><w:vanish/></w:rPr></w:style>
    <w:style w:styleId="Note"><w:basedOn w:val="Secret"/></w:style>
    <w:style w:styleId="10"><w:name w:val="toc 1"/></w:style>`;

  it.each([
    [styled("<w:strike/>", "8"), /^Struck/],
    [styled("<w:dstrike/>", "8"), /^Struck/],
    [styled('<w:rStyle w:val="Gone"/>', "8"), /^Struck/],
    [styled("<w:vanish/>", "8"), /^Hidden/],
    [styled('<w:rStyle w:val="Note"/>', "8"), /^Hidden/],
    ["<w:del><w:r><w:delText>8</w:delText></w:r></w:del>", /^Tracked/],
    ["<w:r><w:drawing><pic:pic/></w:drawing></w:r>", /pictures/],
    ["<w:r><w:object><v:imagedata/></w:object></w:r>", /^Embedded/],
    ['<w:r><w:footnoteReference w:id="1"/></w:r>', /^Footnotes/],
    ['<w:r><w:commentReference w:id="1"/></w:r>', /^Comments/],
  ])("leaves out %s, and says where", async (content, note) => {
    const body = paragraph(run("首段")) + paragraph(run("价格") + content + run("7.05元")) + paragraph(run("末段"));
    const { texts, notes } = await read(wordFile(body, { styles }));
    expect(texts).toEqual(["首段", "价格7.05元", "末段"]);
    expect(notes).toEqual([expect.stringMatching(note)]);
    expect(notes[0]).toMatch(/paragraph 2\.$/);
  });

  it("says that an inserted document was not read", async () => {
    const { notes } = await read(wordFile(`${paragraph(run("如下："))}<w:altChunk/>`));
    expect(notes).toEqual([expect.stringMatching(/^Embedded.*after paragraph 1\.$/)]);
  });

  it("reads a run that turns its style's strike off", async () => {
    const body = paragraph(styled('<w:strike w:val="0"/>', "保留"), '<w:pStyle w:val="Gone"/>');
    expect(await read(wordFile(body, { styles }))).toEqual({ texts: ["保留"], notes: [] });
  });

  it("reads symbols, however they were entered", async () => {
    const inserted = ["F0B8", "F0B4", "B3", "F0A3", "F02D", "F025"].map((code) => symbol("Symbol", code)).join("");
    const typed = styled('<w:rFonts w:ascii="Symbol"/>', "\uf0b8\u00b4");
    const body = paragraph(inserted + typed + symbol("Wingdings", "F082") + symbol("宋体", "00D7"));
    expect(await read(wordFile(body))).toEqual({ texts: ["÷×≥≤-%÷×②×"], notes: [] });
  });

  it("marks a symbol that it does not know, so that its neighbours stay apart", async () => {
    const body = paragraph(run("1") + symbol("Webdings", "F021") + run("2"));
    expect(await read(wordFile(body))).toEqual({
      texts: ["1\ufffd2"],
      notes: [expect.stringMatching(/not be identified/)],
    });
  });

  it("takes the stock code from a header, and says that its other figures were not read", async () => {
    const header1 = paragraph(run("证券代码：609999 股票简称：示例")) + paragraph(run("价格 7.05 元"));
    expect(await read(wordFile(paragraph(run("正文")), { header1 }))).toEqual({
      texts: ["证券代码：609999股票简称：示例", "正文"],
      notes: [expect.stringMatching(/headers/)],
    });
  });

  it("keeps the columns of a row that starts late, and hides what a merge covers", async () => {
    const cell = (words: string, properties = ""): string =>
      `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(run(words))}</w:tc>`;
    const body = `<w:tbl><w:tr><w:trPr><w:gridBefore w:val="1"/></w:trPr>${cell("旧", "<w:vMerge/>")}${cell("9")}</w:tr></w:tbl>`;
    expect((await read(wordFile(body))).texts).toEqual(["\t\t9"]);
  });

  it("gives a contents entry its dots", async () => {
    const entry = paragraph(
      `${run("第一章")}<w:r><w:tab/><w:t>释义</w:t><w:tab/><w:t>5</w:t></w:r>`,
      '<w:pStyle w:val="10"/>',
    );
    expect((await read(wordFile(entry, { styles }))).texts).toEqual(["第一章释义......5"]);
  });

  it("passes its notes to the review and the import", async () => {
    const input = wordFile(bodyOf(draft("esop-units.txt")) + paragraph(`<w:ins>${run("附件")}</w:ins>`));
    expect((await reviewDraft(input)).report.notes?.[0]?.en).toMatch(/^Tracked changes/);
    expect((await importDraft(input)).yaml).toContain("尚未接受的修订");
  });
});

describe("Markdown", () => {
  it.each([
    ["~~8~~", /^Struck/],
    ["<del>8</del>", /^Struck/],
    ["<!-- 8 -->", /^Hidden/],
    ["![表](8.png)", /pictures/],
  ])("leaves out %s, and says where", async (content, note) => {
    const { texts, notes } = await read(asInput(`首段。\n\n价格${content}7.05元。`));
    expect(texts).toEqual(["首段。", "价格7.05元。"]);
    expect(notes).toEqual([expect.stringMatching(note)]);
    expect(notes[0]).toMatch(/line 3\.$/);
  });

  it("reads LaTeX as Word shows it", async () => {
    const source = String.raw`其中 $\mathrm { Q } _ { 0 } \geqslant \frac{P_{1}}{n}$。`;
    expect((await read(asInput(source))).texts).toEqual(["其中Q0≥（P1）/（n）。"]);
  });
});
