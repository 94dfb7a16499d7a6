import type { Cost } from "../cost/cost.ts";
import type { ByYear } from "../cost/spread.ts";
import type { Lang } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import type { Shares } from "../values/exact.ts";
import { inFull } from "../values/format.ts";
import { tablesText } from "./columns.ts";
import { costTables } from "./tables/cost.ts";

export interface CostData {
  /** In yuan, like every amount here. */
  total: string;
  years: Record<string, string>;
  grants: {
    award: string;
    grant: string;
    quantity: Shares;
    price: string;
    total: string;
    years: Record<string, string>;
    tranches: { tranche: number; months: number; share: string; unitValue: string; cost: string }[];
  }[];
  /** Reserves that have no estimate and are left out. */
  unvalued: { award: string; grant: string }[];
  /** What the figures assume or leave out. */
  notes: string[];
}

const plainYears = (years: ByYear): Record<string, string> =>
  Object.fromEntries([...years].map(([year, amount]) => [year, amount.toFixed(2)]));

export function costData({ total, years, grants, unvalued, notes }: Cost, lang: Lang = "zh"): CostData {
  return {
    total: total.toFixed(2),
    years: plainYears(years),
    grants: grants.map((each) => ({
      award: each.grant.award.id,
      grant: each.grant.id,
      quantity: each.quantity,
      price: inFull(each.price),
      total: each.total.toFixed(2),
      years: plainYears(each.years),
      tranches: each.tranches.map(({ tranche, unitValue, cost }, index) => ({
        tranche: index + 1,
        months: tranche.from,
        share: tranche.share.toString(),
        unitValue: inFull(unitValue),
        cost: cost.toFixed(2),
      })),
    })),
    unvalued: unvalued.map((grant) => ({ award: grant.award.id, grant: grant.id })),
    notes: notes.map((note) => note[lang]),
  };
}

export function costText(plan: Plan, cost: Cost, lang: Lang): string {
  return [...tablesText(costTables(plan, cost, lang), lang)].join("");
}
