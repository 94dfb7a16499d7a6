import { describe, expect, test } from "vitest";
import { MET_2025, on, status } from "../support/ledger.ts";
import { AS_OPTIONS } from "../support/plans.ts";

describe("corporate actions", () => {
  test.each([
    [
      "帝科股份, as published",
      { "award.price": "32.51" },
      { type: "distribution", cash: "0.8", bonus: "0.4" },
      "22.65",
      280_000,
    ],
    [
      "汇得科技, as published with a tie",
      { "award.price": "7.27" },
      { type: "distribution", cash: "0.375" },
      "6.90",
      200_000,
    ],
    ["a rights issue", {}, { type: "rights-issue", ratio: "0.3", price: "10", close: "16" }, "7.35", 218_947],
    ["a consolidation", {}, { type: "consolidation", ratio: "0.5" }, "16.10", 100_000],
    [
      "registered stock takes the declared dividend",
      {},
      { type: "distribution", cash: "0.24", cashDeclared: "0.25" },
      "7.80",
      200_000,
    ],
    [
      "options take the diluted one",
      AS_OPTIONS,
      { type: "distribution", cash: "0.24", cashDeclared: "0.25" },
      "15.86",
      200_000,
    ],
  ])("%s", async (_, changes, event, price, unvested) => {
    expect(await status({ ...changes, events: [{ date: "2025-09-01", ...event }] })).toMatchObject({
      price,
      E3: { granted: 200_000, unvested },
    });
  });

  test.each(["2025-09-01", "2025-11-03"])("a reserve is not adjusted again for a bonus issue on %s", async (date) => {
    const reserve = {
      "reserve.granted": "2025-11-03",
      "reserve.allocation": [{ id: "R1", name: "员工丁", quantity: "56万" }],
    };
    const result = await status(
      { ...reserve, events: [on(date, "distribution", { bonus: "0.4" })] },
      { asOf: "2025-12-01" },
    );
    expect([result.grants[1].price, result.R1.unvested, result.E3.unvested]).toEqual(["5.75", 560_000, 280_000]);
  });
});

describe("conditions", () => {
  const growth = { metric: "revenue", growthOver: 2024 };
  const reach = { metric: "revenue", atLeast: "12亿" };
  const miss = { metric: "revenue", above: "12亿" };
  const benchmarks = {
    revenue: { industryMean: "20.01%", industry: ["5%", "19%", "23%", "40%"], peers: ["10%", "30%", "0%", "15%"] },
  };

  test.each([
    ["at least, exactly", reach, "1"],
    ["above, exactly", miss, "0"],
    [
      "the highest tier reached",
      {
        ...growth,
        tiers: [
          { atLeast: "10%", payout: "50%" },
          { atLeast: "30%", payout: "100%" },
          { atLeast: "20%", payout: "80%" },
        ],
      },
      "0.8",
    ],
    ["value over target", { ...growth, trigger: "20%", target: "25%" }, "0.8"],
    ["a line from the trigger's payout", { ...growth, trigger: "15%", target: "35%", triggerPayout: "60%" }, "0.7"],
    ["below the trigger", { ...growth, trigger: "21%", target: "25%" }, "0"],
    ["compound growth, exactly", { metric: "revenue", cagrOver: 2023, atLeast: "100%" }, "1"],
    ["a running sum", { metric: "revenue", sumFrom: 2023, atLeast: "25亿" }, "1"],
    ["under the industry mean", { ...growth, industryMean: true }, "0"],
    ["over the 75th percentile of 18.75%", { ...growth, peerPercentile: 75 }, "1"],
    ["under the 80th of 21%", { ...growth, peerPercentile: 80 }, "0"],
    ["over the industry's 25th percentile of 15.5%", { ...growth, industryPercentile: 25 }, "1"],
    ["under the industry's median of 21%", { ...growth, industryPercentile: 50 }, "0"],
    ["any", { any: [miss, reach] }, "1"],
    ["all", { all: [miss, reach] }, "0"],
    [
      "weighted",
      {
        weighted: [
          { weight: "40%", ...miss },
          { weight: "60%", ...reach },
        ],
      },
      "0.6",
    ],
    [
      "a result that could not matter is not asked for",
      { any: [reach, { metric: "revenue", growthOver: 2020, atLeast: "5%" }] },
      "1",
    ],
  ])("%s", async (_, target, payout) => {
    const changes = {
      "performance.results": { revenue: { 2023: "3亿", 2024: "10亿", 2025: "12亿" } },
      "performance.targets.2025": target,
    };
    expect((await status({ ...changes, events: [{ ...MET_2025, benchmarks }] })).assessments[0].payout).toBe(payout);
  });

  test("company, unit and individual payouts multiply, and each miss has its own price", async () => {
    const events = [
      { ...MET_2025, ratings: { E1: "A", E2: "b", E3: "C" }, unitPayouts: { 东区: "50%" } },
      on("2026-06-15", "repurchase"),
    ];
    const result = await status({
      "performance.results": { revenue: { 2024: "10亿", 2025: "11亿" } },
      "first.allocation.1.unit": "东区",
      events,
    });
    // 120,000 × 80% × 50% × 80%. Interest for 325 days at 1.5% takes 8.05 to 8.16.
    expect(result.E2.vested).toBe(38_400);
    expect(result.repurchases.filter(({ holder }) => holder === "E2")).toMatchObject([
      { quantity: 24_000, price: "8.16" },
      { quantity: 57_600, price: "8.05" },
    ]);
  });
});

