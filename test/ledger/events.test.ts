import { describe, expect, test } from "vitest";
import { statementOf } from "../../src/ledger/statement.ts";
import { within } from "../../src/plan/parse.ts";
import { AS_OPTIONS, planFileWith, refusal } from "../support/plans.ts";

async function status(changes, options = {}, name = "sample") {
  const planFile = await planFileWith(name, changes);
  const statement = within(planFile, () => statementOf(planFile.plan, options));
  return {
    ...statement,
    price: statement.grants[0].price,
    ...Object.fromEntries(statement.holders.map((holder) => [holder.id, holder])),
  };
}

const on = (date, type, fields = {}) => ({ date, type, ...fields });
const RESULTS = { "performance.results": { revenue: { 2024: "10亿", 2025: "12亿", 2026: "14亿" } } };
const ALL_A = { E1: "A", E2: "A", E3: "A" };
const MET_2025 = on("2026-04-28", "assessment", { year: 2025, ratings: ALL_A });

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
  const benchmarks = { revenue: { industryMean: "20.01%", peers: ["10%", "30%", "0%", "15%"] } };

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

describe("leavers", () => {
  // E3 has 60,000 vested in a window that opens on 2026-07-10, and 140,000 unvested.
  const leaving = async (terms, date, asOf = date, more = {}) => {
    const events = [MET_2025, on(date, "departure", { holder: "E3", reason: "retirement", ...more })];
    const { unvested, vested, cancelled } = (
      await status({ ...AS_OPTIONS, ...RESULTS, "leavers.retirement": terms, events }, { asOf })
    ).E3;
    return [unvested, vested, cancelled];
  };

  test("what is assessed but not yet open is not earned", async () => {
    expect(await leaving({ unvested: "forfeit", vested: "keep" }, "2026-07-09")).toEqual([0, 0, 200_000]);
    expect(await leaving({ unvested: "forfeit", vested: "keep" }, "2026-07-10")).toEqual([0, 60_000, 140_000]);
  });

  test("grace runs through its last day", async () => {
    expect(await leaving({ unvested: "forfeit" }, "2026-08-03")).toEqual([0, 0, 200_000]);
    expect(await leaving({ unvested: "forfeit", graceMonths: 6 }, "2026-08-03", "2027-02-03")).toEqual([
      0, 60_000, 140_000,
    ]);
    expect(await leaving({ unvested: "forfeit", graceMonths: 6 }, "2026-08-03", "2027-02-04")).toEqual([0, 0, 200_000]);
  });

  test("only the tranche that opens in the year of leaving goes on", async () => {
    expect(await leaving({ unvested: "keep-current-year" }, "2027-02-01")).toEqual([60_000, 0, 140_000]);
  });

  test("the committee decides", async () => {
    expect(await leaving({ unvested: "committee" }, "2026-08-03", "2026-08-03", { decision: "continue" })).toEqual([
      140_000, 60_000, 0,
    ]);
    expect(await refusal(() => leaving({ unvested: "committee" }, "2026-08-03"))).toContain("decision is needed");
  });

  test("an unrated holder needs no rating", async () => {
    const events = [
      on("2026-01-05", "departure", { holder: "E3", reason: "work-injury" }),
      { ...MET_2025, ratings: { E1: "A", E2: "A" } },
    ];
    expect((await status({ ...RESULTS, events })).E3.vested).toBe(60_000);
  });

  test("a declined or unregistered share is cancelled with nothing to buy back", async () => {
    const events = [
      on("2025-07-15", "decline", { holder: "E3", quantity: 50_001 }),
      on("2025-07-16", "departure", { holder: "E2", reason: "resignation" }),
    ];
    expect(await status({ events })).toMatchObject({
      E3: { granted: 200_000, unvested: 149_999, cancelled: 50_001 },
      E2: { forfeited: 0, cancelled: 400_000 },
    });
  });

  test("termination forfeits all, here at the lower market price", async () => {
    const events = [
      on("2026-01-05", "termination", { price: "lower-of-grant-and-market" }),
      on("2026-02-02", "repurchase", { marketPrice: "7.5" }),
    ];
    expect((await status({ events })).repurchases.map(({ amount }) => amount)).toEqual([
      "7500000.00",
      "3000000.00",
      "1500000.00",
    ]);
  });
});

