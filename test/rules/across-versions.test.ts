import { expect, test } from "vitest";
import { checkPlan } from "../../src/rules/check.ts";
import { planFileWith } from "../support/plans.ts";

const repricing = (date, price) => ({ date, type: "amendment", changes: { "awards[0].price": price } });

async function floorVerdicts(changes) {
  const { findings } = checkPlan(await planFileWith("sample", changes));
  return findings.filter(({ rule }) => rule === "price-floor").map(({ status, limit }) => [status, limit]);
}

test("a price amended after a bonus issue is held against the adjusted floor, 8.05 ÷ 1.5", async () => {
  const bonus = { date: "2025-06-16", type: "distribution", bonus: "0.5" };
  expect(await floorVerdicts({ events: [bonus, repricing("2025-06-20", "5.37")] })).toEqual([["pass", "5.37"]]);
  expect(await floorVerdicts({ events: [bonus, repricing("2025-06-20", "5.36")] })).toEqual([["fail", "5.37"]]);
});

test("an amendment ends a breach only if it comes before the grant of 10 July", async () => {
  const mendedOn = async (date) =>
    (await floorVerdicts({ "award.price": "5", events: [repricing(date, "8.05")] }))[0][0];
  expect([await mendedOn("2025-07-10"), await mendedOn("2025-07-11")]).toEqual(["warn", "fail"]);
});
