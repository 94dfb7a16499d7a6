import { describe, expect, test } from "vitest";
import { ALL_A, on, status } from "../support/ledger.ts";
import { planWith, refusal } from "../support/plans.ts";

const RESULTS = {
  revenue: { 2022: "8亿", 2023: "9亿", 2024: "13亿", 2025: "14.3亿" },
  profit: { 2023: "1亿", 2024: "-2亿", 2025: "1.6亿" },
  debt: { 2025: "65%" },
};
const terms = (target) => ({
  "performance.metrics.profit": { name: "净利润", unit: "元" },
  "performance.metrics.debt": { name: "资产负债率", unit: "%" },
  "performance.results": RESULTS,
  "performance.targets.2025": target,
  events: [on("2026-04-28", "assessment", { year: 2025, ratings: ALL_A })],
});
const revenue = (fields) => ({ metric: "revenue", ...fields });
const profit = (fields) => ({ metric: "profit", ...fields });
const BANDS = [
  { completion: "100%", payout: "100%" },
  { completion: "80%", payout: "completion" },
];
/** 120% and 50% complete. */
const TWO_RATES = [profit({ growthOver: 2023, target: "50%" }), revenue({ growthOver: 2024, target: "20%" })];
const WEIGHTED = { weighted: TWO_RATES.map((part) => ({ ...part, weight: "50%" })), tiers: BANDS };

test.each([
  ["43% over a mean of 10亿", revenue({ growthOver: [2022, 2023, 2024], trigger: "10%", target: "50%" }), 0.86],
  [
    "a sum of 27.3亿 is 241.25% over 8亿",
    revenue({ growthOver: 2022, sumFrom: 2024, trigger: "0%", target: "250%" }),
    0.965,
  ],
  [
    "62.5% and 78.75% add up",
    revenue({ growthOver: 2022, sumFrom: 2024, sumOf: "growth", trigger: "0%", target: "250%" }),
    0.565,
  ],
  [
    "a mean of 13.65亿 is 70.625% over 8亿",
    revenue({ growthOver: 2022, averageFrom: 2024, trigger: "0%", target: "100%" }),
    0.70625,
  ],
  ["180% over a loss", profit({ growthOver: 2024, negativeBase: "absolute", trigger: "0%", target: "200%" }), 0.9],
  ["14.3亿 of 16.25亿", revenue({ growthOver: 2024, trigger: "-5%", target: "25%", ratioOf: "amount" }), 0.88],
  ["88% complete by amount", revenue({ growthOver: 2024, target: "25%", ratioOf: "amount", tiers: BANDS }), 0.88],
  ["40% complete by growth", revenue({ growthOver: 2024, target: "25%", tiers: BANDS }), 0],
  ["exactly 80% complete", profit({ target: "2亿", tiers: BANDS }), 0.8],
  [
    "a band's factor",
    revenue({
      growthOver: 2024,
      target: "25%",
      ratioOf: "amount",
      tiers: [
        { atLeast: "25%", payout: "100%" },
        { atLeast: "5%", payout: "completion", factor: "70%" },
      ],
    }),
    0.616,
  ],
  ["no more than all", profit({ target: "1亿", tiers: BANDS.slice(1) }), 1],
  ["a surplus makes up for a shortfall", WEIGHTED, 0.85],
  ["the better completion", { any: TWO_RATES, tiers: BANDS }, 1],
  ["the worse completion", { all: TWO_RATES, tiers: BANDS }, 0],
  ["a ceiling met exactly", { metric: "debt", atMost: "65%" }, 1],
  ["a ceiling passed", { metric: "debt", atMost: "64.99%" }, 0],
  ["each of two years", { all: [revenue({ year: 2024, atLeast: "14亿" }), revenue({ atLeast: "14亿" })] }, 0],
  ["a year for every part", { year: 2023, all: [profit({ atMost: "1亿" }), revenue({ atMost: "9亿" })] }, 1],
])("%s", async (_, target, payout) => {
  const { assessments, E3 } = await status(terms(target));
  expect(Number(assessments[0].payout)).toBe(payout);
  expect(E3.unvested).toBe(140_000);
});

test.each([
  [
    revenue({ growthOver: [2023, 2024], atLeast: "30%" }),
    "1,430,000,000 ÷ [(900,000,000 + 1,300,000,000) ÷ 2] − 1 = 30% (target ≥ 30%) → 100%",
  ],
  [
    profit({ growthOver: 2024, negativeBase: "absolute", atLeast: "10%" }),
    "(160,000,000 − (-200,000,000)) ÷ |(-200,000,000)| = 180%",
  ],
  [WEIGHTED, "Weighted: 120% × 50% + 50% × 50% = 85% → 85%"],
])("a holder's history has the working: %#", async (target, working) => {
  expect(JSON.stringify(await status(terms(target), { holder: "E3" }))).toContain(working);
});

describe("refusals", () => {
  test("growth over a loss, where the plan has no formula for it", async () => {
    expect(await refusal(() => status(terms(profit({ growthOver: 2024, atLeast: "10%" }))))).toContain(
      "negativeBase: absolute",
    );
  });

  test("a year missing from a mean", async () => {
    expect(await refusal(() => status(terms(profit({ growthOver: [2022, 2023], atLeast: "10%" }))))).toContain(
      "The 2022 result for profit",
    );
  });

  test.each([
    [revenue({ growthOver: [2023, 2023], atLeast: "1%" }), "appears twice"],
    [revenue({ growthOver: [2024, 2025], atLeast: "1%" }), "base year 2025 must come before"],
    [revenue({ growthOver: 2024, sumFrom: 2024, atLeast: "1%" }), "base year 2024 must come before"],
    [revenue({ cagrOver: 2022, sumFrom: 2024, atLeast: "1%" }), "only one of"],
    [revenue({ sumFrom: 2024, sumOf: "growth", atLeast: "1亿" }), "sumOf needs"],
    [revenue({ negativeBase: "absolute", atLeast: "1亿" }), "negativeBase needs"],
    [revenue({ trigger: "1亿", target: "2亿", ratioOf: "amount" }), "ratioOf needs"],
    [revenue({ year: 2026, atLeast: "1亿" }), "cannot be later"],
    [revenue({ year: 2024, industryMean: true }), "only be of the assessed year"],
    [revenue({ tiers: BANDS }), "target"],
    [revenue({ target: "1亿" }), "trigger"],
    [revenue({ target: "0", tiers: BANDS }), "no completion rate"],
    [revenue({ target: "2亿", tiers: [...BANDS, { atLeast: "1亿", payout: "50%" }] }), "every tier"],
    [revenue({ tiers: [{ atLeast: "1亿", payout: "50%", factor: "50%" }] }), "factor is only"],
    [{ any: [revenue({ atLeast: "1亿" })], tiers: BANDS }, "each part has a metric and a target"],
    [{ any: TWO_RATES, tiers: [{ atLeast: "80", payout: "80%" }] }, "as a percentage"],
  ])("%j", async (target, message) => {
    expect(await refusal(() => planWith("sample", terms(target)))).toContain(message);
  });
});
