import { describe, expect, test } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import { documentsFor } from "../../src/documents/documents.ts";
import { DOCUMENT_IDS } from "../../src/documents/kinds.ts";
import { loadTemplates } from "../../src/documents/templates/template-files.ts";
import { historyVariables } from "../../src/documents/variables/company.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { toMarkdown } from "../../src/writers/markdown.ts";
import { IN_SHANGHAI, LATER_STEPS } from "../support/later-steps.ts";
import { AS_OPTIONS, planFileWith } from "../support/plans.ts";

async function documents(name, changes = {}, options = {}) {
  const planFile = await planFileWith(name, changes);
  const set = documentsFor(planFile.plan, {
    findings: checkPlan(planFile).findings,
    templates: await loadTemplates(DISK),
    ...options,
  });
  const jobs = set.jobs.filter((job) => job.kind === "text");
  const read = (document?, holder?) =>
    jobs
      .filter((job) => (document ?? job.document) === job.document && (holder ?? job.holder) === job.holder)
      .map((job) => toMarkdown(job.compose()).replace(/\\|\*\*|<\/?b>/g, ""))
      .join("\n");
  return { ...set, read };
}

const absent = (text, words) => words.filter((word) => !text.includes(word));
const present = (text, words) => words.filter((word) => text.includes(word));

const PASSED_ON = [
  { date: "2023-09-01", type: "departure", holder: "H4", reason: "resignation" },
  { date: "2023-12-01", type: "reallocation", holder: "H4", to: "H5", newcomer: { name: "员工戊" }, price: "6.00" },
];

describe("the plan's own terms on reserves and adjustment", () => {
  const Q3 = { report: "q3", year: 2025 };
  const LATE = { after: Q3, countFrom: "first-grant", tranches: [{ from: 24, to: 36, share: "100%", year: 2027 }] };

  test.each([
    [
      { "reserve.lateTranches": LATE },
      ["2025年第三季度报告披露后（含披露当日）", "自首次授予部分的授予登记完成之日起24个月"],
      [],
    ],
    [{ "reserve.grantBy": Q3 }, ["还应当在公司2025年第三季度报告披露前完成"], []],
    [{ adjustment: { floor: 1 } }, ["仍须高于1元"], ["仍须高于股票票面金额"]],
    [{ adjustment: { atFloor: "hold" } }, ["以股票票面金额为准"], ["仍须高于"]],
    [{ adjustment: { rights: "subscribed" } }, ["认购的股份一并限售"], []],
    [{ "award.dividends": "held" }, ["由公司代管", "不因派息而调整"], ["实际获派"]],
    [{}, ["不再另行扣除"], ["从回购价格中扣除"]],
    [{ "wording.extraLaws": ["甲规则", "《乙规则》"] }, ["《甲规则》《乙规则》等有关规定"], []],
  ])("%j", async (changes, said, unsaid) => {
    const draft = (await documents("sample", changes)).read("plan");
    expect([absent(draft, said), present(draft, unsaid)]).toEqual([[], []]);
  });

  test("the grant announcement has the valuation, net of the lock-up", async () => {
    const { read } = await documents("sample", {
      "first.estimate": { date: "2025-07", spot: "16.20" },
      "first.valuation": { spot: "18.05", lockUp: { discount: 3 } },
    });
    // 160万 × 8.15; and 160万 × 10 less 140万 × 3.
    expect([absent(read("plan"), ["1,304.00"]), absent(read("grant-announcement"), ["1,180.00"])]).toEqual([[], []]);
  });

  test("an ESOP's price is not reported as adjusted after the transfer", async () => {
    const { plan } = await planFileWith("sample", {
      "award.instrument": "esop",
      "awards.0.grants.1": null,
      events: ["2025-07-15", "2025-09-01"].map((date) => ({ date, type: "distribution", bonus: "0.5" })),
    });
    const steps = historyVariables({ plan }, plan.awards[0], "2026-08-01");
    expect(steps.filter(({ kind }) => kind === "adjusted").map(({ on }) => on)).toEqual(["2025年7月15日"]);
  });
});

const OPTION_LIFE = {
  ...AS_OPTIONS,
  "plan.title": "2025年股票期权激励计划",
  "performance.results": { revenue: { 2024: "10亿", 2025: "11亿" } },
  events: [
    { date: "2025-07-01", type: "distribution", cash: "0.1", bonus: "0.5" },
    { date: "2025-07-15", type: "decline", holder: "E2", quantity: 1000 },
    { date: "2025-09-01", type: "rights-issue", ratio: "0.3", price: "10", close: "16" },
    { date: "2026-04-28", type: "assessment", year: 2025, ratings: { E1: "A", E2: "B", E3: "C" } },
    { date: "2026-07-15", type: "exercise", holder: "E1", quantity: 1000, close: "20" },
    { date: "2026-08-03", type: "departure", holder: "E2", reason: "layoff" },
    { date: "2027-03-01", type: "consolidation", ratio: "0.5" },
    { date: "2027-08-02", type: "termination", reason: "经营环境变化" },
  ],
};

