import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { expenseOf } from "../../src/cost/expense.ts";
import { DISK } from "../../src/disk/host.ts";
import type { Edit } from "../../src/editor/edits.ts";
import { loadPlan } from "../../src/plan/read/load.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { wanYuan } from "../../src/values/format.ts";
import { bodyOf, wordFile } from "../review/word.ts";
import { copyOf, RESERVE, serving, upload } from "./serving.ts";

const OVER_THE_CAP: Edit = { op: "set", path: RESERVE, value: "50万" };

describe("verdicts", () => {
  const notesOn = async (...edits: Edit[]) => (await (await serving()).ask("POST", "check", copyOf(...edits))).notes;

  it("are those of the check command", async () => {
    const { findings } = checkPlan(await loadPlan(DISK.folder, "examples/sample.yaml"));
    expect((await notesOn()).map(({ status }) => status).sort()).toEqual(findings.map(({ status }) => status).sort());
  });

  it("put a breach at its field, with the article, the lawful value and the room left", async () => {
    const { notes, gauges } = await (await serving()).ask("POST", "check", copyOf(OVER_THE_CAP));
    expect(notes[0]).toMatchObject({
      status: "fail",
      path: RESERVE,
      place: "限制性股票 › 预留授予 › 数量",
      citation: "《上市公司股权激励管理办法》第十五条",
      suggestion: { shown: "400,000", typed: "400000" },
    });
    expect(gauges.caps.map(({ margin }) => margin)).toEqual(["尚余 7,900,000", "恰在上限", "超出 100,000"]);
    expect(gauges.prices).toMatchObject([{ actual: 8.05, limit: 8.05, margin: "恰在下限" }]);
  });

  it("do not offer the plan's total as the value of one grant", async () => {
    const notes = await notesOn({ op: "set", path: ["company", "shareCapital"], value: "1000万" });
    expect(notes.find(({ title }) => title === "总量上限").suggestion).toEqual({ shown: "1,000,000" });
  });

  it("put unreadable, absent and unknown values at their fields, in the form's words", async () => {
    const notes = await notesOn(
      { op: "set", path: RESERVE, value: "很多" },
      { op: "remove", path: ["company", "name"] },
      { op: "set", path: ["plan", "titel"], value: "x" },
    );
    expect(notes).toMatchObject([
      { status: "blank", path: ["company", "name"], message: "请填写“公司全称”。" },
      { status: "error", path: ["plan", "titel"] },
      { status: "error", path: RESERVE },
    ]);
  });

  it("name a roster's column and a suggested choice by their labels", async () => {
    const { ask } = await serving({});
    const opened = await ask("POST", "plan", { example: "cosco-options.yaml" });
    const { notes } = await ask("POST", "check", { ...opened, edits: [] });
    expect(notes.find(({ rule }) => rule === "soe-grant-value").message).toContain("未填写“同期薪酬”");
    expect(notes.find(({ rule }) => rule === "exercise-eligibility").suggestion).toEqual({ shown: "失效" });
  });

  it("name a missing fact by its label", async () => {
    const notes = await notesOn({ op: "remove", path: ["otherPlans"] });
    expect(notes.find(({ title }) => title === "总量上限").message).toMatch(/^未填写“其他在有效期内的计划”，.*勾选/);
  });
});

describe("figures", () => {
  it("are the library's", async () => {
    const { cost, timetable, ledger } = await (await serving()).ask("POST", "figures", copyOf());
    expect(cost.total).toBe(wanYuan(expenseOf((await loadPlan(DISK.folder, "examples/sample.yaml")).plan).total));
    expect(timetable.rows.find(({ label }) => label === "敏感期").bars).toHaveLength(2);
    expect(ledger.grids[1].rows[0]).toEqual(expect.arrayContaining(["员工甲", "1,000,000"]));
  });

  it("stand where only another calculation lacks its inputs", async () => {
    const path = ["awards", 0, "grants", 0, "estimate"];
    const { cost, timetable } = await (await serving()).ask("POST", "figures", copyOf({ op: "remove", path }));
    expect(cost.problems).toMatchObject([{ path }]);
    expect(timetable.rows.length).toBeGreaterThan(1);
  });
});

