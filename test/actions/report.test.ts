import { describe, expect, test } from "vitest";
import { cost } from "../../src/actions/cost.ts";
import { report } from "../../src/actions/report.ts";
import { DISK } from "../../src/disk/host.ts";
import { periodicReportText } from "../../src/reports/periodic-report.ts";
import { Exact } from "../../src/values/exact.ts";
import { COMPANY, hostWith, person, planOf } from "../support/company.ts";
import { on } from "../support/ledger.ts";
import { examplePath, refusal } from "../support/plans.ts";

/**
 * The Ministry of Finance's case of 2021: 5,000,000 shares at 5 yuan, granted in July and locked for three years. It
 * gives no share price, so the 11 yuan is ours: 6 yuan a share, or 2,500,000 a quarter.
 */
const ministry = ({ award = {}, first = {}, ...more } = {}) =>
  planOf(2021, [person("A", "员工甲", 4e6, { role: "officer" }), person("B", "员工乙", 1e6)], {
    award: { instrument: "restricted-stock", price: "5", ...award },
    first: {
      granted: "2021-07-01",
      registered: "2021-07-15",
      tranches: [{ from: 36, to: 48, share: "100%" }],
      estimate: { date: "2021-07-01", spot: "11", firstMonth: "whole" },
      ...first,
    },
    ...more,
  });
const LIFE = { from: "2021-01-01", to: "2025-12-31" };
const reportOf = (plan, period = LIFE) => report(hostWith({ "plan.json": plan }), "plan.json", period);

/** Each entry as its date and its accounts' debits, a credit being negative. */
const entries = ({ journal }, ...purposes) =>
  journal
    .filter(({ purpose }) => purposes.includes(purpose))
    .map(({ date, lines }) => [
      date,
      Object.fromEntries(lines.map((line) => [line.account, line.debit - line.credit])),
    ]);

function balances({ journal }) {
  const sums = {};
  for (const { account, debit, credit } of journal.flatMap(({ lines }) => lines))
    sums[account] = Exact.of(debit ?? 0)
      .minus(Exact.of(credit ?? 0))
      .plus(sums[account] ?? 0);
  return Object.fromEntries(
    Object.entries(sums).flatMap(([name, sum]) => (sum.isZero() ? [] : [[name, Number(sum.toFixed(2))]])),
  );
}
const notesOf = ({ notes }) => notes.map(({ en }) => en).join("\n");

const DIVIDEND = on("2022-06-01", "distribution", { cash: "0.2" });
const LEAVES = on("2022-08-10", "departure", { holder: "B", reason: "resignation" });
const REPURCHASE = on("2022-08-25", "repurchase", { completed: "2022-10-20" });
const RELEASE = on("2024-07-22", "exercise");

