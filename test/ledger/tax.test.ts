import { describe, expect, test } from "vitest";
import { ALL_A, MET_2025, on, RESULTS, status } from "../support/ledger.ts";
import { AS_OPTIONS } from "../support/plans.ts";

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

test("the working of the tax shows the prices as restated for a bonus issue", async () => {
  const events = [
    on("2025-09-01", "distribution", { bonus: "0.4" }),
    MET_2025,
    on("2026-07-28", "exercise", { close: "15" }),
  ];
  const { steps } = await status({ ...RESULTS, "first.registrationClose": "17", events }, { holder: "E3" });
  expect(steps.at(-1).working.en).toContain("((12.142857… + 15.00) ÷ 2 − 5.75) × 84,000 → 657,000.00");
});
