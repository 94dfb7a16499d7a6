import { expect, test } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import { documentsFor } from "../../src/documents/documents.ts";
import { loadTemplates } from "../../src/documents/templates/template-files.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { toMarkdown } from "../../src/writers/markdown.ts";
import { AS_OPTIONS, planFileWith } from "../support/plans.ts";

async function draftOf(name, changes, files = {}) {
  const planFile = await planFileWith(name, changes, files);
  const { findings } = checkPlan(planFile);
  const { jobs } = documentsFor(planFile.plan, { findings, templates: await loadTemplates(DISK) });
  const job = jobs.find(({ document }) => document === "plan" || document === "esop-plan");
  return {
    findings,
    draft: toMarkdown(job.compose())
      .replace(/<[^>]+>/g, "|")
      .replace(/[\s\\*]/g, "")
      .replace(/\|+/g, "|"),
  };
}

const ROSTER = {
  "people.csv": [
    "id,name,title,role,nationality,majorHolder,quantity",
    "E1,员工甲,研发经理,core,德国,false,100000",
    "E2,员工乙,销售经理,core,中国,true,200000",
    "E3,员工丙,核心技术人员,core,中国,false,300000",
    "E4,员工丁,工程师,core,中国,false,1000000",
  ].join("\n"),
};
const ON_STAR = { "company.board": "star", "first.roster": "people.csv" };

test("a table made from a roster names a foreigner, a major holder and STAR's core technical staff", async () => {
  const { draft } = await draftOf("sample", { ...ON_STAR, "first.allocation": null }, ROSTER);
  for (const row of ["|员工甲|研发经理|德国|10", "|员工乙|销售经理|中国|20", "|员工丙|核心技术人员|中国|30", "（1人）"])
    expect(draft).toContain(row);
});

test("a typed table that folds them warns", async () => {
  const allocation = [{ group: "核心员工", people: 4, quantity: "160万" }];
  const { findings } = await draftOf("sample", { ...ON_STAR, "first.allocation": allocation }, ROSTER);
  const { status, message } = findings.find(({ rule }) => rule === "named-grantees");
  expect([status, message.zh.match(/员工[甲乙丙丁]/g)]).toEqual(["warn", ["员工甲", "员工乙", "员工丙"]]);
});

test("a central company's draft gives each officer's grant value against pay", async () => {
  // 100万 shares at 8.15 are 815万, which is 40% beside pay of 1,222.5万.
  const { draft } = await draftOf("sample", {
    "company.ownership": "central-state",
    "first.allocation.0.pay": "1222.5万",
  });
  expect(draft).toContain("|员工甲|40.00%|");
  expect(draft).toMatch(/\|员工乙\|[^|]*待补/);
});

test("only a state-controlled company's draft bars granting options in a blackout", async () => {
  const bar = "不得在下列期间内授予股票期权";
  expect((await draftOf("sample", { ...AS_OPTIONS, "company.ownership": "local-state" })).draft).toContain(bar);
  expect((await draftOf("sample", AS_OPTIONS)).draft).not.toContain(bar);
});

test("an ESOP that the company assists says so, and promises nothing else", async () => {
  const { draft } = await draftOf("esop-life", {
    "declarations.financialAssistance": true,
    "esop.funding": "公司提供的借款",
  });
  expect(draft).toContain("提供财务资助，其来源和形式为：公司提供的借款");
  expect(draft).not.toContain("任何形式的财务资助");
});
