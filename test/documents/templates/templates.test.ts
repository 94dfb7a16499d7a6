import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { DISK } from "../../../src/disk/host.ts";
import { documentsFor } from "../../../src/documents/documents.ts";
import { loadTemplates } from "../../../src/documents/templates/template-files.ts";
import { toMarkdown } from "../../../src/writers/markdown.ts";
import { planWith, refusal, scratchFolder } from "../../support/plans.ts";

async function compose(files, only = "plan", changes = {}) {
  const templates = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(templates, name)), { recursive: true });
    writeFileSync(join(templates, name), content);
  }
  return documentsFor(await planWith("sample", changes), {
    findings: [],
    only: [only],
    templates: await loadTemplates(DISK, templates),
  }).jobs.map((job) => job.compose());
}

const words = ({ blocks }) => blocks.map(({ runs }) => runs.map(({ text }) => text).join(""));

test("one clause can be replaced, and the rest stays", async () => {
  const [shipped] = await compose({});
  const [own] = await compose({
    "plan/disputes.hbs": '# {{chapter}}　争议\n{{company.shortName}}的争议按{{ref "changes"}}办理。',
  });
  const changed = toMarkdown(own)
    .split("\n")
    .filter((line) => !toMarkdown(shipped).split("\n").includes(line));
  expect(changed).toEqual(["- 第十五章　争议", "## 第十五章　争议", "示例科技的争议按第十三章办理。"]);
});

test("one term can be replaced", async () => {
  const [own] = await compose({ "terms.yaml": "instruments:\n  restricted-stock: { wait: 锁定期 }" });
  expect(toMarkdown(own)).toContain("的锁定期和解除限售安排");
});

test.each([
  ["printed", "{{company.shortNmae}}", "Did you mean shortName?"],
  ["in #if", "{{#if company.isStat}}x{{/if}}", "Did you mean isState?"],
  ["in a helper's arguments", '{{need compnay.address "住所"}}', "Did you mean company?"],
  ["in a nested helper", "{{#if (eq (or plan.holdbak 1) 2)}}x{{/if}}", "Did you mean holdback?"],
  ["in a loop", "{{#each awards as |award|}}{{award.prise}}{{/each}}", "Did you mean price?"],
  ["in a partial's arguments", "{{> phrases/loss rule=shortfal.company}}", "Did you mean shortfall?"],
  ["in a branch not taken", "{{#if plan.isEsop}}{{esop.unitPirce}}{{/if}}", "Did you mean unitPrice?"],
  ["in an else not taken", "{{#if plan}}{{else if company}}{{plan.titel}}{{/if}}", "Did you mean title?"],
  ["in an empty list", "{{#each people.foreigners}}{{nationalty}}{{/each}}", "Did you mean nationality?"],
  ["under an absent value", "{{#with esop}}{{this.majorty}}{{/with}}", "Did you mean majority?"],
  ["one scope out", "{{#with esop}}{{../majority}}{{/with}}", 'no variable "majority"'],
  ["in the else of a loop", "{{#each awards}}{{else}}{{price}}{{/each}}", 'no variable "price"'],
  ["through a helper's result", "{{#with (or esop totalCost)}}{{totl}}{{/with}}", "Did you mean total?"],
  ["from the root", "{{#with esop}}{{@root.compny.name}}{{/with}}", "Did you mean company?"],
  ["in a loop's variable", "{{#each leavers}}{{@frist}}{{/each}}", "Did you mean first?"],
  ["in a term", "{{#if false}}{{terms.perod}}{{/if}}", "Did you mean period?"],
  ["in the plan's wording", "{{#if false}}{{wording.purpos}}{{/if}}", "Did you mean purpose?"],
  ["in the plan's own names", "{{#if wording.custom.absent}}x{{/if}}", 'no variable "absent"'],
  ["of printing a record", "{{#with esop}}{{company}}{{/with}}", "not text"],
  ["of printing a flag", "{{#with esop}}{{isSelfManaged}}{{/with}}", "not text"],
  ["of looping over a record", "{{#each esop}}x{{/each}}", "needs a list"],
  ["of joining records", "{{#if false}}{{join awards}}{{/if}}", "list of text"],
  ["as a block", "{{#esop}}x{{/esop}}", "no helper"],
  ["as a helper, in a branch not taken", "{{#if false}}{{jion a}}{{/if}}", "Did you mean join?"],
  ["as a partial", "{{> phrases/los}}", "Did you mean phrases/loss?"],
  ["as a label", '{{ref "chagnes"}}', "labelled"],
  ["on the prototype", "{{company.constructor}}", "no variable"],
  ["with no value in this plan", "{{company.address}}", "Guard it"],
  ["left open", "{{#if company.isState}}x{{/each}}", "cannot be parsed"],
])("a mistake %s is an error at the template's line", async (_, line, said) => {
  const message = await refusal(() => compose({ "plan/final.hbs": `第一行\n\n${line}` }));
  expect(message).toMatch(/final\.hbs:3:\d+/);
  expect(message).toContain(said);
});

