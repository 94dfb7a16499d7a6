import { describe, expect, test } from "vitest";
import { trueUpCost } from "../../src/cost/true-up.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { on, status } from "../support/ledger.ts";
import { planFileWith, planWith, refusal } from "../support/plans.ts";

async function complaints(name, changes, rule) {
  const { findings } = checkPlan(await planFileWith(name, changes));
  return findings.filter((each) => each.rule === rule && each.status !== "pass").map((each) => each.status);
}

describe("rights given up before registration", () => {
  const declined = (fields, before = []) => ({
    "plan.declined": "reallocate",
    events: [
      on("2025-07-01", "decline", { holder: "E2" }),
      ...before,
      on("2025-07-08", "reallocation", { holder: "E2", ...fields }),
    ],
  });

  test("go to another grantee, and the grant stays whole", async () => {
    const { E2, E3, totals, movements } = await status(declined({ to: "E3", quantity: "30万" }), {
      from: "2025-01-01",
    });
    expect([E2.granted, E2.cancelled, E3.granted, E3.unvested]).toEqual([100_000, 100_000, 500_000, 500_000]);
    expect(totals.granted).toBe(1_600_000);
    expect(movements.grants[0]).toMatchObject({ granted: 1_500_000, lapsed: 0, closing: 1_500_000 });
  });

  test("follow a bonus issue in between", async () => {
    const { E2, E3 } = await status(declined({ to: "E3" }, [on("2025-07-03", "distribution", { bonus: 0.5 })]));
    expect([E2.granted, E2.cancelled, E3.granted, E3.unvested]).toEqual([0, 0, 600_000, 900_000]);
  });

  test("cost as much as if nobody had declined", async () => {
    const cost = trueUpCost(await planWith("sample", declined({ to: "E3" })), "2025-12-30");
    // 1,600,000 × (16.20 − 8.05)
    expect(cost.total.toFixed(2)).toBe("13040000.00");
  });

  test("go to the reserve, within its cap", async () => {
    const changes = { ...declined({ toReserve: true, quantity: "10万" }), "reserve.quantity": "20万" };
    expect((await status(changes)).grants.map(({ quantity }) => quantity)).toEqual([1_500_000, 300_000]);
    // 300,000 beside the 1,200,000 that were taken up is exactly 20%.
    expect(await complaints("sample", changes, "reserve-cap")).toEqual([]);
    expect(await complaints("sample", { ...changes, "reserve.quantity": 200_001 }, "reserve-cap")).toEqual(["fail"]);
    const granted = {
      "reserve.granted": "2025-11-03",
      "reserve.allocation": [{ id: "E4", name: "员工丁", quantity: "30万" }],
    };
    expect(await complaints("sample", { ...changes, ...granted }, "allocation-sum")).toEqual([]);
  });

  test("do not get round the cap on one person, or reach a leaver", async () => {
    const capped = { ...declined({ to: "E1", quantity: 1 }), "company.shareCapital": "1亿" };
    expect(await complaints("sample", capped, "individual-cap")).toEqual(["fail"]);
    const left = [on("2025-07-02", "departure", { holder: "E3", reason: "resignation" })];
    expect(await complaints("sample", declined({ to: "E3" }, left), "grantee-eligibility")).toContain("fail");
  });

  test.each([
    [{ ...declined({ to: "E3" }), "plan.declined": null }, "plan.declined"],
    [declined({ to: "E9" }), "same grant"],
    [declined({ to: "E9", newcomer: { name: "员工戊" } }), "published list"],
    [declined({ to: "E3", quantity: 400_001 }), "Only 400,000"],
    [declined({ to: "E3", date: "2025-07-28" }), "nothing to reallocate"],
  ])("cannot be: %#", async (changes, cause) => {
    expect(await refusal(() => status(changes))).toContain(cause);
  });
});

