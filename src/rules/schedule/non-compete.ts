import { NON_COMPETE_MONTHS } from "../../law/labour.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { defineRule, under } from "../rule.ts";

export const nonCompete = defineRule({
  id: "non-compete",
  title: text("竞业限制的期限", "Length of a non-compete"),
  description: text(
    "计划约定离职后竞业限制的，期限超过两年的提示关注。适用的人员范围和经济补偿不在核对之列。",
    "A non-compete of more than two years after leaving warns. Whom it may bind, and the compensation due, are not judged.",
  ),
  law: [NON_COMPETE_MONTHS],
  check({ plan, announced }) {
    const actual = plan.plan.nonCompeteMonths;
    if (actual === undefined) return [];
    const longest = inForce(NON_COMPETE_MONTHS, announced);
    const [say, at, limit] = [under(longest), ["plan", "nonCompeteMonths"], longest.value];
    if (actual <= limit) {
      const message = text(
        `竞业限制 ${actual} 个月，未超过 ${limit} 个月。`,
        `The non-compete of ${actual} months is within ${limit}.`,
      );
      return [say.pass(at, message, { actual, limit })];
    }
    const message = text(
      `竞业限制 ${actual} 个月，超过 ${limit} 个月，超出的部分可能无效。`,
      `The non-compete of ${actual} months is over ${limit}, and the excess may be void.`,
    );
    return [say.warn(at, message, { actual, limit, suggestion: limit })];
  },
});
