import { ESOP_LEGAL_OPINION, onBoard } from "../../law/esop.ts";
import { LEGAL_OPINION } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { addDays, type Day } from "../../values/day.ts";
import { defineRule, under, type Verdict } from "../rule.ts";
import { judgeLastDay, notYetDated, wasCalledEarlier } from "./steps.ts";

export const legalOpinion = defineRule({
  id: "legal-opinion",
  title: text("法律意见书的披露", "Publication of the legal opinion"),
  description: text(
    "填写了 dates.legalOpinion 的：股权激励计划的法律意见书最迟随股东会通知（作为临时提案的，随补充通知）披露，员工持股计划的须在股东会召开前披露，在创业板须提前 2 个交易日。",
    "Where dates.legalOpinion is given: an incentive plan's opinion is published no later than the notice of the meeting, or the supplementary notice that adds the plan, and an ESOP's before the meeting, on ChiNext by two trading days.",
  ),
  law: [LEGAL_OPINION, ...Object.values(ESOP_LEGAL_OPINION)],
  check({ plan }) {
    const { legalOpinion: published, meetingNotice, supplementaryNotice, meeting } = plan.dates ?? {};
    if (!published) return [];
    const say = under(
      inForce(isEsop(plan) ? onBoard(ESOP_LEGAL_OPINION, plan.company.board) : LEGAL_OPINION, published),
    );
    const isAdded = supplementaryNotice !== undefined || wasCalledEarlier(plan);
    const notice = isAdded ? supplementaryNotice : meetingNotice;
    if (isEsop(plan) && meeting) return [judgeForEsop(plan, published, meeting)];
    const limit = isEsop(plan) ? undefined : notice;
    if (limit)
      return [
        judgeLastDay(
          say,
          ["dates", "legalOpinion"],
          text("法律意见书公告日", "The day of the legal opinion"),
          published,
          limit,
          "fail",
        ),
      ];
    return [
      notYetDated(
        plan,
        say,
        ["dates", isEsop(plan) ? "meeting" : isAdded ? "supplementaryNotice" : "meetingNotice"],
        text("法律意见书须按时披露", "the legal opinion is published in time"),
      ),
    ];
  },
});

/** Under the law of the day on which it is published. */
export function lastDayForEsopOpinion(plan: Plan, meeting: Day, calendar = plan.calendar): Day {
  const published = plan.dates?.legalOpinion ?? meeting;
  const lead = inForce(onBoard(ESOP_LEGAL_OPINION, plan.company.board), published).value;
  return lead ? calendar.addTradingDays(meeting, -lead) : addDays(meeting, -1);
}

function judgeForEsop(plan: Plan, published: Day, meeting: Day): Verdict {
  const { company, calendar } = plan;
  const lead = inForce(onBoard(ESOP_LEGAL_OPINION, company.board), published);
  const lastDay = (days: typeof calendar): Day => lastDayForEsopOpinion(plan, meeting, days);
  const isCertain =
    published >= meeting ||
    (lead.citation.verified === "text" && published > lastDay(calendar.withoutExpectedClosures()));
  const step = text("法律意见书公告日", "The day of the legal opinion");
  return judgeLastDay(
    under(lead),
    ["dates", "legalOpinion"],
    step,
    published,
    lastDay(calendar),
    isCertain ? "fail" : "warn",
  );
}
