import { describe, expect, test } from "vitest";
import { DISK } from "../../../src/disk/host.ts";
import { documentsFor } from "../../../src/documents/documents.ts";
import { loadTemplates } from "../../../src/documents/templates/template-files.ts";
import { definition } from "../../../src/plan/schema.ts";
import { toMarkdown } from "../../../src/writers/markdown.ts";
import { planWith, refusal } from "../../support/plans.ts";

const templates = await loadTemplates(DISK);
const FACTS = Object.keys(definition("StepRecord").properties.confirmed.properties);
const PAPERS = ["legal-opinion", "legal-checklist", "repurchase-announcement"];
const BOARD = { session: "第三届董事会第十次会议", directors: 9, related: 1, present: 8, votesFor: 8 };

const [GRANT, ADJUSTMENT, RELEASE, REPURCHASE] = ["2021-05-10", "2021-07-15", "2022-04-25", "2022-06-20"];
const LATER = "2024-06-28";
const STOCK = { name: "stock-life", board: "2021-03-25" };
const ESOP = { name: "esop-life", board: "2023-05-09", changes: { "esop.funding": "员工的合法薪酬" } };
const amended = (changes, date = LATER) => ({
  type: "amendment",
  date,
  changes,
  reason: "经营情况发生变化",
});
const adding = (event, at = 10) => ({ ...STOCK, changes: { [`events.${at}`]: event } });
const replacing = (changes) => ({ ...STOCK, changes });

/** An example in which one step's record is complete, but for `changes`. */
async function stepOf({ name, board, changes: ofPlan }, key, changes = {}) {
  const date = key === "approval" ? board : key;
  const record = {
    ...(key !== "approval" && { board: { ...BOARD, date } }),
    committee: { date, agrees: true },
    confirmed: Object.fromEntries(FACTS.map((fact) => [fact, true])),
    statements: {
      effect: "没有重大影响。",
      repurchaseFunds: "自有资金",
      concertParties: "不构成一致行动。",
      companyRegistration: "公司于2001年设立。",
    },
    papers: { "legal-opinion": { number: "示例意字第1号", date } },
  };
  const plan = await planWith(name, {
    boardMeeting: BOARD,
    [`records.${key}`]: record,
    "records.approval.counsel": { address: "示例路2号", head: "律师甲", lawyers: ["律师乙", "律师丙"] },
    "wording.lawFirm": "示例律师事务所",
    ...ofPlan,
    ...changes,
  });
  const set = documentsFor(plan, {
    findings: [],
    templates,
    only: PAPERS,
    event: key === "approval" ? undefined : key,
  });
  const jobOf = (id) => set.jobs.find(({ document }) => document === id);
  const { conclusions } = set.variablesOf(jobOf("legal-opinion")).step;
  return {
    conclusions,
    unconcluded: conclusions.filter(({ isFavourable }) => !isFavourable).map(({ id }) => id),
    text: (id = "legal-opinion") => toMarkdown(jobOf(id).compose()).replace(/[\s\\*]/g, ""),
    blanks: set.blanks,
    path: jobOf("legal-opinion").name.join("/"),
  };
}

/** For each kind of opinion, the conclusions that each fact carries. */
const STEP = { lawfulMeetings: "approval", recused: "approval", authorised: "approval", disclosed: "disclosure" };
const CHANGE = {
  lawfulMeetings: "approval harm",
  recused: "approval harm",
  disclosed: "harm disclosure",
  noHarm: "harm",
};
const OPINIONS = [
  [
    "a draft",
    STOCK,
    "approval",
    {
      goodStanding: "company harm",
      companyEligible: "company harm",
      contentsComplete: "contents harm",
      targetsReasonable: "targets harm",
      lawfulMeetings: "procedure harm",
      granteesEligible: "grantees harm",
      disclosed: "disclosure harm",
      lawfulFunds: "assistance harm",
      noHarm: "harm",
      recused: "harm recusal",
    },
  ],
  [
    "a grant",
    STOCK,
    GRANT,
    {
      ...STEP,
      companyEligible: "grant-conditions",
      granteesEligible: "grant-terms grant-conditions",
      sourcesChecked: "grant-terms",
    },
  ],
  ["an adjustment", STOCK, ADJUSTMENT, { ...STEP, sourcesChecked: "adjustment" }],
  [
    "a release",
    replacing({ "wording.extraConditions": "任职满一年。" }),
    RELEASE,
    {
      ...STEP,
      companyEligible: "conditions",
      granteesEligible: "conditions",
      sourcesChecked: "conditions",
      extraConditionsMet: "conditions",
    },
  ],
  [
    "a cancellation",
    {
      name: "combined",
      changes: {
        boardMeeting: { ...BOARD, related: 2, present: 7, votesFor: 7 },
        "plan.mayCancelTranche": true,
        events: [{ type: "termination", date: "2026-10-15", year: 2027, reason: "业务调整", price: "grant" }],
      },
    },
    "2026-10-15",
    { sourcesChecked: "cancellation" },
  ],
  ["a repurchase", STOCK, REPURCHASE, { ...STEP, sourcesChecked: "repurchase" }],
  [
    "an amendment",
    adding(amended({ "plan.termMonths": 60 })),
    LATER,
    { ...CHANGE, contentsComplete: "amendment harm" },
  ],
  [
    "a termination",
    adding({ type: "termination", date: LATER, reason: "经营环境变化", price: "grant" }),
    LATER,
    { ...CHANGE, sourcesChecked: "termination harm" },
  ],
  [
    "an ESOP's draft",
    ESOP,
    "approval",
    {
      goodStanding: "company",
      voluntary: "principles",
      noInsiderDealing: "principles",
      granteesEligible: "holders",
      lawfulFunds: "sources",
      contentsComplete: "management contents recusal financing",
      lawfulMeetings: "procedure",
      recused: "recusal",
      concertPartiesChecked: "concert",
      disclosed: "disclosure",
    },
  ],
  [
    "a state company's ESOP",
    { ...ESOP, changes: { ...ESOP.changes, "company.ownership": "local-state" } },
    "approval",
    { stateRulesMet: "state" },
  ],
  [
    "a change to an ESOP",
    { ...ESOP, changes: { events: [amended({ "plan.termMonths": 60 })] } },
    LATER,
    {
      ...CHANGE,
      authorised: "approval harm",
      holdersApproved: "approval harm",
    },
  ],
];

