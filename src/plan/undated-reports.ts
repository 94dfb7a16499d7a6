import { refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { isReport, reportLabel } from "./cut-offs.ts";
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

export function refuseUnknownSchedule(plan: Plan, grant: Grant): void {
  const why = whyScheduleUnknown(plan, grant);
  if (why) refuse(why, { path: [...grant.path, "lateTranches", "after"] });
}
