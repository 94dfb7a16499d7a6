import { ESOP_LOCKUP, ESOP_PLACEMENT_LOCKUP } from "../../law/esop.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { countsFromRegistration, isEsop } from "../../plan/grants.ts";
import { defineRule, under } from "../rule.ts";
import { eachSchedule, judgeWait } from "../schedule/schedules.ts";

export const esopLockup = defineRule({
  id: "esop-lockup",
  title: text("员工持股计划的锁定期", "ESOP lock-up"),
  description: text(
    "锁定期自公告最后一笔股票过户之日起不少于 12 个月；认购非公开发行股票的不少于 36 个月。",
    "Shares are locked for at least 12 months from the announcement of the last transfer, or 36 if they come from a placement.",
  ),
  law: [ESOP_LOCKUP, ESOP_PLACEMENT_LOCKUP],
  appliesTo: isEsop,
  check: ({ plan, announced }) =>
    eachSchedule(plan, (schedule) => {
      const { award } = schedule.grant;
      const placed = award.sources.includes("placement") || award.sources.includes("issue");
      const least = inForce(placed ? ESOP_PLACEMENT_LOCKUP : ESOP_LOCKUP, announced);
      if (countsFromRegistration(award) || schedule.first.from < least.value)
        return [judgeWait(schedule, least, "fail")];
      return [
        under(least).warn(
          [...award.path, "countFrom"],
          text(
            "锁定期应自公告最后一笔股票过户之日起算，而不是授予日。",
            "The lock-up should count from the announcement of the last transfer, not from the grant.",
          ),
          { suggestion: "registration" },
        ),
      ];
    }),
});
