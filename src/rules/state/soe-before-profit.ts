import { ifInForce } from "../../law/provision.ts";
import { BEFORE_PROFIT_CAP } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { type ConditionAt, figuresIn, isGrowth, partsOf, targetOf } from "../../plan/conditions.ts";
import type { Plan } from "../../plan/model.ts";
import { totalShare } from "../../plan/sums.ts";
import { statedRatio } from "../../values/format.ts";
import { defineRule, isCentralStatePlan, under } from "../rule.ts";
import { eachSchedule } from "../schedule/schedules.ts";

export const soeBeforeProfit = defineRule({
  id: "soe-before-profit",
  title: text("央企控股：盈利前最多生效 40%", "Central state: 40% before a profit"),
  description: text(
    "尚未盈利的科创板公司，在实现盈利前可生效的权益原则上不超过 40%。只有目标要求净利润为正的各期不计入。",
    "Until a loss-making STAR company makes a profit, as a rule no more than 40% vests. Only tranches whose target needs a positive net profit are left out of the count.",
  ),
  law: [BEFORE_PROFIT_CAP],
  appliesTo: (plan) => isCentralStatePlan(plan) && plan.company.board === "star" && plan.company.unprofitable === true,
  check({ plan, announced }) {
    const cap = ifInForce(BEFORE_PROFIT_CAP, announced);
    if (!cap) return [];
    return eachSchedule(plan, ({ name, tranches, path }) => {
      const share = totalShare(
        tranches.filter((tranche) => {
          const target = targetOf(plan, tranche);
          return !target || !needsProfit(plan, target);
        }),
      );
      const message = text(
        `${name.zh}有 ${statedRatio(share)} 不以盈利为条件，盈利前可生效的上限为 ${statedRatio(cap.value)}。`,
        `Of ${name.en}, ${statedRatio(share)} can vest without a profit; the cap is ${statedRatio(cap.value)}.`,
      );
      const details = { actual: share.toString(), limit: cap.value.toString() };
      return [under(cap)[share.lte(cap.value) ? "pass" : "warn"](path, message, details)];
    });
  },
});

/** Whether a target pays nothing in a year of loss. */
function needsProfit(plan: Plan, target: ConditionAt): boolean {
  const { condition } = target;
  const parts = partsOf(target);
  if (parts.length > 0) return parts[condition.all ? "some" : "every"]((part) => needsProfit(plan, part));
  const name = plan.performance?.metrics?.[condition.metric ?? ""]?.name ?? "";
  if (condition.met) return /盈利$|扭亏/.test(name);
  const thresholds = figuresIn(target);
  return (
    /净利润/.test(name) &&
    !isGrowth(condition) &&
    !condition.atMost &&
    !condition.atMost &&
    thresholds.length > 0 &&
    thresholds.every(([{ value }]) => value.gte(0))
  );
}