describe.each(OPINIONS)("the opinion on %s", (_, example, key, carried) => {
  test("concludes on every point, with no blank, once its record is complete", async () => {
    const { unconcluded, text } = await stepOf(example, key);
    expect(unconcluded).toEqual([]);
    expect(text()).not.toMatch(/待补|草稿/);
  });

  test.each(Object.entries(carried))("loses its conclusion without %s", async (fact, points) => {
    const field = `records.${key}.confirmed.${fact}`;
    const { conclusions, unconcluded, text, blanks } = await stepOf(example, key, { [field]: null });
    expect(unconcluded).toEqual(points.split(" "));
    const opinion = text();
    for (const { id, proposition } of conclusions)
      expect(opinion.includes(proposition), id).toBe(!unconcluded.includes(id));
    expect(blanks().some((blank) => blank.field?.endsWith(`confirmed.${fact}`))).toBe(true);
  });
});

test("every fact that an opinion rests on has been tried", async () => {
  const tried = new Set(OPINIONS.flatMap(([, , , carried]) => Object.keys(carried)));
  for (const [, example, key] of OPINIONS) {
    const fields = (await stepOf(example, key)).conclusions.flatMap(({ checks }) => checks.map(({ field }) => field));
    const facts = fields.flatMap((field) => field.match(/confirmed\.(\w+)/)?.[1] ?? []);
    expect(facts.filter((fact) => !tried.has(fact))).toEqual([]);
  }
});

describe("a breach", () => {
  const OVERPAID = { "events.3.price": "9.00" };

  test("is stated with its figures and article, though it is waived", async () => {
    const waivers = [{ rule: "repurchase-price", reason: "董事会已决定" }];
    const { unconcluded, text } = await stepOf(STOCK, REPURCHASE, { ...OVERPAID, waivers });
    expect(unconcluded).toEqual(["repurchase"]);
    expect(text()).toMatch(/2022年6月20日以每股9\.00元回购.*不符合《管理办法》第二十六条的规定/);
    expect(text("repurchase-announcement")).toMatch(/示例律师事务所认为：本次事项已取得.*不符合要求.*9\.00元/);
    expect(text("legal-checklist")).toMatch(/9\.00元[^|]*字段：events\[3\]\.price\|不符合/);
  });

  test("touches neither an earlier opinion nor that on a later repurchase", async () => {
    for (const key of ["approval", RELEASE]) {
      const [lawful, breached] = [await stepOf(STOCK, key), await stepOf(STOCK, key, OVERPAID)];
      expect(breached.text()).toBe(lawful.text());
    }
    expect((await stepOf(STOCK, "2023-06-15", OVERPAID)).unconcluded).toEqual([]);
  });

  test("in publicity is no matter for the draft's opinion, which came before it, but is for the grant's", async () => {
    const short = { "dates.publicity.to": "2021-03-30" };
    expect((await stepOf(STOCK, "approval", short)).unconcluded).toEqual([]);
    expect((await stepOf(STOCK, GRANT, short)).text()).toContain("公示5天");
  });

  test("in a draft also withholds the conclusion that nothing is unlawful", async () => {
    const { unconcluded, text } = await stepOf(STOCK, "approval", { "award.price": "6.00" });
    expect(unconcluded).toEqual(["price", "harm"]);
    expect(text()).toContain("不符合《管理办法》第二十三条的规定");
  });

  test.each([
    ["a grant on a Sunday", "2021-05-09", { "first.granted": "2021-05-09" }, "grant-day", "不是交易日"],
    ["a motion that was lost", GRANT, { [`records.${GRANT}.board.votesFor`]: 4 }, "approval", "未获董事会通过"],
    [
      "a fact that is denied",
      GRANT,
      { [`records.${GRANT}.confirmed.companyEligible`]: false },
      "grant-conditions",
      "不成立",
    ],
    [
      "a lower price",
      LATER,
      { "events.10": amended({ "awards[0].price": "4.00" }) },
      "amendment harm",
      "由4.46元降至4.00元",
    ],
  ])("such as %s is stated", async (_, key, changes, points, words) => {
    const { unconcluded, text } = await stepOf(STOCK, key, changes);
    expect(unconcluded).toEqual(points.split(" "));
    expect(text()).toContain(words);
  });
});

