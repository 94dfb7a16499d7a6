import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { due } from "../../src/actions/due.ts";
import { DOCUMENT_IDS } from "../../src/documents/kinds.ts";
import { PAPERS } from "../../src/due/papers.ts";
import { dueData, dueIcs, dueText } from "../../src/reports/due.ts";
import { equiplan } from "../support/command.ts";
import { COMPANY, grantOf, hostWith, person, planOf } from "../support/company.ts";
import { examplePath, refusal, scratchFolder } from "../support/plans.ts";

const ROWS = [person("E1", "员工甲", 6000), person("E2", "员工乙", 4000)];
const UNGRANTED = { granted: undefined, registered: undefined };
const STOCK = { instrument: "restricted-stock" };
const agendaOn = (asOf, more) => due(hostWith({ "p.yaml": planOf(2024, ROWS, more) }), "p.yaml", { asOf });

async function itemsOn(asOf, more = {}) {
  const { items } = dueData(await agendaOn(asOf, more), "en");
  expect(new Set(items.map(({ id }) => id)).size).toBe(items.length);
  return Object.fromEntries(items.map((item) => [item.id, item]));
}

test("every paper that is named can be built", () => {
  expect(
    Object.values(PAPERS)
      .flat()
      .filter((id) => !DOCUMENT_IDS.includes(id)),
  ).toEqual([]);
});

describe("up to registration", () => {
  test("the steps count back from the meeting of 28 May, and are in time on their last day", async () => {
    expect(await itemsOn("2024-05-14", { first: UNGRANTED })).toMatchObject({
      "meeting-notice": { deadline: "2024-05-13", overdue: true, action: { path: ["dates", "meetingNotice"] } },
      "list-review": { deadline: "2024-05-23", status: "open" },
      meeting: { status: "upcoming", planned: "2024-05-28" },
      "grant:main:first": { deadline: "2024-07-27", status: "upcoming" },
    });
    expect((await itemsOn("2024-05-13", { first: UNGRANTED }))["meeting-notice"].overdue).toBe(false);
  });

  test("a grant deferred after a sale has until the 60 days have run without the deferral", async () => {
    const seller = person("D1", "董事甲", 1000, { role: "director", lastSale: "2024-04-01" });
    const items = await itemsOn("2024-08-01", {
      award: STOCK,
      disclosures: [],
      grants: [grantOf([seller], { id: "late" })],
    });
    expect(items["register:main:late"]).toMatchObject({ deadline: "2024-11-30", status: "open" });
  });

  test("a reserve is to be granted, and after its 12 months to be recorded as lapsed", async () => {
    const reserve = (more) => ({
      grants: [grantOf([], { id: "r", reserve: true, quantity: 100, allocation: undefined, ...more })],
    });
    expect((await itemsOn("2025-05-28", reserve()))["grant-reserve:main:r"]).toMatchObject({
      deadline: "2025-05-28",
      overdue: false,
    });
    expect((await itemsOn("2025-05-29", reserve()))["lapse-reserve:main:r"].overdue).toBe(true);
    expect(Object.keys(await itemsOn("2025-06-05", reserve({ lapsed: "2025-05-29" }))).join()).not.toContain("reserve");
  });
});

describe("announcements and filings", () => {
  test("have their deadlines", async () => {
    expect(await itemsOn("2024-06-21")).toMatchObject({
      "announce-meeting": { deadline: "2024-05-30" },
      "announce-grant:main:first": { deadline: "2024-06-05", papers: ["grant-announcement", "grant-list"] },
      "announce-registration:main:first": { deadline: "2024-06-24", overdue: false },
      "tax-report": { deadline: "2024-06-15", action: { type: "done", item: "tax-report" } },
    });
  });

  test("go once they are recorded, and not before that day", async () => {
    const records = { "2024-06-03": { papers: { "grant-announcement": { date: "2024-06-04" } } } };
    const more = { records, done: [{ item: "tax-report", date: "2024-06-14" }] };
    expect((await itemsOn("2024-06-13", more))["tax-report"].planned).toBe("2024-06-14");
    expect(Object.keys(await itemsOn("2024-06-14", more)).join()).not.toMatch(/tax-report|announce-grant/);
  });

  test("all covers those so far, but no later one and no step that has a field", async () => {
    const items = await itemsOn("2024-09-02", {
      first: { registered: undefined },
      done: [{ item: "all", date: "2024-05-31" }],
    });
    expect(Object.keys(items).filter((id) => items[id].overdue)).toEqual([
      "announce-grant:main:first",
      "register:main:first",
    ]);
  });

  test("an ESOP's notices", async () => {
    const esop = { award: { instrument: "esop", sources: ["market"] }, company: { ...COMPANY, board: "chinext" } };
    expect(await itemsOn("2024-07-01", { ...esop, first: UNGRANTED })).toMatchObject({
      "announce-purchases:1": { deadline: "2024-06-28", overdue: true },
      "announce-purchases:2": { deadline: "2024-07-28" },
      "register:main:first": { deadline: "2024-11-28" },
    });
    expect((await itemsOn("2024-07-01", esop))["announce-expiry"].deadline).toBe("2027-12-20");
  });

  test("a central enterprise reports to its group", async () => {
    const items = await itemsOn("2025-09-02", {
      company: { ...COMPANY, ownership: "central-state" },
      disclosures: [{ type: "annual", date: "2025-03-10" }],
      events: [{ date: "2025-09-01", type: "termination" }],
    });
    expect([items["report-year:2024"].deadline, items["report-termination:2025-09-01"].deadline]).toEqual([
      "2025-03-24",
      "2025-09-08",
    ]);
    expect(Object.keys(items).join()).not.toContain("window");
  });
});

