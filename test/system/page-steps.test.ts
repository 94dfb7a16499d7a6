import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { stepKinds } from "../../src/editor/steps/kinds.ts";
import { dataIn } from "../../src/editor/yaml/edit-source.ts";
import { scratch } from "../disk/output/scratch.ts";
import { planData } from "../support/plans.ts";
import { openSingleFile } from "./single-file-driver.ts";

const UNGRANTED = { events: null, "first.granted": null, "first.registered": null, "performance.results": null };
const reserve = (id, name) => ({ id, name, reserve: "true", quantity: "10000", tranches: LATER });
const LATER = [
  { from: "12", to: "24", share: "50%", year: "2022" },
  { from: "24", to: "36", share: "50%", year: "2023" },
];
const FILES = {
  "stock.json": planData("stock-life", {
    ...UNGRANTED,
    "first.registrationClose": null,
    "plan.declined": "reallocate",
    "plan.termMonths": "60",
    "leavers.misconduct": { unvested: "forfeit", price: "lower-of-grant-and-market" },
    "awards.0.grants.1": reserve("second", "第一批"),
    "awards.0.grants.2": reserve("third", "第二批"),
  }),
  "esop.json": planData("esop-life", {
    ...UNGRANTED,
    reserve: { id: "reserve", reserve: "true", quantity: "10000", tranches: [{ from: "12", share: "100%" }] },
  }),
  "options.json": planData("cosco-options", {
    "first.granted": "2023-11-30",
    "first.roster": "名册.csv",
    reserve: null,
  }),
  "type-two.json": planData("star-type-two", { "first.allocation.3": null, "first.quantity": "77万", reserve: null }),
};

/**
 * The tile, what is entered, a row of the effect, a paper that follows, and what the file then holds. A value for 人员 and
 * the like is a name to pick, and a function does what typing cannot.
 */
