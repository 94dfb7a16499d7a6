import { LATE_MOTION_DAYS, NOTICE_DAYS, SUPPLEMENTARY_NOTICE_DAYS } from "../../law/company.ts";
import { inForce } from "../../law/provision.ts";
import { sentences, text } from "../../messages/text.ts";
import { addDays, daysBetween } from "../../values/day.ts";
import { defineRule, type RuleContext, under, type Verdict } from "../rule.ts";
import { wasCalledEarlier } from "./steps.ts";

export const meetingNotice = defineRule({
  id: "meeting-notice",
  title: text("股东会通知期", "Notice of the meeting"),
  description: text(
    "年度股东会须提前 20 日通知，临时股东会须提前 15 日。未填写 dates.meetingNotice 的，留待律师核对；但草案公告距会议已不足该天数的，提示关注。作为临时提案列入的，须在会前 10 日提出，并在 2 日内发出补充通知（dates.supplementaryNotice）。",
    "An annual meeting needs 20 days' notice and an extraordinary one 15. Without dates.meetingNotice this is left to counsel, but a draft published closer to the meeting than that warns. A plan that is added to a meeting already called is put in ten days before it, with a notice within two days (dates.supplementaryNotice).",
  ),
  law: [...Object.values(NOTICE_DAYS), LATE_MOTION_DAYS, SUPPLEMENTARY_NOTICE_DAYS],
  check: (context) => [...judgeNotice(context), ...judgeAddedMotion(context)],
});

function judgeNotice({ plan, announced }: RuleContext): Verdict[] {
  const { meeting, meetingNotice: notice } = plan.dates ?? {};
  if (!meeting) return [];
  const kind = plan.meeting?.kind;
  const least = inForce(NOTICE_DAYS[kind ?? "extraordinary"], meeting);
  const [say, limit] = [under(least), least.value];
  const actual = daysBetween(notice ?? announced, meeting);
  if (!notice) {
    if (plan.dates?.supplementaryNotice)
      return [
        say.missing(
          ["dates", "meetingNotice"],
          text("无法核对会议本身的通知期", "the notice of the meeting itself cannot be judged"),
        ),
      ];
    const message = text(
      `草案公告距股东会只有 ${actual} 日，少于 ${limit} 日的通知期。请核实通知日；作为临时提案的，请填 dates.supplementaryNotice。`,
      `The draft is published ${actual} days before the meeting, fewer than the ${limit} days of notice. Check the notice date, or give dates.supplementaryNotice if it was added as a late motion.`,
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
}

function judgeAddedMotion({ plan }: RuleContext): Verdict[] {
  const { meeting, supplementaryNotice: notice } = plan.dates ?? {};
  if (!meeting) return [];
  const least = inForce(LATE_MOTION_DAYS, meeting);
  const [say, limit, at] = [under(least), least.value, ["dates", "supplementaryNotice"]];
  if (!notice) {
    const unknown = text(
      "股东会通知早于本计划，无法确认本计划已作为临时提案按期列入",
      "it is unknown whether the plan was added in time to a meeting that was called before it",
    );
    return wasCalledEarlier(plan) ? [say.missing(at, unknown)] : [];
  }
  const actual = daysBetween(notice, meeting);
  const fact = text(
    `补充通知在股东会前 ${actual} 日发出；临时提案须在会前 ${limit} 日提出。`,
    `The supplementary notice is given ${actual} days before the meeting; a motion must be put in ${limit} days before it.`,
  );
  if (actual >= limit) return [say.pass(at, fact, { actual, limit })];
  const lastDay = addDays(meeting, -limit);
  const details = { actual, limit, suggestion: lastDay };
  // The notice may follow the motion by a little.
  if (actual < limit - inForce(SUPPLEMENTARY_NOTICE_DAYS, meeting).value) return [say.fail(at, fact, details)];
  const confirm = text(
    `请核实提案已于 ${lastDay} 或之前送达召集人。`,
    `Confirm that the convener had the motion by ${lastDay}.`,
  );
  return [say.warn(at, sentences(fact, confirm), details)];
}
