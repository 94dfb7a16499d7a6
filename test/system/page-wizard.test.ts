import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../disk/output/scratch.ts";
import { makePlan } from "./page-wizard-driver.ts";
import { openSingleFile } from "./single-file-driver.ts";

const KINDS = {
  stock: {},
  typeTwo: { 激励工具: "第二类限制性股票" },
  option: { 激励工具: "股票期权" },
  esop: { 激励工具: "员工持股计划", source: "公司回购" },
  centralState: { 控股性质: "中央企业控股" },
  localState: { 控股性质: "地方国有控股" },
};

it("counts the entries to a draft with no blank, which fails no rule and lacks no fact", async () => {
  const folder = scratch();
  const user = await openSingleFile({ folder });
  const { page, go, button } = user;
  const entries = {};
  for (const [kind, answers] of Object.entries(KINDS)) {
    entries[kind] = await makePlan(user, answers);
    const wanting = page.locator(".note:is(.is-fail, .is-error, .is-blank, .is-missing)");
    expect.soft(await wanting.allInnerTexts(), kind).toEqual([]);
    await go("文件");
    await page.frameLocator("iframe").getByText("示例制造股份有限公司").first().waitFor();
    expect.soft(await page.locator(".blank-fields").allInnerTexts(), kind).toEqual([]);
    await go("首页");
    await button("新建或导入计划").click();
  }
  expect(entries).toEqual({ stock: 25, typeTwo: 28, option: 28, esop: 29, centralState: 37, localState: 39 });
  expect(readFileSync(join(folder, "2026年股票期权激励计划.yaml"), "utf8")).toMatch(/price: 16\.11\n.*spot: 16\.20\n/s);

  await button("逐步新建").click();
  await user.fill({ 证券代码: "688999", 控股性质: "非国有控股" });
  await page.keyboard.press("Control+z");
  expect([await user.field("上市板块").inputValue(), await user.field("控股性质").inputValue()]).toEqual(["star", ""]);
}, 300_000);