// biome-ignore format: a table
const STEPS = {
  "stock.json": [
    ["有人放弃认购", { 日期: "2021-04-20", 人员: "员工丁", 数量: "1000" }, /待考核\s+166,005\s+165,005/, "权益处理通知书", { type: "decline", holder: "E4", quantity: "1000" }],
    ["重新分配", { 日期: "2021-04-21", 原持有人: "员工丁", 受让人: "员工丙" }, /待考核\s+165,005\s+166,005/, "受让通知书", { type: "reallocation", holder: "E4", to: "E3" }],
    ["授予", { 授予日: "2021-05-10" }, /授予日\s+2021-05-10/, "授予公告", { granted: "2021-05-10" }],
    ["登记完成", { 登记完成日: "2021-06-01", 登记日收盘价: "14" }, /第 1 个解除限售期.*2022-06-01/, "授予结果", { registered: "2021-06-01" }],
    ["授予", { 授予日: "2021-06-21", roster: uploadRoster }, /获授\s+0\s+10,000/, "（第一批）公告", { granted: "2021-06-21", roster: "预留.csv" }],
    ["登记完成", { 登记完成日: "2021-07-01", 登记日收盘价: "14" }, /登记完成日\s+2021-07-01/, "（第一批）结果公告", { registered: "2021-07-01" }],
    ["实施了分红送转", { 日期: "2021-07-15", 每股派息: "0.55" }, /6\.55\s+6\.00/, "调整公告", { type: "distribution", cash: "0.55" }],
    // 6 × (12 + 6 × 0.5) ÷ (12 × 1.5)
    ["配股", { 日期: "2021-08-02", 配股比例: "0.5", 配股价格: "6", 股权登记日收盘价: "12" }, /6\.00\s+5\.00/, "调整公告", { type: "rights-issue", ratio: "0.5" }],
    ["缩股", { 日期: "2021-09-01", 缩股比例: "0.5" }, /5\.00\s+10\.00/, "调整公告", { type: "consolidation", ratio: "0.5" }],
    ["更新股本", { 日期: "2021-09-30", 股本总额: "3亿" }, /股本总额.*300,000,000/, undefined, { type: "share-capital", total: "3亿" }],
    ["有人离职", { 日期: "2021-10-11", 人员: "员工丁", 原因: "违法违纪" }, /待回购\s+0\s+6,000/, "异动处理通知书", { type: "departure", holder: "E4", reason: "misconduct" }],
    ["回购", { 日期: "2021-11-01", 市价: "9" }, /54,000\.00/, "回购注销公告", { type: "repurchase", marketPrice: "9" }],
    ["预留失效", { 预留失效日: "2022-04-16" }, /预留失效日\s+2022-04-16/, "失效", { lapsed: "2022-04-16" }],
    ["年度考核结果", { 日期: "2022-04-25", 考核年度: "2021", "净利润 › 2021": "8000万", 未填的都设为: "A" }, /公司层面比例\s+100/, "条件公告", { type: "assessment", ratings: { E1: "A", E2: "A", E3: "A" } }],
    ["解除限售", { 日期: "2022-06-06", 人员: "员工甲", 当日收盘价: "20" }, /已解除限售\s+0\s+18,000/, "解除限售", { type: "exercise", holder: "E1" }],
    ["终止计划", { 日期: "2022-08-01", 终止原因: "市场变化", 回购价格: "授予价格" }, /待考核\s+[\d,]+\s+0/, "终止", { type: "termination", price: "grant" }],
  ],
  "esop.json": [
    ["股票过户", { 登记完成日: "2023-06-20" }, /第 1 个解锁期.*2024-06-20/, "过户", { registered: "2023-06-20" }],
    ["有人离职", { 日期: "2024-03-15", 人员: "员工丁", 原因: "退休", 委员会的决定: "失效" }, /已收回待处置\s+0\s+50,000/, "通知书", { type: "departure", decision: "forfeit" }],
    // The leaver has no vote.
    ["持有人会议", { 日期: "2024-03-18", "议案 1 的名称": "选举", more: addMotion, "议案 2 的名称": "展期", "员工甲（H1）对议案 2": "反对", 未填的都设为: "同意" }, /展期\s+1,250,000\.00\s+1,500,000\.00\s+0\.00\s+未通过/, "决议", { type: "holder-meeting", ballots: { H1: ["for", "against"], H3: ["for", "for"] } }],
    ["重新分配", { 日期: "2024-03-20", 原持有人: "员工丁", to: admitNewcomer, 姓名: "员工戊", 数量: "2万" }, /已收回待处置\s+50,000\s+30,000/, "员工戊", { type: "reallocation", to: "H5", newcomer: { name: "员工戊" } }],
    ["年度考核结果", { 日期: "2024-04-26", 考核年度: "2023", "净利润 › 2023": "1亿", ratings: uploadScores }, /已考核待解锁\s+0\s+285,000/, "通知书", { type: "assessment", ratings: "考核.csv" }],
    ["解锁", { 日期: "2024-06-21" }, /已解锁\s+0\s+285,000/, "解锁", { type: "exercise" }],
    ["出售收回的股票", { 日期: "2025-07-08", 出售均价: "4.60" }, /已收回待处置\s+30,000\s+0/, "员工丁", { type: "sale", price: "4.60" }],
    ["分配预留份额", { 授予日: "2025-07-10", roster: uploadRoster }, /获授\s+0\s+10,000/, "员工壬", { granted: "2025-07-10" }],
  ],
  "options.json": [
    // The peers' 75th percentile is 25%, which the company just reaches.
    ["年度考核结果", { 日期: "2025-04-25", 考核年度: "2024", ".*（EOE） › 2024": "25", "利润总额 › 2022": "1亿", "利润总额 › 2024": "1.69亿", ".*（EVA） › 2024": "是", "各对标企业的.*（EOE）": "10\n20\n30\n", 各对标企业的利润总额增长率: "10\t20", 未填的都设为: "称职" }, /公司层面比例\s+100/, "行权条件公告", { type: "assessment", benchmarks: { eoe: { peers: ["10%", "20%", "30%"] } } }],
    ["行权", { 日期: "2025-12-16", 人员: "激励对象甲", 数量: "5万", 当日收盘价: "15" }, /已行权\s+0\s+50,000/, "行权通知书", { type: "exercise", holder: "C01" }],
  ],
  "type-two.json": [
    // Growth of 16% is the trigger, and pays 80% of the first 40%.
    ["年度考核结果", { 日期: "2026-04-24", 考核年度: "2025", "营业收入 › 2024": "1亿", "营业收入 › 2025": "1.16亿", 未填的都设为: "A" }, /已作废\s+0\s+61,600/, "作废", { type: "assessment", year: "2025" }],
    ["归属", { 日期: "2026-06-01", 当日收盘价: "40", 本次的股票来源: "定向发行" }, /已归属\s+0\s+246,400/, "归属结果", { type: "exercise", source: "issue" }],
  ],
};

