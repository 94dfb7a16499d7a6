import { describe, expect, test } from "vitest";
import { timelineOf } from "../../src/timeline/timeline.ts";
import { status } from "../support/ledger.ts";
import { planWith, refusal } from "../support/plans.ts";

// The sample's first grant is registered on 2025-07-25, and its third-quarter report is out on 2025-10-28.
const Q3 = { report: "q3", year: 2025 };
const LATE = { after: Q3, tranches: [{ from: 24, to: 36, share: "100%", year: 2027 }] };
const grantedOn = (day) => ({ "reserve.granted": day, "reserve.registered": day, "reserve.lateTranches": LATE });
const timeline = async (changes) => timelineOf(await planWith("sample", changes));
const openings = async (changes) =>
  (await timeline(changes)).windows.filter(({ grant }) => grant.reserve).map(({ opens }) => opens);

describe("a schedule that changes at a report", () => {
  test.each([
    ["is the early one on its eve", grantedOn("2025-10-27"), ["2026-10-27", "2027-10-27"]],
    ["is the late one on its day", grantedOn("2025-10-28"), ["2027-10-28"]],
    ["needs no date within the quarter", { ...grantedOn("2025-09-29"), disclosures: [] }, ["2026-09-29", "2027-09-29"]],
    [
      "is unknown after it",
      { ...grantedOn("2025-11-20"), disclosures: [{ type: "quarterly", date: "2026-04-28" }] },
      [],
    ],
    [
      "may count from the first grant",
      { ...grantedOn("2025-11-20"), "reserve.lateTranches.countFrom": "first-grant" },
      ["2027-07-26"],
    ],
  ])("%s", async (_, changes, days) => {
    expect(await openings(changes)).toEqual(days);
  });

  test("gives no balances while it is unknown", async () => {
    const changes = { ...grantedOn("2025-11-20"), disclosures: [] };
    expect(await refusal(() => status(changes))).toContain("no date for the third-quarter report for 2025");
    expect((await status(changes, { asOf: "2025-11-19" })).totals.granted).toBe(1600000);
  });

  test("cannot name a report from before the draft", async () => {
    const changes = { "reserve.lateTranches": { ...LATE, after: { report: "q3", year: 2024 } } };
    expect(await refusal(() => timeline(changes))).toContain("Check the year");
  });
});

test.each([
  ["the eve of a report", { "reserve.grantBy": Q3 }, "2025-10-27"],
  ["unknown while the report has no date", { "reserve.grantBy": Q3, disclosures: [] }, undefined],
  ["never after the law's", { "reserve.grantBy": "2026-12-31" }, "2026-06-30"],
])("the reserve's last day is %s", async (_, changes, day) => {
  expect((await timeline(changes)).reserveDeadline).toBe(day);
});
