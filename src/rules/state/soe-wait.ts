import { STATE_WAIT_MONTHS } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isStatePlan } from "../rule.ts";
import { eachSchedule, judgeWait } from "../schedule/schedules.ts";
import { provisionFor } from "./instrument-provision.ts";

export const soeWait = defineRule({
  id: "soe-wait",
  title: text("国有控股：24 个月限制期", "State-controlled: 24-month wait"),
  description: text("第一期之前的限售期或等待期不少于 24 个月。", "The first tranche waits at least 24 months."),
  law: Object.values(STATE_WAIT_MONTHS),
  appliesTo: isStatePlan,
  check: ({ plan }) =>
    eachSchedule(plan, (schedule) => [
      judgeWait(schedule, provisionFor(STATE_WAIT_MONTHS, plan, schedule.grant), "warn"),
    ]),
});
