import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { Calendar } from "../../src/calendar/calendar.ts";
import { addDays } from "../../src/values/day.ts";
import { scratch } from "../disk/output/scratch.ts";
import { openSingleFile } from "./single-file-driver.ts";

const LATIN_FONT = createRequire(import.meta.url).resolve("pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf");

/** The shipped font has no Ђ. */
const ROSTER = "工号,姓名,职务,身份,类别,获授数量\n1,员工甲,董事,董事,,350000\n2,员工Ђ,经理,核心员工,核心骨干,500000\n";

/** Every day's average is 16.11, and its close 16.20. */
function dailyPrices() {
  const calendar = new Calendar([]);
  const days = Array.from({ length: 240 }, (_, index) => addDays("2026-06-09", index - 239));
  const rows = days
    .filter((day) => calendar.isTradingDay(day))
    .map((day) => `${day},16.20,16.50,16.00,1000000,16110000`);
  return ["日期,收盘,最高,最低,成交量(股),成交额(元)", ...rows].join("\n");
}

const upload = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const xmlOf = (docx) => strFromU8(unzipSync(docx)["word/document.xml"]);

/** Gives the number of controls in which the user entered something. */
async function makePlan(user) {
  const { page, button, fill, field, download } = user;
  await page.evaluate(() => {
    globalThis.entered = new Set();
    addEventListener("input", ({ target }) => globalThis.entered.add(target), true);
  });
  const next = async (title) => {
    await button(`下一步：${title}`).click();
    await page.locator("[aria-current=step]", { hasText: title }).waitFor();
  };
  await button("逐步新建").click();
  await fill({
    公司全称: "示例制造股份有限公司",
    证券简称: "示例制造",
    证券代码: "309999",
    上市板块: "创业板",
    控股性质: "非国有控股",
    股本总额: "2亿",
    每股面值: "1",
  });
  await next("规模与股价");
  expect((await download(button("下载名册模板"))).name).toBe("名册模板.xlsx");
  await fill({ 激励工具: "限制性股票", 预留比例: "15", 草案公告日: "2026-06-10" });
  await page.getByLabel("定向发行").check();
  await page.getByLabel("名册", { exact: true }).setInputFiles(upload("名册.csv", ROSTER));
  await page.getByText("读到 2 人").waitFor();
  await page.getByLabel("行情文件", { exact: true }).setInputFiles(upload("行情.csv", dailyPrices()));
  await button("不用行情文件").waitFor();
  await next("价格与分期");
  expect(await field("价格").inputValue()).toBe("8.06");
  await next("业绩考核");
  await fill({ 指标名称: "营业收入", 考核指标说明: "营业收入反映经营规模。" });
  for (const [year, growth] of Object.entries({ 2026: "10", 2027: "20", 2028: "30" }))
    await page.getByRole("textbox", { name: new RegExp(`${year}.* › 不低于$`) }).fill(growth);
  await next("失效与回购");
  await field("浮动利率的基准").selectOption("deposit");
  await next("公司确认");
  expect(await field("提供财务资助").inputValue()).toBe("");
  expect(await field("股价").inputValue()).toBe("16.20");
  await fill({
    财务报告审计意见: "无保留意见",
    内部控制审计意见: "无保留意见",
    曾未按规定分配利润: "否",
    提供财务资助: "否",
    参与人均符合资格: "是",
    董事会审议日: "2026-06-09",
    假设或实际授予日: "2026-07",
  });
  await field("控制权变更、合并、分立时的处理").selectOption("continue");
  await page.getByRole("combobox", { name: /控制权.*(不变|变化)|股权分布/ }).selectOption("true");
  await page.getByLabel("已核实：没有").check();
  await next("检查");
  await button("建立计划").click();
  await page.getByRole("heading", { name: "2026 年限制性股票激励计划" }).waitFor();
  return page.evaluate(() => globalThis.entered.size);
}

async function downloadFilingSet(user) {
  const { page, go, button, download } = user;
  await page.getByText(/^符合的 \d+ 项/).waitFor();
  expect(await page.locator(".note:is(.is-fail, .is-error, .is-blank)").count()).toBe(0);
  await go("文件");
  await page.frameLocator("iframe").getByText("示例制造股份有限公司").first().waitFor();
  expect(await page.getByText("留空待补").count()).toBe(0);
  await page.getByLabel("打包下载的格式").selectOption("docx");
  const papers = unzipSync((await download(button("下载这一步的全部文件"))).bytes);
  expect(Object.keys(papers).filter((name) => /协议/.test(name))).toEqual([]);
  expect(Object.keys(papers)).toEqual(
    expect.arrayContaining(["董事会决议公告.docx", "2026-06-10_草案审议/法律意见书.docx"]),
  );
  expect(xmlOf(papers["2026年限制性股票激励计划（草案）.docx"])).toContain("8.06");
}

