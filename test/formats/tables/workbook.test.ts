import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readWorkbook } from "../../../src/formats/tables/workbook.ts";
import { readRoster } from "../../../src/plan/read/roster.ts";
import { refusal } from "../../support/plans.ts";
import { builtInFormat, corrected, formula, rawWorkbook, struck, workbook } from "../../support/workbooks.ts";

const HEADER = ["工号", "姓名", "获授数量"];
const read = (content, sheet?) => readRoster({ file: "名册", bytes: Buffer.from(content), sheet });
const soldOn = (value, formatId?) =>
  rawWorkbook(
    [
      [...HEADER, "减持日期"],
      ["1", "员工甲", "1", value],
    ],
    { formatId },
  );

test.each([27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58])("built-in format %i is a date", async (id) => {
  expect((await read(soldOn(builtInFormat(45_680), id))).content[0].lastSale).toBe("2025-01-23");
});

test("a number whose format the file has lost is a date in a column of dates, and a number elsewhere", async () => {
  const rows = [
    [...HEADER, "减持日期"],
    ["1", "员工甲", builtInFormat(45_680), builtInFormat(45_680)],
  ];
  const { content } = await read(rawWorkbook(rows, { formatId: 165 }));
  expect(content[0]).toMatchObject({ quantity: 45_680, lastSale: "2025-01-23" });
});

test.each([
  ["二〇二五年一月二十三日", "2025-01-23"],
  ["二○二四年十二月十日", "2024-12-10"],
  ["二〇二四年十月三十日", "2024-10-30"],
  ["2025年1月23日 星期四", "2025-01-23"],
])("%s is a date", async (typed, day) => {
  expect((await read(soldOn(typed))).content[0].lastSale).toBe(day);
});

test.each([
  ["a month taken for its first day", soldOn(builtInFormat(45_658), 57), "D2", "2025年1月"],
  ["a number that is not shown as a date", soldOn(builtInFormat(45_680), 0), "D2", "not a date"],
  ["an error value", soldOn({ xml: 't="e"><v>#REF!</v>' }), "D2", "#REF! is the error value"],
  ["a row of error values", rawWorkbook([HEADER, ["1", "员工甲", "1"], ["#N/A", "#N/A", "#N/A"]]), "B3", "error value"],
  ["a formula with no result", soldOn(formula(undefined)), "D2", "never calculated"],
  ["a row of such formulas", rawWorkbook([HEADER, HEADER.map(() => formula(""))]), "A2", "never calculated"],
  [
    "a formula's placeholder",
    rawWorkbook([HEADER, ["1", "员工甲", formula(0)]], { fullCalcOnLoad: true }),
    "C2",
    "never calculated",
  ],
  ["a corrected figure", rawWorkbook([HEADER, ["1", "员工甲", corrected(200, 100)]]), "C2", 'Part of "200100"'],
  ["a struck figure", rawWorkbook([HEADER, ["1", "员工甲", struck(200)]]), "C2", "struck through"],
])("%s is refused at its cell", async (_, bytes, place, cause) => {
  expect(await refusal(() => read(bytes))).toMatch(new RegExp(`名单!${place}.*${cause}`));
});

test("a calculated formula is read, and neither an unused column nor a total needs to be", async () => {
  const rows = [
    [...HEADER, "备注"],
    ["1", "员工甲", formula(95), "#N/A"],
    ["合计", "", formula(0)],
  ];
  expect((await read(rawWorkbook(rows, { fullCalcOnLoad: true }))).content[0].quantity).toBe(95);
});

test("a struck row is counted and named", async () => {
  const { content, notes } = await read(rawWorkbook([HEADER, ["1", "员工甲", "1"], ["2", "员工乙", "2"].map(struck)]));
  expect(content).toHaveLength(2);
  expect(notes[0].en).toContain("struck through, but still counted: row 3 (员工乙)");
});

test("an XLS file gives its struck cells and its Chinese dates", () => {
  const [, { rows }] = readWorkbook(readFileSync(new URL("struck.xls", import.meta.url)), "名册");
  expect(rows[1].cells[4]).toMatchObject({ text: "2025年1月23日", date: "2025-1-23" });
  expect(rows.slice(1).map(({ cells }) => cells.slice(0, 4).map((cell) => cell.struck ?? ""))).toEqual([
    ["", "", "", ""],
    ["whole", "whole", "whole", "whole"],
    ["", "part", "", "whole"],
  ]);
});

test("a sheet that is too wide matters only if it is the list", async () => {
  const days = Array.from({ length: 366 }, (_, day) => day);
  const list = { rows: [HEADER, ["1", "员工甲", 1]] };
  expect((await read(workbook({ 考勤: { rows: [["工号", "姓名", ...days]] }, 名单: list }))).content).toHaveLength(1);
  expect(await refusal(() => read(workbook({ 名单: { rows: [[...HEADER, ...days]] } })))).toContain('sheet "名单"');
});
