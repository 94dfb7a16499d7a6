import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { estimateCost } from "../../src/cost/cost.ts";
import { DISK } from "../../src/disk/host.ts";
import { packagePath } from "../../src/disk/package.ts";
import { documentsFor } from "../../src/documents/documents.ts";
import type { Condition, Plan, PlanFile } from "../../src/plan/model.ts";
import { loadPlan } from "../../src/plan/read/load.ts";
import { parsePlan } from "../../src/plan/read/parse.ts";
import { importDraft } from "../../src/review/import.ts";
import { reviewDraft } from "../../src/review/review.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { wanYuan } from "../../src/values/format.ts";
import { type Format, openWriter } from "../../src/writers/formats.ts";
import { templates } from "../support/trees.ts";
import { asInput, complaintsIn, said } from "./support.ts";

const EXAMPLES = readdirSync(packagePath("examples")).filter((name) => name.endsWith(".yaml"));

async function built(
  planFile: PlanFile,
  document: string,
  format: Format,
): Promise<{ file: string; bytes: Uint8Array; hasBlanks: boolean }> {
  const { jobs, blanks } = documentsFor(planFile.plan, {
    templates,
    findings: checkPlan(planFile).findings,
    only: [document],
  });
  const [job] = jobs.filter((candidate) => candidate.kind === "text");
  if (!job) throw new Error(`no ${document} was built`);
  const bytes = await (await openWriter(format, { host: DISK })).write(job.compose());
  return { file: `${document}.${format}`, bytes, hasBlanks: blanks().length > 0 };
}

/** Each test by its metric's name, however the conditions that must all hold are bracketed. */
function testsIn({ metric = "", any, all, ...test }: Condition, plan: Plan): unknown[] {
  if (all) return all.flatMap((part) => testsIn(part, plan));
  if (any) return [{ any: any.flatMap((part) => testsIn(part, plan)) }];
  const figures = JSON.parse(JSON.stringify(test, (_, node) => (node?.typed ? String(node.value) : node)));
  return [{ metric: plan.performance?.metrics?.[metric]?.name, ...figures }];
}

function keyFigures(plan: Plan): unknown {
  const { company, awards, performance } = plan;
  const cost = estimateCost(plan);
  const figures = {
    company: [company.name, company.shortName, company.code, company.board, company.shareCapital],
    term: plan.plan.termMonths,
    lastAverage: plan.plan.averages?.[1],
    awards: awards.map(({ instrument, sources, price, grants }) => ({
      instrument,
      sources,
      price,
      grants: grants.map(({ quantity, reserve = false, allocation, tranches, lateTranches }) => ({
        quantity,
        reserve,
        rows: reserve ? [] : allocation.map((row) => ["people" in row ? row.people : row.name, row.quantity]),
        schedules: [tranches, lateTranches?.tranches].map((schedule) =>
          schedule?.map(({ from, to, share, year }) => [from, to, share, year]),
        ),
        dividedOn: lateTranches?.after,
      })),
    })),
    targets: Object.entries(performance?.targets ?? {}).map(([year, condition]) => [year, testsIn(condition, plan)]),
    cost: [cost.total, ...cost.years.values()].map(wanYuan),
  };
  return JSON.parse(JSON.stringify(figures));
}

describe.each(EXAMPLES)("the draft built from %s", (name) => {
  const load = (): Promise<PlanFile> => loadPlan(DISK.folder, packagePath("examples", name));

  it.each(["docx", "pdf"] as const)("as %s has no fault but the plan's own, and imports back", async (format) => {
    const planFile = await load();
    const draft = await built(planFile, "plan", format);
    const known = checkPlan(planFile).findings.filter(({ status }) => status === "warn" || status === "fail");
    const lacksDeath = !/death/.test(readFileSync(planFile.file, "utf8"));
    const expected = [
      ...known.map(({ rule }) => rule),
      draft.hasBlanks && "draft-blank",
      lacksDeath && "draft-contents",
    ];
    const complaints = complaintsIn(await reviewDraft(draft, { plan: planFile }));
    expect(said(complaints.filter(({ rule }) => !expected.includes(rule)))).toEqual([]);
    expect(complaints.some(({ rule }) => rule === "draft-blank")).toBe(draft.hasBlanks);

    const imported = parse((await importDraft(draft)).yaml);
    Object.assign(imported.company, { ownership: planFile.plan.company.ownership, parValue: 1 });
    imported.plan.announced = planFile.plan.plan.announced;
    const { plan } = await parsePlan(asInput(JSON.stringify(imported), "imported.json"));
    expect(keyFigures(plan)).toEqual(keyFigures(planFile.plan));
  });

  it("has a summary that agrees with the plan", async () => {
    const planFile = await load();
    const complaints = complaintsIn(await reviewDraft(await built(planFile, "summary", "docx"), { plan: planFile }));
    expect(said(complaints.filter(({ rule }) => rule.startsWith("draft-") && rule !== "draft-blank"))).toEqual([]);
  });
});

