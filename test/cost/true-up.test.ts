import { expect, test } from "vitest";
import { expenseOf } from "../../src/cost/expense.ts";
import { planWith } from "../support/plans.ts";

// Two holders of 1,200 shares worth 10 each, granted at the end of June 2025. Each tranche costs 12,000:
// the first 6,000 + 6,000, and the second 3,000 + 6,000 + 3,000.
const GRANTED = {
  "first.quantity": 2400,
  "first.allocation": ["E1", "E2"].map((id) => ({ id, name: id, quantity: 1200 })),
  "first.tranches": [
    { from: 12, to: 24, share: "50%", year: 2025 },
    { from: 24, to: 36, share: "50%", year: 2026 },
  ],
  "first.granted": "2025-06-30",
  "first.registered": "2025-06-30",
  "first.estimate": { date: "2025-06-30", spot: "18.05" },
  "performance.results": { revenue: { 2024: "10亿" } },
};
const IN_FULL = { total: 24000, 2025: 9000, 2026: 12000, 2027: 3000 };

// 2025 pays all from 12亿 and 80% from 11亿. B pays 80% and C nothing.
const revenue = (years) => ({ "performance.results": { revenue: { 2024: "10亿", ...years } } });
const assessed = (ratings) => ({ date: "2026-04-20", type: "assessment", year: 2025, ratings });
const leaves = (date) => ({ date, type: "departure", holder: "E2", reason: "resignation" });
const ends = (date) => ({ date, type: "termination", price: "grant" });
const reserve = (fields) => ({
  "reserve.quantity": 600,
  "reserve.tranches": [{ from: 12, to: 24, share: "100%", year: 2026 }],
  "reserve.estimate": { date: "2025-06", spot: "18.05" },
  ...Object.fromEntries(Object.entries(fields).map(([field, value]) => [`reserve.${field}`, value])),
});
const taken = (quantity) => ({ granted: "2026-03-31", allocation: [{ id: "R1", name: "R1", quantity }] });

const costOn = async (asOf, changes) => expenseOf(await planWith("sample", { ...GRANTED, ...changes }), asOf);

