import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { importDraft } from "../../src/review/import.ts";
import { asInput, complaintsAbout, edited, pointingAt, said } from "./support.ts";

function excerpt(body: string, instruments = "限制性股票"): string {
  return `证券代码：600001
示例股份有限公司
2022 年${instruments}激励计划
摘要
本激励计划拟向激励对象授予权益 200.00 万股，占公司股本总额 10,000.00 万股的 2.00%。
${body}`;
}

async function imported(body: string): Promise<ReturnType<typeof parse>> {
  return parse((await importDraft(asInput(excerpt(body)))).yaml);
}

async function alarms(body: string, instruments?: string): Promise<string[]> {
  return said(await complaintsAbout(excerpt(body, instruments)));
}

const ALLOCATIONS = {
  centred: `姓名    职务    获授数量（万股）    占授予总量的比例    占股本总额的比例
        董事长、
张  甲        50.00    25.00%    0.50%
        总经理
中层管理人员及
            150.00    75.00%    1.50%
骨干（30 人）
合计（31 人）    200.00    100.00%    2.00%`,
  stacked: `姓名 职务
获授数量
（万股）
占授予总量比例（%）
占股本总额比例（%）
张甲
董事长、
总经理
50.00 25.00 0.50
中层管理人员及骨干（30
人）
150.00 75.00 1.50
合计（31 人） 200.00 100.00 2.00`,
};

const SCHEDULES = {
  centred: `            自登记日起 12 个月后的首个交
第一个解除限售期    易日起至登记日起 24 个月内的    1/2
            最后一个交易日止
            自登记日起 24 个月后的首个交
第二个解除限售期    易日起至登记日起 36 个月内的    1/2
            最后一个交易日止`,
  stacked: `第一个解除限售期
自登记日起 12 个月后的首个交
易日起至登记日起 24 个月内的
最后一个交易日止
1/2
第二个解除限售期
自登记日起 24 个月后的首个交
易日起至登记日起 36 个月内的
最后一个交易日止
1/2`,
};

const TARGETS = {
  centred: `解除限售期    业绩考核目标
            以 2021 年为基数，2022
第一个解除限售期    年营业收入增长率不低
            于 10%。
            以 2021 年为基数，2023
第二个解除限售期    年营业收入增长率不低
            于 21%。`,
  stacked: `解除限售期 业绩考核目标
第一个解除限售期
以 2021 年为基数，2022 年营业收入
增长率不低于 10%。
第二个解除限售期
以 2021 年为基数，2023 年营业收入
增长率不低于 21%。`,
};

describe.each(["centred", "stacked"] as const)("cells that wrap, %s", (layout) => {
  it("gives each row of an allocation its own label", async () => {
    expect(await alarms(ALLOCATIONS[layout])).toEqual([]);
    expect((await imported(ALLOCATIONS[layout])).awards[0].grants[0].allocation).toMatchObject([
      { name: "张甲", title: "董事长、总经理", quantity: "50.00万" },
      { group: "中层管理人员及骨干", people: 30, quantity: "150.00万" },
    ]);
    expect(await alarms(ALLOCATIONS[layout].replace("25.00", "52.00"))).toHaveLength(1);
  });

  it("reads a schedule", async () => {
    expect((await imported(SCHEDULES[layout])).awards[0].grants[0].tranches).toMatchObject([
      { from: 12, to: 24 },
      { from: 24, to: 36 },
    ]);
  });

  it("reads targets", async () => {
    expect((await imported(TARGETS[layout])).performance.targets).toMatchObject({
      2022: { growthOver: 2021, atLeast: "10%" },
      2023: { growthOver: 2021, atLeast: "21%" },
    });
  });
});

