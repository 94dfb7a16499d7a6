import { OPTION, SELF_PRICING, STOCK } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { sentences, text } from "../../messages/text.ts";
import { statedPrices } from "../../plan/reference-price.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { lawFor } from "../schedule/instrument-law.ts";
import { judgeFloor } from "./floor.ts";

export const priceFloor = defineRule({
  id: "price-floor",
  title: text("价格下限", "Price floor"),
  description: text(
    "参考价是前 1 个交易日均价与公司所选的 20、60 或 120 个交易日均价中的较高者。行权价格不得低于参考价，限制性股票的价格不得低于其 50%，下限向上取至分。说明了依据并聘请独立财务顾问的自主定价，提示关注。",
    "The reference is the higher of the 1-day average and the company's choice of the 20, 60 or 120-day average. Options are priced at no less than it and restricted stock at no less than half, rounded up to the fen. A self-set price with a reason and an adviser warns.",
  ),
  law: [STOCK.priceFloor, OPTION.priceFloor, SELF_PRICING],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced }) =>
    statedPrices(plan).map((stated) => {
      const floor = inForce(lawFor(stated.award).priceFloor, announced);
      const say = under(floor);
      return judgeFloor(plan, stated, floor.value, say, (message, details) => {
        const { reason, adviser } = stated.pricing.selfSet ?? {};
        if (reason && adviser) {
          return say.warn(
            stated.path,
            sentences(
              message,
              text(
                `属自主定价，须披露定价依据及${adviser}的意见。`,
                `It is self-set, so the reason and the opinion of ${adviser} must be published.`,
              ),
            ),
            details,
          );
        }
        return say.fail(
          stated.path,
          sentences(
            message,
            text(
              "自主定价须在 pricing.selfSet 中写明依据（reason）和独立财务顾问（adviser）。",
              "A self-set price needs both a reason and an adviser in pricing.selfSet.",
            ),
          ),
          details,
        );
      });
    }),
});
