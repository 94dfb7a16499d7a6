import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { scratch } from "../disk/output/scratch.ts";
import { bodyOf, wordFile } from "../review/word.ts";
import { CLI, openPage } from "./page-driver.ts";

const ROSTER =
  "工号,姓名,职务,身份,获授数量,部门\n001,员工甲,总经理,高管,50万,总部\n002,员工乙,工程师,核心员工,30万,研发\n";

it("makes a plan from nothing, breaks and mends the reserve cap, takes a roster, gives agreements and reopens", async () => {
  const folder = scratch();
  const { page, field, button, fill, go, save, download, verdicts } = await openPage(folder);
  await button("新建空白计划").click();
  await verdicts.getByRole("button", { name: "公司 › 公司全称" }).waitFor();
  await fill({
    公司全称: "示例制造股份有限公司",
    证券简称: "示例制造",
    证券代码: "009998",
    上市板块: "深交所主板",
    控股性质: "非国有控股",
    股本总额: "1亿",
    每股面值: "1.00",
    财务报告审计意见: "无保留意见",
    内部控制审计意见: "无保留意见",
    曾未按规定分配利润: "否",
    提供财务资助: "否",
    参与人均符合资格: "是",
  });
  await page.getByLabel("已核实：没有").check();

  await go("计划条款", "计划概要");
  await fill({
    计划名称: "2026 年限制性股票激励计划",
    草案公告日: "2026年6月10日",
    "有效期（月）": "60",
    "前 1 个交易日均价": "16.10",
    "前 20 个交易日均价": "15.00",
  });

  await go("计划条款", "授予与分配");
  await fill({ 激励工具: "限制性股票", 价格: "8.05", "首次授予 › 数量": "80万" });
  await page.getByLabel("定向发行").check();
  await button("添加预留").click();
  for (const grant of ["首次授予", "预留授予"]) {
    await button(`添加一行：限制性股票 › ${grant} › 分期安排`).click();
    for (const number of [1, 2]) {
      const row = `${grant} › 分期安排 › 第 ${number} 项 › `;
      await fill({
        [`${row}起始月数`]: `${12 * number}`,
        [`${row}截止月数`]: `${12 * number + 12}`,
        [`${row}比例`]: "50%",
        [`${row}考核年度`]: `${2025 + number}`,
      });
    }
  }
  await fill({ "预留授予 › 数量": "30万" });
  const atField = page.locator(".field", { has: field("预留授予 › 数量") });
  await atField.getByText("超过 20% 的上限").waitFor();
  expect(await atField.innerText()).toContain("《上市公司股权激励管理办法》第十五条");
  expect(await field("预留授予 › 数量").getAttribute("aria-invalid")).toBe("true");
  await verdicts.getByText("超出 100,000").waitFor();
  await button("改为 200,000").click();
  await atField.getByText("符合：预留比例").waitFor();

  await page
    .getByLabel("上传：限制性股票 › 首次授予 › 名册文件")
    .setInputFiles({ name: "名册.csv", mimeType: "text/csv", buffer: Buffer.from(ROSTER) });
  await page
    .getByRole("main")
    .getByText(/读到 2 人，获授数量合计 800,000。.*未使用的列：部门/)
    .waitFor();

  await go("计划条款", "业绩考核");
  await page
    .getByLabel(/^新的指标/)
    .first()
    .fill("营业收入");
  await page.keyboard.press("Enter");
  await page.getByLabel(/^新的年度/).fill("2026");
  await page.keyboard.press("Enter");
  await fill({
    "2026 › 指标": "营业收入",
    "2026 › 口径": "增长率基期",
    "2026 › 增长率基期": "2025",
    "2026 › 考核方式": "不低于",
    "2026 › 不低于": "10",
  });
  await page.getByLabel(/^新的年度/).fill("2027");
  await page.keyboard.press("Enter");
  await fill({ "2027 › 不低于": "20" });
  await button(/^设置.*2027/).click();
  await fill({ "2027 › 考核方式": "满足其一" });
  await button("添加条件").click();
  await fill({ "第 2 项 › 指标": "营业收入", "第 2 项 › 考核方式": "高于", "第 2 项 › 高于": "5亿" });
  await button(/添加一行.*个人考核等级/).click();
  await fill({ "第 1 项 › 等级": "A", "第 1 项 › 比例": "100%" });

  await go("文件");
  await page.frameLocator("iframe").getByText("示例制造股份有限公司").first().waitFor();
  await page.getByLabel("打包下载的格式").selectOption("docx");
  await page.locator(".of-step > summary", { hasText: "首次授予" }).click();
  await page.getByText("授予协议书（2）").click();
  const zip = unzipSync((await download(button("下载这一组"))).bytes);
  const agreements = Object.entries(zip).map(([name, bytes]) => [
    name.split("/")[1],
    strFromU8(unzipSync(bytes)["word/document.xml"]),
  ]);
  expect(agreements).toEqual([
    ["001_员工甲_授予协议书.docx", expect.stringContaining("500,000")],
    ["002_员工乙_授予协议书.docx", expect.stringContaining("300,000")],
  ]);
  await button("002_员工乙_授予协议书").click();
  expect((await download(button("下载 PDF"))).bytes.subarray(0, 5).toString()).toBe("%PDF-");

  await save();
  const report = execFileSync(process.execPath, [CLI, "check", "激励计划.yaml", "--format", "json"], { cwd: folder });
  expect(JSON.parse(String(report)).files[0].findings).toContainEqual(
    expect.objectContaining({ rule: "reserve-cap", status: "pass", actual: 200_000 }),
  );
  expect(readFileSync(join(folder, "激励计划.yaml"), "utf8")).toContain(
    "- { from: 12, to: 24, share: 50%, year: 2026 }",
  );

  const again = await openPage(folder, "激励计划.yaml");
  await again.go("计划条款");
  expect(await again.field("证券代码").inputValue()).toBe("009998");
  await again.go("计划条款", "授予与分配");
  expect(await again.field("首次授予 › 数量").inputValue()).toBe("80万");
}, 300_000);

it("reviews a dropped draft, gives the annotated copy and starts a plan from it", async () => {
  const { page, go, button, download, field } = await openPage(scratch());
  const source = `${readFileSync("test/review/drafts/chinext-mixed.txt", "utf8")}\n<b>律师事务所</b>为【】。`;
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "草案.docx"));
      return transfer;
    },
    [...wordFile(bodyOf(source)).bytes],
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  const passage = page.getByRole("listitem").filter({ hasText: "<b>律师事务所</b>为【】。" }).first();
  await passage.getByText(/不符合|需关注/).waitFor();

  const { name, bytes } = await download(button("下载带批注的 Word"));
  expect(name).toBe("草案（批注）.docx");
  expect(strFromU8(unzipSync(bytes)["word/comments.xml"])).toContain("【】");

  await button("据此新建计划").click();
  await go("计划条款");
  expect(await field("上市板块").inputValue()).toBe("chinext");
});
