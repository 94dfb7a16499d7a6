import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { dataIn } from "../../src/editor/yaml/edit-source.ts";
import { scratch } from "../disk/output/scratch.ts";
import { openPage } from "./page-driver.ts";

const example = (name: string) => readFileSync(`examples/${name}.yaml`, "utf8");
const SAMPLE = example("sample");
const STEPS = [
  ...["公司情况", "计划概要", "授予与分配", "业绩考核", "异动与失效", "表述与其他"].map((tab) => ["计划条款", tab]),
  ...["程序与日期", "后续事件"].map((tab) => ["记录事项", tab]),
];

async function editing(source = SAMPLE) {
  const folder = scratch();
  const file = join(folder, "plan.yaml");
  writeFileSync(file, source);
  const user = await openPage(folder, "plan.yaml");
  if (!source.includes("board：")) await user.go("计划条款");
  return { ...user, folder, file, onDisk: () => readFileSync(file, "utf8") };
}

it("keeps an invalid value through a reload and a save, and changes only its line", async () => {
  const { page, fill, field, verdicts, save, onDisk } = await editing();
  await fill({ 股本总额: "<i>很多</i>" });
  await page.reload();
  expect(await field("股本总额").inputValue()).toBe("<i>很多</i>");
  await verdicts.getByText("<i>很多</i>").waitFor();
  await save();
  expect(onDisk()).toBe(SAMPLE.replace("shareCapital: 1亿", 'shareCapital: "<i>很多</i>"'));
});

it("leads from a finding to its field, by keyboard, and undoes", async () => {
  const { page, go, fill, field, verdicts } = await editing();
  await go("计划条款", "授予与分配");
  await fill({ "限制性股票 › 价格": "8" });
  await go("计划条款", "公司情况");
  await verdicts.getByRole("button", { name: "限制性股票 › 价格" }).first().press("Enter");
  await field("限制性股票 › 价格").and(page.locator(":focus")).waitFor();
  await page.getByRole("button", { name: "撤销" }).press("Enter");
  await page.getByText("已保存", { exact: true }).waitFor();
  expect(await field("限制性股票 › 价格").inputValue()).toBe("8.05");
});

it("lets the user choose when the file has changed on disk", async () => {
  const { page, fill, file, folder, onDisk } = await editing();
  await fill({ 证券简称: "本页" });
  const theirs = `${SAMPLE}# a colleague's note\n`;
  writeFileSync(file, theirs);
  await page.keyboard.press("Control+s");
  await page.getByRole("button", { name: "另存为副本" }).click();
  await page.getByText("已另存为 plan-2.yaml").waitFor();
  expect(onDisk()).toBe(theirs);
  expect(readFileSync(join(folder, "plan-2.yaml"), "utf8")).toContain("shortName: 本页");
});

it("shows the line of a syntax error, and opens the file once it is mended", async () => {
  const { page, go, button, field, onDisk } = await editing(SAMPLE.replace("board: ", "board："));
  await button(/第 \d+ 行：\s*board：sse-main/).click();
  await page.keyboard.insertText("  board: sse-main");
  await button("保存改正并打开").click();
  await go("计划条款");
  expect(await field("上市板块").inputValue()).toBe("sse-main");
  expect(onDisk()).toBe(SAMPLE);
});

it("gives a failing plan's documents only when the marked version is asked for", async () => {
  const { page, go, button, download } = await editing(SAMPLE.replace("price: 8.05", "price: 8.04"));
  await go("文件");
  await page.frameLocator("iframe").getByText("未通过合规检查").first().waitFor();
  expect(await button("下载 Word").isDisabled()).toBe(true);
  await page.getByLabel("仍要下载").check();
  expect((await download(button("下载 Word"))).name).toMatch(/（草案）\.docx$/);
});

it("waives a rule chosen by its name", async () => {
  const { go, button, fill, verdicts, save, onDisk } = await editing(SAMPLE.replace("price: 8.05", "price: 8.04"));
  await verdicts.getByText("不符合 1").waitFor();
  await go("计划条款", "表述与其他");
  await button("添加一行：豁免").click();
  await fill({ 规则: "价格下限", 理由: "已另行论证" });
  await verdicts.getByText("已豁免 1").waitFor();
  await save();
  expect(onDisk()).toBe(
    `${SAMPLE.replace("price: 8.05", "price: 8.04")}waivers:\n  - { rule: price-floor, reason: 已另行论证 }\n`,
  );
});

