import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { yuan } from "../../values/format.ts";
import { defineRule, under } from "../rule.ts";

const LIKELY_YIELD = Exact.of("0.15");
const { warn } = under(THE_PLAN);

export const perShareFigures = defineRule({
  id: "per-share-figures",
  title: text("派息、送转按每股填写", "Distributions are per share"),
  description: text(
    "公告按每 10 股表述，计划文件按每股填写。每股送转超过 1 股，或每股派息超过公告前一日均价 15% 的，提示关注。",
    "Announcements speak of every ten shares, and the plan file of one. It warns of a bonus above one share, or a dividend above 15% of the last day's average before the draft.",
  ),
  check({ plan }) {
    const mostCash = plan.plan.averages?.["1"]?.times(LIKELY_YIELD);
    return plan.events.flatMap((event) => {
      if (event.type !== "distribution") return [];
      const { cash, bonus, path } = event;
      return [
        bonus?.gt(1) &&
          warn(
            [...path, "bonus"],
            text(
              `每股送转 ${bonus} 股，即每 10 股送转 ${bonus.times(10)} 股。若公告为每 10 股送转 ${bonus} 股，请填 ${bonus.over(10)}。`,
              `A bonus of ${bonus} is ${bonus.times(10)} new shares for every ten. For ${bonus} in ten, give ${bonus.over(10)}.`,
            ),
          ),
        mostCash &&
          cash?.gt(mostCash) &&
          warn(
            [...path, "cash"],
            text(
              `每股派息 ${yuan(cash)} 元，相对股价偏高。若公告为每 10 股派 ${yuan(cash)} 元，请填 ${cash.over(10)}。`,
              `A dividend of ${yuan(cash)} a share is high for this price. For ${yuan(cash)} on every ten, give ${cash.over(10)}.`,
            ),
          ),
      ].flatMap((verdict) => verdict || []);
    });
  },
});
