import { BLACKOUT_DAYS } from "../../law/dealing.ts";
import { inForce } from "../../law/provision.ts";
import { forOwner, STATE_BLACKOUT } from "../../law/state.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import { reportOn } from "../../timeline/blackouts.ts";
import type { Day } from "../../values/day.ts";
import { awardsConcerned, summarised } from "../events/exercises.ts";
import { grantDay, judgeBlackout } from "../procedure/dealing.ts";
import { defineRule, isStatePlan, under, type Verdict } from "../rule.ts";

export const soeBlackout = defineRule({
  id: "soe-blackout",
  title: text("国有控股：敏感期", "State-controlled: blackouts"),
  description: text(
    "敏感期内也不得授予股票期权；中央企业控股公司还不得解除限售。定期报告等事项的公告当日，不得授予或行权。",
    "Options, too, are not granted in a blackout, and a centrally controlled company releases no restricted stock in one. Nothing is granted or exercised on the day of a report itself.",
  ),
  law: [STATE_BLACKOUT, BLACKOUT_DAYS],
  appliesTo: isStatePlan,
  check({ plan }) {
    const lawOn = (date: Day) => inForce(forOwner(STATE_BLACKOUT, plan.company), date);
    /** The Measures already bar the other acts in a blackout, and their own rules say so. */
    const judge = (at: Path, act: Text, date: Day, onlyStateBars: boolean): Verdict[] => {
      const say = under(lawOn(date));
      const onTheDay = reportOn(plan, date);
      if (!onTheDay) return onlyStateBars ? [judgeBlackout(plan, say, at, act, date, "warn")] : [];
      const message = text(
        `${act.zh} ${date} 是${onTheDay.zh}的公告日，国有控股公司在当日不得授予或行使权益。`,
        `${date}, ${act.en}, is the day of the ${onTheDay.en}, on which a state-controlled company neither grants nor allows an exercise.`,
      );
      return [say.warn(at, message, { actual: date })];
    };
    const grants = grantsOf(plan).flatMap((grant) =>
      grant.granted
        ? judge([...grant.path, "granted"], grantDay(plan, grant), grant.granted, grant.award.instrument === "option")
        : [],
    );
    const exercises = plan.events.flatMap((event) => {
      if (event.type !== "exercise") return [];
      const isRelease = awardsConcerned(plan, event).every(({ instrument }) => instrument === "restricted-stock");
      if (isRelease && !lawOn(event.date).value) return [];
      const act = isRelease
        ? text("解除限售日", "the day of a release")
        : text("行使权益之日", "the day of an exercise");
      return judge([...event.path, "date"], act, event.date, isRelease);
    });
    return [
      ...grants,
      ...summarised(exercises, (count) =>
        text(
          `${count} 次解除限售均不在所列披露事项的敏感期内。`,
          `None of the ${count} releases is in the blackout of a listed disclosure.`,
        ),
      ),
    ];
  },
});