test("every mistake is reported once, in documents that this plan does not have too", async () => {
  const message = await refusal(() =>
    compose({
      "documents/meeting-notice.hbs": "{{meeting.plase}}\n{{> firm/votes list=meeting.motions}}",
      "firm/votes.hbs": "{{#each list as |motion|}}\n{{motion.against.unit}}{{/each}}",
      "parts/board-signature.hbs": "{{company.nmae}}",
    }),
  );
  expect(message.match(/[\w-]+\.hbs:\d+|Did you mean \w+/g)).toEqual([
    ...["board-signature.hbs:1", "Did you mean name"],
    ...["meeting-notice.hbs:1", "Did you mean place"],
    ...["votes.hbs:2", "Did you mean units"],
  ]);
});

test("a partial that lacks an argument names the templates that led to it", async () => {
  expect(await refusal(() => compose({ "plan/final.hbs": "{{> phrases/holdback woh=1}}" }))).toMatch(
    /no variable "who".*documents\/plan → plan\/final → phrases\/holdback/,
  );
});

test("the check passes whatever a run can find", async () => {
  const lines = [
    "{{awards.length}}{{awards.[0].terms.unit}}",
    "{{#each awards as |award|}}{{#with size}}{{award.terms.unit}}{{@root.company.shortName}}{{/with}}{{/each}}",
    "{{#with company}}{{../plan.termMonths}}{{this.shortName}}{{/with}}",
    '{{> firm/name company suffix="！"}}',
    "{{#each wording.purpose.paragraphs}}{{this}}。{{/each}}",
    "{{#with wording.custom}}{{company.shortName}}{{note}}{{/with}}",
  ];
  const files = {
    "documents/plan.hbs": lines.join("\n"),
    "firm/name.hbs": "{{#with plan}}{{shortName}}{{suffix}}{{/with}}",
  };
  const [tree] = await compose(files, "plan", { wording: { purpose: "甲\n乙", custom: { note: "丙" } } });
  expect(words(tree)).toEqual(["1股", "股示例科技", "60示例科技", "示例科技！", "甲。乙。", "示例科技丙"]);
});

test("a copy of a part that nothing includes any longer is allowed", async () => {
  const files = { "documents/plan.hbs": "甲", "plan/final.hbs": "{{> firm/end}}", "firm/end.hbs": "{{plan.title}}" };
  expect((await compose(files)).flatMap(words)).toEqual(["甲"]);
});

test("a file with a misspelt name is not passed over", async () => {
  expect(await refusal(() => compose({ "plan/dispute.hbs": "x" }))).toContain("Did you mean plan/disputes.hbs?");
  expect(await refusal(() => compose({ "terms.yaml": "role: {}" }))).toContain("Did you mean roles?");
  expect(await refusal(() => compose({ "plan/final.hbs": "{{> plan/final}}" }))).toContain("includes itself");
});

test("users' text is never read as Markdown or as a template, and numbers are not added", async () => {
  const typed = ["*ST示例", "R&D|总监<b>{{x}}**", "1. 甲", "# 乙", "a<br>b", "$P_0$", "\ue0000\ue001", "^", "```"];
  const wording = { custom: Object.fromEntries(typed.map((value, index) => [`v${index}`, value])) };
  const template = `${typed.map((_, index) => `{{wording.custom.v${index}}}`).join("\n")}\n{{plan.termMonths}}{{plan.termMonths}}`;
  expect(words((await compose({ "documents/plan.hbs": template }, "plan", { wording }))[0])).toEqual([
    ...typed,
    "6060",
  ]);
});

test("a template may branch on a holder's own text", async () => {
  const trees = await compose(
    {
      "documents/agreement.hbs":
        '{{holder.name}}{{#if (eq holder.id "E2")}}，另有约定{{/if}}{{#if holder.isOfficer}}！{{/if}}',
    },
    "agreement",
  );
  expect(trees.flatMap(words)).toEqual(["员工甲！", "员工乙，另有约定！", "员工丙"]);
});
