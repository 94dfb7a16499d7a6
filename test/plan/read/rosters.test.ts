import { CFB } from "@e965/xlsx";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../../src/messages/problem.ts";
import { readRoster } from "../../../src/plan/read/roster.ts";
import { refusal } from "../../support/plans.ts";
import { cell, workbook } from "../../support/workbooks.ts";

const CLEAN = "工号,姓名,职务,获授数量\n0012,刘䶮,研发经理,400500\n0013,员工乙,研发经理,1000000\n";
const PEOPLE = [
  { id: "0012", name: "刘䶮", title: "研发经理", quantity: 400_500 },
  { id: "0013", name: "员工乙", title: "研发经理", quantity: 1_000_000 },
];

const read = (content, sheet?) => readRoster({ file: "名册", bytes: Buffer.from(content), sheet });

const AS_HR_KEEPS_IT = {
  说明: { rows: [["请勿改动表头"]] },
  名单: {
    rows: [
      ["激励对象名单"],
      [],
      ["序号", "工号", "姓名", "职务", "获授数量"],
      [null, null, null, null, "（万股）"],
      ["一、核心骨干"],
      [1, cell(12, "0000"), "刘䶮", "研发经理", cell(40.05, "0.0")],
      [2, cell(13, "0000"), "员工乙", null, 100],
      ["合计", null, null, null, 140.05000000000001],
    ],
    merges: ["A1:E1", "A3:A4", "B3:B4", "C3:C4", "D3:D4", "A5:E5", "D6:D7", "A8:D8"],
  },
};

