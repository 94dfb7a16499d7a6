import { refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { isReport, lastDayOf, reportLabel } from "./cut-offs.ts";
import { grantedOn, isGrantedLate } from "./grants.ts";
import type { Grant, Plan } from "./model.ts";
import { grantLabel } from "./names.ts";

/** Why it cannot be said which schedule a granted reserve follows, if it cannot. */
export function whyScheduleUnknown(plan: Plan, grant: Grant): Text | undefined {
  const after = grant.lateTranches?.after;
  if (!isReport(after) || isGrantedLate(grant) !== undefined) return undefined;
  const [{ zh, en }, report, granted] = [grantLabel(plan, grant), reportLabel(after), grantedOn(grant)];
  return text(
    `disclosures 中没有${report.zh}的披露日，无法判断 ${granted} 的${zh}适用哪一种分期安排。请补填。`,
    `disclosures has no date for ${report.en}, so it is unknown which schedule ${en} of ${granted} follows. Add it.`,
  );
}

/** Why a reserve's own deadline cannot be given as a day, if it cannot. */
export function whyDeadlineUnknown(plan: Plan, grant: Grant): Text | undefined {
  if (!isReport(grant.grantBy) || lastDayOf(grant.grantBy, plan.disclosures)) return undefined;
  const [{ zh, en }, report] = [grantLabel(plan, grant), reportLabel(grant.grantBy)];
  return text(
    `${zh}须在${report.zh}披露前完成，而 disclosures 中没有其披露日，最后期限尚无法确定。`,
    `The last day for ${en} is unknown: it is the eve of ${report.en}, which has no date in disclosures.`,
  );
}

export function refuseUnknownSchedule(plan: Plan, grant: Grant): void {
  const why = whyScheduleUnknown(plan, grant);
  if (why) refuse(why, { path: [...grant.path, "lateTranches", "after"] });
}
