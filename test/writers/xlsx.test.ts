import { read, utils } from "@e965/xlsx";
import { afterEach, expect, test, vi } from "vitest";
import type { Sheet, SheetValue } from "../../src/reports/workbook.ts";
import { day } from "../../src/values/day.ts";
import { Exact } from "../../src/values/exact.ts";
import { writeWorkbook } from "../../src/writers/xlsx.ts";
import { partOf } from "../support/document-text.ts";

const write = (...sheets: Sheet[]) => writeWorkbook({ title: "管理名册", date: day("2026-03-09"), sheets });
const sheetOf = (...rows: SheetValue[][]): Sheet => ({ name: "名册", columns: ["编号", "数量", "价格"], rows });
const rowsOf = (bytes: Uint8Array, raw: boolean) =>
  utils.sheet_to_json(read(bytes).Sheets.名册 ?? {}, { header: 1, raw });

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test("what users typed stays text", async () => {
  const typed = [
    "=1+1",
    "+1",
    "-1",
    "@SUM(A1)",
    "007",
    "110101199003070011",
    "R&D<b>",
    "constructor",
    "__proto__",
    "_x0041_",
  ];
  const bytes = await write(sheetOf(...typed.map((text) => [text]), ["甲\0\x1b乙"]));
  expect(rowsOf(bytes, true).slice(1).flat()).toEqual([...typed, "甲乙"]);
  expect(partOf(bytes, "xl/worksheets/sheet1.xml")).not.toContain("<f>");
});

test("counts and amounts are numbers, shown with their digits", async () => {
  const bytes = await write(sheetOf(["甲", 1_518_000, Exact.of("6.5")], ["乙", undefined, Exact.of("1234.5678")]));
  expect(rowsOf(bytes, true)[1]).toEqual(["甲", 1_518_000, 6.5]);
  expect(rowsOf(bytes, false).slice(1)).toEqual([
    ["甲", "1,518,000", "6.50"],
    ["乙", undefined, "1,234.5678"],
  ]);
});

test("the head is bold and frozen, columns fit their content, and the title is set", async () => {
  const bytes = await write(sheetOf(["董事、副总经理兼董事会秘书"]));
  const xml = partOf(bytes, "xl/worksheets/sheet1.xml");
  expect(xml).toMatch(/<pane [^>]*ySplit="1"[^>]*state="frozen"/);
  expect(Number(/<col [^>]*width="(\d+)"/.exec(xml)?.[1])).toBeGreaterThan(26);
  expect(partOf(bytes, "xl/styles.xml")).toContain("<b/>");
  expect(read(bytes).Props?.Title).toBe("管理名册");
});

test("every sheet prints one page wide", async () => {
  const xml = partOf(await write(sheetOf(), sheetOf(["甲", 1])), "xl/worksheets/sheet2.xml");
  expect(xml).toMatch(/fitToPage="1".*<sheetViews>.*<\/sheetData><pageSetup [^>]*"landscape" fitToHeight="0"/s);
});

test("sheet names are made legal and distinct", async () => {
  const names = ["首次/预留[1]", "a", "A", "长".repeat(40), ""];
  const bytes = await write(...names.map((name) => ({ ...sheetOf(), name })));
  expect(read(bytes).SheetNames).toEqual(["首次_预留_1_", "a", "A (2)", "长".repeat(31), "Sheet"]);
});

test("100,000 rows are all written", async () => {
  const rows = Array.from({ length: 100_000 }, (_, index) => [`E${index}`, index]);
  const xml = partOf(await write({ ...sheetOf(), rows }), "xl/worksheets/sheet1.xml");
  expect(xml).toMatch(/<c r="B100001"[^>]*><v>99999<\/v>/);
});

test("the bytes are the same at another time in another zone", async () => {
  vi.stubEnv("TZ", "Asia/Shanghai");
  const first = await write(sheetOf(["甲", 1]));
  vi.stubEnv("TZ", "America/Los_Angeles");
  vi.useFakeTimers({ toFake: ["Date"], now: Date.UTC(2031, 6, 1) });
  expect(Buffer.compare(await write(sheetOf(["甲", 1])), first)).toBe(0);
});
