import { COOLING_OFF_MONTHS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { addDays, addMonths } from "../../values/day.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";

export const coolingOff = defineRule({
  id: "cooling-off",
  title: text("终止后的 3 个月", "Cooling-off"),
  description: text(
    "自公告终止前一计划或其未获通过之日起 3 个月内，不得再次审议股权激励计划。以董事会审议日为准。",
    "No plan is considered for three months after announcing that one was terminated or rejected. The board's date counts.",
  ),
  law: [COOLING_OFF_MONTHS],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const { lastTermination, board } = plan.dates ?? {};
    if (!lastTermination) return [];
    const actual = board ?? announced;
    const months = inForce(COOLING_OFF_MONTHS, actual);
    const [say, limit] = [under(months), addMonths(lastTermination, months.value)];
    const at = board ? ["dates", "board"] : ["plan", "announced"];
    const message = text(
      `前一计划于 ${lastTermination} 公告终止，${months.value} 个月至 ${limit} 届满；本计划于 ${actual} ${board ? "审议" : "公告"}。`,
      `The last plan's end was announced on ${lastTermination}, so ${months.value} months run to ${limit}; this one is ${board ? "considered" : "published"} on ${actual}.`,
    );
    const details = { actual, limit, related: [["dates", "lastTermination"]] };
    if (actual <= limit) return [say.fail(at, message, { ...details, suggestion: addDays(limit, 1) })];
    // The board meets up to two trading days before the draft is published.
    if (!board && announced <= plan.calendar.addTradingDays(limit, 2))
      return [
        say.missing(
          ["dates", "board"],
          text(`无法确认审议日晚于 ${limit}`, `it is unknown whether the board met after ${limit}`),
        ),
      ];
    return [say.pass(at, message, details)];
  },
});
