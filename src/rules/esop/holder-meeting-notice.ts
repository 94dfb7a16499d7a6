import { THE_PLAN } from "../../law/sources.ts";
import { esopTerms } from "../../ledger/tally.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { addDays } from "../../values/day.ts";
import { judgeLastDay } from "../procedure/steps.ts";
import { defineRule, under } from "../rule.ts";

export const holderMeetingNotice = defineRule({
  id: "holder-meeting-notice",
  title: text("持有人会议的通知期", "Notice of a holders' meeting"),
  description: text(
    "持有人会议须按计划约定的天数（未约定则为 3 日）提前通知，紧急会议除外。",
    "A holders' meeting has the plan's days of notice, three unless it says otherwise. An urgent one is exempt.",
  ),
  appliesTo: isEsop,
  check: ({ plan }) =>
    plan.events.flatMap((event) => {
      if (event.type !== "holder-meeting" || event.urgent) return [];
      const [say, at, days] = [under(THE_PLAN), [...event.path, "noticeDate"], esopTerms(plan).noticeDays];
      const limit = addDays(event.date, -days);
      if (event.noticeDate)
        return [
          judgeLastDay(say, at, text("会议通知发出日", "The day of the notice"), event.noticeDate, limit, "fail"),
        ];
      if (event.ballots)
        return [say.missing(at, text(`无法确认会议已提前 ${days} 日通知`, `${days} days' notice cannot be confirmed`))];
      return [
        say.pending(at, text(`会议通知须在 ${limit} 或之前发出。`, `The notice must go out by ${limit}.`), { limit }),
      ];
    }),
});
