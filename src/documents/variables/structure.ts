import type { StructureChange } from "../../ledger/capital/capital.ts";
import { type Structure, UNKNOWN } from "../../ledger/capital/structure.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { type Nullable, type PlanContext, shareText } from "./common.ts";

const countText = (shares: Shares | undefined): Nullable => (shares === undefined ? null : grouped(shares));

/** A share of the capital, which is null where the files do not settle the capital. */
export function ofCapitalText(context: PlanContext, shares: Shares | undefined, total: Shares | undefined): Nullable {
  return shares === undefined || !total ? null : shareText(context, shares, total);
}

/** The table of the share structure around an act. `changeField` is the field that settles the act's own effect. */
export function structureVariables(context: PlanContext, around: StructureChange | undefined, changeField: string) {
  const { before = UNKNOWN, change = UNKNOWN, after = UNKNOWN } = around ?? {};
  const row = (part: keyof Structure) => {
    const moved = change[part];
    return {
      before: countText(before[part]),
      shareBefore: ofCapitalText(context, before[part], before.total),
      change: moved ? `${moved > 0 ? "+" : "-"}${grouped(Math.abs(moved))}` : countText(moved),
      after: countText(after[part]),
      shareAfter: ofCapitalText(context, after[part], after.total),
    };
  };
  const { restrictedShares } = context.plan.company;
  const stated = restrictedShares === undefined ? "company.restrictedShares" : "events (type: share-capital)";
  return {
    restricted: row("restricted"),
    unrestricted: row("unrestricted"),
    total: row("total"),
    movesTotal: change.total !== 0,
    field: Object.values(change).includes(undefined) ? changeField : stated,
  };
}
