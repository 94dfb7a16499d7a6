import { NOTICE_DAYS } from "../../law/company.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { addDays, daysBetween } from "../../values/day.ts";
import { defineRule, under } from "../rule.ts";

export const meetingNotice = defineRule({
  id: "meeting-notice",
  title: text("股东会通知期", "Notice of the meeting"),
  description: text(
    "年度股东会须提前 20 日通知，临时股东会须提前 15 日。未填写 dates.meetingNotice 的，留待律师核对；但草案公告距会议已不足该天数的，提示关注。",
    "An annual meeting needs 20 days' notice and an extraordinary one 15. Without dates.meetingNotice this is left to counsel, but a draft published closer to the meeting than that warns.",
  ),
  law: Object.values(NOTICE_DAYS),
  check({ plan, announced }) {
    const { meeting, meetingNotice: notice } = plan.dates ?? {};
    if (!meeting) return [];
    const kind = plan.meeting?.kind;
    const least = inForce(NOTICE_DAYS[kind ?? "extraordinary"], meeting);
    const [say, limit] = [under(least), least.value];
    const actual = daysBetween(notice ?? announced, meeting);
    if (!notice) {
      const message = text(
        `草案公告距股东会只有 ${actual} 日，少于 ${limit} 日的通知期。请核实通知日或临时提案程序。`,
        `The draft is published ${actual} days before the meeting, fewer than the ${limit} days of notice. Check the notice date, or that it was added as a late motion.`,
      );
      // A meeting before the draft is for date-order to report.
      return actual >= limit || actual < 0
        ? []
        : [say.warn(["dates", "meeting"], message, { actual, limit, suggestion: addDays(announced, limit) })];
    }
    const at = ["dates", "meetingNotice"];
    const message = text(
      `股东会提前 ${actual} 日通知，规定不少于 ${limit} 日。`,
      `The meeting has ${actual} days' notice; ${limit} are required.`,
    );
    if (actual < limit) return [say.fail(at, message, { actual, limit, suggestion: addDays(meeting, -limit) })];
    if (kind || actual >= inForce(NOTICE_DAYS.annual, meeting).value) return [say.pass(at, message, { actual, limit })];
    return [
      say.missing(
        ["meeting", "kind"],
        text(
          `提前 ${actual} 日通知只对临时股东会足够`,
          `${actual} days' notice is enough only if the meeting is extraordinary`,
        ),
      ),
    ];
  },
});