describe("the journal", () => {
  test("registration brings in the money and sets up the obligation", async () => {
    expect(entries(await reportOf(ministry()), "subscription", "obligation")).toEqual([
      ["2021-07-15", { bank: 25e6, "share-capital": -5e6, "share-premium": -20e6 }],
      ["2021-07-15", { "treasury-stock": 25e6, "repurchase-liability": -25e6 }],
    ]);
  });

  test("those who leave on one day make one entry", async () => {
    const report = await reportOf(ministry({ events: [DIVIDEND, LEAVES, { ...LEAVES, holder: "A" }] }));
    expect(entries(report, "dividend-reversed")).toEqual([
      ["2022-08-10", { "treasury-stock": 1e6, "profit-distribution": -1e6 }],
    ]);
  });

  test("gives the split that a capital verification published in 2019", async () => {
    const rows = [person("A", "员工甲", 133_578_000)];
    const plan = ministry({ award: { price: "3.03" }, first: { allocation: rows, quantity: 133_578_000 } });
    expect(entries(await reportOf(plan), "subscription")[0][1]).toEqual({
      bank: 404_741_340,
      "share-capital": -133_578_000,
      "share-premium": -271_163_340,
    });
  });

  test("a revocable dividend, a leaver and the release", async () => {
    const result = await reportOf(ministry({ events: [DIVIDEND, LEAVES, REPURCHASE, RELEASE] }));
    expect(entries(result, "dividend", "dividend-reversed", "repurchase", "cancellation", "release")).toEqual([
      [
        "2022-06-01",
        { "profit-distribution": 1e6, "dividends-payable": -1e6, "repurchase-liability": 1e6, "treasury-stock": -1e6 },
      ],
      ["2022-08-10", { "treasury-stock": 2e5, "profit-distribution": -2e5 }],
      ["2022-10-20", { "repurchase-liability": 4.8e6, bank: -4.8e6 }],
      ["2022-10-20", { "share-capital": 1e6, "share-premium": 4e6, "treasury-stock": -5e6 }],
      ["2024-07-22", { "repurchase-liability": 19.2e6, "treasury-stock": -19.2e6 }],
    ]);
    expect(balances(result)).toEqual({
      bank: 19.2e6,
      expense: 24e6,
      "profit-distribution": 8e5,
      "share-capital": -4e6,
      "share-premium": -40e6,
    });
  });

  test("a dividend that the company holds is paid at release, and kept at a repurchase", async () => {
    const result = await reportOf(
      ministry({ award: { dividends: "held" }, events: [DIVIDEND, LEAVES, REPURCHASE, RELEASE] }),
    );
    expect(entries(result, "dividend-paid", "repurchase", "remeasurement")).toEqual([
      ["2022-10-20", { "repurchase-liability": 5e6, bank: -5e6 }],
      ["2024-07-22", { "dividends-payable": 8e5, bank: -8e5 }],
    ]);
    expect(Object.keys(balances(result)).sort()).toEqual([
      "bank",
      "expense",
      "profit-distribution",
      "share-capital",
      "share-premium",
    ]);
  });

  test("a rights issue adds to the obligation if holders subscribe, and otherwise ends the entries", async () => {
    const events = [on("2022-06-01", "rights-issue", { ratio: "0.25", price: "8", close: "12" }), RELEASE];
    const subscribed = await reportOf(ministry({ events, adjustment: { rights: "subscribed" } }));
    expect(entries(subscribed, "release", "reserve-transfer")).toEqual([
      ["2024-07-22", { "repurchase-liability": 35e6, "treasury-stock": -35e6 }],
      ["2024-07-22", { "other-reserve": 30e6, "share-premium": -30e6 }],
    ]);
    const unknown = await reportOf(ministry({ events }));
    expect(entries(unknown, "release")).toEqual([]);
    expect(notesOf(unknown)).toContain("From 2022-06-01");
  });

  test("interest is a finance cost: 5 yuan at 1.5% for 406 days is 5.08", async () => {
    const leavers = { resignation: { unvested: "forfeit", price: "grant-plus-interest" } };
    const result = await reportOf(ministry({ leavers, events: [LEAVES, REPURCHASE] }));
    expect(entries(result, "remeasurement")).toEqual([
      ["2022-08-25", { "finance-cost": 8e4, "repurchase-liability": -8e4 }],
    ]);
  });

  test("after a bonus issue more shares are cancelled, and the same money and expense move", async () => {
    const bonus = on("2022-06-01", "distribution", { bonus: "1" });
    const result = await reportOf(ministry({ events: [bonus, LEAVES, REPURCHASE, RELEASE] }));
    expect(entries(result, "cancellation", "reserve-transfer")).toEqual([
      ["2022-10-20", { "share-capital": 2e6, "share-premium": 3e6, "treasury-stock": -5e6 }],
      ["2024-07-22", { "other-reserve": 24e6, "share-premium": -24e6 }],
    ]);
  });

  test("type II stock is paid for at vesting, and has no obligation", async () => {
    const estimate = { date: "2021-07-01", spot: "11", unitValue: "7", firstMonth: "whole" };
    const plan = ministry({ award: { instrument: "restricted-stock-2" }, first: { estimate }, events: [RELEASE] });
    const result = await reportOf(plan);
    expect(balances(result)).toEqual({ bank: 25e6, expense: 35e6, "share-capital": -5e6, "share-premium": -55e6 });
    expect(entries(result, "obligation")).toEqual([]);
  });

  test("bought-back shares leave at their cost, which is never guessed", async () => {
    const award = { sources: ["buyback"] };
    expect(entries(await reportOf(ministry({ award: { ...award, treasuryCost: "9" } })), "subscription")).toEqual([
      ["2021-07-15", { bank: 25e6, "share-premium": 20e6, "treasury-stock": -45e6 }],
    ]);
    const without = await reportOf(ministry({ award }));
    expect(entries(without, "subscription")).toEqual([]);
    expect(notesOf(without)).toContain("treasuryCost");
  });

  test("a repurchase that is not completed stays a liability, with a note", async () => {
    const result = await reportOf(ministry({ events: [LEAVES, on("2022-08-25", "repurchase"), RELEASE] }));
    expect(balances(result)["repurchase-liability"]).toBe(-5e6);
    expect(notesOf(result)).toContain("no completion date");
  });
});