test("a repurchase that the shareholders have not delegated is said to await them", async () => {
  const { unconcluded, text } = await stepOf(STOCK, REPURCHASE, {
    [`records.${REPURCHASE}.confirmed.authorised`]: false,
  });
  expect(unconcluded).toEqual([]);
  expect(text()).toContain("尚需提交股东大会审议");
});

test("an opinion that is dated before the board met has no conclusion on the approval", async () => {
  const { unconcluded } = await stepOf(STOCK, GRANT, { [`records.${GRANT}.papers.legal-opinion.date`]: "2021-05-09" });
  expect(unconcluded).toEqual(["approval"]);
});

test("a meeting of shareholders that has been held must have its votes", async () => {
  const { conclusions } = await stepOf(STOCK, REPURCHASE, { [`records.${REPURCHASE}.shareholders.date`]: REPURCHASE });
  expect(conclusions[0]).toMatchObject({ conclusion: null, field: expect.stringMatching(/shareholders\.motions$/) });
});

test("a rule that gave no verdict is no pass", async () => {
  const { conclusions } = await stepOf(STOCK, "approval", { boardMeeting: null });
  expect(conclusions.find(({ id }) => id === "recusal")).toMatchObject({ conclusion: null, field: "boardMeeting" });
});

test("a warning is for counsel to weigh, and counsel's words cure no breach", async () => {
  const selfSet = { "award.price": "6.00", "award.pricing.selfSet": { reason: "留住人才。", adviser: "示例证券" } };
  const judged = { "records.approval.judgements": { price: "自主定价已履行规定的程序。" } };
  const priceOf = async (changes) =>
    (await stepOf(STOCK, "approval", changes)).conclusions.find(({ id }) => id === "price");
  expect(await priceOf(selfSet)).toMatchObject({ conclusion: null, field: "records.approval.judgements.price" });
  expect((await priceOf({ ...selfSet, ...judged })).conclusion).toBe("自主定价已履行规定的程序");
  expect(await priceOf({ "award.price": "6.00", ...judged })).toMatchObject({ conclusion: null, isBreach: true });
  expect(await refusal(() => priceOf({ "records.approval.judgements": { prices: "同意" } }))).toMatch(
    /"prices".*price/,
  );
});

test("articles are numbered as on the opinion's own day", async () => {
  const signed = (date) => stepOf(STOCK, "2024-04-25", { "records.2024-04-25.papers.legal-opinion.date": date });
  expect((await signed("2025-03-26")).text()).toContain("已经成就，符合《管理办法》第四十七条");
  expect((await signed("2025-03-27")).text()).toContain("已经成就，符合《管理办法》第四十五条");
});

test("a tranche is not said to be free before its lock-up ends, nor met when its target is missed", async () => {
  expect((await stepOf(STOCK, RELEASE)).text()).toContain(
    "除须待限售期届满外，3名激励对象所获限制性股票第一个解除限售期",
  );
  expect((await stepOf(STOCK, "2023-04-25")).text()).toContain(
    "本所律师认为，限制性股票第二个解除限售期的解除限售条件未成就",
  );
});

test("an amended price is compared with the adjusted one", async () => {
  const { text } = await stepOf(adding(amended({ "awards[0].price": "6.00" })), LATER);
  expect(text()).toContain("|4.46|6.00|");
});

test("each step's opinion is in its folder, and is signed by whoever was last named", async () => {
  const change = { [`records.${ADJUSTMENT}.counsel.lawyers`]: ["律师丁"] };
  const [draft, grant, release] = await Promise.all(
    ["approval", GRANT, RELEASE].map((key) => stepOf(STOCK, key, change)),
  );
  expect([draft.path, grant.path]).toEqual(["2021-03-26_草案审议/法律意见书", "2021-05-10_首次授予/法律意见书"]);
  expect(grant.text().match(/律师[甲乙丙丁]/g)).toEqual(["律师甲", "律师乙", "律师丙"]);
  expect(release.text().match(/律师[甲乙丙丁]/g)).toEqual(["律师甲", "律师丁"]);
});
