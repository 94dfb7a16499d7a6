import { NO_LATE_ASSESSED_YEAR } from "../../law/boards.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isAfterThirdQuarter } from "../../plan/third-quarter.ts";
import { yearOf } from "../../values/day.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { eachSchedule } from "./schedules.ts";

export const assessedYear = defineRule({
  id: "assessed-year",
  title: text("三季报后不得考核当年（上交所主板）", "No assessing a year after its third quarter (Shanghai)"),
  description: text(
    "在某年第三季度报告披露当日或之后推出的计划，不得以该年为考核期。该要求出自公告格式的编制提醒，所见副本的版本未能确认，因此提示关注。",
    "A plan that is launched after a year's third-quarter report does not assess that year. This is a note in the exchange's announcement format, read in a copy whose edition is unconfirmed, so it warns.",
  ),
  law: [NO_LATE_ASSESSED_YEAR],
  appliesTo: (plan) => isIncentivePlan(plan) && plan.company.board === "sse-main",
  check({ plan, announced }) {
    const say = under(inForce(NO_LATE_ASSESSED_YEAR, announced));
    return eachSchedule(plan, ({ name, tranches }) =>
      tranches.flatMap(({ year, path }) => {
        if (year === undefined || year > yearOf(announced)) return [];
        const isLate = isAfterThirdQuarter(plan, year, announced);
        if (isLate === undefined)
          return [
            say.missing(
              ["disclosures", plan.disclosures?.length ?? 0],
              text(
                `不知道 ${year} 年第三季度报告是否先于草案披露`,
                `it is unknown whether the third-quarter report of ${year} came before the draft`,
              ),
            ),
          ];
        const message = text(
          `${name.zh}考核 ${year} 年度，草案${isLate ? "公告时该年第三季度报告已经披露，不得以该年为考核期" : "先于该年第三季度报告公告"}。`,
          `In ${name.en}, ${year} is assessed. ${isLate ? "Its third-quarter report was out when the draft was published, so it may not be" : "The draft came before its third-quarter report"}.`,
        );
        return [
          say[isLate ? "warn" : "pass"]([...path, "year"], message, { actual: year, related: [["plan", "announced"]] }),
        ];
      }),
    );
  },
});