describe("the expense", () => {
  test("a leaver's 1,000,000 shares are reversed in the quarter of leaving", async () => {
    const { quarters } = await reportOf(ministry({ events: [LEAVES] }), { from: "2022-01-01", to: "2022-12-31" });
    expect(quarters.map(({ expense }) => Number(expense))).toEqual([2.5e6, 2.5e6, 0, 2e6]);
  });

  test("a period may start and end within a quarter", async () => {
    const { quarters } = await reportOf(ministry(), { from: "2021-09-16", to: "2021-10-31" });
    expect(quarters).toEqual([
      { from: "2021-09-16", to: "2021-09-30", expense: "416666.67" },
      { from: "2021-10-01", to: "2021-10-31", expense: "833333.33" },
    ]);
  });

  test("quarters reported one by one add up to the year of the trued-up cost", async () => {
    const plan = examplePath("stock-life");
    for (const year of [2022, 2023, 2024]) {
      const days = [
        ["01-01", "03-31"],
        ["04-01", "06-30"],
        ["07-01", "09-30"],
        ["10-01", "12-31"],
      ];
      const reports = await Promise.all(
        days.map(([from, to]) => report(DISK, plan, { from: `${year}-${from}`, to: `${year}-${to}` })),
      );
      const { result } = await cost(DISK, plan, { asOf: `${year}-12-31` });
      const ofYear = Exact.sum(result.grants.map(({ years }) => years.get(year)?.round(2) ?? 0));
      expect(ofYear.isZero()).toBe(false);
      expect(Exact.sum(reports.map(({ totalExpense }) => Exact.of(totalExpense))).toFixed(2)).toBe(ofYear.toFixed(2));
    }
  });
});

describe("a folder", () => {
  const YEAR = { from: "2022-01-01", to: "2022-12-31" };
  const second = ministry({ terms: { title: "第二期" }, events: [LEAVES] });
  const folder = (more) =>
    report(hostWith({ "plans/a.json": ministry(), "plans/b.json": second, ...more }), "plans", YEAR);

  test("has all its plans together", async () => {
    const { movements, officers, totalExpense, leftOut } = await folder();
    expect(movements.map(({ opening, lapsed, closing }) => [opening, lapsed, closing])).toEqual([
      [5e6, 0, 5e6],
      [5e6, 1e6, 4e6],
    ]);
    expect(officers.map(({ name, closing, price }) => [name, closing, price])).toEqual(
      Array(2).fill(["员工甲", 4e6, "5.00"]),
    );
    expect([totalExpense, leftOut]).toEqual(["17000000.00", []]);
  });

  test.each([
    ["read", { award: { price: "五" } }, "price"],
    ["valued", { first: { estimate: undefined } }, "estimate"],
  ])("names a plan that cannot be %s", async (_, changes, field) => {
    const result = await folder({ "plans/c.json": ministry({ terms: { title: "第三期" }, ...changes }) });
    expect([...periodicReportText(result, "en")].join("")).toMatch(new RegExp(`INCOMPLETE[^]*c\\.json.*${field}`));
  });

  test("never adds up two companies", async () => {
    const other = ministry({ company: { ...COMPANY, name: "另一股份有限公司", code: "608888" } });
    expect(await refusal(() => folder({ "plans/c.json": other }))).toContain("A report is for one company");
  });

  test("refuses a period that ends before it starts", async () => {
    expect(await refusal(() => reportOf(ministry(), { from: YEAR.to, to: YEAR.from }))).toContain("after it ends");
  });
});
