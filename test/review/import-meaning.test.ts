// Wordings that are easily read as something else, or dropped without a word.

import { describe, expect, it } from "vitest";
import { imported, inRows, table, target } from "./import-support.ts";

const [revenue, profit] = [{ metric: "营业收入" }, { metric: "净利润" }];
const both = [
  { ...revenue, atLeast: "9亿" },
  { ...profit, atLeast: "1亿" },
];
const IN_COLUMNS = table(
  "行权期|年度|营业收入|净利润",
  "第一个行权期|2025|8亿元|0.8亿元",
  "第二个行权期|2026|9亿元|1亿元",
);
const html = (...rows) =>
  `<table>${rows.map((row) => `<tr><td>${row.replaceAll("|", "</td><td>")}</td></tr>`).join("")}</table>`;

describe("several metrics", () => {
  it.each([
    ["任意一项指标未完成的，当期期权注销。", { all: both }],
    ["任意一项指标完成的，即可行权。", { any: both }],
    ["两项指标均未达成的，当期期权注销。", { any: both }],
    ["任一年度公司未达到目标的，当期期权注销。", undefined],
  ])("are joined by: %s", async (sentence, wanted) => {
    expect(await target(IN_COLUMNS, sentence)).toEqual(wanted);
  });

  it("keep their names before a figure that looks like the first item of a list", async () => {
    expect(await target(inRows("2026年营业收入达到9亿元或净利润达到1.4亿元"))).toEqual({
      any: [both[0], { ...profit, atLeast: "1.4亿" }],
    });
  });

  it("are joined by the word that ends a row", async () => {
    const rows = table(
      "行权期|业绩考核目标",
      "第一个行权期|2025年营业收入不低于8亿元；或",
      "|2025年净利润不低于0.8亿元",
      "第二个行权期|2026年营业收入不低于9亿元；或",
      "|2026年净利润不低于1亿元",
    );
    expect(await target(rows)).toEqual({ any: both });
  });

  it("do not take 未同时达到 for 达到", async () => {
    const levels = table(
      "行权期|年度|营业收入（A）||净利润（B）|",
      "||目标值（Am）|触发值（An）|目标值（Bm）|触发值（Bn）",
      "第一个行权期|2025|8亿元|7亿元|2亿元|1亿元",
      "第二个行权期|2026|10亿元|9亿元|4亿元|3亿元",
    );
    const bands = table("完成情况|行权比例", "A≥Am且B≥Bm|100%", "A≥An且B≥Bn，但未同时达到目标值|70%", "A<An或B<Bn|0");
    const tiers = (high, low) => [
      { atLeast: high, payout: "100%" },
      { atLeast: low, payout: "70%" },
    ];
    expect(await target(levels, bands)).toEqual({
      all: [
        { ...revenue, tiers: tiers("10亿", "9亿") },
        { ...profit, tiers: tiers("4亿", "3亿") },
      ],
    });
  });
});

describe("what is said once for a table", () => {
  const RATES = table("行权期|年度|目标增长率", "第一个行权期|2025|10%", "第二个行权期|2026|20%");

  it.each([
    ["本计划对净利润增长率进行考核，基期为2024年：", { ...profit, growthOver: 2024, atLeast: "20%" }],
    ["本计划对净利润增长率进行考核，基数为2023年与2024年的较高者：", undefined],
    ["本计划对净利润增长率、营业收入增长率进行考核，基期为2024年：", undefined],
  ])("%s", async (introduction, wanted) => {
    expect(await target(introduction, RATES)).toEqual(wanted);
  });

  it("names the metric beside the bands, whose ranges a converter has cut", async () => {
    const levels = table(
      "行权期|年度|目标值（Am）|触发值（An）",
      "第一个行权期|2025|8亿元|7亿元",
      "第二个行权期|2026|10亿元|9亿元",
    );
    const bands = table("考核指标|完成度|行权系数M", "净利润（A）|A≥Am|M=100%", "|An≤AM=A/Am|M=A/Am", "|AM=0|M=0");
    expect(await target(levels, "行权比例如下：", bands)).toEqual({ ...profit, trigger: "9亿", target: "10亿" });
  });

  it.each([
    ["以2024年净利润1.2亿元为基数，2026年增长率不低于20%", { ...profit, growthOver: 2024, atLeast: "20%" }],
    ["以2024年为基数，2025-2026年净利润复合增长率不低于20%", { ...profit, cagrOver: 2024, atLeast: "20%" }],
  ])("or in a cell: %s", async (cell, wanted) => {
    expect(await target(inRows(cell))).toEqual(wanted);
  });

  it("defines completion by amounts", async () => {
    const row = inRows("以2024年为基数，2026年营业收入增长率不低于20%");
    const bands = "P达到100%的，行权比例为100%；P不低于90%而不足100%的，行权比例等于P；P不足90%的，不得行权。";
    expect(await target(row, "其中，P=当年实际营业收入÷当年目标营业收入。", bands)).toMatchObject({
      ratioOf: "amount",
      tiers: [
        { completion: "100%", payout: "100%" },
        { completion: "90%", payout: "completion" },
      ],
    });
  });

  it("defines a metric", async () => {
    const note = "“净利润”指经审计的扣除非经常性损益后的净利润。";
    const { plan } = await imported(
      "一、公司层面业绩考核要求",
      inRows("2026年净利润不低于1亿元"),
      `注：1、${note}2、目标不是承诺。`,
    );
    expect(Object.values(plan.performance.metrics)).toEqual([
      { name: "营业收入", unit: "元" },
      { name: "净利润", note, unit: "元" },
    ]);
  });
});

