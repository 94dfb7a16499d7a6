import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { statedPrices } from "../../plan/reference-price.ts";
import { defineRule, under } from "../rule.ts";
import { judgeFloor } from "./floor.ts";

export const statedPriceFloor = defineRule({
  id: "stated-price-floor",
  title: text("计划自定的价格下限", "The plan's own floor"),
  description: text(
    "计划以 pricing.ratio 承诺了价格下限的，价格不得低于参考价的该比例。",
    "Where pricing.ratio sets a floor, the price is no less than that share of the reference price.",
  ),
  check({ plan }) {
    const say = under(THE_PLAN);
    return statedPrices(plan).flatMap((stated) => {
      const { ratio } = stated.pricing;
      return ratio
        ? [judgeFloor(plan, stated, ratio, say, (message, details) => say.fail(stated.path, message, details))]
        : [];
    });
  },
});