describe("tax", () => {
  const exercise = (date, quantity, close) => on(date, "exercise", { holder: "E3", quantity, close });

  test("adds up within a year and starts again in the next, and the window then closes", async () => {
    const events = [
      MET_2025,
      exercise("2026-07-15", 10_000, "26.10"),
      exercise("2026-09-15", 20_000, "21.10"),
      exercise("2027-01-15", 1000, "26.10"),
    ];
    const result = await status({ ...AS_OPTIONS, ...RESULTS, events }, { asOf: "2027-07-12" });
    expect(result.taxes.map(({ tax }) => tax)).toEqual(["7480.00", "15600.00", "300.00"]);
    expect(result.E3).toMatchObject({ exercised: 31_000, vested: 0, cancelled: 29_000 });
  });

  test("is not given once an earlier income of the year is unknown", async () => {
    const result = await status({
      ...AS_OPTIONS,
      ...RESULTS,
      events: [MET_2025, exercise("2026-07-15", 1), exercise("2026-09-15", 1, "20")],
    });
    expect([result.taxes, result.notes.map(({ en }) => en).join()]).toEqual([
      [],
      expect.stringContaining("events[1].close"),
    ]);
  });

  test("is provisional after the relief ends", async () => {
    const events = [
      on("2027-04-28", "assessment", { year: 2026, ratings: ALL_A }),
      exercise("2027-12-31", 1, "20"),
      exercise("2028-01-03", 1, "20"),
    ];
    expect((await status({ ...AS_OPTIONS, ...RESULTS, events })).taxes.map(({ provisional }) => provisional)).toEqual([
      false,
      true,
    ]);
  });
});

test.each([
  ["an unknown holder", [on("2026-01-05", "departure", { holder: "E9", reason: "layoff" })], "events[0].holder", "E9"],
  [
    "a reason that the plan has no terms for",
    [on("2026-01-05", "departure", { holder: "E3", reason: "transfer" })],
    "events[0].reason",
    "Add it to leavers",
  ],
  ["a missing rating", [{ ...MET_2025, ratings: { E1: "A", E2: "B" } }], "events[0].ratings", "E3"],
  ["an unknown grade", [{ ...MET_2025, ratings: { ...ALL_A, E2: "Z" } }], "events[0].ratings.E2", '"Z"'],
  ["a year assessed twice", [MET_2025, MET_2025], "events[1].year", "already"],
  [
    "a missing result",
    [on("2028-04-28", "assessment", { year: 2027, ratings: ALL_A })],
    "performance.results.revenue.2027",
    "is needed",
  ],
  [
    "more than is vested",
    [MET_2025, on("2026-07-28", "exercise", { holder: "E3", quantity: 60_001 })],
    "events[1].quantity",
    "60,000",
  ],
  ["a release before its window", [MET_2025, on("2026-07-24", "exercise")], "events[1].date", "opens on 2026-07-27"],
  ["a dividend down to par", [on("2025-09-01", "distribution", { cash: "7.05" })], "events[0].cash", "par"],
  ["a refusal after registration", [on("2025-07-28", "decline", { holder: "E3" })], "events[0].date", "no longer"],
  ["a release before any assessment", [on("2026-07-28", "exercise")], "events[0].date", "No assessment"],
])("%s stops the replay at its line", async (_, events, field, cause) => {
  const said = await refusal(() => status({ ...RESULTS, events }));
  expect(said).toMatch(/^plan\.yaml:\d{2,}:\d+/);
  expect(said).toContain(`  ${field}  `);
  expect(said).toContain(cause);
});

test("growth over a loss is an error, not a number", async () => {
  expect(
    await refusal(() =>
      status({ "performance.results": { revenue: { 2024: "-1亿", 2025: "12亿" } }, events: [MET_2025] }),
    ),
  ).toContain("no meaning");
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

test("an event for everyone that finds nothing to act on is noted, with its cause", async () => {
  const { notes, totals } = await status({
    "performance.results": { revenue: { 2024: "10亿", 2025: "10亿" } },
    events: [on("2026-01-05", "repurchase"), MET_2025, on("2026-07-28", "exercise")],
  });
  expect(totals).toMatchObject({ exercised: 0, forfeited: 480_000, cancelled: 0 });
  expect(notes.map(({ en }) => en).join("\n")).toMatch(
    /no restricted stock[\s\S]*target for 2025 was missed[\s\S]*reserve lapsed on 2026-07-01/,
  );
});

test("this year's tranche goes on, whether its holder leaves before its window opens or after", async () => {
  for (const date of ["2026-07-24", "2026-07-27"]) {
    const { E3 } = await status({
      ...RESULTS,
      "leavers.retirement": { unvested: "keep-current-year", price: "grant" },
      events: [MET_2025, on(date, "departure", { holder: "E3", reason: "retirement" })],
    });
    expect(E3).toMatchObject({ vested: 60_000, forfeited: 140_000 });
  }
});

test("once stock has been assessed, a leaver's is repurchased even with no registration date", async () => {
  const { E3 } = await status({
    ...RESULTS,
    "award.countFrom": "grant",
    "first.registered": null,
    events: [MET_2025, on("2026-05-06", "departure", { holder: "E3", reason: "resignation" })],
  });
  expect(E3).toMatchObject({ forfeited: 200_000, cancelled: 0 });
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

test("the working of the tax shows the prices as restated for a bonus issue", async () => {
  const events = [
    on("2025-09-01", "distribution", { bonus: "0.4" }),
    MET_2025,
    on("2026-07-28", "exercise", { close: "15" }),
  ];
  const { steps } = await status({ ...RESULTS, "first.registrationClose": "17", events }, { holder: "E3" });
  expect(steps.at(-1).working.en).toContain("((12.142857… + 15.00) ÷ 2 − 5.75) × 84,000 → 657,000.00");
});
