import { expect, test } from "vitest";
import { readRatings } from "../../../src/plan/read/ratings-file.ts";
import { Exact } from "../../../src/values/exact.ts";
import { refusal } from "../../support/plans.ts";
import { cell, corrected, formula, rawWorkbook, struck, workbook } from "../../support/workbooks.ts";

const GRADES = [..."ABC"].map((grade) => ({ grade }));
const scores = (...floors) => floors.map((floor) => ({ minScore: Exact.of(floor) }));
const POINTS = scores("80", "60");
const names = new Map([
  ["E1", "员工甲"],
  ["E2", "员工乙"],
]);

const read = (content, bands = GRADES) =>
  readRatings(
    { file: "考核", bytes: Buffer.from(content) },
    { year: 2025, bands, names, assessed: () => new Set(["E1"]) },
  );
const sheet = (rows, merges?) => workbook({ 考核: { rows, merges } });
const graded = (grade) => ({
  rows: [
    ["工号", "等级"],
    ["E1", grade],
  ],
});
const scored = (score) =>
  sheet([
    ["工号", "得分"],
    ["E1", score],
  ]);

test.each([
  ["a longer header", "工号,年度考核结果\nE1,B"],
  ["a year in brackets", "工号,考核结果（2024年）,考核结果（2025年）\nE1,A,B"],
  ["a year in front", "工号,2025年考核结果,2024年考核结果\nE1,B,A"],
  ["years alone", "工号,2024,2025\nE1,A,B"],
  ["last year's beside it", "工号,上年考核结果,本年考核结果\nE1,A,B"],
  ["a column of years", "工号,考核年度,等级\nE1,2024,A\nE1,2025,B"],
  [
    "years under the header",
    sheet(
      [
        ["工号", "考核结果"],
        [null, "2024年", "2025年"],
        ["E1", "A", "B"],
      ],
      ["A1:A2", "B1:C1"],
    ),
  ],
  ["the same with its merges lost", "工号,考核结果,\n,2024年,2025年\nE1,A,B"],
  ["years over the header", ",2024年,,2025年,\n工号,得分,等级,得分,等级\nE1,90,A,70,B"],
  ["years beside the id", "工号,2024年,,2025年,\n,得分,等级,得分,等级\nE1,90,A,70,B"],
  ["a sheet for each year", workbook({ "2024年度": graded("A"), "2025年度": graded("B") })],
  ["a first round", "工号,考核结果（初评）,最终考核结果\nE1,A,B"],
  ["quarters and other grades", "工号,岗位等级,一季度绩效,部门考核结果,考核结果\nE1,A,A,A,B"],
  ["columns that agree", "工号,考核结果,考核等级\nE1,B,B"],
  ["words beside the grade", "工号,考核结果,考核等级\nE1,达标,B"],
  ["the plan's year and a date", "2024年限制性股票激励计划考核结果\n制表日期：2026年3月1日\n工号,等级\nE1,B"],
  ["the company in the plan's name", "2024年度示例公司股权激励计划考核表\n工号,等级\nE1,B"],
  ["a span of years", "2024-2026年考核结果\n工号,等级\nE1,B"],
  ["a spaced name", "工号,姓名,等级\nE1,员 工 甲,B"],
  [
    "doubtful rows of a leaver and of other staff",
    rawWorkbook([["工号", "等级"], ["E1", "B"], ["E2", "A"].map(struck), ["E9", "#N/A"]]),
  ],
])("the grade is found with %s", async (_, content) => {
  expect([...(await read(content)).content]).toEqual([["E1", "B"]]);
});

test.each([
  ["beside a grade", "工号,考核等级,自评得分,考核分数\nE1,A,99,91", POINTS, "91"],
  ["whose format only adds a sign", scored(cell(91, '0"%"')), POINTS, "91"],
  ["as a percentage, where the bands are fractions", scored(cell(0.91, "0%")), scores("0.8"), "0.91"],
])("a score is read %s", async (_, content, bands, score) => {
  expect((await read(content, bands)).content.get("E1")).toBe(score);
});

test.each([
  ["another year's header", "工号,考核结果（2024年）\nE1,A", "results for 2024"],
  ["another year's title", "2024年度个人绩效考核结果\n工号,等级\nE1,A", "results for 2024"],
  ["a year in Chinese numerals", "二〇二四年度考核表\n工号,等级\nE1,A", "results for 2024"],
  ["another year's period", "考核期间：2024年1月1日至12月31日\n工号,等级\nE1,A", "results for 2024"],
  ["another year's sheet", workbook({ 2024: graded("A") }), "results for 2024"],
  ["another year over the header", ",2024年\n工号,等级\nE1,A", "results for 2024"],
  ["another year under the header", "工号,等级\n,2024年\nE1,A", "results for 2024"],
  ["two columns that differ", "工号,考核结果,调整后等级\nE1,A,B", '"考核结果", "调整后等级" could each'],
  ["a self-assessment alone", "工号,自评等级\nE1,A", "final result"],
  ["a name that is not the roster's", "工号,姓名,等级\nE1,员工乙,A", "员工甲 in the roster"],
  ["an id given twice", "工号,等级\nE1,A\nE1,B", "also in row 2"],
  ["an error value for a year", "工号,年度,等级\nE1,#REF!,A", "error value"],
  ["an error value for an id", "工号,等级\n#N/A,A", "error value"],
  ["a struck row", rawWorkbook([["工号", "等级"], ["E1", "A"].map(struck)]), "struck through"],
  [
    "a corrected grade",
    rawWorkbook([
      ["工号", "等级"],
      ["E1", corrected("A", "C")],
    ]),
    'Part of "AC"',
  ],
  [
    "a placeholder",
    rawWorkbook(
      [
        ["工号", "得分"],
        ["E1", formula(0)],
      ],
      { fullCalcOnLoad: true },
    ),
    "never calculated",
  ],
])("%s is refused", async (_, content, cause) => {
  expect(await refusal(() => read(content))).toContain(cause);
});

test("a percentage is refused with both its readings", async () => {
  expect(await refusal(() => read(scored(cell(0.95, "0%")), POINTS))).toContain("could be 95 or 0.95");
});

test.each([
  ["a title that the header outweighs", "2024年度考核\n工号,2025年考核结果\nE1,A", GRADES, "is for 2024"],
  ["a score that is rounded into another band", scored(cell(79.6, "0")), POINTS, "shows as 80 but is 79.6"],
])("%s is noted", async (_, content, bands, note) => {
  expect((await read(content, bands)).notes[0].en).toContain(note);
});
