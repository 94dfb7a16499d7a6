import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { scratch } from "../disk/output/scratch.ts";
import { makePlan, ROSTER } from "./page-wizard-driver.ts";
import { openSingleFile } from "./single-file-driver.ts";

const LATIN_FONT = createRequire(import.meta.url).resolve("pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf");

const xmlOf = (docx) => strFromU8(unzipSync(docx)["word/document.xml"]);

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

  await button(/^董事会决议公告/).click();
  await page
    .getByRole("region", { name: "留空待补" })
    .getByLabel("董事会表决 › 会议届次")
    .fill("第九届董事会第九次会议");
  await page.frameLocator("iframe").getByText("第九届董事会第九次会议").first().waitFor();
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
it("makes a filing set from a few answers, and then needs no command", async () => {
  const folder = scratch();
  const user = await openSingleFile({ folder });
  // The shipped font has no Ђ.
  await makePlan(user, { roster: ROSTER.replace("员工乙", "员工Ђ") });
  await downloadFilingSet(user);
  await mergeAgreementsWithFont(user);
  await useOwnTemplates(user, folder);
  await compareAndUpdateCalendar(user);
  await reportPeriod(user);
  await importDraft(user);
}, 600_000);
