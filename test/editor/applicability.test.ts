import { expect, it } from "vitest";
import { applies, canHappen } from "../../src/editor/applicability.ts";
import { stepsOf } from "../../src/editor/views/vocabulary.ts";
import { planData } from "../support/plans.ts";

it.each([
  ["esop", {}, "esop-life"],
  ["company.smallOrTech", { "company.ownership": "local-state" }],
  ["company.unprofitable", { "company.ownership": "central-state", "company.board": "科创板" }],
  ["awards[0].grants[0].estimate.volatility", { "award.instrument": "股票期权" }],
  ["awards[0].grants[0].lateTranches", { "first.reserve": "是" }],
  ["awards[0].treasuryCost", { "award.sources": ["buyback"] }],
  ["disclosures[0].from", { "disclosures.0.type": "material-event" }],
  ["events[0].award", {}, "combined"],
])("offers %s only where it has a meaning", (field, changes, plan = "sample") => {
  expect(applies(planData("sample"), stepsOf(field))).toBe(false);
  expect(applies(planData(plan, changes), stepsOf(field))).toBe(true);
});

it("offers a repurchase for restricted stock, and a sale for an ESOP", () => {
  const kinds = (plan) => ["repurchase", "sale", "departure"].filter((type) => canHappen(planData(plan), type));
  expect(["sample", "esop-life", "star-type-two"].map(kinds)).toEqual([
    ["repurchase", "departure"],
    ["sale", "departure"],
    ["departure"],
  ]);
});
