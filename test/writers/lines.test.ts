import fc from "fast-check";
import { expect, test } from "vitest";
import type { Line } from "../../src/writers/layout/lines.ts";
import { setText } from "../../src/writers/layout/piece.ts";
import type { TextStyle } from "../../src/writers/layout/style.ts";
import { plain } from "./samples.ts";

/** At this size a length is in ems: a Chinese character is 1 wide and a Latin one a half. */
function set(text: string, width: number, style: Partial<TextStyle> = {}): Line[] {
  const metrics = (codePoint: number): number => (codePoint < 0x250 ? 0.5 : 1);
  return setText(plain(text), width, { size: 1, leading: 2, align: "justify", ...style }, metrics);
}

const textOf = (line: Line): string => String.fromCodePoint(...line.glyphs.map((glyph) => glyph.codePoint));
const FIGURES = ["5,022.50", "46.16%", "2026-03-09", "1/3", "2026-1-E01", "-3.5%"];
const PHRASES = [
  "激励",
  "对象",
  "股",
  "《公司法》",
  "（以下称“计划”）",
  "条件，",
  "满足。",
  "甲、",
  "“A股”",
  "【待填】；",
];
const prose = fc
  .array(fc.constantFrom(...PHRASES, ...FIGURES.map((figure) => `为${figure}的`)), { minLength: 5, maxLength: 60 })
  .map((phrases) => phrases.join(""));
const measure = fc.integer({ min: 9, max: 40 });

test("no line starts with a closer or ends with an opener, and no figure is cut", () => {
  fc.assert(
    fc.property(prose, measure, (text, width) => {
      const lines = set(text, width).map(textOf);
      expect(lines.join("")).toBe(text);
      for (const line of lines) expect(line).not.toMatch(/^[，。、；）》”】]|[（《“【]$/);
      for (const figure of FIGURES) expect(lines.join("\n").split(figure).length).toBe(text.split(figure).length);
    }),
  );
});

test("every line but the last ends at the margin, and none passes it", () => {
  fc.assert(
    fc.property(prose, fc.integer({ min: 30, max: 40 }), (text, width) => {
      const lines = set(text, width, { indent: 2 });
      for (const line of lines.slice(0, -1)) expect(line.right).toBeCloseTo(width, 5);
      expect(lines.at(-1)?.right).toBeLessThan(width + 1e-5);
    }),
  );
});

test("only the first line is indented", () => {
  expect(set("甲乙丙丁戊己", 5, { indent: 2 }).map((line) => line.positions[0])).toEqual([2, 0]);
});

test("adjacent punctuation gives up its empty halves", () => {
  expect(set("法》、《证", 20)[0]?.positions).toEqual([0, 1, 1.5, 2, 3]);
  expect(set("称（“甲", 20)[0]?.positions).toEqual([0, 1, 1.5, 2.5]);
});

test("a gap parts Chinese from Latin, unless a space or punctuation already does", () => {
  const width = (text: string) => set(text, 20)[0]?.right;
  expect(width("甲A乙")).toBeCloseTo(2.5 + 2 * 0.22);
  expect(width("甲 A 乙")).toBe(3.5);
  expect(width("甲，A")).toBe(2.5);
});

test("a figure stays with its unit", () => {
  expect(set("甲乙丙2026年丁", 5.5).map(textOf)).toEqual(["甲乙丙", "2026年丁"]);
});

test("a last line has more than one character", () => {
  expect(set("甲乙丙丁戊己庚辛壬癸子。", 10).map(textOf)).toEqual(["甲乙丙丁戊己庚辛壬", "癸子。"]);
});

test("a newline ends a line, which is not stretched", () => {
  const lines = set("甲乙丙丁戊己庚辛壬\n\n癸", 10);
  expect(lines.map(textOf)).toEqual(["甲乙丙丁戊己庚辛壬", "", "癸"]);
  expect(lines[0]?.right).toBe(9);
});

test("a word longer than the line is cut rather than lost", () => {
  expect(set("abcdefghij", 2).map(textOf)).toEqual(["abcd", "efgh", "ij"]);
});

test("a centred title is shared evenly between its lines", () => {
  expect(set("甲乙丙丁戊己庚辛壬癸子丑", 11, { align: "centre" }).map((line) => line.left)).toEqual([2.5, 2.5]);
});
