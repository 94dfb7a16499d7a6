import { STATE_SPAN_MONTHS } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isStatePlan, under } from "../rule.ts";
import { eachSchedule } from "../schedule/schedules.ts";
import { provisionFor } from "./instrument-provision.ts";

export const soeReleaseSpan = defineRule({
  id: "soe-release-span",
  title: text("国有控股：不少于 3 年分批行使", "State-controlled: release over three years"),
  description: text(
    "自第一期开始至最后一期结束不少于 36 个月。",
    "At least 36 months pass from the start of the first tranche to the end of the last.",
  ),
  law: Object.values(STATE_SPAN_MONTHS),
  appliesTo: isStatePlan,
  check: ({ plan }) =>
    eachSchedule(plan, ({ grant, name, first, last, path }) => {
      const least = provisionFor(STATE_SPAN_MONTHS, plan, grant);
      const [actual, limit] = [(last.to ?? last.from) - first.from, least.value];
      const message = text(
        `${name.zh}在 ${actual} 个月内分批行使，规定不少于 ${limit} 个月。`,
        `The tranches of ${name.en} span ${actual} months; at least ${limit} are expected.`,
      );
      return [
        actual >= limit
          ? under(least).pass(path, message, { actual, limit })
          : under(least).warn([...last.path, "to"], message, { actual, limit, suggestion: first.from + limit }),
      ];
    }),
});
