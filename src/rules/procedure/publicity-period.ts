import { PUBLICITY_DAYS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { sentences, text } from "../../messages/text.ts";
import { addDays, daysBetween } from "../../values/day.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { notYetDated } from "./steps.ts";

export const publicityPeriod = defineRule({
  id: "publicity-period",
  title: text("名单公示期", "Publicity of the list"),
  description: text(
    "激励对象的姓名和职务须在股东会前于公司内部公示不少于 10 天，首尾两日均计入。",
    "Grantees' names and posts are shown inside the company for at least ten days before the meeting, counting both ends.",
  ),
  law: [PUBLICITY_DAYS],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const period = plan.dates?.publicity;
    const least = inForce(PUBLICITY_DAYS, period?.from ?? announced);
    const [say, limit] = [under(least), least.value];
    if (!period)
      return [
        notYetDated(
          plan,
          say,
          ["dates", "publicity"],
          text(`名单须在股东会前公示不少于 ${limit} 天`, `the list is shown for ${limit} days before the meeting`),
        ),
      ];
    const at = ["dates", "publicity", "to"];
    const actual = daysBetween(period.from, period.to) + 1;
    const fact = text(
      `公示 ${actual} 天（含首尾两日），规定不少于 ${limit} 天。`,
      `The list is shown for ${actual} days, counting both ends; ${limit} are required.`,
    );
    if (actual >= limit) return [say.pass(at, fact, { actual, limit })];
    const suggestion = addDays(period.from, limit - 1);
    return [
      say.fail(at, sentences(fact, text(`应至少公示至 ${suggestion}。`, `Keep it up until ${suggestion}.`)), {
        actual,
        limit,
        suggestion,
      }),
    ];
  },
});
