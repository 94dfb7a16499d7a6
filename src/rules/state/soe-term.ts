import { inForce } from "../../law/provision.ts";
import { forOwner, STATE_TERM_MONTHS } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import { termEnds, windowsOf } from "../../timeline/windows.ts";
import { addMonths, latest } from "../../values/day.ts";
import { judgeLastDay } from "../procedure/steps.ts";
import { defineRule, isStatePlan, under } from "../rule.ts";

/** The first grant is registered within 60 days of the meeting, and blackouts may add as many again. */
const MONTHS_TO_START = 4;

export const soeTerm = defineRule({
  id: "soe-term",
  title: text("国有控股：自股东会起 10 年", "State-controlled: ten years from the meeting"),
  description: text(
    "有效期自股东会通过之日起算，一般不超过 10 年。计划自己的有效期自授予或登记起算，因此 120 个月即已超过。",
    "A plan as a rule ends within ten years of the meeting. Its own term counts from the grant or registration, so 120 months is too long.",
  ),
  law: [STATE_TERM_MONTHS],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const longest = inForce(forOwner(STATE_TERM_MONTHS, plan.company), announced);
    const [say, at, months] = [under(longest), ["plan", "termMonths"], plan.plan.termMonths];
    const meeting = plan.dates?.meeting;
    const ends = latest([
      termEnds(plan),
      ...grantsOf(plan).flatMap((grant) => windowsOf(plan, grant).map(({ closes }) => closes)),
    ]);
    if (meeting && ends) {
      const end = text("本计划的届满日", "The plan's final day");
      const verdict = judgeLastDay(say, at, end, ends, addMonths(meeting, longest.value), "warn");
      // The suggestion would be a day, and the field is in months.
      return [{ ...verdict, suggestion: undefined }];
    }
    const fits = months + MONTHS_TO_START <= longest.value;
    const message = text(
      `有效期 ${months} 个月，加上股东会至授予登记的时间，${fits ? "不超过" : "可能超过"} ${longest.value} 个月。`,
      `The term of ${months} months, with the time from the meeting to the grant, ${fits ? "is within" : "may be over"} ${longest.value}.`,
    );
    return [say[fits ? "pass" : "warn"](at, message, { actual: months, limit: longest.value })];
  },
});
