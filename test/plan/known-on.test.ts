import { expect, test } from "vitest";
import { planKnownOn } from "../../src/plan/known-on.ts";
import { planWith } from "../support/plans.ts";

test("nothing later than the day is known", async () => {
  const plan = await planWith("stock-life");
  const atDraft = planKnownOn(plan, "2021-03-26");
  expect([atDraft.dates, atDraft.meeting.votesFor, atDraft.events]).toEqual([{ board: "2021-03-25" }, undefined, []]);
  const [award] = planKnownOn(plan, "2021-05-10").awards;
  expect(award.grants[0]).toMatchObject({ granted: "2021-05-10", registered: undefined });
  expect(award.grants[0].award).toBe(award);
  expect(plan.awards[0].grants[0].registered).toBe("2021-06-01");
});

test("a reserve has no people or price before it is granted", async () => {
  const plan = await planWith("stock-life", {
    events: [],
    reserve: {
      id: "reserve",
      reserve: true,
      quantity: 20000,
      granted: "2021-09-01",
      price: "7.00",
      allocation: [{ id: "R1", name: "员工戊", quantity: 20000 }],
      tranches: [{ from: 12, to: 24, share: "100%", year: 2022 }],
    },
  });
  const reserveOn = (day) => planKnownOn(plan, day).awards[0].grants[1];
  expect(reserveOn("2021-08-31")).toMatchObject({ holders: [], price: undefined, quantity: 20000 });
  expect(reserveOn("2021-09-01").holders).toHaveLength(1);
});

test("only the amendments so far are known", async () => {
  const amendment = (date, months) => ({ type: "amendment", date, changes: { "plan.termMonths": months } });
  const plan = await planWith("stock-life", { events: [amendment("2022-01-05", 60), amendment("2023-01-05", 72)] });
  const known = planKnownOn(plan, "2022-06-01");
  expect([known.plan.termMonths, known.amendments.length]).toEqual([60, 1]);
  expect(known.amendments[0].after).toBe(known);
  expect(planKnownOn(plan, "2021-12-31").amendments).toBeUndefined();
});