test("an ESOP with no conditions unlocks with time alone, and never expires", async () => {
  const changes = {
    "award.instrument": "esop",
    performance: null,
    reserve: null,
    "first.tranches": [{ from: 12, to: 24, share: "100%" }],
  };
  const vestedOn = async (asOf) => (await status(changes, { asOf })).E3.vested;
  expect([await vestedOn("2026-07-24"), await vestedOn("2026-07-27"), await vestedOn("2030-01-01")]).toEqual([
    0, 200_000, 200_000,
  ]);
});

describe("whole lives", () => {
  test("restricted stock", async () => {
    const result = await status({}, { from: "2023-01-01", asOf: "2023-12-31" }, "stock-life");
    // 2023 lost the second tranche of the three who had stayed: 42,000 + 4,203 + 18,900.
    expect(result.movements.grants).toMatchObject([
      { opening: 151_906, lapsed: 65_103, closing: 86_803, repurchased: 75_883 },
    ]);
    expect(result.movements.officers).toMatchObject([{ holder: "E1", opening: 98_000, closing: 56_000 }]);
    // (14 ÷ 1.4 + 12) ÷ 2 × 42,000 − 30% of the 655,000 paid, taxed at 20% less 16,920.
    expect(result.taxes[0]).toMatchObject({ holder: "E1", income: "265500.00", tax: "36180.00" });
    expect((await status({}, {}, "stock-life")).totals).toEqual({
      granted: 166_005,
      unvested: 0,
      vested: 0,
      exercised: 135_662,
      forfeited: 0,
      cancelled: 96_745,
    });
  });

  test("one holder's working", async () => {
    const steps = (await status({}, { holder: "E2" }, "stock-life")).steps.map(({ working }) => working.en).join("\n");
    for (const sum of [
      "3,001 + 3,002 + 4,002",
      "(6.55 − 0.30) ÷ (1 + 0.4) → 4.46",
      "(C) 80% → 3,360",
      "4.46 × (1 + 2.1% × 744 ÷ 365) → 4.65",
    ])
      expect(steps).toContain(sum);
  });

  test("an ESOP", async () => {
    const result = await status({}, {}, "esop-life");
    const refunds = result.repurchases.map(({ holder, quantity, price, surplus }) => [
      holder,
      quantity,
      price,
      surplus,
    ]);
    // Sold at 4.60, under the cost of 5. Then at 9, against 5 ÷ 1.25 = 4 plus 749 days at 2.1%.
    expect(refunds).toEqual([
      ["H2", 15_000, "4.60", "0.00"],
      ["H4", 50_000, "4.60", "0.00"],
      ["H1", 37_500, "4.17", "181125.00"],
      ["H2", 18_750, "4.17", "90562.50"],
      ["H3", 12_500, "4.17", "60375.00"],
    ]);
    expect([result.H1.units, result.H4.units, result.taxes]).toEqual(["1350000.00", "0.00", []]);
  });

  test("a holders' meeting counts units, and a blank or spoilt ballot abstains", async () => {
    const motions = async (changes) => (await status(changes, {}, "esop-life")).meetings[0].motions;
    expect(await motions({})).toMatchObject([
      { for: "2750000.00", abstain: "250000.00", passed: true },
      { for: "1750000.00", against: "750000.00", abstain: "500000.00", passed: false },
    ]);
    const exactly = { "events.0.ballots": { H1: "for", H2: "against", H3: ["blank", "for"], H4: "spoilt" } };
    expect((await motions(exactly)).map(({ passed }) => passed)).toEqual([true, true]);
    expect((await motions({ ...exactly, "esop.majority": "51%" }))[0].passed).toBe(false);
  });
});
