import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { scratch } from "../disk/output/scratch.ts";
import { companyFiles } from "../editor/company-files.ts";
import { CLI } from "./page-driver.ts";
import { openSingleFile } from "./single-file-driver.ts";

it("takes a plan from its grant to its first assessment, and finds one person among 3,000", {
  timeout: 600_000,
}, async () => {
  const folder = scratch();
  for (const [name, content] of Object.entries(companyFiles(3000))) writeFileSync(join(folder, name), content);
  const equiplan = (...args) =>
    execFileSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8", stdio: "pipe" });
  const { page, button, field, fill, go, save, download } = await openSingleFile({ folder });
  const effect = page.getByRole("region", { name: "影响" });
  const row = (label) => effect.getByRole("row", { name: label }).innerText();
  const start = async (step) => {
    await go("记录事项");
    await button(new RegExp(`^${step}`)).click();
  };
  const confirm = async (day) => {
    await button("确认记录").click();
    await page.getByRole("heading", { level: 1, name: new RegExp(`${day} .`) }).waitFor();
  };

  await page.getByRole("region", { name: "无法读取：broken.yaml" }).waitFor();
  await page.getByLabel("查看日期").fill("2021-04-30");
  await page.getByText("至多尚余 39,833,995").waitFor();
  await page
    .getByRole("listitem")
    .filter({ hasText: "2021 年限制性" })
    .getByRole("button", { name: /^去记录：.*授予/ })
    .first()
    .click();
  await fill({ 授予日: "2021-05-08" });
  await effect.getByText("不符合").first().waitFor();
  await fill({ 授予日: "2021-05-10" });
  await confirm("2021-05-10");

  await start("登记完成");
  await fill({ 登记完成日: "2021-06-01", 登记日收盘价: "14.00" });
  await confirm("2021-06-01");

  await start("实施了分红送转");
  await fill({ 日期: "2021-07-15", 每股派息: "0.30", 每股送转: "0.4" });
  await effect.getByText("(6.55 − 0.30) ÷ (1 + 0.4) → 4.46").first().waitFor();
  expect(await row("价格")).toMatch(/6\.55\s+4\.46/);
  await confirm("2021-07-15");
  await page
    .getByRole("navigation", { name: "文件" })
    .getByRole("button", { name: /调整.*公告/ })
    .click();
  await page.frameLocator("iframe").getByText("4.46").first().waitFor();
  await page
    .getByRole("region", { name: "留空待补" })
    .getByLabel(/调整.*公告.*编号$/)
    .first()
    .fill("2021-077");
  await page.frameLocator("iframe").getByText("2021-077").waitFor();
  const papers = unzipSync((await download(button("下载本次全部文件"))).bytes);

  await start("有人离职");
  await page.getByLabel("人员的姓名或工号").fill("员工丁");
  await expect.poll(() => page.getByRole("dialog").getByRole("button", { name: /^员工/ }).count()).toBe(2);
  await button(/员工丁.*E4.*销售经理/).click();
  await fill({ 日期: "2020-09-30" });
  await field("原因").selectOption("resignation");
  await effect.getByText("早于草案公告日").waitFor();
  expect(await button("确认记录").isDisabled()).toBe(true);
  await fill({ 日期: "2021-09-30" });
  expect(await row("待回购")).toMatch(/\s0\s+15,400/);
  await confirm("2021-09-30");

  await start("年度考核结果");
  await fill({ 日期: "2022-04-25", 考核年度: "2021" });
  await fill({ "净利润 › 2021": "8000万" });
  await page.getByRole("dialog").getByLabel("员工乙").fill("C");
  await page.getByLabel("未填的都设为").selectOption("A");
  // 30% of 140,000 and of 63,000, and 80% of 4,201.
  await effect.getByRole("row", { name: /已考核待解除限售 0 64,260/ }).waitFor();
  await confirm("2022-04-25");
  await save();

  const { totals, grants } = JSON.parse(equiplan("status", "stock.yaml", "--format", "json"));
  expect([grants[0].price, totals.vested, totals.forfeited]).toEqual(["4.46", 64_260, 15_400 + 841]);
  expect(readFileSync(join(folder, "stock.yaml"), "utf8")).toContain("2021-077");
  equiplan("build", "stock.yaml", "--event", "2021-07-15", "--out", "out");
  const announcement = Object.keys(papers).find((name) => /公告\.docx$/.test(name));
  // The page and the command compress with different libraries, so the parts are compared.
  const partsOf = (bytes) => Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]);
  expect(partsOf(papers[announcement])).toEqual(partsOf(readFileSync(join(folder, "out", announcement))));

  await go("首页");
  await page.getByLabel("查看日期").fill("2021-06-30");
  await button(/^记为已办：披露股东会决议/).click();
  await fill({ 日期: "2021-04-19" });
  await button("确认记录").click();
  await page
    .getByRole("region", { name: "已过期限而未记载" })
    .getByText("披露股东会决议")
    .waitFor({ state: "detached" });

  await go("人员");
  await page.getByLabel("查看日期").fill("2023-06-30");
  await page.getByText("共 3,003 人").waitFor();
  await button("获授").click();
  await button("最后一页").click();
  expect(await page.getByRole("row").last().innerText()).toMatch(/员工2\s.*1,002/);
  await page.getByLabel("查找姓名").fill("员工2987");
  await page.getByText("找到 1 人").waitFor();
  await page.getByLabel("查找姓名").fill("员工甲");
  await button("员工甲").click();
  await page.getByRole("columnheader", { name: "已作废" }).waitFor();
  await page.getByRole("columnheader", { name: "已解除限售" }).waitFor();
  const agreement = await download(button(/^Word：.*协议书/));
  expect(agreement.name).toMatch(/员工甲.*协议书\.docx$/);
});