describe("a row that a page break has cut", () => {
  const [HEADER, FIRST] = ["行权期|业绩考核目标", "第一个行权期|2025年营业收入不低于5亿元"];

  it.each([
    ["in its label", "第二个行|2026年营业收入不低于9亿元或净利", "权期|润不低于1亿元"],
    ["before a figure", "第二个行权期|2026年营业收入不低于9亿元或净利润不低于", "|1亿元"],
    ["in a list", "第二个行权期|满足下列条件之一：1、2026年营业收入不低于9亿元；", "|2、2026年净利润不低于1亿元"],
  ])("%s is whole again", async (_, above, below) => {
    const runningHeader = "示例科技股份有限公司 2025年股票期权激励计划（草案）";
    expect(await target(html(HEADER, FIRST, above), html(below))).toEqual({ any: both });
    if (below.startsWith("|"))
      expect(await target(html(HEADER, FIRST, above), runningHeader, html(HEADER, below))).toEqual({ any: both });
  });
});

describe("a scale", () => {
  const scaleIn = async (heading, ...passages) => {
    const { performance = {} } = (await imported(heading, ...passages)).plan;
    const scale = performance[heading.includes("个人") ? "ratings" : "unitRatings"];
    return scale?.map(({ grade, payout }) => `${grade} ${payout}`).join();
  };

  it.each([
    ["考核结果分为三档，其中“A”“B”对应行权比例100%，“C”对应0%。", "A 100%,B 100%,C 0%"],
    ["绩效须达到B级及以上，方具备当期行权资格；否则当期期权注销。", "B及以上 100%,B以下 0%"],
    ["被评为“合格”的，可按公司层面行权比例行权；被评为“不合格”的，不具备当期行权资格。", "合格 100%,不合格 0%"],
    ["绩效分为“达标”与“未达标”，对应的行权比例分别为100%和0%。", "达标 100%,未达标 0%"],
    ["两次均为B及以上的，可行权100%；有一次为C且无D的，可行权70%；任一次为D的，不得行权。", undefined],
    [table("考核结果|A|B", "行权比例|100%|50%-80%，具体由委员会确定"), "A 100%,B 50%,80%"],
    ["考核结果为一级、二级的，可以全部行权；为三级的，由公司注销。", "一级 100%,二级 100%,三级 0%"],
    [table("考核结果|Ⅰ档|3.25及以下", "行权系数|β=1|β=0"), "Ⅰ档 100%,3.25及以下 0%"],
    [table("考核结果|A|B", "N|100%|40%"), "A 100%,B 40%"],
    [table("考核结果|A|B", "高管行权比例|100%|50%", "其他人员行权比例|100%|80%"), undefined],
  ])("of people: %s", async (words, wanted) => {
    expect(await scaleIn("二、个人层面绩效考核要求", words)).toBe(wanted);
  });

  it("of units is read from sentences", async () => {
    const words = "所在经营单位考评为“优秀”的，系数为100%；为“一般”的，系数为65%；为“较差”的，系数为0。";
    expect(await scaleIn("二、经营单位层面考核要求", words)).toBe("优秀 100%,一般 65%,较差 0%");
  });
});

