import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { statementOf } from "../../src/ledger/statement.ts";
import { priceOn } from "../../src/plan/adjustments.ts";
import { grantsOf } from "../../src/plan/grants.ts";
import { equiplan } from "../support/command.ts";
import { planData, planWith, refusal, scratchFolder } from "../support/plans.ts";

const DAY = "2025-09-01";
const [award] = planData("sample").awards;
const grant = {
  ...award.grants[0],
  quantity: 10_000,
  granted: "2025-07-10",
  registered: "2025-07-25",
  allocation: [{ id: "E1", name: "员工甲", quantity: 10_000 }],
};
const planAfter = (parts) =>
  planWith("sample", {
    awards: ["a", "b"].map((id) => ({ ...award, id, grants: [grant] })),
    events: parts.map((part) => ({ date: DAY, type: "distribution", ...part })),
  });
const orders = (parts) =>
  parts.length < 2
    ? [parts]
    : parts.flatMap((part, at) => orders(parts.toSpliced(at, 1)).map((rest) => [part, ...rest]));

// Both awards start with 10,000 shares at 8.05.
test.each([
  ["bonus and bonus", [{ bonus: "0.2" }, { bonus: "0.3" }], ["15000 5.37", "15000 5.37"]],
  ["cash and bonus", [{ cash: "0.55" }, { bonus: "0.2" }, { bonus: "0.3" }], ["15000 5.00", "15000 5.00"]],
  ["cash and cash round once", [{ cash: "0.125" }, { cash: "0.125" }], ["10000 7.80", "10000 7.80"]],
  [
    "cash for each award and a bonus for all",
    [{ cash: "0.55", award: "a" }, { cash: "0.25", award: "b" }, { bonus: "0.5" }],
    ["15000 5.00", "15000 5.20"],
  ],
  [
    "the same bonus for each award",
    [
      { bonus: "0.5", award: "a" },
      { bonus: "0.5", award: "b" },
    ],
    ["15000 5.37", "15000 5.37"],
  ],
  [
    "a declared dividend and a plain one",
    [{ cash: "0.2", cashDeclared: "0.25" }, { cash: "0.3" }],
    ["10000 7.50", "10000 7.50"],
  ],
  [
    "cash before a consolidation",
    [{ cash: "0.55" }, { type: "consolidation", ratio: "0.5" }],
    ["5000 15.00", "5000 15.00"],
  ],
])("one ex-date is one distribution in any order: %s", async (_, parts, expected) => {
  for (const order of orders(parts)) {
    const plan = await planAfter(order);
    const { grants } = statementOf(plan);
    expect(grants.map(({ unvested, price }) => `${unvested} ${price}`)).toEqual(expected);
    expect(grantsOf(plan).map((each) => priceOn(plan, each, DAY).toFixed(2))).toEqual(grants.map(({ price }) => price));
  }
});

test("a holder gets one notice of the whole distribution, whichever part is asked for", async () => {
  const folder = scratchFolder();
  const events = [{ bonus: "0.2" }, { cash: "0.55" }, { bonus: "0.3" }].map((part) => ({
    date: DAY,
    type: "distribution",
    ...part,
  }));
  const [file, out] = [join(folder, "plan.yaml"), join(folder, "out")];
  writeFileSync(file, JSON.stringify(planData("sample", { "award.grants": [grant], events })));
  await equiplan("build", file, "--event", "3", "--format", "md", "--force", "--out", out);
  const notice = readFileSync(join(out, `${DAY}_调整`, "E1_员工甲_调整通知书.md"), "utf8");
  expect(notice).toContain("| (8.05 − 0.55) ÷ (1 + 0.5) | 5.00 |");
});

test("an empty part is still refused", async () => {
  expect(await refusal(async () => statementOf(await planAfter([{ bonus: "0.2" }, {}])))).toContain(
    "Give cash or bonus",
  );
});

test("a statement runs to a reserve granted after the last event, and notes one that is still to come", async () => {
  const plan = await planWith("sample", {
    "awards.0.grants.0": grant,
    "reserve.granted": "2026-03-02",
    "reserve.allocation": [{ id: "R1", name: "员工乙", quantity: 4000 }],
    events: [{ date: DAY, type: "distribution", cash: "0.1" }],
  });
  expect(statementOf(plan)).toMatchObject({ asOf: "2026-03-02", totals: { granted: 14_000 } });
  expect(
    statementOf(plan, { asOf: DAY })
      .notes.map(({ en }) => en)
      .join(),
  ).toContain("not yet granted");
});
