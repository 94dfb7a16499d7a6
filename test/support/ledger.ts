import { statementOf } from "../../src/ledger/statement.ts";
import { within } from "../../src/plan/read/parse.ts";
import { planFileWith } from "./plans.ts";

export async function status(changes, options = {}, name = "sample") {
  const planFile = await planFileWith(name, changes);
  const statement = within(planFile, () => statementOf(planFile.plan, options));
  return {
    ...statement,
    price: statement.grants[0].price,
    ...Object.fromEntries(statement.holders.map((holder) => [holder.id, holder])),
  };
}

export const on = (date, type, fields = {}) => ({ date, type, ...fields });
export const RESULTS = { "performance.results": { revenue: { 2024: "10亿", 2025: "12亿", 2026: "14亿" } } };
export const ALL_A = { E1: "A", E2: "A", E3: "A" };
export const MET_2025 = on("2026-04-28", "assessment", { year: 2025, ratings: ALL_A });