test.each([
  ["the clean file", CLEAN],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`, "utf16le")],
  [
    "GB18030",
    Buffer.from(
      "b9a4bac52cd0d5c3fb2cd6b0cef12cbbf1cadacafdc1bf0a303031322cc1f5fe9f2cd1d0b7a2beadc0ed2c3430303530300a303031332cd4b1b9a4d2d22cd1d0b7a2beadc0ed2c313030303030300a",
      "hex",
    ),
  ],
  [
    "English headers in another order",
    "sep=;\nQUANTITY;Job Title;Name;Employee ID\n400500;研发经理;刘䶮;0012\n1000000;研发经理;员工乙;0013",
  ],
  [
    "a title, a unit, totals and a note",
    "名单,,,\n单位：万股,,,\n\n工号,姓名,职务,获授数量\n0012,刘䶮,研发经理,40.05\n小计,,,40.05\n,,,\n0013,员工乙,研发经理,100\n合计（2人）,,,140.05\n注：以登记为准。,,,",
  ],
  [
    "typed by hand",
    '员工编号 ,姓　名,岗位,授予数量(股)\n="0012", 刘䶮 ,研发经理,４００５００\n\'0013,员工乙,研发经理, "1,000,000" \n',
  ],
  ["a header repeated on each page", CLEAN.replace("0013", "工号,姓名,职务,获授数量\n0013")],
  [
    "numbers as an export spells them",
    CLEAN.replace("400500", "4.00500E+05").replace("1000000", "1\u00a0000\u00a0000"),
  ],
  ["headers in two languages", CLEAN.replace("工号,姓名,职务,获授数量", "工号 ID,姓名/Name,职务名称,获授数量 Shares")],
  [
    "departments, a reserve and a sign-off",
    `${CLEAN.replace("0012", "研发中心,,,\n0012")}共2人,,,1400500\n预留部分,,,1000\n总计,,,1401500\n,,人力资源部,\n,,2025年6月1日,`,
  ],
  [
    "HTML under the name of a workbook",
    `<html><table>${CLEAN.trim().replaceAll(",", "</td><td>").replace(/^.+$/gm, "<tr><td>$&</td></tr>")}</table></html>`,
  ],
  [
    "a header over both the quantity and its percentage",
    workbook({
      名单: {
        rows: [
          ["工号", "姓名", "职务", "获授数量"],
          [null, null, null, "万股", "占比"],
          ["0012", "刘䶮", "研发经理", 40.05, 0.29],
          ["0013", "员工乙", "研发经理", 100, 0.71],
        ],
        merges: ["A1:A2", "B1:B2", "C1:C2", "D1:E1"],
      },
    }),
  ],
  ["XLSX as HR keeps it", workbook(AS_HR_KEEPS_IT)],
  ["XLS as HR keeps it", workbook(AS_HR_KEEPS_IT, "xls")],
])("%s gives the same people", async (_, content) => {
  expect((await read(content)).content).toEqual(PEOPLE);
});

const HEADER = ["工号", "姓名", "获授数量"];

test.each([
  ["half a share", CLEAN.replace("400500", "400500.5"), "(D2)", "400500.5"],
  ["a scientific form that may have lost digits", CLEAN.replace("400500", "4.01E+05"), "(D2)", "not a quantity"],
  ["a wrong total", `${CLEAN}合计,,,1400000`, "(D4)", "1,400,500"],
  ["no quantity", CLEAN.replace("400500", ""), "(D2)", "is empty"],
  ["thousands of shares", CLEAN.replace("获授数量", "获授数量（千股）"), "(D2)", "千股"],
  ["millions of shares", `单位：百万股\n${CLEAN}`, "(D3)", "百万股"],
  ["a lone name", `${CLEAN},员工丙,,`, "(A4)", "is empty"],
  ["an unquoted thousands comma", CLEAN.replace("1000000", "1,000,000"), "(E3)", "more cells"],
  ["a quote left open", CLEAN.replace("员工乙", '"员工乙'), "名册:3:", "never closed"],
  ["no id column", "姓名,获授数量\n员工甲,1", "(A1)", "工号"],
  ["two quantity columns", "工号,姓名,获授数量,获授数量\n1,员工甲,1,2", "(D1)", "mean the same"],
  ["an unknown role", "工号,姓名,身份,获授数量\n1,员工甲,顾问,1", "(C2)", "not one of the choices"],
  ["an id in scientific form", CLEAN.replace("0012", "1.23457E+17"), "(A2)", "lost its last digits"],
  [
    "an ID number in a numeric cell",
    workbook({
      名单: {
        rows: [
          [...HEADER, "身份证号"],
          ["1", "员工甲", 1, 999999199001011000],
        ],
      },
    }),
    "(名单!D2)",
    "lost its last digits",
  ],
  [
    "a merged quantity",
    workbook({ 名单: { rows: [HEADER, ["1", "员工甲", 100], ["2", "员工乙"]], merges: ["C2:C3"] } }),
    "(名单!C3)",
    "merged",
  ],
  [
    "a format that only shows 万",
    workbook({ 名单: { rows: [HEADER, ["1", "员工甲", cell(10, '0"万"')]] } }),
    "(名单!C2)",
    "holds 10",
  ],
  [
    "two sheets that could be meant",
    workbook({ 首次: { rows: [HEADER, ["1", "员工甲", 1]] }, 预留: { rows: [HEADER, ["2", "员工乙", 2]] } }),
    "名册:1:",
    "#首次",
  ],
  ["a workbook cut short", workbook(AS_HR_KEEPS_IT).subarray(0, 900), "名册:1:", "damaged"],
  [
    "HTML with endless merges",
    `<table>${"<tr><td rowspan=2>1</td></tr>".repeat(201)}</table>`,
    "名册:1:",
    "Too many cells",
  ],
  ["too many rows", CLEAN + "\n".repeat(200_000), "名册:1:", "200000 rows"],
  [
    "too much once unzipped",
    zipSync({ "xl/a.xml": new Uint8Array(201 * 1024 * 1024) }, { level: 1 }),
    "名册:1:",
    "200 MB",
  ],
])("%s is refused at its cell", async (_, content, place, cause) => {
  const said = await refusal(() => read(content));
  expect(said).toContain(place);
  expect(said).toContain(cause);
});

test("a sheet can be named, and a date cell is a date", async () => {
  const bytes = workbook({
    首次: { rows: [HEADER, ["1", "员工甲", 1]] },
    预留: {
      rows: [
        [...HEADER, "减持日期"],
        ["2", "员工乙", 2, cell(45_719, "m/d/yy")],
      ],
    },
  });
  expect((await read(bytes, "预留")).content).toEqual([
    { id: "2", name: "员工乙", quantity: 2, lastSale: "2025-03-03" },
  ]);
});

test("what was not used, or looks wrong, is said", async () => {
  const { notes } = await read("工号,姓名,部门,身份证号,获授数量\n1,员工甲,研发,999999199001010000,1\n制表人：某");
  expect(notes.map(({ en }) => en).join("\n")).toMatch(/ignored: 部门[\s\S]*notes: 3[\s\S]*fails its checksum/);
});

test("an XLS with a damaged formula gives its result, and does not hang", async () => {
  const rows = [
    ["工号", "姓名", "获授数量"],
    ["1", "员工甲", 7],
  ];
  const container = CFB.read(workbook({ 名单: { rows } }, "xls"), { type: "buffer" });
  const entry = CFB.find(container, "/Workbook");
  const stream = Buffer.from(entry.content);
  // The Number record of C2 becomes a Formula with the same result, whose one byte of tokens opens a number of eight.
  const start = stream.indexOf(Buffer.from("03020e0001000200", "hex"));
  const formula = Buffer.concat([
    Buffer.from("06001700", "hex"),
    stream.subarray(start + 4, start + 18),
    Buffer.from("00000000000001001f", "hex"),
  ]);
  entry.content = Buffer.concat([stream.subarray(0, start), formula, stream.subarray(start + 18)]);
  entry.size = entry.content.length;
  expect(start).toBeGreaterThan(0);
  expect((await read(CFB.write(container, { type: "buffer" }))).content).toMatchObject([{ id: "1", quantity: 7 }]);
});

test("damaged files are read or refused, never a crash", async () => {
  const files = [Buffer.from(CLEAN), workbook(AS_HR_KEEPS_IT), workbook(AS_HR_KEEPS_IT, "xls")];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async (file, damage) => {
        const bytes = Buffer.from(file);
        for (const [at, byte] of damage) bytes[at % bytes.length] = byte;
        const outcome = await read(bytes).catch((error) => error);
        expect(outcome instanceof InputError || outcome.content.length > 0).toBe(true);
      },
    ),
    { numRuns: 300 },
  );
});
