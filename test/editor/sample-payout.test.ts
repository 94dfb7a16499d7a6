import { expect, it } from "vitest";
import { samplePayout } from "../../src/editor/views/sample-payout.ts";

const GROWTH = { metric: "sales", growthOver: "2024" };
const PROFIT = { metric: "profit" };
const TIERS = [
  { completion: "100%", payout: "100%" },
  { completion: "80%", payout: "completion" },
];

it.each([
  [{ ...GROWTH, atLeast: "20%" }, ["19.99%"], "0.00%"],
  [{ ...GROWTH, trigger: "16%", target: "20%" }, ["17%"], "85.00%"],
  [{ ...GROWTH, trigger: "16%", target: "20%", triggerPayout: "50%" }, ["17%"], "62.50%"],
  [{ ...GROWTH, target: "25%", ratioOf: "amount", tiers: TIERS }, ["10%"], "88.00%"],
  [
    {
      any: [
        { ...GROWTH, atLeast: "20%" },
        { ...PROFIT, atLeast: "1亿" },
      ],
    },
    ["5%", "10000万"],
    "100.00%",
  ],
  [
    {
      all: [
        { ...GROWTH, atLeast: "20%" },
        { ...GROWTH, industryMean: "true" },
      ],
    },
    ["25%", "false"],
    "0.00%",
  ],
  [
    {
      weighted: [
        { ...GROWTH, target: "20%", weight: "40%" },
        { ...PROFIT, target: "1亿", weight: "60%" },
      ],
      tiers: TIERS,
    },
    ["24%", "7000万"],
    "90.00%",
  ],
  [{ ...GROWTH, atLeast: "20%" }, ["很多"], undefined],
  [{ ...GROWTH, atLeast: "20%" }, [""], undefined],
  [{ ...GROWTH, trigger: "20%", target: "20%", triggerPayout: "" }, ["20%"], undefined],
  [{ ...GROWTH, tiers: [{ atLeast: "10%" }] }, ["20%"], undefined],
  [{ any: [] }, [], undefined],
  [{}, [""], undefined],
])("gives %j at %j as %s", (target, samples, payout) => {
  const metrics = { sales: { name: "营业收入" }, profit: { name: "净利润" } };
  expect(samplePayout({ performance: { metrics, targets: { 2026: target } } }, "2026", samples)).toBe(payout);
});
