import { expect, test } from "vitest";
import { statedPrices } from "../../../src/plan/reference-price.ts";
import { changesBetween } from "../../../src/rules/amendment/changes.ts";
import { Exact } from "../../../src/values/exact.ts";
import { planWith, refusal } from "../../support/plans.ts";
import { plainFile, tradingDays } from "../../support/prices.ts";

// 1,040,004 yuan for 100,000 shares: half of 10.40004 rounds up to 5.21, and half of 10.40 or 10.4000 is 5.20.
const days = tradingDays(260);
const FILES = { "p.csv": plainFile(days.with(-1, { ...days.at(-1), yuan: 1_040_004 })) };
const FROM_FILE = { "plan.averagesFrom.file": "p.csv" };

test.each([null, { 1: "10.40", 20: "10.31" }])(
  "the floor comes from the unrounded average, with %j typed",
  async (typed) => {
    const plan = await planWith("sample", { ...FROM_FILE, "plan.averages": typed }, FILES);
    expect(plan.plan.averages[1].toString()).toBe("10.40004");
    expect(statedPrices(plan)[0].floorAt(Exact.percent(50)).toString()).toBe("5.21");
  },
);

test("typing one long average keeps the others out", async () => {
  const plan = await planWith(
    "sample",
    { ...FROM_FILE, "award.pricing": null, "plan.averages": { 60: "10.30" } },
    FILES,
  );
  expect(Object.keys(plan.plan.averages)).toEqual(["1", "60"]);
});

test("a grant's averages need their day", async () => {
  const changes = { "reserve.averagesFrom.file": "p.csv" };
  expect(await refusal(() => planWith("sample", changes, FILES))).toContain("before is needed");
  const plan = await planWith("sample", { ...changes, "reserve.averagesFrom.before": "2025-06-10" }, FILES);
  expect(plan.awards[0].grants[1].averages[1].toString()).toBe("10.4");
});

test("each tranche's volatility is over its own term, and a valuation's includes the grant day", async () => {
  const source = { volatilityFrom: { file: "daily-prices.csv" }, spot: "17", years: ["0.5", "1", "1"] };
  const plan = await planWith("sample", {
    "first.estimate": { date: "2025-07", ...source },
    "first.granted": "2025-06-10",
    "first.valuation": source,
  });
  const [{ estimate, valuation }] = plan.awards[0].grants;
  // By Python's statistics.stdev.
  expect(estimate.volatility.map(String)).toEqual(["0.19657", "0.197772", "0.197772"]);
  expect(valuation.volatility).toEqual(estimate.volatility);
});

test("naming a file for the same averages changes no term", async () => {
  const named = await planWith("sample", { ...FROM_FILE, "plan.averages": null }, FILES);
  const typed = await planWith("sample", { "plan.averages": JSON.parse(JSON.stringify(named.plan.averages)) });
  expect(changesBetween(typed, named)).toEqual([]);
});
