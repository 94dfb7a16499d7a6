import { expect, test } from "vitest";
import { appraisalOf } from "../../../src/plan/ratings.ts";
import { compareAppraisals, compareTargets } from "../../../src/rules/amendment/easing.ts";
import { planWith } from "../../support/plans.ts";

const revenue = (fields) => ({ metric: "revenue", ...fields });
const bands = (from) => [{ completion: from, payout: "completion" }];
const scored = (target, from) => ({ weighted: [revenue({ target, weight: "100%" })], tiers: bands(from) });

test.each([
  [revenue({ atMost: "1亿" }), revenue({ atMost: "2亿" }), "easier"],
  [revenue({ target: "1亿", tiers: bands("80%") }), revenue({ target: "1亿", tiers: bands("90%") }), "harder"],
  [revenue({ growthOver: [2023, 2024], atLeast: "9%" }), revenue({ growthOver: 2024, atLeast: "9%" }), "unclear"],
  [revenue({ growthOver: [2023, 2024], atLeast: "9%" }), revenue({ growthOver: [2024, 2023], atLeast: "9%" }), "same"],
  [scored("2亿", "80%"), scored("1亿", "80%"), "easier"],
  [scored("2亿", "80%"), scored("2亿", "70%"), "easier"],
  [scored("2亿", "80%"), scored("2亿", "80%"), "same"],
])("%j to %j is %s", async (before, after, easing) => {
  const { performance } = await planWith("sample", {
    "performance.targets.2025": before,
    "performance.targets.2026": after,
  });
  const at = (year) => ({ condition: performance.targets[year], path: [] });
  expect(compareTargets(at(2025), at(2026))).toBe(easing);
});

test.each([
  [{ minScore: 60, payout: "score" }, { minScore: 60, payout: "100%" }, "easier"],
  [{ minScore: 60, payout: "score" }, { minScore: 60, payout: "80%" }, "unclear"],
  [{ grade: "A", payout: ["70%", "90%"] }, { grade: "A", payout: ["60%", "90%"] }, "harder"],
])("a band of %j to %j is %s", async (before, after, easing) => {
  const plan = await planWith("sample", { "first.ratings": [before], "reserve.ratings": [after] });
  const [was, is] = plan.awards[0].grants.map((grant) => appraisalOf(plan, grant));
  expect(compareAppraisals(was, is)).toBe(easing);
});