test.each([
  [
    "yueyang-restricted",
    ["896.875", "717.50", "3.00%", "46.16%", "6.55", "5.88", "5,022.50", "1,757.88", "144%", "102人", "国资", "任期"],
  ],
  ["zhongman-options", ["360.00", "40,000.01", "0.90%", "83.33%", "16.67%", "15.18", "38.50万吨"]],
  ["cosco-options", ["0.589%", "50.245%", "11,637.13", "5.18", "48.91%", "22.3%", "Mitsui & Co."]],
  ["zhongman-esop", ["570.00", "1.42%", "4,326.30", "1,351.97", "82.46%", "7.52", "风险提示"]],
])("the draft of %s prints the published figures", async (name, figures) => {
  expect(absent((await documents(name)).read("plan"), figures)).toEqual([]);
});

test("a draft has a heading for each item of Art. 9", async () => {
  const headings = (await documents("sample")).read("plan").match(/^#.*/gm).join();
  const items = [
    "实施目的",
    "确定依据和范围",
    "股票来源",
    "分配",
    "有效期",
    "确定方法",
    "授予条件",
    "授予程序",
    "调整方法",
    "会计处理",
    "变更程序",
    "终止程序",
    "异动",
    "争议",
    "权利义务",
    "回购注销",
  ];
  expect(absent(headings, items)).toEqual([]);
});

describe.each([
  [
    "options in 2025",
    "sample",
    OPTION_LIFE,
    ["解除限售", "限制性股票", "归属期", "回购", "股东大会", "监事会", "深圳", "国资", "持有人"],
  ],
  [
    "restricted stock in 2021",
    "stock-life",
    {},
    ["行权", "期权", "作废", "股东会", "深圳", "国资", "预留部分", "持有人"],
  ],
  ["type II stock", "star-type-two", {}, ["解除限售", "行权", "回购注销", "股东大会", "监事"]],
  ["a combined plan", "combined", {}, ["作废", "归属期", "上海", "股东大会"]],
  ["an ESOP", "esop-life", {}, ["解除限售", "行权", "激励对象", "限制性股票", "上海", "股东会"]],
])("%s", (_, name, changes, strangers) => {
  test("nothing is left over from another instrument, board or year", async () => {
    const { jobs, read } = await documents(name, changes);
    // These two answer a fixed list of questions, those that do not apply too.
    const lists = ["compliance-report", "self-check"];
    const SOURCE_QUESTION = "股票来源为定向发行或回购";
    const kinds = new Set(jobs.map(({ document }) => document).filter((document) => !lists.includes(document)));
    const found = [...kinds].flatMap((document) =>
      present(read(document).replace(SOURCE_QUESTION, ""), [
        ...strangers,
        "undefined",
        "null",
        "NaN",
        "{{",
        "。。",
        "，。",
        "的的",
      ]).map((word) => `${document}: ${word}`),
    );
    expect(found).toEqual([]);
  });

  test("no heading is empty", async () => {
    const { jobs } = await documents(name, changes);
    const empty = jobs
      .filter(({ kind }) => kind === "text")
      .flatMap((job) =>
        job
          .compose()
          .blocks.filter(
            (block, index, all) => block.kind === "heading" && (all[index + 1]?.level ?? 4) <= block.level,
          ),
      );
    expect(empty).toEqual([]);
  });
});

test("between them these plans make every kind of document", async () => {
  const sets = await Promise.all([
    documents("sample", OPTION_LIFE),
    documents("esop-life", { events: PASSED_ON }),
    documents("stock-life"),
    documents("whole-life"),
    documents("stock-life", { events: [{ date: "2021-04-30", type: "decline", holder: "E4" }] }),
    documents("sample", { events: [{ date: "2025-10-10", type: "amendment", changes: { "awards[0].price": "9" } }] }),
    documents("sample", { "reserve.lapsed": "2026-12-31" }),
    documents("esop-life", {}, { asOf: "2026-12-31" }),
    documents("combined", LATER_STEPS),
    documents("combined", { ...LATER_STEPS, ...IN_SHANGHAI }),
  ]);
  expect([...new Set(sets.flatMap(({ jobs }) => jobs.map(({ document }) => document)))].sort()).toEqual(
    [...DOCUMENT_IDS].sort(),
  );
});

test("a cross-reference follows its chapter when another drops out", async () => {
  const { read } = await documents("sample");
  for (const text of [read("plan"), read("summary")])
    expect(/## (第.+?章)　限制性股票的回购注销[\s\S]*按(第.+?章)的公式调整/.exec(text)[2]).toBe(
      /## (第.+?章)　调整方法/.exec(text)[1],
    );
  expect(/## (第.+?章)　调整方法/.exec(read("summary"))[1]).not.toBe("第九章");
});

test("a draft states nothing that the plan file does not give", async () => {
  const claims = ["公司不存在《", "激励对象不存在《", "公司承诺不为", "累计未超过公司"];
  expect(absent((await documents("sample")).read("plan"), claims)).toEqual([]);
  const unconfirmed = await documents("sample", { declarations: null, otherPlans: null });
  expect(present(unconfirmed.read("plan"), claims)).toEqual([]);
  expect(unconfirmed.blanks().map(({ field }) => field)).toEqual(
    expect.arrayContaining(["declarations", "otherPlans"]),
  );
  expect((await documents("combined")).read("plan")).not.toContain("【");
});

test("an agreement has the holder's own figures, and nobody else's", async () => {
  const { read } = await documents("sample", { "first.allocation.1.idNumber": "X1234567" });
  const agreement = read("agreement", "E2");
  expect(
    absent(agreement, [
      "员工乙",
      "X1234567",
      "400,000",
      "3,220,000.00",
      "叁佰贰拾贰万元整",
      "| 120,000 |",
      "| 160,000 |",
      "授予登记完成之日起12个月后",
      "虚假记载",
      "财务资助",
      "内幕交易",
    ]),
  ).toEqual([]);
  expect(present(agreement, ["员工甲", "员工丙", "1,000,000", "草稿"])).toEqual([]);
  expect(read().split("X1234567")).toHaveLength(2);
});

test("an agreement is a draft until the grant date is set, and is as on that date", async () => {
  expect(
    (await documents("sample", { "first.granted": null, "first.registered": null })).read("agreement", "E1"),
  ).toContain("草稿");
  // (16.10 − 0.10) ÷ 1.5, and 200,000 × 1.5. The later rights issue is not in it.
  expect(
    absent((await documents("sample", OPTION_LIFE)).read("agreement", "E3"), [
      "300,000份",
      "10.67元/股",
      "3,201,000.00",
    ]),
  ).toEqual([]);
});

test("notices show the working", async () => {
  const { read } = await documents("stock-life");
  expect(
    absent(read("adjustment-notice", "E2"), ["10,005 × (1 + 0.4)", "14,007", "(6.55 − 0.30) ÷ (1 + 0.4)", "4.46"]),
  ).toEqual([]);
  expect(
    absent(read("assessment-notice", "E2"), ["C（合格）", "4,201×100%×80%", "3,360", "841", "14,999.99万元"]),
  ).toEqual([]);
  expect(
    absent(read("forfeiture-notice", "E4"), [
      "10,780",
      "4.46×（1＋2.10%×744÷365）",
      "50,127.00",
      "伍万零壹佰贰拾柒元整",
    ]),
  ).toEqual([]);
  expect(absent(read("repurchase-announcement"), ["88,044.86", "由6.55元/股调整为4.46元/股"])).toEqual([]);
});

test("a meeting notice has its eight items", async () => {
  const notice = (await documents("esop-life")).read("meeting-notice", "H2");
  expect(
    absent(notice, [
      "一号会议室",
      "现场会议",
      "变更本员工持股计划的议案（须经出席份额的2/3",
      "召集人：",
      "候选人简历",
      "委托",
      "0755",
      "八、通知发出日期：2023年6月25日",
      "750,000.00份",
    ]),
  ).toEqual([]);
});

test("one event's documents can be had alone, by its place or its date", async () => {
  for (const event of ["1", "2021/7/15"]) {
    const { jobs } = await documents("stock-life", {}, { event });
    expect(jobs.filter(({ name }) => !name[0].startsWith("2021-07-15"))).toEqual([]);
    expect(jobs.map(({ document }) => document)).toEqual(
      expect.arrayContaining(["adjustment-announcement", "adjustment-notice", "step-resolution"]),
    );
  }
});

test("the compliance report shows waivers, gaps and what is left to counsel", async () => {
  const report = (
    await documents("cosco-options", { waivers: [{ rule: "reserve-cap", reason: "万股取整所致" }] })
  ).read("compliance-report");
  expect(
    absent(report, ["万股取整所致", "原为不符合", "第十五条", "缺少资料的事项", "内幕信息知情人自查", "《公司法》＊"]),
  ).toEqual([]);
});

test.each([
  ["8000", "不低于8,000万元"],
  ["8000万", "不低于8,000万元"],
])("a target of %s under the unit 万元 is printed with one 万", async (atLeast, printed) => {
  const changes = {
    "performance.metrics.revenue.unit": "万元",
    "performance.targets.2027": { metric: "revenue", atLeast },
  };
  const { read } = await documents("sample", changes, { only: ["plan"] });
  expect(read()).toContain(printed);
});

describe("terms on people and events", () => {
  const TERMS = {
    "plan.declined": "reallocate",
    "plan.nonCompeteMonths": 24,
    "plan.mayCancelTranche": true,
    "plan.changeOfControl": "meeting-if-restructured",
    "award.extraLock": { months: 6, share: "50%" },
    "shortfall.cancelled": "grant-plus-interest",
    "interest.basis": "deposit",
    "leavers.mutual": { unvested: "forfeit", price: "grant", clawback: true },
    "leavers.demotion": { unvested: "reduce", price: "grant" },
    "leavers.retirement": { unvested: "pro-rata", price: "grant" },
    "leavers.rehired": { unvested: "continue", rating: "optional" },
  };
  const SHARED = [
    "协商一致",
    "已经取得的全部收益",
    "新岗位",
    "占12个月的比例",
    "没有考核结果",
    "离职之日起24个月内",
    "可以取消该期",
    "所得股票的50%",
    "同期定期存款基准利率",
  ];

  test("the draft and the agreement word them, and only when the plan has them", async () => {
    const [withTerms, without] = [await documents("sample", TERMS), await documents("sample")];
    expect(absent(withTerms.read("plan"), [...SHARED, "或者调入预留", "构成重大资产重组"])).toEqual([]);
    expect(absent(withTerms.read("agreement", "E3"), SHARED)).toEqual([]);
    expect(present(without.read("plan") + without.read("agreement", "E3"), SHARED)).toEqual([]);
  });

  test.each([
    [
      { "plan.changeOfControl": "continue", "plan.ifDissolved": "terminate" },
      "照常实施；但合并、分立后公司不再存续的，本激励计划按终止程序终止实施。",
    ],
    [
      { "plan.changeOfControl": "continue", "plan.ifDissolved": "board-decides" },
      "不再存续的，由董事会决定是否变更或者终止",
    ],
    [{ "leavers.retirement": { unvested: "committee", decidedBy: "board", price: "grant" } }, "由董事会决定其获授的"],
    [{ "leavers.failed-appraisal": { unvested: "committee", price: "grant" } }, "被评定为个人层面考核不合格的，由"],
    [
      { "shortfall.ineligible": "grant-plus-interest" },
      "加利息回购注销；对该情形负有个人责任的激励对象，回购价格为授予价格。",
    ],
    [
      { "award.extraLock": { months: 120, share: "50%", countFrom: "first-grant", exception: "经公司同意的除外。" } },
      "自首次授予日起120个月内，激励对象不得转让或者质押每期解除限售所得股票的50%。经公司同意的除外。",
    ],
  ])("the draft words %j", async (changes, clause) => {
    expect((await documents("sample", changes)).read("plan")).toContain(clause);
    expect((await documents("sample")).read("plan")).not.toContain(clause);
  });

  test("notices give the figures, and a cancelled tranche does not end the plan", async () => {
    const events = [
      { date: "2026-01-05", type: "departure", holder: "E2", reason: "demotion", quantity: "30万" },
      { date: "2026-03-02", type: "departure", holder: "E3", reason: "retirement" },
      { date: "2026-03-10", type: "termination", year: 2027 },
    ];
    const { read } = await documents("sample", { ...TERMS, events });
    expect(absent(read("departure-notice", "E3"), ["3/12", "2028年3月2日"])).toEqual([]);
    expect(read("departure-notice", "E2")).toContain("300,000股");
    expect(read("departure-notice", "E2")).not.toContain("竞业限制");
    expect(read("cancellation-announcement")).toBe("");
    expect(read("forfeiture-notice", "E1")).toContain("董事会决定取消该期");
  });

  test("a holder who has taken over units is counted once", async () => {
    const events = [
      PASSED_ON[0],
      { date: "2023-12-01", type: "reallocation", holder: "H4", to: "H1" },
      { date: "2024-04-26", type: "assessment", year: 2023, ratings: { H1: 92, H2: 90, H3: 85 } },
    ];
    const { read } = await documents("esop-life", { events });
    expect(read("conditions-announcement").match(/员工甲.*/g)).toEqual([expect.stringContaining("175,000")]);
    expect(read("assessment-notice", "H1")).toContain("2023年12月1日受让的部分");
  });

  test("each side of an ESOP's transfer is told its own sum and not the other's name", async () => {
    const { read } = await documents("esop-life", { events: PASSED_ON });
    const [refund, receipt] = [read("reallocation-notice", "H4"), read("reallocation-notice", "H5")];
    expect(present(refund, ["250,000.00元", "员工戊"])).toEqual(["250,000.00元"]);
    expect(present(receipt, ["300,000.00元", "员工丁"])).toEqual(["300,000.00元"]);
  });
});
