import { describe, expect, test } from "vitest";
import { check } from "../../src/actions/check.ts";
import { status } from "../../src/actions/status.ts";
import { STATUSES } from "../../src/rules/finding.ts";
import { COMPANY, grantOf, hostWith, person, planOf } from "../support/company.ts";
import { refusal } from "../support/plans.ts";

const naming = (...files) => ({ otherPlans: files.map((file) => ({ file })) });
const OLD_ROWS = [person("E1", "员工甲", 600_000), person("E2", "员工乙", 400_000)];
const NEW_ROWS = [person("E1", "员工甲", 500_000), person("E3", "员工丙", 300_000)];
const older = (more = {}, rows = OLD_ROWS, year = 2024) => planOf(year, rows, more);
const newer = (more = {}, rows = NEW_ROWS) => planOf(2025, rows, { ...naming("old.yaml"), ...more });

async function judged(old, plan = newer(), more = {}) {
  const report = await check(hostWith({ "plan.yaml": plan, "old.yaml": old, ...more }), "plan.yaml", {});
  const worst = (id) =>
    report.findings
      .filter(({ rule }) => rule === id)
      .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status))[0];
  const notes = report.notes.map(({ en }) => en).join("\n");
  return { total: worst("total-cap"), one: worst("individual-cap"), files: worst("other-plans"), notes };
}

const leaves = (date, holder = "E1") => ({ date, type: "departure", holder, reason: "resignation" });
const bonus = (date) => ({ date, type: "distribution", bonus: "0.5" });
const exercise = (date, close, holder = "E1") => ({ date, type: "exercise", holder, quantity: 10_000, close });
const reserve = (more = {}, rows = []) =>
  grantOf(rows, {
    id: "reserve",
    reserve: true,
    quantity: 200_000,
    allocation: rows.length > 0 ? rows : undefined,
    ...more,
  });

describe("what another plan counts", () => {
  test.each([
    ["all that is held", older(), 1_000_000, 1_100_000],
    ["less a leaver", older({ events: [leaves("2025-05-06")] }), 400_000, 500_000],
    ["not less one who leaves the day after", older({ events: [leaves("2025-05-07")] }), 1_000_000, 1_100_000],
    ["as adjusted", older({ events: [bonus("2024-09-02")] }), 1_500_000, 1_400_000],
    [
      "with what was exercised, adjusted too",
      older({ events: [exercise("2024-07-01"), bonus("2024-09-02")] }, OLD_ROWS, 2023),
      1_500_000,
      1_400_000,
    ],
    ["with a reserve still open", older({ grants: [reserve()] }), 1_200_000, 1_100_000],
    ["without a lapsed reserve", older({ grants: [reserve({ lapsed: "2025-01-06" })] }), 1_000_000, 1_100_000],
    ["without a reserve past its 12 months", older({ grants: [reserve()] }, OLD_ROWS, 2023), 1_000_000, 1_100_000],
    ["without a closed window", older({}, OLD_ROWS, 2022), 500_000, 800_000],
    ["nothing after its term", older({ events: [exercise("2021-07-01")] }, OLD_ROWS, 2020), 0, 500_000],
    ["nothing once ended", older({ events: [{ date: "2025-01-06", type: "termination" }] }), 0, 500_000],
    ["nothing before it is announced", older({}, OLD_ROWS, 2026), 0, 500_000],
    ["nothing of an ESOP", older({ award: { instrument: "esop", sources: ["buyback"] } }), 0, 500_000],
  ])("%s", async (_, old, counted, largest) => {
    const { total, one } = await judged(old);
    expect([total.actual - 800_000, one.actual]).toEqual([counted, largest]);
    expect(one.status).toBe(largest > 1_000_000 ? "fail" : "pass");
  });

  test("an amendment before its grant settles who has what", async () => {
    const changes = { "awards[0].grants[0].quantity": 800_000, "awards[0].grants[0].allocation[0].quantity": 400_000 };
    const { total, one } = await judged(older({ events: [{ date: "2024-05-20", type: "amendment", changes }] }));
    expect([total.actual, one.actual]).toEqual([1_600_000, 900_000]);
  });

  test("a reserve is judged on its own day, against a plan that came later", async () => {
    const grants = [reserve({ granted: "2025-05-20" }, [person("E3", "员工丙", 200_000)])];
    const later = planOf(2025, [person("E3", "员工丙", 8_900_000)]);
    const { total, one } = await judged(later, older({ ...naming("old.yaml"), grants }));
    expect(total).toMatchObject({ status: "fail", actual: 10_100_000, path: ["awards", 0, "grants", 1, "granted"] });
    expect(one).toMatchObject({ status: "fail", actual: 9_100_000 });
  });

  test("a bonus issue after the announcement breaks no cap", async () => {
    const events = [bonus("2025-05-20")];
    const { one } = await judged(older({ events }), newer({ events }, [person("E1", "员工甲", 400_000)]));
    expect(one).toMatchObject({ status: "pass", actual: 1_000_000 });
  });

  test("a file that was not kept up warns", async () => {
    expect((await judged(older({}, OLD_ROWS, 2022))).files).toMatchObject({ status: "warn", actual: 500_000 });
    expect((await judged(older(), newer({ events: [bonus("2025-05-06")] }))).files.message.en).toContain("bonus issue");
  });
});

