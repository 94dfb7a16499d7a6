import { LIST_REVIEW_DAYS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { addDays, daysBetween } from "../../values/day.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { notYetDated } from "./steps.ts";

/** "Five days before" may also mean within those five, and plans often say three to five. */
const FEWEST_IN_PRACTICE = 3;

export const listReview = defineRule({
  id: "list-review",
  title: text("名单核查意见的披露", "The list review"),
  description: text(
    "公示情况说明及核查意见须在股东会前 5 日披露。提前 3 至 4 日的提示关注，更晚的不符合。",
    "The statement on the list is published five days before the meeting. Three or four days warn; fewer fail.",
  ),
  law: [LIST_REVIEW_DAYS],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const { listReview: published, meeting } = plan.dates ?? {};
    const least = inForce(LIST_REVIEW_DAYS, published ?? announced);
    const [say, limit, at] = [under(least), least.value, ["dates", "listReview"]];
    if (!published || !meeting)
      return [
        notYetDated(
          plan,
          say,
          at,
          text(`核查意见须在股东会前 ${limit} 日披露`, `the list review is published ${limit} days before the meeting`),
        ),
      ];
    const actual = daysBetween(published, meeting);
    const message = text(
      `核查意见在股东会前 ${actual} 日披露，规定为前 ${limit} 日。`,
      `The list review is published ${actual} days before the meeting; the rule says ${limit}.`,
    );
    if (actual >= limit) return [say.pass(at, message, { actual, limit })];
    return [
      say[actual >= FEWEST_IN_PRACTICE ? "warn" : "fail"](at, message, {
        actual,
        limit,
        suggestion: addDays(meeting, -limit),
      }),
    ];
  },
});
