import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { isReport, reportLabel } from "../../plan/cut-offs.ts";
import { grantedOn, isGrantedLate, reservesOf } from "../../plan/grants.ts";
import { grantLabel } from "../../plan/names.ts";
import { defineRule, under } from "../rule.ts";

const say = under(THE_PLAN);

export const reserveSchedule = defineRule({
  id: "reserve-schedule",
  title: text("预留适用的分期安排", "Which schedule the reserve follows"),
  description: text(
    "预留的分期安排以定期报告的披露为界的，授予后须能确定适用哪一种。披露当日授予的算作披露后。报告期结束后才授予的，须在 disclosures 中给出披露日。",
    "Where a report divides a reserve's two schedules, it must be known which one a grant follows. The day of publication counts as after it. A grant after the report's period needs the report's date in disclosures.",
  ),
  check: ({ plan }) =>
    reservesOf(plan).flatMap((grant) => {
      const [after, granted] = [grant.lateTranches?.after, grantedOn(grant)];
      if (!isReport(after) || !granted) return [];
      const [{ zh, en }, report, isLate] = [grantLabel(plan, grant), reportLabel(after), isGrantedLate(grant)];
      if (isLate === undefined)
        return say.missing(
          ["disclosures"],
          text(
            `没有${report.zh}的披露日，不知道${zh}适用哪一种分期安排`,
            `${report.en} has no date, so it is unknown which schedule ${en} follows`,
          ),
        );
      const field = isLate ? "lateTranches" : "tranches";
      return say.pass(
        [...grant.path, field],
        text(
          `${zh}日为 ${granted}，在${report.zh}披露${isLate ? "后" : "前"}，适用 ${field}。`,
          `Made on ${granted}, ${isLate ? "after" : "before"} ${report.en}, ${en} follows ${field}.`,
        ),
      );
    }),
});