describe("people", () => {
  const group = (quantity) => older({}, [{ group: "核心骨干", people: 2, quantity }]);

  test("unnamed groups count in the total, and leave a person unknown only where they could matter", async () => {
    expect(await judged(group(500_001))).toMatchObject({ total: { actual: 1_300_001 }, one: { status: "pass" } });
    expect((await judged(group(500_002))).one.status).toBe("missing");
    const typed = newer({}, [person("E1", "员工甲", 500_000, { priorShares: 100_000 })]);
    expect(await judged(group(900_000), typed)).toMatchObject({ one: { actual: 600_000 }, files: { status: "pass" } });
  });

  test("an id alone is not a person, an ID number is, and a name alone is doubtful", async () => {
    const idNumber = "110101199001010015";
    const against = async (row, own = {}) =>
      judged(older({}, [row]), newer({}, [person("E1", "员工甲", 500_000, own)]));
    expect((await against(person("E1", "员工丁", 600_000))).one.status).toBe("pass");
    expect((await against(person("X9", "员工丁", 600_000, { idNumber }), { idNumber })).one.status).toBe("fail");
    expect(await against(person("X9", "员工甲", 600_000))).toMatchObject({
      one: { status: "warn", actual: 1_100_000 },
      files: { status: "warn" },
    });
  });

  test("typed figures give way to the file", async () => {
    const prior = await judged(older(), newer({}, [person("E1", "员工甲", 500_000, { priorShares: 100_000 })]));
    expect(prior).toMatchObject({ one: { status: "fail" }, files: { status: "fail", suggestion: 600_000 } });
    const total = await judged(older(), newer({ otherPlans: [{ file: "old.yaml", quantity: 5 }] }));
    expect(total).toMatchObject({ total: { actual: 1_800_000 }, files: { status: "fail", suggestion: 1_000_000 } });
  });
});