const csv = (name, rows) => ({ name, mimeType: "text/csv", buffer: Buffer.from(rows.join("\n")) });

function uploadRoster({ page }) {
  return page
    .getByLabel(/^上传：/)
    .setInputFiles(csv("预留.csv", ["工号,姓名,身份,获授数量", "E9,员工壬,核心员工,10000"]));
}

function uploadScores({ page }) {
  return page
    .getByLabel("上传考核表")
    .setInputFiles(csv("考核.csv", ["工号,考核结果", "H1,90", "H2,90", "H3,90", "H5,90"]));
}

async function addMotion({ page, button }) {
  await button("添加议案").click();
  await page.getByLabel("特别议案").last().check();
}

async function admitNewcomer({ page, button }) {
  await page.getByLabel("受让人的姓名或工号").fill("H5");
  await button("新增工号为 H5 的持有人").click();
}

async function enter(user, label, value) {
  if (typeof value === "function") return value(user);
  if (!["人员", "原持有人", "受让人"].includes(label)) return user.fill({ [label]: value });
  const picker = user.page.locator(".person-field", { has: user.page.getByLabel(`${label}的姓名或工号`) });
  await picker.getByRole("searchbox").fill(value);
  await picker.getByRole("button", { name: value }).click();
}

it("records every kind of step, with its effect first and its papers after", async () => {
  const folder = scratch();
  for (const [name, data] of Object.entries(FILES)) writeFileSync(join(folder, name), JSON.stringify(data, null, 1));
  cpSync("examples/rosters/cosco-options.csv", join(folder, "名册.csv"));
  const user = await openSingleFile({ folder });
  const { page, button, go, save } = user;
  for (const [file, steps] of Object.entries(STEPS)) {
    await go("首页");
    await button(file).click();
    await page.getByText(file, { exact: true }).and(page.locator(".toolbar *")).waitFor();
    for (const [tile, entries, effect, paper, record] of steps) {
      await go("记录事项");
      await page.locator(".tile", { has: page.getByText(tile, { exact: true }) }).click();
      for (const [label, value] of Object.entries(entries)) await enter(user, label, value);
      await expect.poll(() => page.locator(".effect:not(.stale)").innerText(), { timeout: 30_000 }).toMatch(effect);
      expect(await page.getByRole("dialog").innerText(), tile).not.toMatch(/(?<![\w.])[a-z]{2}/);
      await button("确认记录").click();
      const papers = page.getByRole("navigation", { name: "文件" });
      await (paper
        ? papers.getByRole("button", { name: paper }).first()
        : page.getByText("没有需要出具的文件")
      ).waitFor();
      await save();
      const { events, awards } = dataIn(readFileSync(join(folder, file), "utf8"), file);
      const dated = (grant) => Object.values(grant).includes(Object.values(entries)[0]);
      expect(record.type ? events.at(-1) : awards[0].grants.find(dated), tile).toMatchObject(record);
    }
  }
  const driven = Object.values(STEPS).flatMap((steps) => steps.map(([tile]) => tile));
  expect(driven).toEqual(expect.arrayContaining(stepKinds(FILES["stock.json"]).map(({ title }) => title)));
}, 600_000);
