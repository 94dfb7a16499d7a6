import { expect, test } from "vitest";
import { timelineOf } from "../../src/timeline/timeline.ts";
import { AS_OPTIONS, planWith } from "../support/plans.ts";

const timeline = async (changes, files?) => timelineOf(await planWith("sample", changes, files));
const periods = (list) => list.map(({ from, to }) => `${from}/${to}`);

test("deadlines, blackouts and the days for the grant", async () => {
  const result = await timeline({});
  expect(result).toMatchObject({
    grantDeadline: { plain: "2025-08-29", tolled: "2025-09-13" },
    reserveDeadline: "2026-06-30",
  });
  expect(periods(result.blackouts)).toEqual(["2025-08-05/2025-08-19", "2025-10-23/2025-10-27"]);
  expect(periods(result.grantDays)).toEqual(["2025-06-30/2025-08-04", "2025-08-20/2025-09-12"]);
  expect(periods((await timeline(AS_OPTIONS)).grantDays)).toEqual(["2025-06-30/2025-08-29"]);
});

test("overlapping blackouts count once", async () => {
  expect((await timeline({ "disclosures.2": { type: "flash", date: "2025-08-08" } })).grantDeadline.tolled).toBe(
    "2025-09-15",
  );
});

test("with no report dates, nothing that depends on them is given", async () => {
  expect(await timeline({ disclosures: null })).toMatchObject({ grantDeadline: { tolled: undefined }, grantDays: [] });
});

test("a window that spans a change of law is judged day by day", async () => {
  // Thirty days until 23 May 2024, and fifteen from the 24th.
  expect(periods((await timeline({ disclosures: [{ type: "annual", date: "2024-06-14" }] })).blackouts)).toEqual([
    "2024-05-15/2024-05-23",
    "2024-05-30/2024-06-13",
  ]);
});

test.each([
  ["华锐精密, as published", "2023-09-25", "anniversary", "2024-09-25", "2025-09-24"],
  ["万辰集团, as published", "2024-04-26", "anniversary", "2025-04-28", "2026-04-24"],
  ["the other convention", "2023-09-25", "day-after", "2024-09-26", "2025-09-25"],
  ["a closure on a working day", "2023-02-09", "anniversary", "2024-02-19", "2025-02-07"],
  ["a leap day", "2024-02-29", "anniversary", "2025-02-28", "2026-02-27"],
])("the first window: %s", async (_, granted, windowOpens, opens, closes) => {
  const { windows } = await timeline({ ...AS_OPTIONS, "first.granted": granted, conventions: { windowOpens } });
  expect(windows[0]).toMatchObject({ opens, closes, provisional: false });
});

test("next year's closures settle a provisional date", async () => {
  expect((await timeline({})).windows[0]).toMatchObject({ closes: "2027-07-23", provisional: true });
  expect(
    (await timeline({ calendar: "2027.txt" }, { "2027.txt": "# invented\n2027/7/23\n" })).windows[0],
  ).toMatchObject({ closes: "2027-07-22", provisional: false });
});

test("a reserve granted after its cut-off follows the late schedule", async () => {
  const tranches = async (granted) =>
    timelineOf(await planWith("star-type-two", { "reserve.granted": granted })).windows.filter(
      ({ grant }) => grant.reserve,
    ).length;
  expect([await tranches("2025-10-30"), await tranches("2025-10-31")]).toEqual([3, 2]);
});