describe("a reserve", () => {
  const schedule = (...shares) =>
    table(
      "行权期|行权时间|行权比例",
      ...shares.map(
        (share, index) =>
          `第${"一二"[index]}个行权期|自预留授予日起${12 * index + 12}个月后的首个交易日起至${12 * index + 24}个月内的最后一个交易日止|${share}`,
      ),
    );
  const reserveIn = async (...passages) => (await imported(...passages)).plan.awards[0].grants[1];
  const sharesOf = ({ tranches }) => tranches.map(({ share }) => share).join();
  const LATE = ["若预留部分在2025年三季报披露之后授予，行权安排如下表所示：", schedule("30%", "70%")];

  it.each([
    [["若预留部分在2025年三季报披露之前授予，则与首次授予部分的行权安排一致。"], "50%,50%"],
    [["若预留部分在2025年三季报披露之前授予，行权安排如下表所示：", schedule("40%", "60%")], "40%,60%"],
  ])("keeps its early and its late schedule apart", async (early, shares) => {
    const reserve = await reserveIn(...early, ...LATE);
    expect([sharesOf(reserve), sharesOf(reserve.lateTranches)]).toEqual([shares, "30%,70%"]);
  });

  it("does not take the late schedule for an early one that is not given", async () => {
    expect((await reserveIn(...LATE)).tranches).toBeUndefined();
  });

  it.each([
    "预留期权应在2025年第三季度报告披露前授出，否则失效。",
    "预留期权的授出时间不晚于2025年第三季度报告披露日，逾期则失效。",
    "若预留部分在2025年第三季度报告披露之后授予，则预留权益失效。",
  ])("has a deadline: %s", async (sentence) => {
    expect((await reserveIn(sentence)).grantBy).toEqual({ report: "q3", year: 2025 });
  });

  it("is priced when it is granted", async () => {
    expect((await reserveIn("预留期权的行权价格届时由董事会确定。")).pricing).toEqual({ basis: "at-grant" });
  });
});

describe("leavers", () => {
  it.each([
    [
      "激励对象因工丧失劳动能力的，其尚未行权的期权不做处理，个人考核不再纳入行权条件。激励对象因自身缘故不能工作的，其尚未行权的期权由公司注销。",
      { "work-injury": { unvested: "continue-unrated" } },
    ],
    [
      "激励对象辞职的，已获准行权但尚未行权的期权可保留行权权利，其余由公司注销。",
      { resignation: { unvested: "forfeit", vested: "keep" } },
    ],
    [
      "激励对象退休的，董事会可以决定其期权按照退休前的程序进行。",
      { retirement: { unvested: "committee", decidedBy: "board" } },
    ],
    [
      "激励对象渎职的，其已行权的期权不做变更，尚未行权的由公司注销。公司还可按照法律规定进行追偿。",
      { misconduct: { unvested: "forfeit" } },
    ],
  ])("%s", async (clause, wanted) => {
    expect((await imported("一、激励对象个人情况发生变化", clause)).plan.leavers).toEqual(wanted);
  });
});

describe("a self-set price", () => {
  const METHOD = "行权价格采取自主定价方式。";
  const selfSetIn = async (...passages) => {
    const { plan, notes } = await imported(METHOD, ...passages);
    return { ...plan.awards[0].pricing?.selfSet, notes };
  };

  it("has an adviser only where the draft names one", async () => {
    expect((await selfSetIn("公司聘请示例证券股份有限公司担任独立财务顾问。")).adviser).toBe("示例证券股份有限公司");
    expect((await selfSetIn("公司已聘请独立财务顾问示例咨询有限公司发表意见。")).adviser).toBe("示例咨询有限公司");
    const unnamed = await selfSetIn("公司已聘请独立财务顾问发表意见。");
    expect(unnamed.adviser).toBeUndefined();
    expect(unnamed.notes).toContain("the adviser's name was not found");
  });

  it("has every paragraph of its reason", async () => {
    const reason = [
      "如此定价的目的是留住研发团队，并使激励的力度与考核的难度大体相称。",
      "近三年，同业对此类人才的争夺不断加剧。",
    ];
    expect((await selfSetIn("（三）定价的合理性说明", ...reason, "（四）其他", "无。")).reason).toBe(reason.join("\n"));
  });
});