describe("after the grant", () => {
  test("a window is coming, then open, and what is left of it is then to be cancelled", async () => {
    expect((await itemsOn("2025-06-02"))["window-opens:main:first:1"]).toMatchObject({
      deadline: "2025-06-03",
      status: "upcoming",
    });
    const events = [{ date: "2025-07-01", type: "exercise", holder: "E1" }];
    expect(await itemsOn("2025-07-02", { events })).toMatchObject({
      "window-closes:main:first:1": { deadline: "2026-06-02", status: "open", remark: "2,000 left" },
      "deferred-tax:2025-07": { deadline: "2028-07-01" },
    });
    expect((await itemsOn("2026-06-03", { events }))["cancel:2026-06-03"].title).toContain("2,000");
  });

  test("an assessment names the event that records it", async () => {
    const tranches = [{ from: 12, to: 24, share: "100%", year: 2024 }];
    expect((await itemsOn("2025-06-03", { first: { tranches } }))["assess:main:first:1"].action).toEqual({
      type: "event",
      event: { type: "assessment", award: "main", grant: "first", year: 2024 },
    });
  });

  test("a leaver's stock waits for a repurchase, which then waits to be announced and completed", async () => {
    const events = [
      { date: "2024-09-02", type: "departure", holder: "E2", reason: "resignation" },
      { date: "2024-10-21", type: "repurchase" },
    ];
    expect((await itemsOn("2024-10-20", { award: STOCK, events }))["repurchase:main:first"]).toMatchObject({
      from: "2024-09-02",
      deadline: null,
    });
    const after = await itemsOn("2024-10-21", { award: STOCK, events });
    expect(after["repurchase:main:first"]).toBeUndefined();
    expect(after["announce-repurchase:2024-10-21"].deadline).toBe("2024-10-23");
    expect(after["complete-repurchase:2024-10-21"].action.path).toEqual(["events", 1, "completed"]);
  });
});

test("an impossible plan is refused alone, and in a folder hides no other", async () => {
  const events = [{ date: "2025-01-06", type: "departure", holder: "E9", reason: "resignation" }];
  const host = hostWith({ "co/a.yaml": planOf(2023, ROWS, { events }), "co/b.yaml": planOf(2024, ROWS) });
  expect(await refusal(() => due(host, "co/a.yaml", { asOf: "2024-07-01" }))).toContain("E9");
  const text = [...dueText(await due(host, "co", { asOf: "2024-07-01" }), "en")].join("");
  expect(text).toMatch(/co\/a.yaml.*E9.*2024 年激励计划/s);
});

test("a calendar cancels what has since been done", async () => {
  const before = dueIcs(await agendaOn("2024-06-10"), "en");
  const after = dueIcs(
    await agendaOn("2024-06-10", { done: [{ item: "tax-report", date: "2024-06-07" }] }),
    "en",
    before,
  );
  const cancelled = after
    .replaceAll("\r\n ", "")
    .split("BEGIN:VEVENT")
    .filter((event) => event.includes("CANCELLED"));
  expect(cancelled).toEqual([expect.stringContaining("tax-report@equiplan")]);
});

test("the command needs a day, and writes a workbook", async () => {
  const plan = examplePath("stock-life");
  expect((await equiplan("due", plan)).code).toBe(2);
  expect((await equiplan("due", plan, "--as-of", "2023-06-30", "--out", join(scratchFolder(), "due.xlsx"))).code).toBe(
    0,
  );
});
