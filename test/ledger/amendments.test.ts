import { describe, expect, test } from "vitest";
import { build } from "../../src/actions/build.ts";
import { cost } from "../../src/actions/cost.ts";
import { status } from "../../src/actions/status.ts";
import { timeline } from "../../src/actions/timeline.ts";
import { DISK } from "../../src/disk/host.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { planFileWith, refusal } from "../support/plans.ts";

// The sample grants 1,600,000 at 8.05 in tranches of 30%, 30% and 40%, assessed on 2025 to 2027. E1 has 200,000.
const amendment = (date, changes) => ({ date, type: "amendment", changes });
const assessment = (year) => ({ date: `${year + 1}-04-20`, type: "assessment", year, ratings: { E1: "A" } });
const growth = (atLeast) => ({ metric: "revenue", growthOver: 2024, atLeast });

const planWith = (events, more = {}) =>
  planFileWith("sample", {
    "first.quantity": 200_000,
    "first.allocation": [{ id: "E1", name: "员工甲", role: "core", quantity: 200_000 }],
    "reserve.quantity": 50_000,
    "performance.targets": { 2025: growth("10%"), 2026: growth("40%"), 2027: growth("60%") },
    "performance.results": { revenue: { 2024: "10亿", 2025: "12亿", 2026: "12.5亿" } },
    events,
    ...more,
  });
const statusOf = async (events, options = {}) => (await status(DISK, await planWith(events), options)).result;
const findingsOf = async (rule, events, more) =>
  checkPlan(await planWith(events, more)).findings.filter((finding) => finding.rule === rule);

describe("an amendment applies from its day", () => {
  test("a new target decides a later assessment, and not an earlier one", async () => {
    const changes = { "performance.targets.2026": growth("25%"), "performance.targets.2025": growth("90%") };
    const { assessments } = await statusOf([assessment(2025), amendment("2026-05-20", changes), assessment(2026)]);
    expect(assessments.map(({ payout }) => payout)).toEqual(["1", "1"]);
  });

  test("a new price is as on its day, and only later dividends move it", async () => {
    const dividend = (date) => ({ date, type: "distribution", cash: "0.30" });
    const events = [
      dividend("2025-09-10"),
      amendment("2025-10-10", { "awards[0].price": "7.90" }),
      dividend("2025-11-10"),
    ];
    const priceOn = async (asOf) => (await statusOf(events, { asOf })).grants[0].price;
    expect(await Promise.all(["2025-10-09", "2025-10-10", "2025-11-10"].map(priceOn))).toEqual([
      "7.75",
      "7.90",
      "7.60",
    ]);
    expect(await findingsOf("amendment", events)).toMatchObject([{ status: "pass" }]);
  });

  test("a window that is extended no longer closes on its old day", async () => {
    const later = amendment("2026-05-20", { "awards.0.grants.first.tranches.0.to": 36 });
    const vested = async (events) => (await statusOf(events, { asOf: "2027-12-31" })).totals.vested;
    expect([await vested([assessment(2025)]), await vested([assessment(2025), later])]).toEqual([0, 60_000]);
    expect((await timeline(DISK, await planWith([later]), {})).result.windows[0].closes).toMatch(/^2028-07/);
  });

  test("what is still unvested is dealt out by the new shares", async () => {
    const tranches = "awards[0].grants[0].tranches";
    const changes = {
      [`${tranches}[1].share`]: "10%",
      [`${tranches}[2].share`]: "60%",
      "performance.targets.2026": growth("25%"),
    };
    const events = [assessment(2025), amendment("2026-05-20", changes), assessment(2026)];
    expect((await statusOf(events)).totals).toMatchObject({ vested: 60_000 + 20_000, unvested: 120_000 });
    expect(await refusal(async () => cost(DISK, await planWith(events), { asOf: "2026-12-31" }))).toContain(
      "other tranches",
    );
  });

  test("before the grant it may change who gets how much", async () => {
    const grant = "awards[0].grants[0]";
    const changes = { [`${grant}.quantity`]: 210_000, [`${grant}.allocation.E1.quantity`]: 210_000 };
    expect((await statusOf([amendment("2025-06-20", changes)])).totals.granted).toBe(210_000);
  });

  test("the cost stays as granted", async () => {
    const planFile = await planWith([amendment("2025-10-10", { "awards[0].price": "9.00" })]);
    const { result } = await cost(DISK, planFile, { asOf: "2025-12-30" });
    // 200,000 × (16.20 − 8.05).
    expect(result.total.toString()).toBe("1630000");
    expect(result.notes.map(({ en }) => en).join()).toContain("amended on 2025-10-10");
  });

  test("the draft stays as announced, and an agreement has the terms of its grant date", async () => {
    const planFile = await planWith([
      amendment("2025-06-20", { "awards[0].price": "8.88" }),
      amendment("2025-10-10", { "awards[0].price": "9.99" }),
    ]);
    const { files } = await build(DISK, planFile, { only: ["plan", "agreement"], formats: ["md"] });
    const texts = await Promise.all(files.map(async ({ render }) => new TextDecoder().decode(await render())));
    expect(texts.map((text) => ["8.88", "9.99"].map((price) => text.includes(price)))).toEqual([
      [false, false],
      [true, false],
    ]);
  });
});

