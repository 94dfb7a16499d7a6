import fc from "fast-check";
import { expect, test } from "vitest";
import type { Block, Table } from "../../src/documents/tree.ts";
import type { Placed } from "../../src/writers/layout/pages.ts";
import { TEXT_AREA } from "../../src/writers/layout/style.ts";
import { Typesetter } from "../../src/writers/layout/typesetter.ts";
import { wordMetrics } from "../../src/writers/layout/word-metrics.ts";
import { allocationTable, cell, heading, PROSE, paragraph, row, SIGNATURES } from "./samples.ts";

const layOut = (blocks: readonly Block[]) => new Typesetter(wordMetrics).layOut(blocks).pages;
const shapesOf = (page: readonly Placed[]) => page.flatMap(({ piece }) => piece.draw());
const linesOf = (page: readonly Placed[]): string[] =>
  shapesOf(page).flatMap((shape) =>
    shape.kind === "text" ? String.fromCodePoint(...shape.line.glyphs.map((glyph) => glyph.codePoint)) : [],
  );
const count = (text: string, character: string): number => text.split(character).length - 1;

/** One line more each time, until whatever follows has met the foot of the page in every way. */
const FILLERS = Array.from({ length: 36 }, (_, lines) => [paragraph("填\n".repeat(lines + 1), "flush")]);

function expectInsideTextArea(pages: readonly (readonly Placed[])[]): void {
  for (const { piece, y } of pages.flat()) {
    expect(y + piece.height).toBeLessThan(TEXT_AREA.height + 0.01);
    for (const shape of piece.draw()) if (shape.kind === "text") expect(shape.baseline).toBeLessThan(piece.height);
  }
}

test("no page ends with a heading, and no line of a paragraph is left alone", () => {
  for (const filler of FILLERS) {
    const pages = layOut([...filler, heading("第一章"), heading("一、目的", 2), paragraph(PROSE.repeat(2))]);
    for (const page of pages) {
      expect([1, 2]).not.toContain(page.at(-1)?.block);
      expect(page.filter(({ block }) => block === 3).length).not.toBe(1);
    }
  }
});

test("signatures share their page with the end of the text", () => {
  for (const filler of FILLERS) {
    const last = layOut([...filler, paragraph(PROSE), SIGNATURES]).at(-1) ?? [];
    expect(last.filter(({ block }) => block === 1).length).toBeGreaterThanOrEqual(2);
    expect(linesOf(last)).toContain("甲方（盖章）：示例科技股份有限公司");
  }
});

test("more signatories than a page holds run on to the next", () => {
  const pages = layOut([paragraph(PROSE), { kind: "signatures", parties: [Array(40).fill([{ text: "签字：" }])] }]);
  expectInsideTextArea(pages);
  expect(count(pages.flatMap(linesOf).join(""), "签")).toBe(40);
});

test("a table repeats its head, and keeps its unit, its total and its note beside its rows", () => {
  for (const filler of FILLERS) {
    const pages = layOut([...filler, paragraph("单位：万股", "right"), allocationTable(40), paragraph("注", "note")]);
    expectInsideTextArea(pages);
    for (const lines of pages.map(linesOf)) {
      expect(lines.includes("占股本总额")).toBe(lines.includes("3.23%"));
      expect(lines.includes("单位：万股")).toBe(lines.includes("员工1号"));
      expect([lines.includes("合计"), lines.includes("注")]).toEqual(Array(2).fill(lines.includes("员工40号")));
    }
  }
});

test("a short table is never split", () => {
  for (const filler of FILLERS) {
    const pages = layOut([...filler, allocationTable(8)]);
    expect(pages.filter((page) => page.some(({ block }) => block === 1))).toHaveLength(1);
  }
});

test("a row taller than a page is cut, and loses nothing", () => {
  const table: Table = {
    kind: "table",
    align: ["left", "left"],
    head: [row("项", "文")],
    body: [row("甲", "乙".repeat(4000))],
  };
  const pages = layOut([paragraph("如下："), table]);
  expect(pages.length).toBeGreaterThan(2);
  expectInsideTextArea(pages);
  for (const page of pages) expect(linesOf(page)).toContain("项");
  expect(count(pages.flatMap(linesOf).join(""), "乙")).toBe(4000);
});

test("merged cells of any height break across pages and lose nothing", () => {
  const group = fc.tuple(
    fc.integer({ min: 1, max: 1500 }),
    fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1 }),
  );
  const property = fc.property(
    fc.array(group, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...FILLERS),
    (groups, filler) => {
      const body = groups.flatMap(([merged, rows]) =>
        rows.map((length, index) => [
          ...(index === 0 ? [cell("甲".repeat(merged), { rowSpan: rows.length })] : []),
          cell("乙".repeat(length)),
        ]),
      );
      const pages = layOut([...filler, { kind: "table", align: ["left", "left"], head: [row("项", "文")], body }]);
      expectInsideTextArea(pages);
      const text = pages.flatMap(linesOf).join("");
      expect(count(text, "甲")).toBe(groups.reduce((sum, [merged]) => sum + merged, 0));
      expect(count(text, "乙")).toBe(groups.flatMap(([, rows]) => rows).reduce((sum, length) => sum + length));
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test("a column of prose takes the width that a column of numbers does not need", () => {
  const [page = []] = layOut([{ kind: "table", align: ["centre", "left"], head: [], body: [row("1", PROSE)] }]);
  const [narrow = 0, wide = 0] = shapesOf(page).flatMap((shape) => (shape.kind === "box" ? shape.width : []));
  expect(narrow).toBeLessThan(50);
  expect(narrow + wide).toBeCloseTo(TEXT_AREA.width);
});

test("a wide table is set smaller rather than cut its figures", () => {
  const figures = Array<string>(9).fill("11,637.13");
  const [page = []] = layOut([{ kind: "table", align: figures.map(() => "right"), head: [], body: [row(...figures)] }]);
  expect(linesOf(page)).toEqual(figures);
});

test("page breaks that meet leave no empty page", () => {
  const pageBreak: Block = { kind: "page-break" };
  expect(
    layOut([pageBreak, paragraph("甲"), pageBreak, pageBreak, heading("乙", 1, true), pageBreak]).map(linesOf),
  ).toEqual([["甲"], ["乙"]]);
});
