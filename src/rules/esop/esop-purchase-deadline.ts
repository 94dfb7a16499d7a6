import { ESOP_PURCHASE_MONTHS, onBoard } from "../../law/esop.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { firstGrantsOf } from "../../plan/grants.ts";
import { buysOnMarket, purchaseDeadline } from "../../timeline/deadlines.ts";
import { judgeLastDay } from "../procedure/steps.ts";
import { defineRule, under } from "../rule.ts";

export const esopPurchaseDeadline = defineRule({
  id: "esop-purchase-deadline",
  title: text("员工持股计划的购买期限", "ESOP purchase deadline"),
  description: text(
    "通过二级市场购买的，须在股东会通过后 6 个月内完成。",
    "Shares bought on the market are all bought within six months of the meeting.",
  ),
  law: Object.values(ESOP_PURCHASE_MONTHS),
  appliesTo: buysOnMarket,
  check: ({ plan, announced, asOf }) =>
    firstGrantsOf(plan).map(({ registered, path }) => {
      const say = under(inForce(onBoard(ESOP_PURCHASE_MONTHS, plan.company.board), plan.dates?.meeting ?? announced));
      const at = [...path, "registered"];
      const limit = purchaseDeadline(plan);
      if (registered)
        return limit
          ? judgeLastDay(say, at, text("完成购买之日", "The day of the last purchase"), registered, limit, "fail")
          : say.missing(
              ["dates", "meeting"],
              text("不知道 6 个月从何时起算", "the start of the six months is unknown"),
            );
      if (limit && asOf && asOf > limit)
        return say.fail(
          at,
          text(
            `截至 ${asOf} 尚未完成购买，已过期限 ${limit}。`,
            `By ${asOf} the shares had not all been bought; the last day was ${limit}.`,
          ),
          { limit },
        );
      return say.pending(
        at,
        text(
          `须在${limit ? ` ${limit} 或之前` : "股东会通过后 6 个月内"}完成购买。`,
          `The shares must be bought ${limit ? `by ${limit}` : "within six months of the meeting"}.`,
        ),
        { limit },
      );
    }),
});