describe("an amendment is judged", () => {
  test("a price cut fails after the meeting, at its place, and passes before", async () => {
    const cut = (date) =>
      findingsOf("amendment", [amendment(date, { "awards[0].price": "8.60" })], { "award.price": "9.00" });
    expect(await cut("2025-10-10")).toMatchObject([
      { status: "fail", path: ["events", 0, "changes", "awards[0].price"] },
    ]);
    expect(await cut("2025-06-20")).toMatchObject([{ status: "pass" }]);
  });

  test("lowering a year that was assessed fails, but a new scale of ratings does not reach back", async () => {
    const after2025 = (changes) => findingsOf("amendment", [assessment(2025), amendment("2026-05-20", changes)]);
    expect(await after2025({ "performance.targets.2025": growth("5%") })).toMatchObject([{ status: "fail" }]);
    expect(await after2025({ "performance.ratings[1].payout": "90%" })).toMatchObject([{ status: "pass" }]);
  });

  test("the new terms meet every other rule", async () => {
    expect(await findingsOf("plan-term", [amendment("2025-10-10", { "plan.termMonths": 121 })])).toContainEqual(
      expect.objectContaining({ status: "fail", path: ["events", 0, "changes", "plan.termMonths"] }),
    );
  });

  test("a breach that it ends becomes a warning", async () => {
    const mended = [amendment("2025-06-20", { "plan.termMonths": 60 })];
    const found = await findingsOf("plan-term", mended, { "plan.termMonths": 121 });
    expect(found.map(({ status }) => status)).toEqual(expect.arrayContaining(["warn", "pass"]));
    expect(found.map(({ status }) => status)).not.toContain("fail");
  });
});

test.each([
  [{ "performance.target.2026": growth("25%") }, "Did you mean targets?"],
  [{ "awards[3].price": "9" }, '"3" is none of them'],
  [{ "awards[0].price": "九元" }, "is not an amount"],
  [{ "awards[0].price": null }, "No new value is given"],
  [{}, "No change is listed"],
  [{ "awards[0].price": "9", "awards.0.price": "10" }, "changes the same place"],
  [{ "dates.meeting": "2025-07-01" }, "is a record, not a term"],
  [{ "awards[0].grants[0].granted": "2025-07-03" }, "is a record, not a term"],
  [{ "awards[0].instrument": "option" }, "change an instrument"],
  [{ "awards[0].grants[0].tranches[0].share": "50%" }, "add up to 120%"],
  [{ "awards[0].grants[0].quantity": 100 }, "were settled on"],
])("the impossible amendment %j is refused at its place", async (changes, cause) => {
  const message = await refusal(() => planWith([amendment("2025-10-10", changes)]));
  expect(message).toContain(cause);
  expect(message).toContain("events[0].changes");
});
