import { describe, expect, test } from "vitest";
import { check } from "../../src/actions/check.ts";
import { capitalOn, structureAround } from "../../src/ledger/capital/capital.ts";
import { loadPlan } from "../../src/plan/read/load.ts";
import { hostWith, person, planOf } from "../support/company.ts";
import { MET_2025, on, RESULTS, status } from "../support/ledger.ts";
import { AS_OPTIONS, planWith, refusal } from "../support/plans.ts";

const parts = ({ restricted, unrestricted, total }) => [restricted, unrestricted, total];
const columns = ({ before, change, after }) => [before, change, after].map(parts);
const BASE = { "company.restrictedShares": "1000万", ...RESULTS };
const capital = async (changes, day) => parts(capitalOn(await planWith("sample", { ...BASE, ...changes }), day));
const EXERCISE = on("2026-08-03", "exercise");
const BUYBACK = { "award.sources": ["buyback"] };

test("gives the four tables that a Shanghai company published from 2019 to 2022", async () => {
  const restated = (date, total, restricted) => on(date, "share-capital", { total, restricted });
  const plan = await planWith("sample", {
    "company.shareCapital": 14725187459,
    "plan.announced": "2019-01-23",
    "award.price": "3.03",
    "award.grants": [
      {
        id: "first",
        quantity: 136500000,
        granted: "2019-05-06",
        registered: "2019-06-21",
        allocation: [
          { id: "E1", name: "员工甲", quantity: 126162000 },
          { id: "E2", name: "员工乙", quantity: 7416000 },
          { id: "E3", name: "员工丙", quantity: 2922000 },
        ],
        tranches: [{ from: 36, to: 48, share: "100%", year: 2025 }],
      },
    ],
    dates: null,
    events: [
      on("2019-05-20", "decline", { holder: "E3" }),
      restated("2019-06-21", 15152390718, 1895731885),
      restated("2020-03-31", 15152462418, 1288888515),
      on("2020-04-01", "departure", { holder: "E2", reason: "resignation" }),
      on("2020-04-29", "repurchase", { completed: "2020-09-18" }),
      restated("2020-06-30", 15152471578, 1288888515),
      restated("2021-11-30", 15705971092, 126162000),
      on("2021-12-17", "termination", { price: "grant" }),
      on("2021-12-17", "repurchase", { completed: "2022-03-17" }),
    ],
  });
  const [some, rest] = plan.events.filter(({ type }) => type === "repurchase");
  expect(columns(structureAround(plan, { registered: plan.awards[0].grants[0] }))).toEqual([
    [1762153885, 13256658833, 15018812718],
    [133578000, 0, 133578000],
    [1895731885, 13256658833, 15152390718],
  ]);
  expect(parts(structureAround(plan, { event: some }).after)).toEqual([1281472515, 13863573903, 15145046418]);
  expect(columns(structureAround(plan, { event: some, completion: true }))).toEqual([
    [1288888515, 13863583063, 15152471578],
    [-7416000, 0, -7416000],
    [1281472515, 13863583063, 15145055578],
  ]);
  for (const completion of [false, true])
    expect(parts(structureAround(plan, { event: rest, completion }).after)).toEqual([0, 15579809092, 15579809092]);
});

