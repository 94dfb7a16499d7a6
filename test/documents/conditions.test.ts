import { expect, test } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import { documentsFor } from "../../src/documents/documents.ts";
import { loadTemplates } from "../../src/documents/templates/template-files.ts";
import { toMarkdown } from "../../src/writers/markdown.ts";
import { ALL_A, on } from "../support/ledger.ts";
import { planWith } from "../support/plans.ts";

const templates = await loadTemplates(DISK);

async function documents(target, changes = {}) {
  const plan = await planWith("sample", {
    "performance.metrics.profit": { name: "净利润", unit: "元" },
    "performance.targets": { 2025: target, 2026: target, 2027: target },
    "performance.results": { revenue: { 2023: "8亿", 2024: "12亿", 2025: "1199999999" }, profit: { 2025: "2亿" } },
    events: [on("2026-04-28", "assessment", { year: 2025, ratings: ALL_A })],
    ...changes,
  });
  const { jobs } = documentsFor(plan, { findings: [], templates });
  return (id) => toMarkdown(jobs.find((job) => job.document === id).compose()).replace(/\\|\*\*| /g, "");
}

const TERMS = ["plan", "appraisal-rules", "agreement"];
const RESULTS = ["conditions-announcement", "assessment-notice"];
const says = (read, ids, phrases) => {
  for (const text of ids.map(read)) expect(phrases.filter((phrase) => !text.includes(phrase))).toEqual([]);
};

test("either target will do, and a near miss is printed as a miss in the target's unit", async () => {
  const read = await documents({
    any: [
      { metric: "revenue", atLeast: "12亿" },
      { metric: "profit", atMost: "20000万" },
    ],
  });
  says(read, RESULTS, [
    "|11.9999亿元|未达成|",
    "不高于20,000万元|20,000.00万元|达成|",
    "满足其中之一即可，第2项已达成",
  ]);
});

test("trigger and target are a table of values and a table of payouts", async () => {
  const read = await documents({
    metric: "revenue",
    growthOver: [2023, 2024],
    trigger: "10%",
    target: "25%",
    triggerPayout: "60%",
  });
  says(read, TERMS, [
    "|2026年营业收入较2023年、2024年平均值的增长率|25%|10%|",
    "|An≤A＜Am|60%＋（A－An）÷（Am－An）×40%|",
  ]);
});

test("weighted completion rates", async () => {
  const read = await documents({
    weighted: [
      { metric: "revenue", target: "20亿", weight: "50%" },
      { metric: "profit", target: "1.6亿", weight: "50%" },
    ],
    tiers: [
      { completion: "100%", payout: "100%" },
      { completion: "80%", payout: "80%" },
    ],
  });
  says(read, TERMS, ["|2025年净利润|50%|1.6亿元|", "加权之和为业绩完成率（R）", "|80%≤R＜100%|80%|"]);
  says(read, RESULTS, ["完成率125.00%", "加权之和为92.4999%", "公司层面比例为80%"]);
});

test("a grant's own scale, the units' scale and the company's own conditions", async () => {
  const read = await documents(
    { metric: "profit", atLeast: "1亿" },
    {
      "first.ratings": [{ grade: "A", payout: ["70%", "100%"] }],
      "performance.unitRatings": [{ minScore: 70, payout: "score" }],
      "wording.extraConditions": ["填补回报措施得到履行。"],
      "wording.targetAdjustment": "发生重大重组的，可以调整目标。",
      events: [],
    },
  );
  says(read, TERMS, [
    "|个人层面比例|70%～100%|",
    "|单元层面比例|得分÷100|0%|",
    "填补回报措施得到履行。",
    "可以调整目标。",
  ]);
  expect(read("plan")).toContain("|个人层面比例|100%|80%|0%|");
  expect(read("agreement")).not.toContain("|个人层面比例|100%|80%|0%|");
});