describe("files", () => {
  test("a ring counts each plan once, one that is reached indirectly too", async () => {
    const more = { "sub/third.yaml": older(naming("../plan.yaml", "../old.yaml"), OLD_ROWS, 2023) };
    const { total, notes } = await judged(older(naming("sub\\third.yaml", "plan.yaml")), newer(), more);
    expect(total.actual).toBe(2_800_000);
    expect(notes).toContain("sub/third.yaml is not in otherPlans, but old.yaml names it");
  });

  test("a plan that is typed and also reached by its file counts once", async () => {
    const otherPlans = [{ file: "old.yaml" }, { title: "2023年激励计划", kind: "incentive", quantity: 1_000_000 }];
    const more = { "third.yaml": older({}, OLD_ROWS, 2023) };
    expect((await judged(older(naming("third.yaml")), newer({ otherPlans }), more)).total.actual).toBe(2_800_000);
  });

  test.each([
    ["itself", older(), newer(naming("./plan.yaml")), /otherPlans\[0\]\.file .*this plan itself/],
    ["a copy", newer(), newer(), /otherPlans\[0\]\.file .*a copy/],
    ["twice", older(), newer(naming("old.yaml", "./old.yaml")), /otherPlans\[1\]\.file .*listed already/],
    ["another company", older({ company: { ...COMPANY, code: "609998" } }), newer(), /another company/],
    ["no such file", older(), newer(naming("gone.yaml")), /^plan.yaml:\d+.*otherPlans\[0\]\.file .*gone.yaml/],
    ["unreadable", "company: [", newer(), /^plan.yaml:\d+.*cannot be used \(old.yaml:1/],
    [
      "impossible",
      older({ events: [leaves("2026-01-05", "E9")] }),
      newer(),
      /^plan.yaml:.*old.yaml:\d+:\d+ events\[0\]/,
    ],
    ["neither file nor figures", older(), newer({ otherPlans: [{ title: "旧计划" }] }), /otherPlans\[0\]\.kind/],
  ])("is refused at its place: %s", async (_, old, plan, expected) => {
    const host = hostWith({ "plan.yaml": plan, "old.yaml": old });
    expect(await refusal(() => check(host, "plan.yaml", {}))).toMatch(expected);
    expect(await refusal(() => status(host, "plan.yaml", {}))).toMatch(expected);
  });
});

describe("tax", () => {
  async function taxes(oldEvents, newEvents, oldNames = ["plan.yaml"]) {
    const host = hostWith({
      "old.yaml": older({ ...naming(...oldNames), events: oldEvents }, OLD_ROWS, 2023),
      "plan.yaml": older({ ...naming("old.yaml"), events: newEvents }),
    });
    const results = await Promise.all(
      ["old.yaml", "plan.yaml"].map(async (file) => (await status(host, file, {})).result),
    );
    return {
      owed: results.map((result) => JSON.parse(JSON.stringify(result.taxes)).map(({ tax }) => Number(tax))),
      notes: results[1].notes.map(({ en }) => en).join("\n"),
    };
  }

  // Incomes of 100,000, 200,000 and 300,000 owe 7,480, 23,080 and 43,080.
  test("adds up in date order, whichever plan is asked", async () => {
    const { owed } = await taxes(
      [exercise("2025-03-10", 20), exercise("2025-09-10", 20)],
      [exercise("2025-07-10", 20)],
    );
    expect(owed).toEqual([[7480, 20_000], [15_600]]);
  });

  test("on one day the earlier plan comes first", async () => {
    expect((await taxes([exercise("2025-07-10", 20)], [exercise("2025-07-10", 20)])).owed).toEqual([[7480], [15_600]]);
  });

  test("another year or another person adds nothing", async () => {
    const { owed } = await taxes(
      [exercise("2024-07-10", 20), exercise("2025-03-10", 20, "E2")],
      [exercise("2025-07-10", 20)],
    );
    expect(owed[1]).toEqual([7480]);
  });

  test("an unknown income elsewhere leaves the tax unknown", async () => {
    const { owed, notes } = await taxes([exercise("2025-03-10")], [exercise("2025-07-10", 20)]);
    expect(owed[1]).toEqual([]);
    expect(notes).toContain("The income of 2025-03-10 in old.yaml is unknown");
  });

  test("says when the plan with the later event does not name this one", async () => {
    const { notes } = await taxes([exercise("2025-09-10", 20)], [exercise("2025-07-10", 20)], []);
    expect(notes).toContain("old.yaml does not name this plan's file");
  });
});
