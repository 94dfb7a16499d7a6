import { expect, it } from "vitest";
import { reserveFor, takesPercent, withoutPercentSign, withPercentSign } from "../../src/editor/percent.ts";
import { planData } from "../support/plans.ts";

it.each([
  ["40", "40%"],
  ["40%", "40%"],
  ["４０％", "40%"],
  ["0.5", "0.5%"],
  ["1。", "1.%"],
  ["1/3", "1/3"],
  ["", ""],
])("writes %s, typed in a box marked as a percentage, as %s", (typed, written) => {
  expect(withPercentSign(typed)).toBe(written);
});

it("shows a file's 0.3 as 30, and marks no value that is not a percentage", () => {
  expect(["30%", "0.3", "1", "1/3", "30"].map((typed) => withoutPercentSign(typed, true))).toEqual([
    "30",
    "30",
    "100",
    undefined,
    undefined,
  ]);
  expect(withoutPercentSign("0.3", false)).toBeUndefined();
});

it("marks a growth target, and not an amount", () => {
  expect(takesPercent(planData("star-type-two"), ["performance", "targets", "2025", "trigger"])).toBe(true);
  expect(takesPercent(planData("stock-life"), ["performance", "targets", "2021", "atLeast"])).toBe(false);
});

it("takes a reserve as a part of the total that includes it, rounded down", () => {
  expect(["15%", "20%", "15", "100%"].map((typed) => reserveFor(typed, 850_000))).toEqual([
    150_000,
    212_500,
    undefined,
    undefined,
  ]);
  expect(reserveFor("20%", 1_000_003)).toBe(250_000);
});
