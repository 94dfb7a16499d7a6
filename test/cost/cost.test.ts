import { expect, test } from "vitest";
import { blackScholes } from "../../src/cost/black-scholes.ts";
import { expenseOf } from "../../src/cost/expense.ts";
import { Exact } from "../../src/values/exact.ts";
import { wanYuan } from "../../src/values/format.ts";
import { planWith, refusal } from "../support/plans.ts";

const inWan = ({ total, years }) => [total, ...years.values()].map(wanYuan).join(" ");
const inYuan = ({ total, years }) => ({
  total: total.toFixed(2),
  ...Object.fromEntries([...years].map(([year, amount]) => [year, amount.toFixed(2)])),
});

test.each([
  ["yueyang-restricted", "5,022.50 732.45 1,757.88 1,443.97 795.23 292.98"],
  ["cosco-options", "11,637.13 349.11 4,189.37 4,029.36 2,162.57 906.73"],
  ["zhongman-esop", "4,326.30 1,351.97 2,343.41 630.92"],
])("%s gives its published table", async (name, table) => {
  expect(inWan(expenseOf(await planWith(name)))).toBe(table);
});

test("光云科技's published table, with a dividend yield and the grant month pro rata", async () => {
  const estimate = {
    date: "2025-07-04",
    firstMonth: "pro-rata",
    spot: "14.96",
    volatility: ["20.0979%", "17.0459%", "15.8984%"],
    rate: ["1.50%", "2.10%", "2.75%"],
    dividendYield: "0.9511%",
    unitDecimals: 2,
  };
  const plan = await planWith("star-type-two", {
    "award.price": "6.91",
    "first.quantity": "120万",
    "first.estimate": estimate,
  });
  expect(inWan(expenseOf(plan))).toBe("968.76 307.02 439.43 172.17 50.14");
});

test("Black-Scholes gives the textbook value, and its limits", () => {
  const call = (spot, strike, years, volatility, rate) =>
    blackScholes({
      spot: Exact.of(spot),
      strike: Exact.of(strike),
      years: Exact.of(years),
      volatility: Exact.of(volatility),
      rate: Exact.of(rate),
      dividendYield: Exact.ZERO,
    }).toFixed(4);
  expect([
    call(100, 100, 1, "0.2", "0.05"),
    call(100, 1, 1, "0.01", 0),
    call(1, 100, 1, "0.01", 0),
    call(12, 10, 0, "0.2", "0.05"),
  ]).toEqual(["10.4506", "99.0000", "0.0000", "2.0000"]);
});

test("nothing is valued on a guess", async () => {
  const cost = (changes) => refusal(async () => expenseOf(await planWith("sample", changes)));
  expect(await cost({ "first.estimate": null })).toContain("estimate is needed");
  expect(await cost({ "award.instrument": "option" })).toContain("volatility is needed");
  expect(await cost({ "first.estimate.date": "2025-07", "first.estimate.firstMonth": "pro-rata" })).toContain(
    "needs the day",
  );
  expect(await cost({ "first.tranches.2.share": "30%" })).toContain("90%");
});

// Two holders of 1,200 shares worth 10 each, in two tranches, granted at the turn of the year.
const ROUND = {
  "first.quantity": 2400,
  "first.allocation": ["E1", "E2"].map((id) => ({ id, name: id, quantity: 1200 })),
  "first.tranches": [
    { from: 12, to: 24, share: "50%", year: 2026 },
    { from: 24, to: 36, share: "50%", year: 2027 },
  ],
  "first.granted": "2025-12-31",
  "first.registered": "2025-12-31",
  "first.estimate": { date: "2025-12", spot: "18.05" },
  "performance.results": { revenue: { 2024: "10亿", 2026: "14亿", 2027: "10亿" } },
};
const MET_2026 = { date: "2027-04-20", type: "assessment", year: 2026, ratings: { E1: "A", E2: "A" } };

test.each([
  ["nothing has happened", [], "2026-06-30", { total: "24000.00", 2026: "18000.00", 2027: "6000.00" }],
  [
    "a leaver is not expensed",
    [{ date: "2026-03-02", type: "departure", holder: "E2", reason: "resignation" }],
    "2026-12-31",
    { total: "12000.00", 2026: "9000.00", 2027: "3000.00" },
  ],
  [
    "a later event is not yet known",
    [{ date: "2026-03-02", type: "departure", holder: "E2", reason: "resignation" }],
    "2026-03-01",
    { total: "24000.00", 2026: "18000.00", 2027: "6000.00" },
  ],
  [
    "a bonus issue changes nothing",
    [
      { date: "2026-02-02", type: "distribution", bonus: "0.37" },
      { date: "2026-03-02", type: "departure", holder: "E2", reason: "resignation" },
    ],
    "2026-12-31",
    { total: "12000.00", 2026: "9000.00", 2027: "3000.00" },
  ],
  [
    "a missed target is reversed in the year that missed it",
    [MET_2026, { date: "2028-04-20", type: "assessment", year: 2027 }],
    "2028-12-31",
    { total: "12000.00", 2026: "18000.00", 2027: "-6000.00" },
  ],
  [
    "what was earned stays when its holder leaves",
    [MET_2026, { date: "2027-05-06", type: "departure", holder: "E2", reason: "resignation" }],
    "2027-06-30",
    { total: "18000.00", 2026: "18000.00" },
  ],
  [
    "cancelling brings the rest forward",
    [{ date: "2026-06-01", type: "termination", price: "grant" }],
    "2026-12-31",
    { total: "24000.00", 2026: "24000.00" },
  ],
])("trued up: %s", async (_, events, asOf, expected) => {
  expect(inYuan(expenseOf(await planWith("sample", { ...ROUND, events }), asOf))).toEqual(expected);
});

test("a missed target binds people who are not named", async () => {
  const plan = await planWith("sample", {
    ...ROUND,
    "first.allocation": [{ group: "骨干", people: 2, quantity: 2400 }],
    events: [{ date: "2028-04-20", type: "assessment", year: 2027 }],
  });
  expect(expenseOf(plan, "2028-04-30").total.toFixed(2)).toBe("12000.00");
});

const tableOf = async (quantity, tranches, estimate) =>
  inWan(
    expenseOf(
      await planWith("sample", {
        "first.quantity": quantity,
        "first.allocation": [{ group: "骨干", people: 68, quantity }],
        "first.tranches": tranches,
        "first.estimate": estimate,
      }),
    ),
  );

test("上海电气's published table counts the grant day", async () => {
  const tranches = [24, 36, 48].map((from) => ({ from, to: from + 12, share: "1/3" }));
  const estimate = { date: "2019-05-06", firstMonth: "pro-rata-inclusive", spot: "10.42" };
  expect(await tableOf("13650万", tranches, estimate)).toBe("32,350.50 7,631.07 11,682.13 8,160.09 3,942.35 934.86");
});

test("the first year by days: 225 of 365 follow 20 May", async () => {
  const estimate = { date: "2026-05-20", firstMonth: "days-of-year", spot: "9.05" };
  expect(await tableOf("365万", [{ from: 12, to: 24, share: "100%" }], estimate)).toBe("365.00 225.00 140.00");
});