test.each([
  ["a result that is not known is taken as met", "2025-12-31", {}, IN_FULL],
  [
    "a missed result counts in its year with no assessment",
    "2025-12-31",
    revenue({ 2025: "10亿" }),
    { total: 12000, 2025: 3000, 2026: 6000, 2027: 3000 },
  ],
  ["but not before its year has ended", "2025-12-30", revenue({ 2025: "10亿" }), IN_FULL],
  ["a partial payout", "2026-01-31", revenue({ 2025: "11亿" }), { total: 21600, 2025: 7800, 2026: 10800, 2027: 3000 }],
  ...["2025-12-31", "2026-06-30"].map((asOf) => [
    `ratings count in the year rated, seen from ${asOf}: 480 + 384 shares`,
    asOf,
    { ...revenue({ 2025: "11亿" }), events: [assessed({ E1: "A", E2: "B" })] },
    { total: 20640, 2025: 7320, 2026: 10320, 2027: 3000 },
  ]),
  [
    "a leaver before the assessment stays in the year before, at its payout",
    "2026-06-30",
    { ...revenue({ 2025: "11亿" }), events: [leaves("2026-02-02"), assessed({ E1: "A" })] },
    { total: 10800, 2025: 7800, 2026: 1500, 2027: 1500 },
  ],
  [
    "a leaver between the assessment and the window is not reversed twice",
    "2026-06-30",
    { ...revenue({ 2025: "11亿" }), events: [assessed({ E1: "A", E2: "B" }), leaves("2026-05-06")] },
    { total: 10800, 2025: 7320, 2026: 1980, 2027: 1500 },
  ],
  [
    "a bonus issue does not change what a rating costs",
    "2026-06-30",
    {
      ...revenue({ 2025: "11亿" }),
      events: [{ date: "2025-09-01", type: "distribution", bonus: "0.5" }, assessed({ E1: "A", E2: "B" })],
    },
    { total: 20640, 2025: 7320, 2026: 10320, 2027: 3000 },
  ],
  [
    "termination accelerates what had not failed, and later results change nothing",
    "2027-12-31",
    { ...revenue({ 2025: "10亿", 2026: "10亿" }), events: [ends("2026-03-02")] },
    { total: 12000, 2025: 3000, 2026: 9000 },
  ],
  ["a termination that is still to come", "2025-12-31", { events: [ends("2026-03-02")] }, IN_FULL],
  ["a window that closes reverses nothing", "2029-12-31", {}, IN_FULL],
  [
    "what is declined before the grant never costs",
    "2025-12-31",
    { events: [{ date: "2025-06-20", type: "decline", holder: "E2" }] },
    { total: 12000, 2025: 4500, 2026: 6000, 2027: 1500 },
  ],
  [
    "the months run from the real grant, whatever the draft counted",
    "2025-12-31",
    { "first.granted": "2025-09-15", "first.registered": "2025-09-30", "first.estimate.monthsInFirstYear": "6.5" },
    { total: 24000, 2025: 4500, 2026: 15000, 2027: 4500 },
  ],
  [
    "a result binds although its window closed before the assessment",
    "2027-12-31",
    { ...revenue({ 2025: "10亿" }), events: [{ ...assessed({}), date: "2027-08-02" }] },
    { total: 12000, 2025: 3000, 2026: 6000, 2027: 3000 },
  ],
  ["nothing before the grant", "2025-06-29", {}, { total: 0 }],
  ["a reserve that was never granted", "2026-12-31", reserve({}), IN_FULL],
  ["a reserve that is granted later", "2025-12-31", reserve(taken(400)), IN_FULL],
  [
    "a reserve granted in part, in another year",
    "2026-06-30",
    reserve(taken(400)),
    { total: 28000, 2025: 9000, 2026: 15000, 2027: 4000 },
  ],
  [
    "a reserve granted after a bonus issue is worth what it was before it",
    "2026-06-30",
    { ...reserve(taken(800)), events: [{ date: "2025-09-01", type: "distribution", bonus: "1" }] },
    { total: 28000, 2025: 9000, 2026: 15000, 2027: 4000 },
  ],
])("%s", async (_, asOf, changes, expected) => {
  const { total, years } = await costOn(asOf, changes);
  const amounts = [["total", total], ...years].map(([key, amount]) => [key, Number(amount.toFixed(2))]);
  expect(Object.fromEntries(amounts)).toEqual(expected);
});

test.each([
  ["2025 result for the first grant cannot be judged", {}],
  ["ratings are not recorded yet", revenue({ 2025: "11亿" })],
  ["not dated on its grant date, 2025-06-30", { "first.estimate.date": "2025-07" }],
  ["so it costs nothing", reserve({})],
])("a note says: %s", async (words, changes) => {
  const { notes } = await costOn("2025-12-31", changes);
  expect(notes.map(({ en }) => en).join("\n")).toContain(words);
});

test("the estimate of a granted plan says that it is not the accounts", async () => {
  expect((await costOn(undefined, {})).notes[0].en).toContain("not trued up");
});

test("a note gives the shares that still bear a cost", async () => {
  const notes = async (changes) => (await costOn("2025-12-31", changes)).notes.map(({ en }) => en).join();
  expect(await notes({ events: [leaves("2025-09-01")] })).toContain(
    "Of the 2,400 in the first grant, 1,200 bear a cost",
  );
  expect(await notes({})).not.toContain("bear a cost");
});

test("an estimate under amended terms says that the draft's may differ", async () => {
  const events = [{ date: "2025-06-20", type: "amendment", changes: { "awards[0].price": "9.05" } }];
  const { total, notes } = await costOn(undefined, { events });
  expect(total.toFixed(0)).toBe("21600");
  expect(notes.map(({ en }) => en).join()).toContain("as amended on 2025-06-20");
});
