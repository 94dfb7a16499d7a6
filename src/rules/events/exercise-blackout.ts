import { BLACKOUT_DAYS } from "../../law/dealing.ts";
import { ESOP_NO_DEALING, onBoard } from "../../law/esop.ts";
import { NO_DEALING } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isPaidUp } from "../../plan/grants.ts";
import { judgeBlackout } from "../procedure/dealing.ts";
import { defineRule, under } from "../rule.ts";
import { awardsConcerned, summarised } from "./exercises.ts";

export const exerciseBlackout = defineRule({
  id: "exercise-blackout",
  title: text("敏感期内不得行权", "No exercise in a blackout"),
  description: text(
    "股票期权不得在敏感期内行权，员工持股计划不得在敏感期内卖出。第二类限制性股票在敏感期内归属的，提示关注。限制性股票的解除限售不受此限。",
    "Options are not exercised, and an ESOP does not sell, in a blackout. Vesting type II stock in one warns. Releasing restricted stock is not barred.",
  ),
  law: [NO_DEALING, BLACKOUT_DAYS, ...Object.values(ESOP_NO_DEALING)],
  check({ plan }) {
    const verdicts = plan.events.flatMap((event) => {
      const { date, type } = event;
      const at = [...event.path, "date"];
      if (type === "sale")
        return [
          judgeBlackout(
            plan,
            under(inForce(onBoard(ESOP_NO_DEALING, plan.company.board), date)),
            at,
            text("出售日", "the day of a sale"),
            date,
            "fail",
          ),
        ];
      const instruments = type === "exercise" ? awardsConcerned(plan, event).map(({ instrument }) => instrument) : [];
      if (instruments.every(isPaidUp)) return [];
      const option = instruments.includes("option");
      return [
        judgeBlackout(
          plan,
          under(inForce(NO_DEALING, date)),
          at,
          option ? text("行权日", "the day of an exercise") : text("归属日", "the day of a vesting"),
          date,
          option ? "fail" : "warn",
        ),
      ];
    });
    return summarised(verdicts, (count) =>
      text(
        `${count} 次行使或出售均不在所列披露事项的敏感期内。`,
        `None of the ${count} exercises or sales is in the blackout of a listed disclosure.`,
      ),
    );
  },
});
