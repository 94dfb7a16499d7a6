import { expect, test } from "vitest";
import { timelineIcs } from "../../src/reports/ics.ts";
import { timelineOf } from "../../src/timeline/timeline.ts";
import { planWith } from "../support/plans.ts";

async function exported(changes = {}, previous = undefined) {
  const plan = await planWith("sample", changes);
  return timelineIcs(plan, timelineOf(plan), "zh", previous);
}

const eventsIn = (ics) =>
  [...ics.replaceAll("\r\n ", "").matchAll(/BEGIN:VEVENT\r\n(.*?)\r\nEND:VEVENT/gs)].map(([, body]) =>
    Object.fromEntries(body.split("\r\n").map((line) => /^([A-Z]+)[^:]*:(.*)/.exec(line).slice(1))),
  );

/** What a calendar shows after each file in turn, if it takes a known event only with a higher SEQUENCE. */
function imported(...files) {
  const calendar = new Map();
  for (const event of files.flatMap(eventsIn))
    if (Number(event.SEQUENCE) > Number(calendar.get(event.UID)?.SEQUENCE ?? -1)) calendar.set(event.UID, event);
  return [...calendar.values()]
    .filter(({ STATUS }) => STATUS !== "CANCELLED")
    .map(({ DTSTART, DTEND, SUMMARY }) => `${DTSTART} ${DTEND} ${SUMMARY}`)
    .sort();
}

const halfYear = (date) => ({ type: "half-year", date });
const quarterly = { type: "quarterly", date: "2025-10-28" };
const FIRST = { disclosures: [halfYear("2025-08-20"), quarterly] };

test("the file keeps to RFC 5545", async () => {
  const ics = await exported({ "company.shortName": `示例,科技;${"长".repeat(40)}` });
  const events = eventsIn(ics);
  expect(Math.max(...ics.split("\r\n").map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  expect(events.find(({ DTSTART }) => DTSTART === "20250805")).toMatchObject({
    DTEND: "20250820",
    DTSTAMP: expect.stringMatching(/^2025\d{4}T\d{6}Z$/),
    SUMMARY: expect.stringContaining("示例\\,科技\\;长"),
  });
  expect(new Set(events.map(({ UID }) => UID)).size).toBe(events.length);
});

test.each([
  ["a report is put off", { disclosures: [halfYear("2025-08-22"), quarterly] }],
  ["the announcement is put off", { ...FIRST, "plan.announced": "2025-06-12" }],
  ["an earlier report is added", { disclosures: [...FIRST.disclosures, { type: "annual", date: "2025-04-20" }] }],
])("with no earlier file at hand, nothing doubles or stays behind when %s", async (_, changes) => {
  const [before, after] = [await exported(FIRST), await exported(changes)];
  expect(imported(after)).not.toEqual(imported(before));
  expect(imported(before, after)).toEqual(imported(after));
});

test.each([
  ["a report is brought forward", { disclosures: [halfYear("2025-08-12"), quarterly] }],
  ["a report is dropped", { disclosures: [quarterly] }],
  ["a forecast splits the days for granting", { disclosures: [{ type: "forecast", date: "2025-07-14" }, quarterly] }],
  ["the company is renamed", { ...FIRST, "company.shortName": "新名科技" }],
])("given the earlier file, the calendar follows when %s, and back again", async (_, changes) => {
  const before = await exported(FIRST);
  const after = await exported(changes, before);
  expect(imported(before, after)).toEqual(imported(await exported(changes)));
  expect(imported(before, after, await exported(FIRST, after))).toEqual(imported(before));
  expect(await exported(changes, after)).toBe(after);
});

test("another plan's events are not cancelled", async () => {
  const other = await exported({ "plan.title": "2025年第二期限制性股票激励计划" });
  expect(await exported({}, other)).toBe(await exported());
});
