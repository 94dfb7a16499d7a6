import { describe, expect, it } from "vitest";
import { importDraft } from "../../src/review/import.ts";
import { imported, inRows, OPENING, table, target } from "./import-support.ts";
import { asInput } from "./support.ts";

const [revenue, profit] = [{ metric: "营业收入" }, { metric: "净利润" }];
const growth = { ...revenue, growthOver: 2024 };

describe("a target in words", () => {
  it.each<[string, unknown]>([
    [
      "以2022-2024年营业收入均值为基数，2026年增长率不低于30%",
      { ...revenue, growthOver: [2022, 2023, 2024], atLeast: "30%" },
    ],
    ["2025年和2026年净利润合计达到9,000万元", { ...profit, sumFrom: 2025, atLeast: "9000万" }],
    ["2025-2026年平均净利润不少于1亿元", { ...profit, averageFrom: 2025, atLeast: "1亿" }],
    ["2026年营业收入同比增长8%以上", { ...revenue, growthOver: 2025, atLeast: "8%" }],
    ["2026年营业收入较2024年增长不低于20%，即不低于6亿元", { ...growth, atLeast: "20%" }],
    ["2026年末资产负债率不超过60%", { metric: "资产负债率", atMost: "60%" }],
    [
      "2026年公司实现营业收入不低于7亿元，或者净利润扭亏为盈",
      {
        any: [
          { ...revenue, atLeast: "7亿" },
          { ...profit, above: "0" },
        ],
      },
    ],
    [
      "达成下列任一条件：①2026年净利润不低于2亿元；②2026年营业收入不低于9亿元且净利润不低于1亿元。",
      {
        any: [
          { ...profit, atLeast: "2亿" },
          {
            all: [
              { ...revenue, atLeast: "9亿" },
              { ...profit, atLeast: "1亿" },
            ],
          },
        ],
      },
    ],
    [
      "以2024年为基数，2026年营业收入和净利润增长率均不低于15%",
      {
        all: [
          { ...growth, atLeast: "15%" },
          { ...profit, growthOver: 2024, atLeast: "15%" },
        ],
      },
    ],
    [
      "2026年净利润较2024年复合增长率不低于9%，且不低于同行业均值或对标企业75分位值",
      {
        all: [
          { ...profit, cagrOver: 2024, atLeast: "9%" },
          {
            any: [
              { ...profit, cagrOver: 2024, industryMean: true },
              { ...profit, cagrOver: 2024, peerPercentile: 75 },
            ],
          },
        ],
      },
    ],
  ])("%s", async (clause, expected) => {
    expect(await target(inRows(clause))).toEqual(expected);
  });

  it.each([
    "2026年营业收入增长率不低于20%",
    "2026年营业收入不低于20%",
    "2026年营业收入不低于6亿元，并视新药研发的进展酌情调整",
    "以2024年为基数，2025-2026年营业收入累计增长率不低于130%",
  ])("leaves out %s, and says where it stopped", async (clause) => {
    const { plan, notes } = await imported("各年度考核目标如下：", inRows(clause));
    expect(plan.performance?.targets).toBeUndefined();
    expect(notes).toMatch(/performance.targets: not understood.*\(line \d+: /);
  });

  it("takes the meaning of cumulative growth from the draft's formula", async () => {
    const rows = inRows("以2024年为基数，2025-2026年营业收入累计增长率不低于130%");
    const summed = { ...growth, sumFrom: 2025, atLeast: "130%" };
    expect(await target(rows, "注：累计增长率=（2025年收入+2026年收入）/2024年收入-1。")).toEqual(summed);
    expect(await target(rows, "注：累计增长率=2025年增长率+2026年增长率。")).toEqual({ ...summed, sumOf: "growth" });
  });
});

describe("a target with a payout table", () => {
  const levels = table(
    "行权期|考核年度|较2024年的营业收入增长率目标值（Am）|较2024年的营业收入增长率触发值（An）",
    "第一个行权期|2025|20%|10%",
    "第二个行权期|2026|40%|32%",
  );
  const payouts = (middle: string, range = "An≤A<Am"): string =>
    table("完成情况|公司层面比例", "A≥Am|X=100%", `${range}|${middle}`, "A<An|X=0");
  const steps = [
    { atLeast: "40%", payout: "100%" },
    { atLeast: "32%", payout: "70%" },
  ];

  it.each<[string, object | undefined]>([
    ["X=70%", { tiers: steps }],
    ["X=A/Am×100%", { trigger: "32%", target: "40%" }],
    ["X=（A-An）/（Am-An）*20%+80%", { trigger: "32%", target: "40%", triggerPayout: "80%" }],
    ["X=A×A/（Am×Am）", undefined],
    ["由董事会酌定", undefined],
  ])("between trigger and target: %s", async (middle, terms) => {
    expect(await target(levels, payouts(middle))).toEqual(terms && { ...growth, ...terms });
  });

  it("reads a range that a converter has cut at its less-than sign", async () => {
    expect(await target(levels, payouts("X=70%", "An≤AX=70%"))).toEqual({ ...growth, tiers: steps });
  });

  it("imports no trigger without its payout, and takes no result for a completion rate", async () => {
    expect(await target(levels)).toBeUndefined();
    expect(
      await target(
        inRows("2026年营业收入较2024年增长不低于30%"),
        table("增长率|公司层面比例", "A≥30%|100%", "20%≤A<30%|80%"),
      ),
    ).toBeUndefined();
  });

  const two = table(
    "行权期|考核年度|营业收入目标值（Am）（亿元）|净利润目标值（Bm）（亿元）",
    "第一个行权期|2025|8|1",
    "第二个行权期|2026|10|2",
  );
  const byCompletion = [
    { completion: "100%", payout: "100%" },
    { completion: "85%", payout: "completion" },
  ];

  it("joins two metrics as the bands do", async () => {
    const bands = (word: string): string =>
      table("完成情况|公司层面比例", `A≥Am${word}B≥Bm|100%`, `A≥Am×90%${word}B≥Bm×90%|60%`);
    const tiers = [
      { completion: "100%", payout: "100%" },
      { completion: "90%", payout: "60%" },
    ];
    expect(await target(two, bands("或"))).toEqual({
      any: [
        { ...revenue, target: "10亿", tiers },
        { ...profit, target: "2亿", tiers },
      ],
    });
    expect(await target(two, bands("且"))).toMatchObject({
      all: [{ tiers: [{ atLeast: "10亿" }, { payout: "60%" }] }, profit],
    });
    expect(await target(two)).toBeUndefined();
  });

  it.each([
    ["或", "any"],
    ["且", "all"],
  ])("joins two metrics' tables by a rule with %s", async (word, joiner) => {
    const metrics = table(
      "行权期|考核年度|营业收入目标值（Am）|营业收入触发值（An）|净利润目标值（Bm）|净利润触发值（Bn）",
      "第一个行权期|2025|8亿元|7亿元|2亿元|1亿元",
      "第二个行权期|2026|10亿元|9亿元|4亿元|3亿元",
    );
    const bands = ["A", "B"].flatMap((x) => [`${x}≥${x}m|X=100%`, `${x}n≤${x}<${x}m|X=80%`, `${x}<${x}n|X=0`]);
    const rule = `当A≥Am${word}B≥Bm时，X=100%；当A<An${word === "或" ? "且" : "或"}B<Bn时，X=0；当出现其他组合时，X=80%。`;
    const tiers = (most: string, least: string): object[] => [
      { atLeast: most, payout: "100%" },
      { atLeast: least, payout: "80%" },
    ];
    expect(await target(metrics, table("完成情况|比例", ...bands), rule)).toEqual({
      [joiner]: [
        { ...revenue, tiers: tiers("10亿", "9亿") },
        { ...profit, tiers: tiers("4亿", "3亿") },
      ],
    });
  });

  it("weights completion rates", async () => {
    const bands = table("完成率|公司层面比例", "P≥100%|100%", "85%≤P<100%|P", "P<85%|0");
    expect(await target(two, "完成率P=A/Am×60%+B/Bm×40%。", bands)).toEqual({
      weighted: [
        { ...revenue, target: "10亿", weight: "60%" },
        { ...profit, target: "2亿", weight: "40%" },
      ],
      tiers: byCompletion,
    });
  });

  it("reads bands from sentences, with completion as the draft defines it", async () => {
    const rows = inRows("2026年营业收入较2024年增长不低于30%");
    const bands =
      "若完成率不低于100%，则公司层面比例为100%；若完成率不低于85%但低于100%，则公司层面比例等于完成率；若完成率低于85%，则不得行权。";
    const terms = { ...growth, target: "30%", tiers: byCompletion };
    expect(await target(rows, bands, "完成率=实际营业收入/目标营业收入。")).toEqual({ ...terms, ratioOf: "amount" });
    expect((await imported("各年度考核目标如下：", rows, bands)).notes).toContain("does not define completion");
  });
});

describe("ratings", () => {
  const scale = async (...passages: string[]): Promise<unknown> =>
    (await imported("二、个人层面绩效考核要求", ...passages)).plan.performance?.ratings?.map(Object.values);

  it.each<[string, unknown]>([
    [
      table("考核结果|S/A|B-良好|C", "行权比例|100%|60%-80%|0"),
      [
        ["S", "100%"],
        ["A", "100%"],
        ["B", "良好", ["60%", "80%"]],
        ["C", "0%"],
      ],
    ],
    [
      table("考核得分|系数", "T≥90|1", "70≤T<90|T/100", "T<70|0"),
      [
        ["90", "100%"],
        ["70", "score"],
        ["0", "0%"],
      ],
    ],
    [
      "个人考核结果为合格的，当期期权可以行权；个人考核结果为不合格的，注销其当期可行权的期权。",
      [
        ["合格", "100%"],
        ["不合格", "0%"],
      ],
    ],
    ["个人考核结果为合格的，可按比例行权；个人考核结果为不合格的，当期期权由公司注销。", undefined],
    [table("考核得分|T>80|T≤80", "行权比例|100%|0"), undefined],
  ])("%s", async (passage, expected) => {
    expect(await scale(passage)).toEqual(expected);
  });

  it("keeps a unit's scale apart, and chooses none of two for people", async () => {
    const grades = (payout: string): string => table("考核结果|A|B", `行权比例|100%|${payout}`);
    const { plan, notes } = await imported(
      "二、部门层面考核",
      grades("50%"),
      "三、个人层面考核",
      "销售人员如下：",
      grades("70%"),
      "其他人员如下：",
      grades("0"),
    );
    expect(plan.performance).toEqual({
      unitRatings: [
        { grade: "A", payout: "100%" },
        { grade: "B", payout: "50%" },
      ],
    });
    expect(notes).toContain("performance.ratings: there are several scales");
  });
});

describe("other terms", () => {
  it("reads leavers by reason, and names those that it cannot", async () => {
    const { plan, notes } = await imported(
      "二、激励对象个人情况发生变化",
      "（一）激励对象辞职或被裁员的，尚未行权的期权由公司注销。",
      "（二）激励对象因工丧失劳动能力的，已获授的期权仍按原定程序进行，个人考核不再纳入行权条件；非因工丧失劳动能力的，尚未行权的期权作废。",
      "（三）有下列情形之一的，已获授的期权作废，公司可要求其返还已得收益：",
      "1、受贿或者泄露公司秘密。",
      "（四）激励对象退休的，其已获授的期权另行商定。",
    );
    const forfeit = { unvested: "forfeit" };
    expect(plan.leavers).toEqual({
      resignation: forfeit,
      layoff: forfeit,
      "work-injury": { unvested: "continue-unrated" },
      "other-incapacity": forfeit,
      misconduct: { ...forfeit, clawback: true },
    });
    expect(notes).toContain("leavers.retirement: the terms were not understood");
  });

  it.each<[string, unknown]>([
    ["2025年三季报披露之后", { report: "q3", year: 2025 }],
    ["2025年9月30日（含当日）后", "2025-09-29"],
  ])("assesses a reserve granted %s on later years", async (when, after) => {
    const { plan } = await imported(
      "预留部分的行权安排与首次授予部分一致。",
      "首次授予部分的考核目标如下：",
      inRows("2026年营业收入不低于6亿元"),
      `若预留部分在${when}授予，其考核目标如下：`,
      table(
        "行权期|业绩考核目标",
        "第一个行权期|2026年营业收入不低于6.5亿元",
        "第二个行权期|2027年营业收入不低于7亿元",
      ),
    );
    const { tranches, lateTranches } = plan.awards[0].grants[1];
    expect(tranches).toMatchObject([{ year: 2025 }, { year: 2026 }]);
    expect(lateTranches).toMatchObject({
      after,
      tranches: [{ year: 2026, target: { atLeast: "6.5亿" } }, { year: 2027 }],
    });
    expect(plan.performance.targets).toMatchObject({ 2026: { atLeast: "6亿" }, 2027: { atLeast: "7亿" } });
  });

  it.each([
    ["大于1", { floor: "1" }],
    ["为正数", { floor: 0 }],
    ["大于股票面值", undefined],
  ])("reads the floor from 须%s", async (words, adjustment) => {
    expect((await imported(`派息调整后，P仍须${words}。`)).plan.adjustment).toEqual(adjustment);
  });

  it("takes the reason for a self-set price, not the sentence that names the method", async () => {
    const reason = "同行业对研发人才的争夺日益激烈，公司为了留住骨干员工，在行权价格上给予适当折让。";
    const { plan } = await imported("行权价格采用自主定价方式。", "二、定价的合理性说明", reason);
    expect(plan.awards[0].pricing.selfSet).toEqual({ reason });
  });

  it("returns each value's source as data", async () => {
    const { sources } = await importDraft(asInput(OPENING));
    expect(sources.find(({ path }) => path.join(".") === "awards.0.price")).toMatchObject({
      place: { line: 3 },
      words: expect.stringContaining("行权价格为10.00元"),
    });
  });
});
