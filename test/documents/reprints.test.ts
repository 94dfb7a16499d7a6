import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";
import { DOCUMENT_KINDS } from "../../src/documents/kinds.ts";
import { papersOf } from "../support/documents.ts";
import { parseText, planData } from "../support/plans.ts";

const EXAMPLES = readdirSync(packagePath("examples")).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);
const WITH_THE_DRAFT = ["plan", "summary", "appraisal-rules", "esop-rules", "grantee-list"];
const AT_GRANT = ["agreement", "grant-notice"];

/** The file as someone would have typed it by the end of a day. */
function typedBy(whole, day) {
  const data = structuredClone(whole);
  const dropLater = (record = {}, ...fields) => {
    for (const field of fields) if ((record[field]?.to ?? record[field]) > day) delete record[field];
  };
  data.events = data.events?.filter(({ date }) => date <= day);
  dropLater(data.dates, ...Object.keys(data.dates ?? {}));
  for (const grant of data.awards.flatMap(({ grants }) => grants)) {
    if (grant.granted > day) delete grant.valuation;
    if (grant.reserve && grant.granted > day)
      for (const field of ["allocation", "roster", "price", "averages"]) delete grant[field];
    dropLater(grant, "granted", "registered", "lapsed");
  }
  for (const results of Object.values(data.performance?.results ?? {}))
    for (const year of Object.keys(results)) if (year >= day.slice(0, 4)) delete results[year];
  for (const key of Object.keys(data.records ?? {})) if (key !== "approval" && key > day) delete data.records[key];
  return data;
}

const load = async (data) => papersOf(await parseText(JSON.stringify(data)));

/** The mark of a failed check belongs to the build, not to the paper. */
const texts = (papers, isOfStep) =>
  Object.fromEntries(
    papers.samples
      .filter(isOfStep)
      .map((job) => [job.name.join("/"), papers.textOf(job).replace(/^> 未通过合规检查.*\n+/, "")]),
  );

async function expectReprintsUnchanged(data) {
  const today = await load(data);
  // A completion is signed weeks after its event, and rightly knows of them.
  const isEventPaper = ({ document }) =>
    document !== "repurchase-completion" && DOCUMENT_KINDS.find(({ id }) => id === document).step === "event";
  const grantDays = data.awards.flatMap(({ grants }) => grants.flatMap(({ granted }) => granted ?? []));
  const steps = [
    [data.plan.announced, ({ document }) => WITH_THE_DRAFT.includes(document)],
    ...[...new Set(grantDays)].map((day) => [day, ({ document }) => AT_GRANT.includes(document)]),
    ...[...new Set(data.events?.map(({ date }) => date))].map((day) => [
      day,
      (job) => isEventPaper(job) && job.name[0].startsWith(day),
    ]),
  ];
  for (const [day, isOfStep] of steps) {
    // A form for a grant that was not yet made is marked as a draft, and nobody signs it.
    const signed = Object.entries(texts(await load(typedBy(data, day)), isOfStep)).filter(
      ([, text]) => !text.includes("草稿"),
    );
    const reprinted = texts(today, (job) => signed.some(([name]) => name === job.name.join("/")));
    for (const [name, text] of signed) expect(reprinted[name], `${day} ${name}`).toBe(text);
    if (day === data.plan.announced) expect(signed.length).toBeGreaterThan(2);
  }
}

test.each(EXAMPLES)(
  "each paper of %s reprints as it was on its own day",
  (name) => expectReprintsUnchanged(planData(name)),
  60_000,
);

test.each([
  [
    "a reserve's holder above the cap",
    {
      "reserve.granted": "2025-11-03",
      "reserve.allocation": [{ id: "E1", name: "员工甲", role: "director", quantity: "40万" }],
      "first.allocation.0.priorShares": "380万",
      "company.shareCapital": "5亿",
    },
  ],
  [
    "the company's later loss of eligibility",
    { events: [{ date: "2026-04-20", type: "termination", price: "grant", companyIneligible: true }] },
  ],
  [
    "a unit's ratio given at an assessment",
    {
      "performance.results": { revenue: { 2024: "10亿", 2025: "11亿" } },
      "first.allocation.0.unit": null,
      events: [
        {
          date: "2026-04-28",
          type: "assessment",
          year: 2025,
          ratings: { E1: "A", E2: "B", E3: "C" },
          unitPayouts: { E1: "90%" },
        },
      ],
    },
  ],
])(
  "%s does not reach back into earlier papers",
  (_, changes) => expectReprintsUnchanged(planData("sample", changes)),
  60_000,
);

test("an agreement gives dates only where they are known on signing", async () => {
  const agreement = async (name, changes) => (await load(planData(name, changes))).read("agreement");
  expect(await agreement("sample")).not.toMatch(/即20\d\d年/);
  expect(await agreement("esop-life")).not.toMatch(/即20\d\d年/);
  expect(await agreement("sample", { "award.countFrom": "grant" })).toMatch(/即2026年/);
});
