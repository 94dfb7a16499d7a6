import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { capitalAmount, formalDate } from "../../src/values/chinese.ts";
import { addMonths, day } from "../../src/values/day.ts";
import { Exact } from "../../src/values/exact.ts";
import { grouped, percentBeside, wanShares, wanYuan } from "../../src/values/format.ts";
import { parseAmount, parseDate, parsePercentage, parseQuantity, Unreadable } from "../../src/values/parse.ts";
import { splitterBy } from "../../src/values/shares.ts";

const of = Exact.of;

test("the cases that floats get wrong", () => {
  expect(of("16.10").times(Exact.percent(50)).toFixed(2, "up")).toBe("8.05");
  expect(Exact.percent(35).ofShares(11_000)).toBe(3850);
  expect(of("1.4").ofShares(45_000)).toBe(63_000);
  expect(wanYuan(of(10_050))).toBe("1.01");
  expect(Exact.sum([1, 1, 1].map((one) => of(one).over(3))).toString()).toBe("1");
  expect(() => of(0.1)).toThrow(RangeError);
});

test("arithmetic and each rounding agree with decimal.js", () => {
  const Wide = Decimal.clone({ precision: 100 });
  const amount = fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(4))
    .map(([digits, shift]) => `${digits}e-${shift}`);
  const modes = { down: Decimal.ROUND_FLOOR, up: Decimal.ROUND_CEIL, "half-up": Decimal.ROUND_HALF_UP };
  fc.assert(
    fc.property(
      amount,
      amount,
      amount,
      fc.nat(5),
      fc.constantFrom(...Object.keys(modes)),
      (a, b, c, decimals, mode) => {
        fc.pre(!new Wide(c).isZero());
        const expected = new Wide(a).times(b).minus(a).dividedBy(c).toDecimalPlaces(decimals, modes[mode]).plus(0);
        expect(expected.eq(of(a).times(of(b)).minus(of(a)).over(of(c)).toFixed(decimals, mode))).toBe(true);
      },
    ),
    { numRuns: 500 },
  );
});

test("a split rounds the running total down and loses nothing", () => {
  const split = splitterBy([30, 30, 40].map(Exact.percent));
  expect(split(10_005)).toEqual([3001, 3002, 4002]);
  fc.assert(fc.property(fc.nat(1e12), (holding) => split(holding).reduce((sum, part) => sum + part) === holding));
});

test("figures are spelt as filings spell them", () => {
  expect([grouped(-1_234_567), grouped(999), wanShares(7_175_000), wanShares(3_910_118)]).toEqual([
    "-1,234,567",
    "999",
    "717.50",
    "391.0118",
  ]);
  expect(percentBeside(of(5_616_400).over(28_081_900), Exact.percent(20))).toBe("20.00007%");
  expect(["3220000", "100.05", "0.999"].map((amount) => capitalAmount(of(amount)))).toEqual([
    "叁佰贰拾贰万元整",
    "壹佰元零伍分",
    "壹元整",
  ]);
  expect(formalDate(day("2020-10-21"))).toBe("二〇二〇年十月二十一日");
});

test("a month without the day ends on its last", () => {
  expect([addMonths(day("2024-02-29"), 12), addMonths(day("2025-08-31"), 6), addMonths(day("2025-12-15"), 1)]).toEqual([
    "2025-02-28",
    "2026-02-28",
    "2026-01-15",
  ]);
});

test.each([
  [
    "a quantity",
    parseQuantity,
    ["3000000", "3,000,000", "300万", "300.00 万股", "300万份", "３００万", "0.03亿"],
    "3000000",
  ],
  ["an amount", parseAmount, ["6.55", "6.55元", "6.550 元/股", "¥6.55"], "6.55"],
  ["a percentage", parsePercentage, ["30%", "0.3", "3/10", "３０％"], "0.3"],
  [
    "a date",
    parseDate,
    ["2022-06-02", "2022/6/2", "2022年6月2日", "2022.6.2", "20220602", "2022-06-02 00:00:00"],
    "2022-06-02",
  ],
])("every spelling of %s reads alike", (_, read, spellings, value) => {
  expect(spellings.map((typed) => String(read(typed)))).toEqual(spellings.map(() => value));
});

test.each([
  ["a quantity", parseQuantity, ["1.5", "1 5", "1,23", "0,100", "-1", "1e6", "30%", ""]],
  ["a percentage", parsePercentage, ["30", "1/0", "-5%"]],
  ["a date", parseDate, ["01/02/2024", "2025-06-31", "2025-02-29", "25-6-1"]],
])("an unclear spelling of %s is refused", (_, read, spellings) => {
  expect(spellings.filter((typed) => !(read(typed) instanceof Unreadable))).toEqual([]);
});