describe("what a table pays", () => {
  const LEVELS = table(
    "行权期|年度|营业收入目标值|营业收入触发值",
    "第一个行权期|2025|8亿元|7亿元",
    "第二个行权期|2026|10亿元|9亿元",
  );

  it.each([
    ["奋斗目标|基本目标", "完成奋斗目标的，行权系数为100%；仅完成基本目标的，行权系数为80%。"],
    ["A级目标|B级目标", "完成A级目标的，行权比例为100%；未完成A级目标但完成B级目标的，行权比例为百分之八十。"],
    ["第一档行权系数1.0|第二档行权系数0.8", "未达标的，由公司注销。"],
  ])("is read from levels that have names: %s", async (names, sentence) => {
    const rows = [1, 2].map(
      (n) => `第${"一二"[n - 1]}个行权期|${2024 + n}年净利润不低于${2 * n}亿元|${2024 + n}年净利润不低于${n}亿元`,
    );
    expect((await target(table(`行权期|${names}`, ...rows), sentence)).tiers).toEqual([
      { atLeast: "4亿", payout: "100%" },
      { atLeast: "2亿", payout: "80%" },
    ]);
  });

  it("is read from a range that gives its upper bound first", async () => {
    const bands =
      "营业收入达到当年目标的，行权比例为100%；未达到当年目标但不低于目标的85%的，行权比例为实际值与目标值之比。";
    expect((await target(inRows("2026年营业收入不低于9亿元"), bands)).tiers).toEqual([
      { completion: "100%", payout: "100%" },
      { completion: "85%", payout: "completion" },
    ]);
  });

  it("is read from bands that follow it at once", async () => {
    const bands = table("完成情况|达到目标值|达到触发值但未达到目标值|未达到触发值", "行权比例|100%|80%|0%");
    expect((await target(LEVELS, bands)).tiers).toEqual([
      { atLeast: "10亿", payout: "100%" },
      { atLeast: "9亿", payout: "80%" },
    ]);
  });

  it.each([
    [
      "steps that a sentence joins by a line",
      table(
        "行权期|年度|净利润目标值（行权比例100%）|净利润触发值（行权比例60%）",
        "第一个行权期|2025|8亿元|7亿元",
        "第二个行权期|2026|10亿元|9亿元",
      ),
      "介于两者之间的，行权比例按线性插值计算。",
    ],
    [
      "bands in words that are not understood",
      IN_COLUMNS,
      "两项指标须同时满足。",
      table("情况|行权比例", "甲乙俱全|100%", "缺甲|50%"),
    ],
    ["a score that pays in part", IN_COLUMNS, "两项指标须同时满足。", table("得分|K=100|K=60", "行权比例|100%|60%")],
    [
      "a best result that would not earn the whole",
      table(
        "行权期|业绩考核目标|行权比例",
        "第一个行权期|2025年净利润不低于2亿元|60%",
        "|2025年净利润不低于1亿元|40%",
        "第二个行权期|2026年净利润不低于4亿元|60%",
        "|2026年净利润不低于3亿元|40%",
      ),
    ],
  ])("is left out with %s", async (_, ...passages) => {
    expect(await target(...passages)).toBeUndefined();
  });
});

it.each([
  ["前1个交易日股票交易均价的80%，为每股8.00元。", "must not be typed as averages"],
  ["销售人员另按任务完成率考核，完成八成以上的，行权比例为80%。", "a scale of their own"],
  ["若预留部分在三季度报告披露（含当日）前授予，安排不变。", "counts the day of the report as early"],
  ["三、业务单元层面业绩考核要求", "business units are appraised too"],
  ["本计划授予时的业绩条件为：", "the target for the grant itself"],
  ["公司层面行权比例的计算结果向下取整。", "rounds the company's payout"],
  ["预留部分较晚授予的，2026年至2027年累计收入不低于20亿元。", "the reserve's targets stand in a sentence"],
  ["激励对象连续两年考核为C的，按D处理。", "a further condition on each person"],
  ["每批股票另有6个月的额外限售期。", "an extra lock-up"],
  ["董事会以授予日收盘价为基准，最终确定行权价格。", "only the lowest"],
])("names a term that it does not import: %s", async (sentence, note) => {
  expect((await imported(sentence)).notes).toContain(note);
  expect((await imported()).notes).not.toContain(note);
});
