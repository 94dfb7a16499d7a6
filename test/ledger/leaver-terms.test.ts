import { describe, expect, test } from "vitest";
import { trueUpCost } from "../../src/cost/true-up.ts";
import { replay } from "../../src/ledger/replay.ts";
import { MET_2025, on, RESULTS, status } from "../support/ledger.ts";
import { planWith, refusal } from "../support/plans.ts";

// E3 has 200,000 restricted shares at 8.05, in tranches of 60,000, 60,000 and 80,000. The first opens on 2026-07-27.
const leaves = (date, fields = {}) => on(date, "departure", { holder: "E3", reason: "mutual", ...fields });
const under = (terms, events, options = {}) => status({ ...RESULTS, "leavers.mutual": terms, events }, options);
const balances = ({ E3 }) => [E3.unvested, E3.vested, E3.forfeited];

describe("a cut to the new post's level", () => {
  const REDUCE = { unvested: "reduce", price: "grant" };

  test("falls on every tranche in proportion", async () => {
    const events = [leaves("2026-01-05", { quantity: "15万" }), MET_2025];
    expect(balances(await under(REDUCE, events))).toEqual([105_000, 45_000, 50_000]);
  });

  test("spares what is earned unless the plan says otherwise", async () => {
    const events = [MET_2025, leaves("2026-08-03", { quantity: "10万" })];
    expect(balances(await under(REDUCE, events))).toEqual([100_000, 60_000, 40_000]);
    expect(balances(await under({ ...REDUCE, vested: "lapse" }, events))).toEqual([70_000, 30_000, 100_000]);
  });

  test("needs a quantity that is there", async () => {
    expect(await refusal(() => under(REDUCE, [leaves("2026-01-05")]))).toContain("quantity");
    expect(await refusal(() => under(REDUCE, [leaves("2026-01-05", { quantity: 200_001 })]))).toContain("only 200,000");
  });
});

test("the year of leaving is apportioned by the months begun, and earlier years go on", async () => {
  const kept = await under({ unvested: "pro-rata", price: "grant" }, [leaves("2026-03-02"), MET_2025]);
  expect(balances(kept)).toEqual([15_000, 60_000, 125_000]);
});

describe("a leaver's rating", () => {
  const rated = (own) => on("2026-04-28", "assessment", { year: 2025, ratings: { E1: "A", E2: "A", ...own } });
  const vested = async (rating, own, fields = {}) =>
    (await under({ unvested: "continue", rating }, [leaves("2026-01-05", fields), rated(own)])).E3.vested;

  test("optional: counts only if there is one", async () => {
    expect([await vested("optional", {}), await vested("optional", { E3: "B" })]).toEqual([60_000, 48_000]);
  });

  test("waivable: is needed until it is waived", async () => {
    expect(await refusal(() => vested("waivable", {}))).toContain("no 2025 rating for E3");
    expect(await vested("waivable", { E3: "B" }, { decision: "continue-unrated" })).toBe(60_000);
  });
});

test("the working says how much is open to a clawback", async () => {
  const events = [MET_2025, on("2026-07-28", "exercise"), leaves("2026-09-01")];
  const { steps } = await under({ unvested: "forfeit", price: "grant", clawback: true }, events, { holder: "E3" });
  expect(steps.map(({ working }) => working.en).join()).toContain("gains on the 60,000 already exercised");
});

describe("cancelling one tranche", () => {
  const changes = {
    "plan.mayCancelTranche": true,
    "shortfall.cancelled": "grant",
    events: [on("2025-12-01", "termination", { year: 2027 })],
  };

  test("leaves the others", async () => {
    expect(balances(await status(changes))).toEqual([120_000, 0, 80_000]);
    expect(await refusal(() => status({ ...changes, "plan.mayCancelTranche": null }))).toContain("mayCancelTranche");
  });

  test("charges that tranche at once", async () => {
    const { total, years } = trueUpCost(await planWith("sample", changes), "2025-12-30");
    // 13,040,000 in all: five months of 3,912,000 over 12 and over 24, and the whole 5,216,000.
    expect([total.toFixed(0), years.get(2025)?.toFixed(0)]).toEqual(["13040000", "7661000"]);
  });
});

describe("a repurchase", () => {
  const left = ["E2", "E3"].map((holder) => on("2026-01-05", "departure", { holder, reason: "layoff" }));
  const bought = (fields, interest = {}) =>
    status({ interest, events: [...left, on("2026-07-25", "repurchase", fields)] });

  test("may be from one holder", async () => {
    const { E2, E3 } = await bought({ holder: "E3" });
    expect([E2.forfeited, E3.forfeited, E3.cancelled]).toEqual([400_000, 0, 200_000]);
    expect(await refusal(() => bought({ holder: "E1" }))).toContain("no restricted stock of E1");
  });

  test("takes a floating rate from the event, and never assumes one", async () => {
    // 8.05 × (1 + 3% × 365 ÷ 365)
    expect((await bought({ interestRate: "3%" }, { basis: "lpr" })).repurchases[0].price).toBe("8.29");
    expect(await refusal(() => bought({}, { basis: "lpr" }))).toContain("interestRate");
    expect(await refusal(() => bought({ interestRate: "3%" }))).toContain("fixed rates");
  });
});

test("a company that is barred pays the plan's own price, unless the resolution gives another", async () => {
  const paid = async (fields) => {
    const events = [
      on("2026-01-05", "termination", fields),
      on("2026-01-05", "repurchase", { holder: "E3", marketPrice: 7 }),
    ];
    const plan = await planWith("sample", { ...RESULTS, "shortfall.ineligible": "lower-of-grant-and-market", events });
    const prices = [];
    replay(plan, { observe: (entry) => entry.kind === "bought-back" && prices.push(entry.price.toFixed(2)) });
    return [...new Set(prices)];
  };
  expect(await paid({ companyIneligible: true })).toEqual(["7.00"]);
  expect(await paid({ companyIneligible: true, price: "grant" })).toEqual(["8.05"]);
  expect(await refusal(() => paid({}))).toContain("price");
});

test("a failed appraisal can cost the later tranches too", async () => {
  const events = [MET_2025, leaves("2026-05-06", { reason: "failed-appraisal", decision: "forfeit" })];
  const terms = { unvested: "committee", decidedBy: "board", price: "grant" };
  expect(balances(await status({ ...RESULTS, "leavers.failed-appraisal": terms, events }))).toEqual([0, 0, 200_000]);
});
