import { capitalHistory, structureAfter } from "../../ledger/capital/capital.ts";
import { isNewIssue } from "../../ledger/dealings.ts";
import { InputError } from "../../messages/problem.ts";
import { factorUntil } from "../../plan/adjustments.ts";
import { grantsOf, isEsop } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { type Day, earliest, latest } from "../../values/day.ts";
import { Exact, type Shares } from "../../values/exact.ts";

export interface CapitalBase {
  /** In the shares of the announcement, like the quantities that are held against it. */
  shares: Shares;
  /** The day that it is of, where it is not the draft's own figure. */
  day?: Day;
}

/**
 * The capital of which a limit is a share. For an incentive plan it is that on the day when the shareholders approved
 * the latest one (Measures, Art. 14); for an ESOP, that on the day when it gets its shares. Until the files give that
 * day's, the draft's figure stands.
 */
export function capitalBase(plan: Plan, grantDay?: Day): CapitalBase {
  const asDrafted = { shares: plan.company.shareCapital };
  const [grant] = grantsOf(plan);
  const mayDiffer =
    plan.linked ||
    plan.events.some(({ type }) => type === "share-capital") ||
    (isEsop(plan) && grant?.award.sources.some(isNewIssue));
  const day = mayDiffer ? dayOfLimit(plan, grantDay) : undefined;
  if (!day || !grant) return asDrafted;
  try {
    const { total } = structureAfter(capitalHistory(plan, day));
    if (total === undefined) return asDrafted;
    const factor = factorUntil(plan, grant, day);
    if (total === factor.ofShares(asDrafted.shares)) return asDrafted;
    return { shares: Exact.ONE.over(factor).ofShares(total), day };
  } catch (error) {
    // An impossible plan is for other rules to report.
    if (error instanceof InputError) return asDrafted;
    throw error;
  }
}

function dayOfLimit(plan: Plan, grantDay: Day | undefined): Day | undefined {
  if (isEsop(plan)) return grantDay ?? earliest(grantsOf(plan).map(({ registered }) => registered));
  const others = (plan.linked ?? []).flatMap((other) => (isEsop(other.plan) ? [] : (other.plan.dates?.meeting ?? [])));
  const day = latest([plan.dates?.meeting, ...others.filter((meeting) => grantDay && meeting <= grantDay)]);
  return day && day >= plan.plan.announced ? day : undefined;
}
