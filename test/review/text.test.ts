import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { wholeNumber } from "../../src/review/draft/numerals.ts";
import { readDraft } from "../../src/review/read/read.ts";
import { reviewDraft } from "../../src/review/review.ts";
import { chineseNumeral } from "../../src/values/chinese.ts";
import { asInput, complaintsAbout, complaintsIn, draft, pointingAt } from "./support.ts";

const ESOP = draft("esop-units.txt");

/** As a PDF's text comes out: lines cut at the margin, with a header and a number on every page. */
function printed(source: string, width: number, pageLength: number): string {
  const cut = new RegExp(`(?:[\\d,.%]+|[^\\n]){1,${width}}[，。；、）]?`, "g");
  const lines = source
    .split("\n")
    .flatMap((line) => (line.includes("\t") ? line.replace(/\t+/g, "    ") : (line.match(cut) ?? [])));
  const furniture = (page: number): string[] => [`- ${page} -`, "\f示例食品股份有限公司 2025 年员工持股计划（草案）"];
  return lines
    .flatMap((line, index) => ((index + 1) % pageLength ? [line] : [line, ...furniture((index + 1) / pageLength)]))
    .join("\n");
}

describe("figures", () => {
  it.each([
    ["2.40%", "0.02395", "0.02405"],
    ["717.50 万股", "7174950", "7175050"],
    ["29 万股", "289950", "290050"],
    ["约 29 万股", "285000", "295000"],
    ["１，２００，０００股", "1200000", "1200000"],
    ["2.5亿元", "245000000", "255000000"],
    ["三百二十万股", "3200000", "3200000"],
    ["二十四个月", "24", "24"],
    ["百分之十", "0.1", "0.1"],
    ["1/3", "1/3", "1/3"],
  ])("%s stands for %s to %s", async (words, low, high) => {
    const [passage] = (await readDraft(asInput(`其为${words}。`))).passages;
    expect(passage?.figures.map((figure) => [String(figure.low), String(figure.high)])).toEqual([[low, high]]);
  });

  it("reads back any Chinese numeral", () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 9_999_999_999 }), (value) => wholeNumber(chineseNumeral(value)) === value),
    );
  });
});

describe("layouts of one draft", () => {
  it("reads the same however the lines and pages fall", async () => {
    const { counts } = await reviewDraft(asInput(ESOP));
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 30, max: 45 }),
        fc.integer({ min: 13, max: 20 }),
        async (width, pageLength) => {
          const review = await reviewDraft(asInput(printed(ESOP, width, pageLength)));
          expect(complaintsIn(review)).toEqual([]);
          expect(review.counts).toEqual(counts);
        },
      ),
      { numRuns: 25 },
    );
  });

  it("points at the very line of a wrapped sentence", async () => {
    const source = printed(ESOP.replace("12.50%。", "15.20%。"), 30, 14);
    const line = source.split("\n").findIndex((text) => text.includes("15.20%")) + 1;
    expect(pointingAt(await complaintsAbout(source), line).map(({ location }) => location.line)).toEqual([line]);
  });

  it("follows a table whose cells each have a line", async () => {
    const source = ESOP.replace("2,290.75", "2,209.75").replace(/\t+/g, "\n");
    const line = source.split("\n").indexOf("2,209.75") + 1;
    expect(pointingAt(await complaintsAbout(source), line).map(({ message }) => message.en)).toEqual([
      expect.stringContaining("2,290.75"),
    ]);
  });

  it("reads UTF-16 with Windows line ends", async () => {
    const bytes = Buffer.from(`\ufeff${ESOP.replaceAll("\n", "\r\n")}`, "utf16le");
    expect(await reviewDraft({ file: "draft.txt", bytes })).toEqual(await reviewDraft(asInput(ESOP)));
  });
});