it("adds an event, and shows it in the ledger", async () => {
  const { page, go, button, fill } = await editing();
  await go("记录事项", "后续事件");
  await page.getByLabel("要添加的事件类型").selectOption({ label: "派息、送转" });
  await button("添加事件").click();
  await fill({ "第 1 项 › 日期": "2025-09-01", 每股派息: "0.55" });
  await go("测算", "权益台账");
  await page.getByRole("cell", { name: "7.50" }).first().waitFor();
});

it("shows values that the format has no place for, and lets them be removed", async () => {
  const odd = SAMPLE.replace("company:", "company:\n  colour: [red]").replace("otherPlans: []", "otherPlans: none");
  const { button, verdicts, save, onDisk } = await editing(odd);
  await verdicts.getByText("有误 2").waitFor();
  await button("删去").click();
  await button("删去").click();
  await save();
  expect(onDisk()).toBe(SAMPLE.replace("otherPlans: []\n", ""));
});

it("takes 40 as 40%, a reserve as a percentage and a date from the calendar, and undoes each by keyboard", async () => {
  const { page, go, fill, field, correct, save, onDisk } = await editing();
  await go("计划条款", "授予与分配");
  await field("首次授予 › 分期安排 › 第 1 项 › 比例").clear();
  await page.keyboard.type("40");
  await fill({ "预留授予 › 数量": "15%" });
  await page
    .locator(".box", { has: field("首次授予 › 授予日") })
    .locator("[type=date]")
    .evaluate((calendar) => {
      calendar.value = "2025-07-11";
      calendar.dispatchEvent(new Event("change"));
    });
  await correct();
  await save();
  const [first, reserve] = dataIn(onDisk(), "plan.yaml").awards[0].grants;
  // 1,600,000 × 15 ÷ 85
  expect([first.tranches[0].share, first.granted, reserve.quantity]).toEqual(["40%", "2025-07-11", "282352"]);
  while (await page.getByRole("button", { name: "撤销" }).isEnabled()) await page.keyboard.press("Control+z");
  await save();
  expect(onDisk()).toBe(SAMPLE);
});

it("shows a state-controlled company's fields to it alone, unless they are filled in", async () => {
  const { fill, field } = await editing();
  expect(await field("外部董事占半数以上").count()).toBe(0);
  await fill({ 控股性质: "地方国有控股", 外部董事占半数以上: "是" });
  await fill({ 控股性质: "非国有控股" });
  expect(await field("外部董事占半数以上").inputValue()).toBe("true");
});

it("gives the payout of a sample result, and leaves the plan alone", async () => {
  const { page, go } = await editing(example("star-type-two"));
  await go("计划条款", "业绩考核");
  await page.getByLabel("试算：2025 年营业收入").fill("18");
  expect(await page.getByLabel("试算：2025 年的比例").innerText()).toBe("90.00%");
  await page.getByText("已保存", { exact: true }).waitFor();
});

function leavesOf(value: unknown, path: string): string[] {
  if (typeof value === "string") return [path];
  return Object.entries(value ?? {}).flatMap(([key, inner]) => leavesOf(inner, `${path}/${encodeURIComponent(key)}`));
}

it.each(["combined", "esop-life", "star-type-two", "yueyang-restricted"])(
  "has a control for every value of %s",
  async (name) => {
    const { page, go } = await editing(example(name));
    const shown: string[] = [];
    for (const step of STEPS) {
      await go(...step);
      const closed = page.locator('main [aria-expanded="false"]');
      while ((await closed.count()) > 0) await closed.first().dispatchEvent("click");
      shown.push(...(await page.locator("input, select, textarea").evaluateAll((all) => all.map(({ id }) => id))));
    }
    // These are folded away, or are shown as a heading, a tick or the form of a condition.
    const shownOtherwise =
      /^field\/format$|(awards|grants)\/\d+\/id$|events\/\d+\/type$|sources\/\d+$|(met|industryMean)$/;
    const leaves = leavesOf(dataIn(example(name), name), "field");
    expect(leaves.filter((leaf) => !shown.includes(leaf) && !shownOtherwise.test(leaf))).toEqual([]);
  },
);