describe("a right draft", () => {
  it.each([
    ["an earlier plan's terms", "前期激励计划的情况如下：\n1、授予数量：80.00 万股\n2、授予价格：3.00 元/股"],
    ["an earlier meeting's grant", "经 2020 年年度股东大会批准，授予数量为 80.00 万股。"],
    ["what some grantees get", "其他激励对象 30 人，授予 150.00 万股。"],
    ["a share of a sum", "首次授予 160.00 万股，预留 40.00 万股，合计占公司股本总额的 2.00%。"],
    ["a part in brackets", "授予 200.00 万股（其中预留 40.00 万股），占公司股本总额的 2.00%。"],
    ["a holder's stake afterwards", "本次授予完成后，控股股东持有 5,100.00 万股，占公司总股本的 50.00%。"],
    ["an expected life", "本激励计划的有效期为 60 个月。本激励计划所授权益的预计有效期为 2.5 年。"],
    ["some holders' part", "本激励计划授予销售人员 50.00 万股，占授予总量的 25.00%。"],
    ["capital after the grant", "授予完成后，公司总股本为 10,200.00 万股。"],
    ["shares given in parallel", "两人获授 50.00 万股、20.00 万股，分别占股本总额的 0.50%、0.20%。"],
  ])("may give %s", async (_, body) => {
    expect(await alarms(body)).toEqual([]);
  });

  it("may give percentages of two instruments together", async () => {
    const table = `姓名\t获授期权（万份）\t获授限制性股票（万股）\t占权益总数的比例\t占股本总额的比例
张甲\t20.00\t30.00\t25.00%\t0.50%
骨干（30 人）\t100.00\t50.00\t75.00%\t1.50%
合计\t120.00\t80.00\t100.00%\t2.00%`;
    expect(await alarms(table, "股票期权与限制性股票")).toEqual([]);
  });

  it("may count a reserve's months from the first grant", async () => {
    const body = `本激励计划预留 20.00 万股。本激励计划的有效期为 48 个月。
预留部分的解锁安排如下：
第一次解锁\t自首次授予日起 24 个月后且自预留授予日起 12 个月后至首次授予日起 36 个月内\t50%
第二次解锁\t自首次授予日起 36 个月后且自预留授予日起 24 个月后至首次授予日起 48 个月内\t50%`;
    expect(await alarms(body)).toEqual([]);
    expect((await imported(body)).awards[0].grants.at(-1)).toMatchObject({
      countFrom: "first-grant",
      tranches: [
        { from: 24, to: 36 },
        { from: 36, to: 48 },
      ],
    });
  });

  it("does not fail for a price that it openly sets below the floor", async () => {
    const body = `授予价格为 5.00 元/股。
前 1 个交易日均价为 20.00 元，授予价格占前 1 个交易日均价的 25.00%。
前 20 个交易日均价为 25.00 元，授予价格占前 20 个交易日均价的 20.00%。`;
    expect(await alarms(body)).toEqual([expect.stringMatching(/^warn price-floor/)]);
  });

  it("gets one warning when copying has lost many list numbers", async () => {
    expect(await alarms("一、甲。\n四、乙。\n七、丙。\n十、丁。\n十三、戊。")).toEqual([
      expect.stringMatching(/3 more/),
    ]);
  });
});

describe("a slip", () => {
  const buyback = `公司于 2021 年 3 月 1 日至 2021 年 6 月 1 日累计回购股份 1,000,000
股，最高成交价为 12.00 元/股，最低成交价为 9.00 元/股，成交总金额为 10,500,000.00 元。`;
  const cost =
    "摊销总费用\n（万元）\n2022 年\n（万元）\n2023 年\n（万元）\n2024 年\n（万元）\n800.00 300.00 400.00 100.00";
  const triggers =
    "解除限售期\t考核年度\t目标值\t触发值\n第一个解除限售期\t2022\t20%\t16%\n第二个解除限售期\t2023\t40%\t32%";

  it.each([
    ["the sum paid for a buy-back", buyback, "10,500,000", "15,500,000"],
    ["a cost table whose years stand one under another", cost, "400.00", "440.00"],
    ["a trigger", triggers, "16%", "26%"],
    ["a target given twice", `${TARGETS.stacked}\n预留部分的目标如下：\n${TARGETS.centred}`, "21%", "22%"],
    ["the end of the last tranche", SCHEDULES.stacked, "36 个月", "39 个月"],
    ["the money raised", "授予价格为 5.00 元/股。本计划募集资金 1,000.00 万元。", "1,000.00 万元", "1,100.00 万元"],
    ["a group's head count", `激励对象包括张甲，中层管理人员及骨干 30 人。\n${ALLOCATIONS.centred}`, "30 人", "39 人"],
  ])("is caught in %s", async (_, body, from, to) => {
    expect(await alarms(body)).toEqual([]);
    const { source, line } = edited(excerpt(body), from, to);
    expect(pointingAt(await complaintsAbout(source), line)).not.toEqual([]);
  });
});
