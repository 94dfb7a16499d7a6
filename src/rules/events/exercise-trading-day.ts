import { TRADING_DAYS } from "../../law/measures.ts";
import { text } from "../../messages/text.ts";
import { isPaidUp } from "../../plan/grants.ts";
import { judgeTradingDay } from "../procedure/dealing.ts";
import { defineRule } from "../rule.ts";
import { awardsConcerned, summarised } from "./exercises.ts";

export const exerciseTradingDay = defineRule({
  id: "exercise-trading-day",
  title: text("行权日、归属日为交易日", "Exercised on a trading day"),
  description: text(
    "股票期权的行权日和第二类限制性股票的归属日须为交易日。",
    "Options are exercised, and type II stock vests, on a trading day.",
  ),
  law: [TRADING_DAYS],
  check({ plan }) {
    const verdicts = plan.events
      .filter(
        (event) =>
          event.type === "exercise" && awardsConcerned(plan, event).some(({ instrument }) => !isPaidUp(instrument)),
      )
      .map(({ path, date }) =>
        judgeTradingDay(plan, [...path, "date"], text("行使权益之日", "the day of an exercise"), date),
      );
    return summarised(verdicts, (count) =>
      text(`${count} 次行使均在交易日。`, `All ${count} exercises are on trading days.`),
    );
  },
});
