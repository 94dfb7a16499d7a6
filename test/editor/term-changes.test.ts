import { describe, expect, it } from "vitest";
import { applyEdit, valueIn } from "../../src/editor/edits.ts";
import { asCorrection, changesFor, inEveryVersion } from "../../src/editor/term-changes.ts";
import { approvedOn, isTerm, termsInForce } from "../../src/editor/terms.ts";
import { effectOnPast, newPrices } from "../../src/editor/views/past-events.ts";
import { planOn } from "../../src/plan/versions.ts";
import { day } from "../../src/values/day.ts";
import { parseText, planData, planWith } from "../support/plans.ts";

const PRICE = ["awards", 0, "price"];
const TARGET = ["performance", "targets", "2023"];
const FIRST = ["awards", 0, "grants", 0];
const set = (path, value) => ({ op: "set", path, value });

function amendedBy(data, date, ...edits) {
  return applyEdit(
    data,
    set(["events", data.events.length], { date, type: "amendment", changes: changesFor(data, edits) }),
  );
}

describe("an amendment", () => {
  const data = planData("stock-life");

  it("names only what changed, and the core reads the same terms from it", async () => {
    const amended = amendedBy(data, "2023-08-01", set([...TARGET, "atLeast"], "2.8亿"), set(PRICE, "6.55"));
    expect(amended.events.at(-1).changes).toEqual({ "performance.targets.2023.atLeast": "2.8亿" });
    const { plan } = await parseText(JSON.stringify(amended));
    expect(planOn(plan, undefined).performance.targets[2023].atLeast.typed).toBe("2.8亿");
    expect(valueIn(termsInForce(amended), [...TARGET, "atLeast"])).toBe("2.8亿");
  });

  it("says that a new price replaces the adjusted one", async () => {
    const { plan } = await parseText(JSON.stringify(amendedBy(data, "2023-08-01", set(PRICE, "7"))));
    // (6.55 − 0.30) ÷ 1.4
    expect(newPrices(await planWith("stock-life"), plan, day("2023-08-01"))).toEqual([
      expect.stringContaining("由 4.46 元变为 7.00 元"),
    ]);
  });

  it("restates the part that loses a field or an entry", () => {
    const edits = [
      { op: "rename", path: [...TARGET, "atLeast"], key: "above" },
      { op: "remove", path: ["performance", "ratings", 1] },
    ];
    expect(changesFor(data, edits)).toEqual({
      "performance.targets.2023": { metric: "netProfit", above: "27000万" },
      "performance.ratings": data.performance.ratings.toSpliced(1, 1),
    });
  });

  it("restates the part above a key that a path cannot spell", () => {
    const dotted = planData("stock-life", { wording: { custom: { "a.b": "原文" } } });
    expect(changesFor(dotted, [set(["wording", "custom", "a.b"], "新文")])).toEqual({
      "wording.custom": { "a.b": "新文" },
    });
  });

  it("leaves the results out of a restatement, and in force", () => {
    const amended = amendedBy(data, "2024-07-01", { op: "remove", path: ["performance", "ratings"] });
    expect(Object.keys(amended.events.at(-1).changes.performance)).toEqual(["metrics", "targets"]);
    expect(termsInForce(amended).performance.results).toEqual(data.performance.results);
  });

  it("takes effect by date, not by its place in the file", () => {
    const amended = amendedBy(amendedBy(data, "2023年9月1日", set(PRICE, "9")), "2023-08-01", set(PRICE, "8"));
    expect(valueIn(termsInForce(amended), PRICE)).toBe("9");
  });

  it("gets a later record of a grant that it restates", async () => {
    const amended = amendedBy(data, "2024-07-01", { op: "remove", path: [...FIRST, "payBy"] });
    const recorded = inEveryVersion(amended, set([...FIRST, "registrationClose"], "14.50")).reduce(applyEdit, amended);
    expect((await parseText(JSON.stringify(recorded))).plan.awards[0].grants[0].registrationClose.toFixed(2)).toBe(
      "14.50",
    );
  });
});

describe("a correction", () => {
  const amended = amendedBy(planData("stock-life"), "2023-08-01", set([...TARGET, "atLeast"], "2.8亿"));

  it("is made where the value was typed", () => {
    expect(asCorrection(amended, [set([...TARGET, "atLeast"], "2.9亿"), set(PRICE, "6.56")])).toEqual([
      set(PRICE, "6.56"),
      set(["events", 10, "changes", "performance.targets.2023.atLeast"], "2.9亿"),
    ]);
  });

  it("cannot remove what an amendment reaches into", () => {
    expect(asCorrection(amended, [{ op: "remove", path: TARGET }])).toBeUndefined();
  });

  it("shows what it does to the past", async () => {
    const [before, after] = await Promise.all([
      planWith("stock-life"),
      planWith("stock-life", { "performance.targets.2022.atLeast": "14000万" }),
    ]);
    // The second 30% of 100,000, 10,005 and 45,000, scaled by 1.4. Running totals are rounded down: 8,404 less 4,201.
    const vested = 42_000 + 4_203 + 18_900;
    const { rows } = effectOnPast(before, after, day("2024-06-20"));
    expect(rows).toContainEqual(["2023-04-25", "首次授予", "2022 年度公司层面比例", "0.00%", "100.00%", "3"]);
    expect(rows).toContainEqual([
      "2023-04-25",
      "首次授予",
      "2022 年度可解除限售数量",
      "0",
      vested.toLocaleString("en"),
      "3",
    ]);
    expect(effectOnPast(before, before, day("2024-06-20")).rows).toEqual([]);
  });
});

it("takes a plan as approved from its meeting, or else its first grant", () => {
  expect(approvedOn(planData("stock-life"), "2021-04-15")).toBeUndefined();
  expect(approvedOn(planData("stock-life"), "2021-04-16")).toBe("2021-04-16");
  expect(approvedOn(planData("stock-life", { dates: null }), "2026-01-01")).toBe("2021-05-10");
});

it("protects terms, and not records or a reserve that is being granted", () => {
  const data = planData("sample");
  const reservePrice = ["awards", 0, "grants", 1, "price"];
  const records = [
    [...FIRST, "granted"],
    ["performance", "results"],
    ["events", 0],
    ["company", "address"],
    reservePrice,
  ];
  expect(records.filter((path) => isTerm(data, path))).toEqual([]);
  expect([PRICE, TARGET, [...FIRST, "roster"], ["leavers"]].filter((path) => !isTerm(data, path))).toEqual([]);
  const later = planData("sample", {
    "reserve.granted": "2025-09-01",
    events: [{ date: "2026-06-01", type: "distribution" }],
  });
  expect(isTerm(later, reservePrice)).toBe(true);
});
