import { OPTION, STOCK } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isIncentivePlan } from "../rule.ts";
import { lawFor } from "./instrument-law.ts";
import { eachSchedule, judgeWait } from "./schedules.ts";

export const firstWait = defineRule({
  id: "first-wait",
  title: text("首期间隔", "Wait before the first tranche"),
  description: text(
    "授予至首次解除限售、行权或归属不得少于 12 个月。",
    "At least 12 months pass between the grant and the first release, exercise or vesting.",
  ),
  law: [STOCK.firstWait, OPTION.firstWait],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced }) =>
    eachSchedule(plan, (schedule) => [
      judgeWait(schedule, inForce(lawFor(schedule.grant.award).firstWait, announced), "fail"),
    ]),
});
