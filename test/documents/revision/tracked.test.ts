import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareWords } from "../../../src/documents/revision/words.ts";
import { readDraft } from "../../../src/review/read/read.ts";
import { toMarkdown } from "../../../src/writers/markdown.ts";
import { equiplan } from "../../support/command.ts";
import { partOf } from "../../support/document-text.ts";
import { planData, planWith, scratchFolder } from "../../support/plans.ts";
import { settled } from "../../support/tracked-changes.ts";
import { textJobs, treeFrom, writeDocx } from "../../support/trees.ts";

/** Paragraphs and rows with their numbers, less the contents, which are a field. */
async function read(bytes) {
  const { passages } = await readDraft({ file: "a.docx", bytes });
  return passages.map(({ raw }) => raw).filter((raw) => !/\.{4}\d+$/.test(raw));
}

async function expectBothVersions(docx, before, after) {
  expect(await read(settled(docx, "accept"))).toEqual(await read(await writeDocx(after)));
  expect(await read(settled(docx, "reject"))).toEqual(await read(await writeDocx(before)));
}

const tracked = (before, after) => writeDocx({ ...after, former: before.blocks });
const deletions = (docx) =>
  [...partOf(docx, "word/document.xml").matchAll(/<w:delText[^>]*>([^<]*)/g)].map(([, text]) => text);

test("a figure changes whole, and the words around it stay", () => {
  const runs = compareWords([{ text: "授予1,250.00万股，占20%。" }], [{ text: "授予1,350.00万股，占25%。" }]);
  const signs = { deleted: "-", inserted: "+" };
  expect(runs.map(({ text, change }) => (signs[change] ?? "") + text).join(" ")).toBe(
    "授予 -1,250.00 +1,350.00 万股，占 -20% +25% 。",
  );
});

test("a clause that is only renumbered is not marked, and a row goes as a row", async () => {
  const table = "| 期 | 比例 |\n|---|---|\n| 第一期 | 50% |\n";
  const before = treeFrom(`{{item}}公司应当披露。\n${table}| 第二期 | 50% |`);
  const after = treeFrom(`{{item}}新增的约定。\n{{item}}公司应当披露。\n${table}`);
  const docx = await tracked(before, after);
  expect(deletions(docx)).toEqual(["第二期", "50%"]);
  await expectBothVersions(docx, before, after);
});

test("accepting gives the new text and rejecting the old, whatever the two are", async () => {
  const words = fc
    .array(fc.constantFrom("公司", "应当披露", "1,000股", "**25%**", "<br>于", '{{blank "日期"}}'), {
      minLength: 1,
      maxLength: 4,
    })
    .map((all) => `甲${all.join("，")}`);
  const clause = fc
    .tuple(fc.constantFrom("", "{{section}}", "## {{section}}", "> "), words)
    .map((parts) => parts.join(""));
  const table = fc
    .tuple(fc.array(fc.tuple(words, fc.oneof(words, fc.constant("<"))), { minLength: 1, maxLength: 3 }), fc.boolean())
    .map(
      ([rows, isMerged]) =>
        `| 期 | 比例 |\n|---|---|\n${rows.map((row) => `| ${row.join(" | ")} |\n`).join("")}${isMerged ? "| 乙 | 丙 |\n| ^ | 丁 |\n" : ""}注`,
    );
  const version = fc
    .array(fc.oneof(clause, clause, table), { minLength: 1, maxLength: 5 })
    .map((lines) => treeFrom(lines.join("\n")));
  await fc.assert(
    fc.asyncProperty(version, version, async (before, after) =>
      expectBothVersions(await tracked(before, after), before, after),
    ),
    { numRuns: 15, endOnFailure: true },
  );
});

const TARGET = { metric: "revenue", growthOver: 2024, atLeast: "27.5%" };
const amendment = (date, changes) => ({ date, type: "amendment", reason: "行业需求变化", changes });

test("each amendment's revised draft tracks the one before, and its announcement quotes what changed", async () => {
  const plan = await planWith("sample", {
    events: [
      amendment("2026-05-20", { "performance.targets.2026": TARGET }),
      amendment("2026-06-22", { "plan.termMonths": 72 }),
    ],
    records: { "2026-05-20": { board: { date: "2026-04-28" } } },
  });
  const jobs = textJobs(plan, { only: ["plan", "amendment-announcement", "revised-plan"] });
  expect(jobs.slice(1).map(({ name }) => name.join("/").replace(/\d{4}年.*（/, "（"))).toEqual([
    "2026-05-20_变更/变更公告",
    "2026-05-20_变更/（草案修订稿）",
    "2026-06-22_变更/变更公告",
    "2026-06-22_变更/（草案二次修订稿）",
  ]);
  const [draft, announcement, first, , second] = jobs.map((job) => job.compose());
  await expectBothVersions(await writeDocx(first), draft, { ...first, former: undefined });
  expect(second.former).toEqual(first.blocks);
  expect(toMarkdown(first)).toContain("二〇二六年四月二十八日");
  expect(toMarkdown(second)).toContain("待补：修订稿的日期");

  const text = toMarkdown(announcement);
  const rows = text.split("\n").filter((line) => /^\| 第.+章/.test(line));
  expect(rows).toHaveLength(1);
  const [, , was, is] = rows[0].split("|");
  expect([was, is].map((cell) => ["40%", "27.5%"].filter((target) => cell.includes(target)))).toEqual([
    ["40%"],
    ["27.5%"],
  ]);
  expect(text).toContain("行业需求变化");
  expect(text).toContain("提交股东会审议，通过后生效");
  expect(text).not.toMatch(/revenue|growthOver|performance/);
});

test("a new price after the grant leaves the cost as it was, and the announcement gives the price then in force", async () => {
  const dividend = { date: "2026-03-02", type: "distribution", cash: "0.2" };
  const plan = await planWith("sample", { events: [dividend, amendment("2026-03-20", { "awards[0].price": "9" })] });
  const [announcement, revised] = textJobs(plan, { only: ["amendment-announcement", "revised-plan"] }).map((job) =>
    toMarkdown(job.compose()),
  );
  expect(announcement).toContain("实际执行的价格为7.85元/股");
  expect(revised).toContain("授予价格为9.00元/股");
  // 1,600,000 × (16.20 − 8.05)
  expect(revised).toContain("授予价格为8.05元/股，则每股的股份支付费用为8.15元");
  expect(revised).toContain("1,304.00");
});

test("a combined plan has one of each paper", async () => {
  const plan = await planWith("combined", { events: [amendment("2026-09-21", { "plan.termMonths": 72 })] });
  expect(textJobs(plan, { only: ["amendment-announcement", "revised-plan"] })).toHaveLength(2);
});

test("diff writes the revised draft, and marks one whose change is forbidden", async () => {
  const [old, amended, out] = ["old.json", "new.json", "revised.docx"].map((name) => join(scratchFolder(), name));
  writeFileSync(old, JSON.stringify(planData("sample", { "award.price": "9.87" })));
  writeFileSync(amended, JSON.stringify(planData("sample", { "award.price": "9.5" })));
  expect((await equiplan("diff", old, amended, "--out", out)).code).toBe(1);
  expect(deletions(readFileSync(out))).toContain("9.87");
  expect(partOf(readFileSync(out), "word/header2.xml")).toMatch(/未通过合规检查.*草案修订稿/);
});
