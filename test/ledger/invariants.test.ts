import fc from "fast-check";
import { expect, test } from "vitest";
import { statementOf } from "../../src/ledger/statement.ts";
import { InputError } from "../../src/messages/problem.ts";
import { addDays, day } from "../../src/values/day.ts";
import { planWith } from "../support/plans.ts";

const IDS = ["E1", "E2", "E3"];
const BUCKETS = ["unvested", "vested", "exercised", "forfeited", "cancelled"];
const LEAVERS = {
  resignation: { unvested: "forfeit", price: "grant" },
  layoff: { unvested: "forfeit", price: "grant-plus-interest", graceMonths: 6 },
  retirement: { unvested: "keep-current-year", vested: "keep", price: "lower-of-grant-and-market" },
  "work-injury": { unvested: "continue-unrated" },
};

const holder = fc.constantFrom(...IDS);
const grade = fc.constantFrom("A", "B", "C");
const typed = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const dated = (from, to, event) =>
  fc
    .tuple(fc.integer({ min: from, max: to }), event)
    .map(([days, fields]) => ({ date: addDays(day("2025-07-10"), days), ...fields }));

const anyEvent = fc.oneof(
  typed("distribution", { cash: fc.constantFrom("0.1", "0.333"), bonus: fc.constantFrom("0", "0.4", "0.17") }),
  typed("rights-issue", { ratio: fc.constant("0.3"), price: fc.constant("10"), close: fc.constant("16") }),
  typed("consolidation", { ratio: fc.constant("1/3") }),
  typed("exercise"),
  typed("exercise", { holder, quantity: fc.integer({ min: 1, max: 500 }) }),
  typed("departure", { holder, reason: fc.constantFrom(...Object.keys(LEAVERS)) }),
  typed("repurchase", { marketPrice: fc.constant("7") }),
  typed("sale", { price: fc.constant("9") }),
);

const life = fc.record({
  instrument: fc.constantFrom("option", "restricted-stock", "restricted-stock-2", "esop"),
  quantities: fc.tuple(...IDS.map(() => fc.integer({ min: 1, max: 99_999 }))),
  shares: fc.constantFrom(["30%", "30%", "40%"], ["1/3", "1/3", "1/3"]),
  revenue: fc.constantFrom("10亿", "11亿", "13.3亿", "17亿"),
  events: fc
    .tuple(
      fc.array(dated(0, 1600, anyEvent), { maxLength: 14, size: "max" }),
      fc.array(dated(0, 14, typed("decline", { holder, quantity: fc.integer({ min: 1, max: 5000 }) })), {
        maxLength: 1,
      }),
      fc.array(dated(700, 1600, typed("termination", { price: fc.constant("grant") })), { maxLength: 1 }),
      ...[2025, 2026, 2027].map((year, index) =>
        dated(
          280 + 365 * index,
          400 + 365 * index,
          typed("assessment", { year: fc.constant(year), ratings: fc.record({ E1: grade, E2: grade, E3: grade }) }),
        ),
      ),
    )
    .map((parts) => parts.flat()),
});

/** The plan with those of its events that can have happened, no two on one day. */
async function possiblePlan({ instrument, quantities, shares, revenue, events }) {
  const plan = await planWith("sample", {
    "award.instrument": instrument,
    "first.allocation": IDS.map((id, index) => ({ id, name: id, quantity: quantities[index] })),
    ...Object.fromEntries(shares.map((share, index) => [`first.tranches.${index}.share`, share])),
    "performance.results": { revenue: { 2024: "10亿", 2025: revenue, 2026: revenue, 2027: revenue } },
    leavers: LEAVERS,
    events,
  });
  const kept = [];
  for (const event of plan.events.filter(({ date }, index) => date !== plan.events[index - 1]?.date)) {
    try {
      statementOf({ ...plan, events: [...kept, event] });
      kept.push(event);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { ...plan, events: kept };
}

const sum = (line, buckets) => buckets.reduce((total, bucket) => total + line[bucket], 0);

/** What one share becomes, as a pair of integers, worked out here from the generator's own values. */
function factorOf({ type, bonus }) {
  if (type === "distribution") return [100 + Math.round(Number(bonus) * 100), 100];
  return { "rights-issue": [208, 190], consolidation: [1, 3] }[type] ?? [1, 1];
}

test("shares appear or vanish only by a corporate action, no balance is negative, and the past stays put", async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(life, async (drawn) => {
      const plan = await possiblePlan(drawn);
      let totals = drawn.quantities;
      for (const [index, event] of plan.events.entries()) {
        seen.add(event.type);
        const before = statementOf({ ...plan, events: plan.events.slice(0, index) }, { asOf: event.date });
        const after = statementOf(plan, { asOf: event.date });
        const [top, bottom] = factorOf(event);
        expect(before.holders.map((line) => sum(line, BUCKETS))).toEqual(totals);
        totals = before.holders.map(
          (line) =>
            Math.floor((sum(line, ["unvested", "vested", "forfeited"]) * top) / bottom) +
            line.exercised +
            line.cancelled,
        );
        expect(after.holders.map((line) => sum(line, BUCKETS))).toEqual(totals);
        expect(
          after.holders.flatMap((line) => BUCKETS.map((bucket) => line[bucket])).filter((shares) => shares < 0),
        ).toEqual([]);
        expect(after).toEqual(statementOf({ ...plan, events: plan.events.slice(0, index + 1) }, { asOf: event.date }));
      }
      const { movements, totals: end } = statementOf(plan, { from: day("2026-07-01"), asOf: day("2028-06-30") });
      const [{ opening, granted, adjusted, exercised, lapsed, closing }] = movements.grants;
      expect([opening + granted + adjusted - exercised - lapsed, closing]).toEqual([
        end.unvested + end.vested,
        end.unvested + end.vested,
      ]);
    }),
    { numRuns: 150 },
  );
  expect(seen.size).toBe(10);
});
