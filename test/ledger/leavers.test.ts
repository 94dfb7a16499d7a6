import { describe, expect, test } from "vitest";
import { MET_2025, on, RESULTS, status } from "../support/ledger.ts";
import { AS_OPTIONS, refusal } from "../support/plans.ts";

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

  test("an ESOP's termination says that it takes shares whose lock-up has ended", async () => {
    const notesOn = async (date) => {
      const events = [MET_2025, on(date, "termination", { price: "grant" })];
      const { notes } = await status({ ...RESULTS, "award.instrument": "esop", events });
      return notes.map(({ en }) => en).join();
    };
    // 30% of the 1,600,000 shares.
    expect(await notesOn("2026-09-01")).toContain("480,000 shares had passed their assessment and their lock-up");
    expect(await notesOn("2026-06-01")).not.toContain("lock-up");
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
