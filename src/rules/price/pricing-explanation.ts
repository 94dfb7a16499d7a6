import { BSE_PRICING_EXPLAINED } from "../../law/boards.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";

export const pricingExplanation = defineRule({
  id: "pricing-explanation",
  title: text("定价说明（北交所）", "Pricing explained (Beijing)"),
  description: text(
    "北交所上市公司的股权激励计划均须说明定价依据和定价方式。",
    "Every incentive plan on the Beijing exchange explains its pricing.",
  ),
  law: [BSE_PRICING_EXPLAINED],
  appliesTo: (plan) => isIncentivePlan(plan) && plan.company.board === "bse",
  check({ plan, announced }) {
    const say = under(inForce(BSE_PRICING_EXPLAINED, announced));
    const at = ["wording", "priceRationale"];
    const explained = plan.wording?.priceRationale || plan.awards.every(({ pricing }) => pricing?.selfSet?.reason);
    return [
      explained
        ? say.pass(at, text("已说明定价依据。", "The pricing is explained."))
        : say.missing(at, text("草案缺少定价依据的说明", "the draft does not explain its pricing")),
    ];
  },
});
