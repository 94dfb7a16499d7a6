import { expect, test } from "vitest";
import { Calendar } from "../../src/calendar/calendar.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { windowsOf } from "../../src/timeline/windows.ts";
import { AS_OPTIONS, planFileWith } from "../support/plans.ts";

test("the public holidays of 2027 move a date, and the year stays unknown", () => {
  const calendar = new Calendar();
  expect(calendar.onOrAfter("2027-02-05")).toBe("2027-02-15");
  expect(calendar.addTradingDays("2027-02-15", -2)).toBe("2027-02-03");
  expect(calendar.knows("2027-02-15")).toBe(false);
});

test("a user's own closures for 2027 replace them", () => {
  const calendar = new Calendar(["2027-02-08"]);
  expect(calendar.isTradingDay("2027-02-05")).toBe(true);
  expect(calendar.isTradingDay("2027-02-08")).toBe(false);
  expect(calendar.expectsClosure("2027-02-08")).toBe(false);
});

test("an exercise on an expected closure at the start of its window warns, and nothing fails for it", async () => {
  const granted = { ...AS_OPTIONS, "first.granted": "2026-02-09", "first.registered": "2026-02-10" };
  const { plan } = await planFileWith("sample", granted);
  expect(windowsOf(plan, plan.awards[0].grants[0])[0]).toMatchObject({ opens: "2027-02-15", provisional: true });

  const { findings } = checkPlan(
    await planFileWith("sample", {
      ...granted,
      "performance.results": { revenue: { 2024: "10亿", 2025: "13亿" } },
      events: [
        { date: "2026-04-22", type: "assessment", year: 2025, ratings: { E1: "A", E2: "A", E3: "A" } },
        { date: "2027-02-09", type: "exercise", holder: "E1", quantity: 100 },
      ],
    }),
  );
  const objections = findings.filter(({ path, status }) => path[0] === "events" && ["fail", "warn"].includes(status));
  expect(objections).toMatchObject([{ rule: "exercise-trading-day", status: "warn" }]);
});
