import { ESOP_LOCKUP, ESOP_PLACEMENT_LOCKUP } from "../../law/esop.ts";
import { inForce, type Provision } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { countsFromRegistration, isEsop } from "../../plan/grants.ts";
import type { Award } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import { defineRule, under, type Verdict } from "../rule.ts";
import { eachSchedule, judgeWait, type Schedule } from "../schedule/schedules.ts";
import { judgeLockedDealing } from "./locked-dealings.ts";

export const esopLockup = defineRule({
  id: "esop-lockup",
  title: text("员工持股计划的锁定期", "ESOP lock-up"),
  description: text(
    "锁定期自公告最后一笔股票过户之日起不少于 12 个月；认购非公开发行股票的不少于 36 个月。锁定期内不得解锁或出售，收回的份额也不例外。",
    "Shares are locked for at least 12 months from the announcement of the last transfer, or 36 if they come from a placement. Until then none is unlocked or sold, not even a leaver's.",
  ),
  law: [ESOP_LOCKUP, ESOP_PLACEMENT_LOCKUP],
  appliesTo: isEsop,
  check: ({ plan, announced, happenings }) => [
    ...eachSchedule(plan, (schedule) => [judgeTerms(schedule, lockupOf(schedule.grant.award, announced))]),
    ...happenings().dealings.flatMap((dealing) =>
      judgeLockedDealing(plan, dealing, lockupOf(dealing.grant.award, announced)),
    ),
  ],
});

function lockupOf({ sources }: Award, announced: Day): Provision<number> {
  const placed = sources.includes("placement") || sources.includes("issue");
  return inForce(placed ? ESOP_PLACEMENT_LOCKUP : ESOP_LOCKUP, announced);
}

function judgeTerms(schedule: Schedule, least: Provision<number>): Verdict {
  const { award } = schedule.grant;
  if (countsFromRegistration(award) || schedule.first.from < least.value) return judgeWait(schedule, least, "fail");
  return under(least).warn(
    [...award.path, "countFrom"],
    text(
      "锁定期应自公告最后一笔股票过户之日起算，而不是授予日。",
      "The lock-up should count from the announcement of the last transfer, not from the grant.",
    ),
    { suggestion: "registration" },
  );
}
