import { expect, test } from "vitest";
import { exampleText, parseText, refusal } from "../../support/plans.ts";

const sample = exampleText("sample");
const lineOf = (words) => sample.slice(0, sample.indexOf(words)).split("\n").length;

function retyped(from, to) {
  expect(sample).toContain(from);
  return parseText(sample.replace(from, to));
}

test.each([
  ["name: 员工甲", "name: 员工甲，priorShares：99万", "priorShares would be read as part"],
  ["name: 员工甲", "name: 员工甲　priorShares:99万", "priorShares would be read as part"],
  ["name: 员工甲", "name: 员工甲, priorShares：99万", "full-width colon"],
  ["name: 员工甲", "name: 员工甲, priorShares:　99万", "full-width or no-break space"],
  ["name: 员工甲,", "name: 员工甲，", "full-width mark"],
  ["name: 员工甲,", "name: 员工甲，,", "full-width mark"],
  ["name: 员工甲,", 'name: "员工甲"，', "full-width mark"],
  ["name: 员工甲", "name：员工甲", "full-width colon"],
  ["name: 员工甲", "name： 员工甲", "full-width colon"],
  ["name: 员工甲", "name: “员工甲”", "full-width quote"],
  ["name: 员工甲", "name: ‘员工甲’", "full-width quote"],
  ["name: 员工甲", 'name: “员工甲"', "full-width quote"],
  ["name: 员工甲", 'name: "员工甲”', "full-width quote"],
  ["name: 员工甲", "“name”: 员工甲", "full-width quote"],
  ["quantity: 20万", "quantity: “200,000”", "full-width quote"],
  ["code: 609999", "code: “609999”", "full-width quote"],
  ["16.10, 20:", "16.10，20：", "full-width mark"],
  ["[issue]", "[issue，buyback]", "entries of a list"],
  ["[issue]", "[issue、buyback]", "entries of a list"],
  ["[issue]", "　[issue]", "follows the colon"],
  ["[issue]", "【issue】", "full-width bracket"],
  ["[issue]", "[issue]　", "invisible full-width"],
  ["shortName: 示例科技", "shortName:　示例科技", "follows the colon"],
  ["shortName: 示例科技", 'shortName: 　"示例科技"', "follows the colon"],
  ["shortName: 示例科技", "shortName: 示例科技　# 简称", "comment would be read"],
  ["shortName: 示例科技", "shortName: 示例科技，address：示例路", "address would be read as part"],
  ["company:", "company:　", "invisible full-width"],
  ["company:", "company: 　", "invisible full-width"],
  ["company:", "company：", "full-width colon"],
  ["  board: sse-main", "　board: sse-main", "indented with a full-width"],
  ["- { id: E1", "-　{ id: E1", "follows the colon or dash"],
  ["- { id: E2", "－ { id: E2", "full-width dash"],
  ["- { id: E1", "- ｛ id: E1", "full-width bracket"],
  ["name: 员工甲", "name: 员工甲, 董事长", "would be dropped"],
  ["name: 员工甲", "name: 员工?", "question mark"],
  ["name: 员工甲", "name: 员工？", "question mark"],
])("%s typed as %s is named on its line", async (from, to, cause) => {
  expect(await refusal(() => retyped(from, to))).toMatch(new RegExp(`plan.yaml:${lineOf(from)}:.*${cause}`));
});

test.each([
  "“领航”计划：第一期，共三期",
  "示例路 8 号，邮编：100000；Email：a@example.com",
  "示例大厦“A”座　3 层 ＃301",
])("the text %s is read as typed", async (typed) => {
  const { plan } = await retyped("  shortName:", `  address: ${typed}\n  shortName:`);
  expect(plan.company.address).toBe(typed.replace("　", " "));
});

test("prose keeps its marks, and plain quotes settle any doubt", async () => {
  const { plan } = await parseText(
    `${sample.replace("name: 员工甲", 'name: "“员工甲”"')}\nwording:\n  purpose: “以人为本，ROE：优先”\n  buyback: |\n    　　一、甲；\n    　　二、乙。\n`,
  );
  expect(plan.wording).toEqual({ purpose: "“以人为本，ROE：优先”", buyback: "一、甲；\n　　二、乙。" });
  expect(plan.awards[0].grants[0].holders[0].name).toBe("“员工甲”");
});

test.each([
  ["name: 员工甲,", "name: 　员工甲　,　"],
  ["  shortName: 示例科技", "  　shortName: 示例科技　"],
])("spaces that change nothing are passed over: %s", async (from, to) => {
  const { plan } = await retyped(from, to);
  expect([plan.company.shortName, plan.awards[0].grants[0].holders[0].name]).toEqual(["示例科技", "员工甲"]);
});

test("a private-use character in a name is noted with its place and code", async () => {
  const { notes } = await retyped("name: 员工甲", "name: 员工\ue863");
  expect(notes[0].en).toMatch(new RegExp(`plan.yaml:${lineOf("name: 员工甲")}:.*U\\+E863`));
});