describe("recovered units of an ESOP", () => {
  const NEWCOMER = { to: "H5", newcomer: { name: "员工戊", role: "core" } };
  // H4 paid 5.00 for each of 50,000 shares, transferred on 2023-06-20.
  const passed = (fields, later = [], more = {}) => ({
    ...more,
    events: [
      on("2023-09-01", "departure", { holder: "H4", reason: "resignation" }),
      on("2023-12-01", "reallocation", { holder: "H4", ...fields }),
      ...later,
    ],
  });
  const esop = (changes, options = {}) => status(changes, options, "esop-life");

  test("the leaver is refunded, and the votes go with the units", async () => {
    const meeting = on("2024-01-10", "holder-meeting", { motions: ["议案"], ballots: { H5: "for", H3: "against" } });
    const { H4, H5, repurchases, meetings, totals } = await esop(passed({ ...NEWCOMER, price: "6.00" }, [meeting]));
    expect(repurchases).toMatchObject([
      { holder: "H4", amount: "250000.00", proceeds: "300000.00", surplus: "50000.00" },
    ]);
    expect([H4.forfeited, H4.units, H5.unvested, H5.units]).toEqual([0, "0.00", 50_000, "250000.00"]);
    expect(meetings[0].motions[0]).toMatchObject({ for: "250000.00", against: "500000.00" });
    expect(totals).toMatchObject({ granted: 600_000, unvested: 600_000, cancelled: 0 });
  });

  test("a holder who takes over a part has one line, and the rest waits", async () => {
    const { H2, H4, holders } = await esop(passed({ to: "H2", quantity: "2万" }));
    expect([holders.length, H2.unvested, H4.forfeited]).toEqual([4, 170_000, 30_000]);
  });

  test("a recipient who leaves gets back their own price, with interest from their own day", async () => {
    const later = [
      on("2024-03-01", "departure", { holder: "H5", reason: "retirement", decision: "forfeit" }),
      on("2024-11-30", "sale", { price: "9.00" }),
    ];
    const { repurchases } = await esop(passed({ ...NEWCOMER, price: "6.00" }, later));
    // 6.00 × (1 + 1.5% × 365 ÷ 365)
    expect(repurchases[1]).toMatchObject({ holder: "H5", price: "6.09" });
  });

  test("it is a new grant at that day's value", async () => {
    const years = async (changes) => {
      const more = { "performance.results": null };
      const cost = trueUpCost(await planWith("esop-life", { ...changes, ...more }), "2023-12-31");
      return [cost.total, cost.years.get(2023)];
    };
    const [total, first] = await years(passed({ ...NEWCOMER, close: "8.00" }));
    const [, without] = await years({ events: passed({}).events.slice(0, 1) });
    // 550,000 × 5.00 + 50,000 × 3.00; and 31 days of the 202 and 567 that the two halves are still locked.
    expect(total.toFixed(2)).toBe("2900000.00");
    expect(first.minus(without).toFixed(2)).toBe((75_000 * (31 / 202 + 31 / 567)).toFixed(2));
    expect(await refusal(() => years(passed(NEWCOMER)))).toContain("close");
  });

  test("a newcomer's other shares count towards the cap", async () => {
    const holding = (priorShares) =>
      passed({ to: "H5", newcomer: { name: "员工戊", priorShares } }, [], { "company.shareCapital": "1亿" });
    expect(await complaints("esop-life", holding("95万"), "individual-cap")).toEqual([]);
    expect(await complaints("esop-life", holding(950_001), "individual-cap")).toEqual(["fail"]);
  });

  test("what a missed target has cost cannot be passed on", async () => {
    const events = [
      on("2024-03-01", "departure", { holder: "H4", reason: "resignation" }),
      on("2024-04-26", "assessment", { year: 2023 }),
      on("2024-05-06", "reallocation", { holder: "H4", to: "H2" }),
    ];
    const { H2, H4 } = await esop({ events, "performance.results.profit.2023": "0.5亿" });
    expect([H2.unvested, H2.vested, H4.forfeited]).toEqual([100_000, 0, 25_000]);
  });
});
