import { expect } from "vitest";
import { Calendar } from "../../src/calendar/calendar.ts";
import { addDays } from "../../src/values/day.ts";

export const ROSTER = `工号,姓名,职务,身份,类别,获授数量,同期薪酬
1,员工甲,董事,董事,,350000,9000000
2,员工乙,经理,核心员工,核心骨干,500000,
`;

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

/** By the end of a field's label. Each is given only where the wizard asks for it and has left it empty. */
const ANSWERS = {
  公司全称: "示例制造股份有限公司",
  证券简称: "示例制造",
  证券代码: "309999",
  控股性质: "非国有控股",
  股本总额: "2亿",
  每股面值: "1",
  每股净资产: "5",
  激励工具: "限制性股票",
  预留比例: "15",
  草案公告日: "2026-06-10",
  回购股份的情况: "公司已回购 100 万股。",
  定价说明: "与锁定期和考核相称。",
  指标名称: "营业收入",
  不低于: "10",
  考核指标说明: "营业收入反映经营规模。",
  对标企业的选取: "取同一行业的全部上市公司。",
  财务报告审计意见: "无保留意见",
  内部控制审计意见: "无保留意见",
  曾未按规定分配利润: "否",
  提供财务资助: "否",
  参与人均符合资格: "是",
  外部董事占半数以上: "是",
  薪酬与考核委员会均为外部董事: "是",
  近三年无财务违法违规: "是",
  未参与其他上市公司的计划: "是",
  是否首期计划: "是",
  控制权和上市条件不变: "是",
  资金来源: "员工的合法薪酬",
  管理机构: "自行管理",
  放弃股票表决权: "是",
  一致行动关系: "不存在一致行动关系。",
  征求员工意见日: "2026-06-05",
  董事会审议日: "2026-06-09",
  国资审批机构: "示例市国资委",
  波动率: "20",
  无风险利率: "1.5",
  估值参数的依据: "波动率取同期指数，利率取同期国债。",
};

/** Goes through the wizard, and gives the number of controls in which the user entered something. */
export async function makePlan(
  { page, button, field, download },
  { roster = ROSTER, source = "定向发行", ...answers } = {},
) {
  await page.evaluate(() => {
    globalThis.entered = new Set();
    addEventListener("input", ({ target }) => globalThis.entered.add(target), true);
  });
  const next = async (title) => {
    const asked = await page.locator(".questions").textContent();
    for (const [label, value] of Object.entries({ ...ANSWERS, ...answers }).filter(([each]) => asked.includes(each)))
      for (const control of await field(label).all()) {
        const [tag, typed] = await control.evaluate(({ tagName, value }) => [tagName, value]);
        if (!typed) await (tag === "SELECT" ? control.selectOption({ label: value }) : control.fill(value));
      }
    await button(`下一步：${title}`).click();
    await page.locator("[aria-current=step]", { hasText: title }).waitFor();
  };
  await button("逐步新建").click();
  await next("规模与股价");
  expect((await download(button("下载名册模板"))).name).toBe("名册模板.xlsx");
  await page.getByLabel(source, { exact: true }).check();
  await page.getByLabel("名册", { exact: true }).setInputFiles(upload("名册.csv", roster));
  await page.getByText("读到 2 人").waitFor();
  await page.getByLabel("行情文件", { exact: true }).setInputFiles(upload("行情.csv", dailyPrices()));
  await button("不用行情文件").waitFor();
  for (const title of ["价格与分期", "业绩考核", "异动与失效", "公司确认"]) await next(title);
  await page.getByLabel("已核实：没有").check();
  await next("检查");
  await button("建立计划").click();
  await page
    .getByText(/^符合的 \d+ 项/)
    .and(page.locator(".overview *"))
    .waitFor();
  return page.evaluate(() => globalThis.entered.size);
}
