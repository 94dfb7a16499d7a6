import { describe, expect, test } from "vitest";
import { ExpectedShares } from "../../src/cost/expected-shares.ts";
import { on, RESULTS, status } from "../support/ledger.ts";
import { planWith, refusal } from "../support/plans.ts";

const BY_SCORE = [
  { minScore: 95, payout: "100%" },
  { minScore: 60, payout: "score" },
];
const BY_RANGE = [
  { grade: "良好", payout: ["70%", "89%"] },
  { grade: "A", payout: "100%" },
];
const assessed = (rating, fields = {}) =>
  on("2026-04-28", "assessment", { year: 2025, ratings: { E1: rating, E2: rating, E3: rating }, ...fields });
const rated = (scale, rating, changes = {}, fields = {}) => ({
  ...RESULTS,
  "performance.ratings": scale,
  events: [assessed(rating, fields)],
  ...changes,
});
/** Of E3's first tranche of 60,000. */
const vested = async (changes) => 60_000 - (await status(changes)).E3.forfeited;

test.each([
  [BY_SCORE, "90.8", 54_480],
  [BY_SCORE, "85%", 51_000],
  [BY_SCORE, "95", 60_000],
  [BY_SCORE, "59.9", 0],
  [[{ minScore: 60, payout: "score", scoreDecimals: 0 }], "90.8", 54_600],
  [[{ minScore: 60, payout: "score" }], "110", 60_000],
  [
    [
      { minScore: 90, payout: "100%" },
      { minScore: 70, payout: { from: "50%", to: "90%" } },
    ],
    "75",
    36_000,
  ],
  [[{ minScore: 60, payout: { from: "50%", to: "100%" } }], "80", 45_000],
  [[{ grade: "B", payout: "score" }], "B 80", 48_000],
  [BY_RANGE, "良好 89%", 53_400],
  [BY_RANGE, "良好（70%）", 42_000],
])("%j at %s", async (scale, rating, shares) => {
  expect(await vested(rated(scale, rating))).toBe(shares);
});

test.each([
  [BY_RANGE, "良好", "from 70% to 89%"],
  [BY_RANGE, "良好 90%", "from 70% to 89%"],
  [BY_RANGE, "A 90%", "pays a fixed 100%"],
  [BY_SCORE, "0.85", "0.85 marks or 85%"],
  [[{ grade: "B", payout: "score" }], "B", "pays by score"],
  [[{ grade: "B", payout: ["90%", "70%"] }], "B", "the least first"],
  [[{ grade: "B", payout: { from: "0%", to: "70%" } }], "B", "minScore"],
  [[{ minScore: "0.7", payout: "score" }], "80", "Did you mean 70?"],
])("%j refuses %s", async (scale, rating, message) => {
  expect(await refusal(() => status(rated(scale, rating)))).toContain(message);
});

test("a grant's own scale replaces the plan's", async () => {
  expect(await vested(rated(BY_RANGE, "A", { "first.ratings": [{ grade: "A", payout: "50%" }] }))).toBe(30_000);
});

describe("units", () => {
  const UNITS = { "performance.unitRatings": BY_SCORE, "first.allocation.2.unit": "研发部" };
  const withUnits = (fields, changes = {}) => rated(BY_SCORE, "90", { ...UNITS, ...changes }, fields);

  test("the unit's band multiplies the person's", async () => {
    expect(await vested(withUnits({ unitRatings: { 研发部: "80%" } }))).toBe(43_200);
  });

  test.each([
    [{}, "unitRatings"],
    [{ unitRatings: { E1: "80" } }, "研发部"],
    [{ unitRatings: { 研发部: "80", 研法部: "80" } }, "nobody's id"],
    [{ unitPayouts: { 研发部: "80%" } }, "in unitRatings instead"],
  ])("%j is refused", async (fields, message) => {
    expect(await refusal(() => status(withUnits(fields)))).toContain(message);
  });

  test("someone who left after the year's end was expected to vest by both", async () => {
    const events = [
      on("2026-02-02", "departure", { holder: "E3", reason: "resignation" }),
      assessed("90", { unitRatings: { 研发部: "80" } }),
    ];
    const plan = await planWith("sample", withUnits({}, { events }));
    const expected = new ExpectedShares(plan, "2026-12-31").of(plan.awards[0].grants[0], 0);
    // The others have 420,000 at 90%.
    expect(expected.on("2025-12-31").toString()).toBe(String(378_000 + 43_200));
  });
});

describe("a blended score", () => {
  const blended = (trigger, changes = {}) =>
    rated(
      BY_SCORE,
      "90",
      {
        "performance.blend": { company: "10%", unit: "50%", individual: "40%" },
        "performance.targets.2025": {
          metric: "revenue",
          target: "15亿",
          tiers: [{ atLeast: trigger, payout: "100%" }],
        },
        "performance.targets.2027": { metric: "revenue", trigger: "15亿", target: "16亿" },
        ...changes,
      },
      { unitRatings: { E1: "60", E2: "60", E3: "60" } },
    );

  test("80 × 10% + 60 × 50% + 90 × 40% pays 74%", async () => {
    expect(await vested(blended("12亿"))).toBe(44_400);
  });

  test("pays nothing below the company's trigger", async () => {
    expect(await vested(blended("13亿"))).toBe(0);
  });

  test.each([
    [{ "performance.blend.unit": "40%" }, "add up to 90%"],
    [{ "performance.ratings": BY_RANGE }, "needs ratings by minScore"],
    [{ "performance.targets.2026": { metric: "revenue", atLeast: "1亿" } }, "needs a target"],
  ])("refuses %j", async (changes, message) => {
    expect(await refusal(() => status(blended("12亿", changes)))).toContain(message);
  });
});
