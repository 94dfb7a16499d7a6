import { isReport, reportLabel } from "../../plan/cut-offs.ts";
import { grantsOf, quantityOf, reservesOf, schedulesOf } from "../../plan/grants.ts";
import type { Award } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { sharersOf, sharingAwards } from "../../plan/shared-reserves.ts";
import { wanShares } from "../../values/format.ts";
import { dateText, instrumentVariables, type PlanContext } from "./common.ts";

/** The plan's own last days for its reserves. `part` is null where one holds for them all. */
export function reserveDeadlineVariables({ plan }: PlanContext) {
  const reserves = reservesOf(plan);
  const deadlines = reserves.flatMap((grant) => {
    const { grantBy } = grant;
    if (!grantBy) return [];
    const [report, date] = isReport(grantBy) ? [reportLabel(grantBy).zh, null] : [null, dateText(grantBy)];
    return [{ part: grantLabel(plan, grant).zh, report, date }];
  });
  const isOne =
    deadlines.length === reserves.length && new Set(deadlines.map((each) => each.report ?? each.date)).size === 1;
  return (isOne ? deadlines.slice(0, 1) : deadlines).map((each) => ({ ...each, part: isOne ? null : each.part }));
}

/** Null unless the award's reserve may also be granted as another award. */
export function sharedReserveVariables(context: PlanContext, award: Award) {
  const { plan } = context;
  const others = sharingAwards(plan, award);
  if (others.length === 0) return null;
  const sharing = grantsOf(plan).filter(
    (grant) =>
      (grant.award === award && (grant.sharedWith !== undefined || sharersOf(plan, grant).length > 0)) ||
      grant.sharedWith === award.id,
  );
  const pool = new Set(sharing.flatMap((grant) => [grant, ...sharersOf(plan, grant)]));
  return {
    others: others.map((other) => instrumentVariables(context, other).terms.name),
    quantity: wanShares(quantityOf([...pool])),
  };
}

export function countsFromFirstGrant({ grants }: Award): boolean {
  return grants.flatMap(schedulesOf).some(([first]) => first?.fromFirstGrant);
}