async function mergeAgreementsWithFont(user) {
  const { page, button } = user;
  await button("合并打印协议").click();
  await page.getByRole("dialog").getByText("U+0402").waitFor();
  const merged = page.waitForEvent("download");
  await page.getByLabel("选择字体并继续").setInputFiles(LATIN_FONT);
  expect((await merged).suggestedFilename()).toBe("协议书（合并打印用）.pdf");
}

async function useOwnTemplates(user, folder) {
  const { page, go, button } = user;
  await go("审阅与工具", "模板与字体");
  await button("导出模板").click();
  await page.getByText(/已向“自有模板”导出/).waitFor({ timeout: 120_000 });
  const file = join(folder, "自有模板/plan/purpose.hbs");
  const source = readFileSync(file, "utf8");
  rmSync(join(folder, "自有模板"), { recursive: true });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${source}\n\n本所自己的一句话。\n`);
  await go("文件");
  await page.frameLocator("iframe").getByText("本所自己的一句话").waitFor();
}

async function compareAndUpdateCalendar(user) {
  const { page, go, button, fill, download } = user;
  const calendar = async () => {
    await go("审阅与工具", "日历文件");
    return (await download(button("下载日历文件"))).bytes.toString();
  };
  const meetOn = async (day) => {
    await go("记录事项", "程序与日期");
    await fill({ 股东会审议日: day });
  };
  await go("计划条款", "授予与分配");
  await page
    .getByRole("textbox", { name: /(^| › )价格$/ })
    .first()
    .fill("9.00");
  await go("审阅与工具", "比较版本");
  await page.getByLabel("工作文件夹中的版本").selectOption({ index: 1 });
  await page
    .getByText(/8\.06.*9\.00/)
    .first()
    .waitFor();
  expect(xmlOf((await download(button("下载带修订标记的 Word"))).bytes)).toMatch(/<w:delText[^>]*>[^<]*8\.06/);

  await meetOn("2026-06-26");
  expect(await calendar()).not.toContain("STATUS:CANCELLED");
  // Only the previous file can tell that there was such an event.
  await meetOn("");
  expect(await calendar()).toContain("STATUS:CANCELLED");
}

async function reportPeriod(user) {
  const { page, go, button, fill, download, save } = user;
  await go("计划条款", "授予与分配");
  await button(/^授予日$/).click();
  await page.getByRole("textbox", { name: /首次授予 › 授予日$/ }).fill("2026-07-01");
  await save();
  await go("审阅与工具", "定期报告");
  await fill({ 报告期的第一天: "2026-01-01", 报告期的最后一天: "2026-12-31" });
  await button("计算").click();
  const book = XLSX.read((await download(button("下载 Excel"))).bytes);
  expect(XLSX.utils.sheet_to_csv(book.Sheets.本期变动)).toContain("850,000");
}

async function importDraft(user) {
  const { page, go, button } = user;
  await go("审阅与工具", "审阅草案");
  await page.getByLabel("选择草案").setInputFiles("test/review/drafts/chinext-mixed.txt");
  await button("据此新建计划").click();
  await page
    .locator(".field", { hasText: /^股本总额/ })
    .getByText(/^草案第 \d+ 行/)
    .waitFor();
  await page.getByRole("button", { name: /^未读出或待确认的/ }).click();
  expect(await page.getByRole("dialog").innerText()).toMatch(/^[^a-z]*草案公告日[^a-z]*$/);
}

// One browser serves for all of it, since starting one is most of the cost.
it("makes a filing set from at most 30 entries, and then needs no command", async () => {
  const folder = scratch();
  const user = await openSingleFile({ folder });
  expect(await makePlan(user)).toBeLessThanOrEqual(30);
  await downloadFilingSet(user);
  await mergeAgreementsWithFont(user);
  await useOwnTemplates(user, folder);
  await compareAndUpdateCalendar(user);
  await reportPeriod(user);
  await importDraft(user);
}, 600_000);
