import { definition, labelOf } from "../../plan/schema.ts";
import type { Sheet, Workbook } from "../../reports/workbook.ts";
import type { Day } from "../../values/day.ts";

const ROLES = ["director", "officer", "core", "employee"].map((role) => labelOf(definition("Role"), role));

const COLUMNS: [header: string, help: string][] = [
  ["工号", "必填，每人不同。"],
  ["姓名", "必填。"],
  ["职务", "印在分配表和协议上。"],
  ["身份", `填写其中之一：${ROLES.join("、")}。`],
  ["类别", "如“核心骨干”。同一类别的人在草案中合为一行；董事和高级管理人员不填。"],
  ["获授数量", "必填，以股（份）为单位的整数，不含预留。"],
  ["国籍", "外籍员工填写。"],
  ["是否大股东", "持股 5% 以上的股东、实际控制人及其配偶、父母、子女填“是”。"],
  ["同期薪酬", "国有控股公司的董事和高级管理人员填写，以元为单位，不含授予价值。"],
  ["身份证号码", "可以不填。只出现在本人的文件和管理名册中。"],
];

/** Cells of empty text keep Excel from dropping the zeros of 007 or the last digits of an ID number. */
const PREPARED_ROWS = 500;

/** An empty roster, and a sheet that says how to fill it in. */
export function rosterTemplate(date: Day): Workbook {
  const columns = COLUMNS.map(([header]) => header);
  const row = columns.map((header) => (["获授数量", "同期薪酬"].includes(header) ? undefined : ""));
  const sheets: Sheet[] = [
    { name: "名册", columns, rows: Array.from({ length: PREPARED_ROWS }, () => row) },
    { name: "填写说明", columns: ["填写说明"], rows: COLUMNS.map(([header, help]) => [`“${header}”一列：${help}`]) },
  ];
  return { title: "名册模板", date, sheets };
}