it("locates a finding in a PDF by its page", async () => {
  const draft = await built(
    await loadPlan(DISK.folder, packagePath("examples", "zhongman-options.yaml")),
    "plan",
    "pdf",
  );
  const review = await reviewDraft(draft);
  const { location } = complaintsIn(review).findLast(({ rule }) => rule === "draft-blank") ?? {};
  expect(location).toMatchObject({
    page: review.passages.at(-1)?.location.page,
    quote: expect.stringContaining("待补"),
  });
  expect(review.passages[(location?.line ?? 0) - 1]?.text).toContain("待补");
  expect(review.passages[0]?.location.page).toBe(1);
});

describe("drafts of less usual plans", () => {
  type Data = ReturnType<typeof parse>;
  const halves = (first: number, second: number, year: number): object[] => [
    { from: first, to: first + 12, share: "50%", year },
    { from: second, to: second + 12, share: "50%", year: year + (second - first) / 12 },
  ];
  const sales = {
    id: "sales",
    name: "销售人员",
    quantity: "30万",
    allocation: [{ group: "销售骨干", people: 12, quantity: "30万" }],
  };
  const estimate = { date: "2026-06", spot: "24.80", volatility: "25%", rate: "2%" };

  it.each<[string, (plan: Data) => unknown]>([
    [
      "two classes of grantee",
      ({ awards }) =>
        awards[1].grants.splice(1, 0, {
          ...sales,
          tranches: halves(24, 36, 2027),
          estimate: { date: "2026-06", spot: "24.80" },
        }),
    ],
    [
      "three instruments",
      ({ awards }) =>
        awards.push({
          id: "two",
          instrument: "restricted-stock-2",
          sources: ["buyback"],
          price: "13.50",
          grants: [{ ...sales, name: undefined, tranches: halves(12, 24, 2026), estimate }],
        }),
    ],
    [
      "a year between tranches",
      ({ awards }) => Object.assign(awards[0].grants[0], { tranches: halves(12, 36, 2026), estimate }),
    ],
    [
      "longer blackouts than the law's",
      ({ plan }) => Object.assign(plan, { blackout: { annual: 20, quarterly: 7, forecast: 7 } }),
    ],
    [
      "targets as bare figures under the unit 亿元",
      ({ performance }) =>
        Object.assign(performance, {
          metrics: { revenue: { name: "营业收入", unit: "亿元" } },
          targets: Object.fromEntries(
            Object.keys(performance.targets).map((year, index) => [year, { metric: "revenue", atLeast: 8 + index }]),
          ),
        }),
    ],
    ["whole percentages", (plan) => Object.assign(plan, { conventions: { percentDecimals: 0 } })],
    ["a title that names no instrument", ({ plan }) => Object.assign(plan, { title: "第二期股权激励计划" })],
  ])("%s: has no fault, and imports the same grants", async (_, change) => {
    const source = readFileSync(packagePath("examples", "combined.yaml"), "utf8");
    const data = JSON.parse(JSON.stringify(parse(source, { schema: "failsafe" })));
    change(data);
    const planFile = await parsePlan(asInput(JSON.stringify(data), "plan.json"));
    const draft = await built(planFile, "plan", "docx");
    const complaints = complaintsIn(await reviewDraft(draft, { plan: planFile }));
    expect(said(complaints.filter(({ rule }) => !(draft.hasBlanks && rule === "draft-blank")))).toEqual([]);
    const openings = ({ awards }: Data): unknown =>
      awards.map(({ grants }: Data) =>
        grants.map(({ tranches }: Data) => tranches.map(({ from }: Data) => Number(from))),
      );
    expect(openings(parse((await importDraft(draft)).yaml))).toEqual(openings(data));
  });
});
