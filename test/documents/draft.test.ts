import { expect, test } from "vitest";
import { papersOf } from "../support/documents.ts";
import { planFileWith } from "../support/plans.ts";

const read = async (name, document, changes = {}) =>
  papersOf(await planFileWith(name, changes), { only: [document] }).read();

test("a combined draft gives each instrument a chapter in its own words", async () => {
  const draft = await read("combined", "plan");
  const chapter = (title) => draft.split(/^## /m).find((each) => each.split("\n")[0].endsWith(title));
  expect(chapter("股票期权的具体安排")).toMatch(/股票来源.*90\.00万份.*研发总监.*行权期.*25\.13.*营业收入/s);
  expect(chapter("股票期权的具体安排")).not.toMatch(/限售|回购/);
  expect(chapter("限制性股票的具体安排")).not.toContain("行权");
  expect(draft + (await read("combined", "appraisal-rules"))).not.toMatch(/[^元]\/\p{Script=Han}/u);
});

test("the summary follows its exchange", async () => {
  expect(await read("sample", "summary")).toMatch(/公告编号.*重要内容提示.*公司基本情况.*授予程序.*权利义务.*附件/s);
  const shenzhen = await read("combined", "summary");
  expect(shenzhen).toMatch(/（草案）摘要.*## 声明.*## 特别提示.*释义/s);
  expect(shenzhen).not.toContain("公告编号");
});

test.each(["sse-main", "szse-main"])("an ESOP's summary on %s has the substance of its draft", async (board) => {
  expect(await read("esop-life", "summary", { "company.board": board })).toMatch(
    /风险提示.*特别提示.*融资时的参与方式.*持有人会议.*对董事会的授权.*一致行动/s,
  );
});

test("only a central enterprise's draft caps the price of a termination at the market price", async () => {
  const cap = "决议终止实施本激励计划的，回购价格还不得高于授予价格与股票市价的较低者";
  expect(await read("yueyang-restricted", "plan")).toContain(cap);
  expect(await read("yueyang-restricted", "plan", { "company.ownership": "local-state" })).not.toContain(cap);
});

const HOLDBACK = { "plan.officerHoldback": "20%" };

test.each([
  ["sample", "plan", HOLDBACK, { "plan.officerHoldbackForm": "deferred" }, "暂不解除限售", "继续锁定"],
  [
    "sample",
    "agreement",
    HOLDBACK,
    { "plan.officerHoldbackTerm": "last-period" },
    "最后一个解除限售期开始时",
    "获授时所任",
  ],
  ["sample", "plan", {}, { "plan.negotiationDays": 60 }, "争议发生之日起60日内", "协商不成"],
  [
    "sample",
    "plan",
    {},
    { "records.approval.confirmed.controlUnchanged": true },
    "不会导致公司股权分布",
    "请公司确认股权分布",
  ],
  ["sample", "appraisal-rules", {}, { "performance.appeals.keepYears": 10 }, "结束后10年", "档案管理制度"],
  ["esop-life", "plan", { "esop.funding": null }, { "esop.funding": "自有资金" }, "来源为自有资金", "待补：资金来源"],
  ["esop-life", "plan", {}, { "esop.changesApprovedBy": "meeting" }, "依次经董事会和股东大会", "授权范围的"],
  ["esop-life", "plan", {}, { "company.board": "sse-main" }, "依次经董事会和股东大会", "授权范围的"],
  ["esop-life", "plan", {}, { "company.board": "chinext" }, "现场会议召开的2个交易日前", "股东大会召开前公告"],
  ["esop-life", "plan", {}, { "esop.liquidationDays": 15 }, "15个工作日内完成清算", "及时完成清算"],
])("%s %s %j with %j", async (name, document, base, field, given, otherwise) => {
  const says = (text) => [text.includes(given), text.includes(otherwise)];
  expect(says(await read(name, document, { ...base, ...field }))).toEqual([true, false]);
  expect(says(await read(name, document, base))).toEqual([false, true]);
});

test.each(["plan", "legal-opinion", "shareholder-notice"])(
  "%s restarts its numbers with no empty paragraph",
  async (id) => {
    const [job] = papersOf(await planFileWith("esop-life", {}), { only: [id] }).textJobs;
    const lines = job.compose().blocks.flatMap((block) => ("runs" in block ? [block.runs] : []));
    expect(lines.filter((runs) => runs.length === 0)).toEqual([]);
    const numbered = lines.filter((runs) => runs.some((run) => run.number));
    expect(numbered.filter(([first]) => !first.number)).toEqual([]);
    expect(new Set(numbered.map(([first]) => first.number.series)).size).toBeGreaterThan(1);
  },
);
