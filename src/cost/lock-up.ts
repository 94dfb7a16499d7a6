import type { Path } from "../messages/problem.ts";
import { refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import type { Estimate, Grant, Group, Holder, LockUp } from "../plan/model.ts";
import { isDirectorOrOfficer, unnamedGroups } from "../plan/people.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { type OptionTerms, putValue } from "./black-scholes.ts";

/** What it costs a holder that a share cannot be sold for a time after it has vested. */
export interface LockUpCost {
  discount: Exact;
  /** A put at the money. Absent where the discount is given. */
  model: OptionTerms | undefined;
  binds(row: Holder | Group): boolean;
  /** How many of the grant's shares bear it, counted as its people are listed. */
  listed: Shares;
}

export function lockUpCost(grant: Grant, estimate: Estimate, listed: Shares, path: Path): LockUpCost | undefined {
  const { lockUp, spot, unitDecimals } = estimate;
  if (!lockUp) return undefined;
  const bindsAll = lockUp.appliesTo === "all";
  const binds = (row: Holder | Group): boolean => bindsAll || isDirectorOrOfficer(row);
  const rows = [...grant.holders, ...unnamedGroups(grant)].filter(binds);
  if (!bindsAll && rows.length === 0)
    refuse(
      text(
        "限售成本适用于董事和高级管理人员，但本次授予没有这类人员。请填写其 role，或改为 appliesTo: all。",
        "The lock-up is for directors and officers, but the grant lists none. Give their role, or write appliesTo: all.",
      ),
      { path: [...path, "lockUp"] },
    );
  const model = putOf(lockUp, spot);
  const value = model ? putValue(model) : (lockUp.discount as Exact);
  return {
    discount: unitDecimals === undefined ? value : value.round(unitDecimals),
    model,
    binds,
    listed: bindsAll ? listed : sumShares(rows, (row) => row.quantity),
  };
}

function putOf({ months, volatility, rate, dividendYield = Exact.ZERO }: LockUp, spot: Exact): OptionTerms | undefined {
  if (!months || !volatility || !rate) return undefined;
  return { spot, strike: spot, years: Exact.of(months).over(12), volatility, rate, dividendYield };
}

/** The cost of so many units, of which some are locked up. No unit is worth less than nothing. */
export function netCost(unitValue: Exact, units: Exact, lockUp: LockUpCost | undefined, locked: Exact): Exact {
  return unitValue.times(units).minus(Exact.min(unitValue, lockUp?.discount ?? Exact.ZERO).times(locked));
}
