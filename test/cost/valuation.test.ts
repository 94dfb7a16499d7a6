import { describe, expect, test } from "vitest";
import { expenseOf } from "../../src/cost/expense.ts";
import { AS_OPTIONS, planWith, refusal } from "../support/plans.ts";

// The sample grants 1,600,000 shares at 8.05 on 2025-07-10, 1,400,000 of them to a director and an officer.
const VALUED = { "first.estimate": { date: "2025-07", spot: "16.20" }, "first.valuation": { spot: "18.05" } };
const cost = async (changes, asOf?) => expenseOf(await planWith("sample", { ...VALUED, ...changes }), asOf);
const total = async (changes, asOf = "2025-12-30") => (await cost(changes, asOf)).total.toFixed(2);

describe("the grant day's valuation", () => {
  test("is for the accounts, and the estimate stays", async () => {
    expect([(await cost({})).total.toFixed(2), await total({})]).toEqual(["13040000.00", "16000000.00"]);
  });

  test("is enough for a reserve", async () => {
    const reserve = {
      "reserve.granted": "2025-11-03",
      "reserve.allocation": [{ id: "R1", name: "员工丁", quantity: 1000 }],
      "reserve.valuation": { spot: "20.05" },
    };
    expect(await total(reserve)).toBe("16012000.00");
    expect((await cost(reserve)).unvalued).toHaveLength(1);
  });

  test.each([
    ["borrows no market input", AS_OPTIONS, "valuation.volatility"],
    ["has no other date", { "first.valuation.date": "2025-07-11" }, "as on the grant date, 2025-07-10"],
    ["needs a grant date", { "reserve.valuation": { spot: 20 } }, "granted is needed"],
  ])("%s", async (_, changes, words) => {
    expect(await refusal(() => total(changes))).toContain(words);
  });
});

describe("a lock-up", () => {
  const lockUp = (fields) => ({ "first.valuation.lockUp": fields });

  test.each([
    // A put worth 3.1603417049, by the closed formula in floating point.
    ["is a put on the officers' shares", { months: 48, volatility: "30%", rate: "2.75%" }, "11575521.61"],
    ["may be given, and bind everyone", { discount: 1, appliesTo: "all" }, "14400000.00"],
    ["takes a share to zero at most", { discount: 11 }, "2000000.00"],
  ])("%s", async (_, fields, expected) => {
    expect(await total(lockUp(fields))).toBe(expected);
  });

  test("leaves with the officer who bore it", async () => {
    const events = [{ date: "2025-10-09", type: "departure", holder: "E2", reason: "resignation" }];
    // 1,000,000 × 7 + 200,000 × 10
    expect(await total({ ...lockUp({ discount: 3 }), events })).toBe("9000000.00");
  });

  test("is not both given and modelled", async () => {
    expect(await refusal(() => total(lockUp({ discount: 1, rate: "2%" })))).toContain("Keep one");
  });
});

test("a given unit value replaces the model", async () => {
  // 1,600,000 × (30% × 3 + 30% × 2 + 40% × 1)
  expect(await total({ ...AS_OPTIONS, "first.valuation.unitValue": [3, 2, 1] })).toBe("3040000.00");
});

test("a reserve that counts from the first grant is spread over what is left of the period", async () => {
  const { grants } = await cost(
    {
      "reserve.countFrom": "first-grant",
      "reserve.granted": "2026-01-15",
      "reserve.tranches": [{ from: 24, to: 36, share: "100%", year: 2026 }],
      "reserve.allocation": [{ id: "R1", name: "员工丁", quantity: 1800 }],
      "reserve.valuation": { spot: "18.05" },
    },
    "2026-06-30",
  );
  // February 2026 to July 2027, at 1,000 a month.
  expect([...grants[1].years].map(([year, amount]) => `${year} ${amount}`)).toEqual(["2026 11000", "2027 7000"]);
});