describe("10,000,000 restricted shares of 100,000,000, and a grant of 1,600,000", () => {
  const released = { events: [MET_2025, EXERCISE] };
  const shenzhen = { "company.board": "szse-main", "company.code": "009999" };
  const bonus = on("2025-09-01", "distribution", { bonus: "0.5" });
  const left = on("2025-08-01", "departure", { holder: "E3", reason: "resignation" });
  const group = { "first.allocation.2": { group: "骨干", people: 4, quantity: "20万" } };
  test.each([
    ["new shares", {}, [11.6e6, 90e6, 101.6e6]],
    ["bought-back shares", BUYBACK, [11.6e6, 88.4e6, 100e6]],
    ["either source", { "award.sources": ["issue", "buyback"] }, [11.6e6, undefined, undefined]],
    ["the source used", { "award.sources": ["issue", "buyback"], "first.source": "issue" }, [11.6e6, 90e6, 101.6e6]],
    ["no restricted figure", { "company.restrictedShares": null }, [undefined, undefined, 101.6e6]],
    ["a release in Shanghai", released, [11.12e6, 90.48e6, 101.6e6]],
    ["an officer's release in Shenzhen", { ...released, ...shenzhen }, [undefined, undefined, 101.6e6]],
    [
      "the same with the locked part given",
      { ...shenzhen, events: [MET_2025, { ...EXERCISE, officerLocked: 70000 }] },
      [11.19e6, 90.41e6, 101.6e6],
    ],
    ["options in Shanghai", { ...released, ...AS_OPTIONS }, [10e6, 90.48e6, 100.48e6]],
    ["options in Shenzhen", { ...released, ...AS_OPTIONS, ...shenzhen }, [10.315e6, 90.165e6, 100.48e6]],
    ["options from treasury", { ...released, ...AS_OPTIONS, ...BUYBACK }, [10e6, 90e6, 100e6]],
    ["an unnamed group", group, [11.6e6, 90e6, 101.6e6]],
    [
      "its release",
      { ...group, events: [{ ...MET_2025, ratings: { E1: "A", E2: "A" } }, EXERCISE] },
      [undefined, undefined, 101.6e6],
    ],
    ["a bonus issue", { events: [bonus] }, [17.4e6, 135e6, 152.4e6]],
    ["one before registration", { events: [{ ...bonus, date: "2025-07-15" }] }, [17.4e6, 135e6, 152.4e6]],
    ["one beside unknown treasury shares", { ...BUYBACK, events: [bonus] }, [17.4e6, undefined, undefined]],
    [
      "one beside 400,000 that are left",
      { ...BUYBACK, "company.treasuryShares": "200万", events: [bonus] },
      [17.4e6, 132.4e6, 149.8e6],
    ],
    ["a consolidation", { events: [on("2025-09-01", "consolidation", { ratio: "0.5" })] }, [5.8e6, 45e6, 50.8e6]],
    ["a resolution alone", { events: [left, on("2025-08-15", "repurchase")] }, [11.6e6, 90e6, 101.6e6]],
    [
      "a cancellation completed after a bonus issue",
      { events: [left, on("2025-08-15", "repurchase", { completed: "2025-10-15" }), bonus] },
      [17.1e6, 135e6, 152.1e6],
    ],
  ])("%s", async (_, changes, expected) => {
    expect(await capital(changes, "2026-12-31")).toEqual(expected);
  });

  test("a rights issue leaves it unknown until it is restated", async () => {
    const events = [
      on("2025-09-01", "rights-issue", { ratio: "0.3", price: "10", close: "16" }),
      on("2025-09-30", "share-capital", { total: "1.3亿", restricted: "1500万" }),
    ];
    const during = await status({ ...BASE, events }, { asOf: "2025-09-29" });
    expect(parts(during.capital)).toEqual([null, null, null]);
    expect(during.notes.map(({ en }) => en).join()).toContain("From 2025-09-01 part of the capital is unknown");
    expect(await capital({ events }, "2025-09-30")).toEqual([15e6, 115e6, 130e6]);
  });

  test("no more can stay locked than was released", async () => {
    const events = [MET_2025, { ...EXERCISE, officerLocked: 480001 }];
    expect(await refusal(() => status({ ...BASE, events }))).toContain("1 more than was exercised");
  });

  test("one holder's statement has the whole company's capital", async () => {
    expect((await status(BASE, { holder: "E3" })).capital.total).toBe(101.6e6);
  });

  test.each([
    [{ "company.restrictedShares": "2亿" }, "more than the whole capital"],
    [{ events: [left, on("2025-08-15", "repurchase", { completed: "2025-08-14" })] }, "before it is resolved"],
  ])("refuses %j", async (changes, message) => {
    expect(await refusal(() => planWith("sample", changes))).toContain(message);
  });
});

describe("with an earlier plan, whose 1,000,000 new restricted shares are registered on 20 May", () => {
  const earlier = planOf(2025, [person("A", "员工甲", 1e6)], {
    terms: { title: "前一期", announced: "2025-03-03" },
    award: { instrument: "restricted-stock" },
    first: { granted: "2025-05-09", registered: "2025-05-20" },
    dates: { meeting: "2025-03-25" },
    events: [on("2025-09-01", "distribution", { bonus: "1" })],
  });
  const host = (quantity) =>
    hostWith({
      "earlier.json": earlier,
      "plan.json": planOf(2025, [person("B", "员工乙", quantity)], {
        otherPlans: [{ file: "earlier.json" }],
        events: earlier.events,
      }),
    });

  test("its shares count, and a bonus issue that both files record counts once", async () => {
    const { plan } = await loadPlan(host(1000).folder, "plan.json");
    expect(capitalOn(plan, "2025-12-31").total).toBe(202e6);
  });

  test.each([
    [1_010_000, "pass"],
    [1_010_001, "fail"],
  ])("1%% is of the capital on the day of the meeting: %i shares %s", async (quantity, expected) => {
    const { findings } = await check(host(quantity), "plan.json", {});
    expect(findings.filter(({ rule }) => rule === "individual-cap").map((each) => each.status)).toEqual([expected]);
  });
});

test("a group whose people an amendment names is registered once", async () => {
  const grant = "awards[0].grants[0]";
  const named = (id, name, quantity) => ({ id, name, quantity });
  const changes = {
    [`${grant}.quantity`]: 280_000,
    [`${grant}.allocation`]: [named("E1", "员工甲", 200_000), named("E2", "员工乙", 80_000)],
  };
  const plan = await planWith("sample", {
    ...BASE,
    "first.quantity": 300_000,
    "first.allocation": [named("E1", "员工甲", 200_000), { group: "核心骨干", people: 2, quantity: 100_000 }],
    events: [on("2025-06-20", "amendment", { changes })],
  });
  expect(structureAround(plan, { registered: plan.awards[0].grants[0] }).change.total).toBe(280_000);
});
