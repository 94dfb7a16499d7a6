import { describe, expect, test } from "vitest";
import { MET_2025, on, RESULTS, status } from "../support/ledger.ts";
import { planWith, refusal } from "../support/plans.ts";

// The sample's stock costs 8.05 and is registered on 2025-07-25. E1 has 1,000,000 and E3 200,000.
const pays = (cash, more = {}, date = "2025-09-01") => on(date, "distribution", { cash, ...more });

describe("the floor after a dividend", () => {
  test.each([
    ["zero lets the price pass par", { floor: 0 }, [pays("7.55")], "0.50"],
    ["par holds it", { atFloor: "hold" }, [pays("7.55")], "1.00"],
    ["the plan's own figure holds it", { floor: 2, atFloor: "hold" }, [pays("7.55")], "2.00"],
    ["bonus shares divide what is held", { atFloor: "hold" }, [pays("7.55", { bonus: 1 })], "0.50"],
    [
      "a lower price is not raised",
      { atFloor: "hold" },
      [pays("7.55", { bonus: 1 }), pays("0.1", {}, "2025-10-09")],
      "0.50",
    ],
  ])("%s", async (_, adjustment, events, price) => {
    expect((await status({ adjustment, events })).price).toBe(price);
  });

  test("one yuan binds where par is less", async () => {
    const changes = { "company.parValue": "0.10", adjustment: { floor: 1 }, events: [pays("7.05")] };
    expect(await refusal(() => status(changes))).toContain("not above the plan's floor (1.00)");
  });

  test("an amended floor leaves earlier dividends as they were", async () => {
    const amended = on("2025-10-09", "amendment", { changes: { "adjustment.floor": "0" } });
    const events = [pays("7.55"), amended, pays("0.30", {}, "2025-11-03")];
    expect((await status({ adjustment: { atFloor: "hold" }, events })).price).toBe("0.70");
  });
});

describe("dividends that the company holds", () => {
  const HELD = { ...RESULTS, "award.dividends": "held" };

  test("are paid on release and kept on repurchase, at a price that they did not lower", async () => {
    const { dividends, repurchases } = await status({
      ...HELD,
      events: [
        pays("0.30", { bonus: "0.5" }),
        on("2026-01-05", "departure", { holder: "E3", reason: "resignation" }),
        on("2026-02-02", "repurchase"),
        { ...MET_2025, ratings: { E1: "A", E2: "A" } },
        on("2026-07-27", "exercise"),
      ],
    });
    // 8.05 ÷ 1.5. E1's 300,000 yuan is released 30%; E3's 60,000 is lost.
    expect(repurchases).toMatchObject([{ holder: "E3", quantity: 300000, price: "5.37" }]);
    expect(dividends).toMatchObject([
      { holder: "E1", held: "210000.00", paid: "90000.00", kept: "0.00" },
      { holder: "E2" },
      { holder: "E3", held: "0.00", paid: "0.00", kept: "60000.00" },
    ]);
  });

  test("do not include one before registration, which lowers the price", async () => {
    const { price, dividends } = await status({ ...HELD, events: [pays("0.30", {}, "2025-07-15")] });
    expect([price, dividends]).toEqual(["7.75", undefined]);
  });

  test("are refused for options", async () => {
    const changes = { ...HELD, "award.instrument": "option" };
    expect(await refusal(() => planWith("sample", changes))).toContain("only for restricted stock");
  });
});

test.each([
  // (8.05 + 10 × 0.3) ÷ 1.3
  ["after registration is subscribed", "2025-09-01", "8.50", 1300000],
  // 16 × 1.3 ÷ 19
  ["before it follows the usual formula", "2025-07-15", "7.35", 1094736],
])("a rights issue %s", async (_, date, price, unvested) => {
  const events = [on(date, "rights-issue", { ratio: "0.3", price: 10, close: 16 })];
  expect(await status({ adjustment: { rights: "subscribed" }, events })).toMatchObject({ price, E1: { unvested } });
});