describe("documents", () => {
  const bytesAt = async (url: string) => new Uint8Array(await (await fetch(url)).arrayBuffer());

  it("come as one ZIP of all that is listed, with progress", async () => {
    const { ask, build, origin } = await serving();
    const { documents } = await ask("POST", "documents", copyOf());
    const events = await build({ ...copyOf(), format: "docx" });
    expect(events.slice(0, -1)).toEqual(documents.map((_, done) => ({ done, total: documents.length })));
    expect(Object.keys(unzipSync(await bytesAt(origin + events.at(-1).url))).sort()).toEqual(
      documents.map(({ name, isWorkbook }) => `${name}.${isWorkbook ? "xlsx" : "docx"}`).sort(),
    );
  });

  it("come singly, under their Chinese names", async () => {
    const { build, origin } = await serving();
    const [{ url }] = await build({ ...copyOf(), only: "合规检查报告", format: "docx" });
    const disposition = (await fetch(origin + url)).headers.get("Content-Disposition");
    expect(disposition).toBe(`attachment; filename*=UTF-8''${encodeURIComponent("合规检查报告.docx")}`);
  });

  it("of a failing plan can be previewed, and downloaded only by asking for the marked version", async () => {
    const { build, origin } = await serving();
    const failing = copyOf(OVER_THE_CAP);
    const one = { ...failing, only: "董事会决议公告" };
    for (const order of [
      failing,
      { ...failing, format: "html" },
      { ...one, format: "pdf" },
      { ...one, only: "管理名册", format: "html" },
    ])
      expect(await build(order)).toMatchObject([{ problems: [{ message: expect.stringContaining("有规则不符合") }] }]);
    const [preview] = await build({ ...one, format: "html" });
    expect(strFromU8(await bytesAt(origin + preview.url))).toContain("未通过合规检查");
    const [marked] = await build({ ...one, format: "docx", marked: true });
    const parts = Object.values(unzipSync(await bytesAt(origin + marked.url)));
    expect(parts.map((part) => strFromU8(part)).join()).toContain("未通过合规检查");
  });
});

describe("a draft", () => {
  const source = `${readFileSync("test/review/drafts/chinext-mixed.txt", "utf8")}\n本计划的律师事务所为【】。`;
  const form = () => upload("草案.docx", wordFile(bodyOf(source)).bytes);

  it("has its findings beside their passages, and an annotated copy", async () => {
    const { ask, origin } = await serving();
    const { passages, isWord } = await ask("POST", "review", form());
    expect(isWord).toBe(true);
    expect(passages.at(-1)).toMatchObject({ text: expect.stringContaining("【】"), notes: [{}] });
    const { url } = await ask("POST", "review?annotate", form());
    expect(unzipSync(new Uint8Array(await (await fetch(origin + url)).arrayBuffer()))).toHaveProperty([
      "word/comments.xml",
    ]);
  });

  it("in text has a finding beside its own passage, not a later table's", async () => {
    const marked = readFileSync("test/review/drafts/state-options.md", "utf8").replace("1.79%", "1.97%");
    const { passages } = await (await serving()).ask("POST", "review", upload("草案.md", marked));
    expect(passages.filter(({ notes }) => notes.length > 0)).toMatchObject([
      { text: expect.stringContaining("1.97%") },
    ]);
  });

  it("becomes a plan that opens", async () => {
    const { ask } = await serving();
    const { text } = await ask("POST", "import", form());
    expect((await ask("POST", "plan", { file: "a.yaml", text })).data.company.board).toBe("chinext");
  });

  it("is refused in plain words when it is damaged", async () => {
    const { problems } = await (await serving()).ask("POST", "review", upload("a.docx", "PK\x03\x04 cut short"));
    expect(problems[0].message).toContain("损坏");
  });
});
