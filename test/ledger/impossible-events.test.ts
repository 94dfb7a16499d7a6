import { expect, test } from "vitest";
import { ALL_A, MET_2025, on, RESULTS, status } from "../support/ledger.ts";
import { refusal } from "../support/plans.ts";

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
