import { THE_PLAN } from "../../law/sources.ts";
import { sentences, text } from "../../messages/text.ts";
import { isFloorRoundedDown, statedPrices } from "../../plan/reference-price.ts";
import { defineRule, under } from "../rule.ts";
import { judgeFloor } from "./floor.ts";

const ROUNDED_DOWN = text(
  "该价格是下限四舍五入至分的结果，相差不足半分。请用未经舍入的均价核对，或将价格提高一分。",
  "The price is the floor rounded to the nearest fen, less than half a fen short. Check it against the unrounded average, or add a fen.",
);

export const statedPriceFloor = defineRule({
  id: "stated-price-floor",
  title: text("计划自定的价格下限", "The plan's own floor"),
  description: text(
    "计划以 pricing.ratio 承诺了价格下限的，价格不得低于参考价的该比例。仅因四舍五入至分而略低的，提示关注。",
    "Where pricing.ratio sets a floor, the price is no less than that share of the reference price. One that is short only by rounding to the nearest fen warns.",
  ),
  check({ plan }) {
    const say = under(THE_PLAN);
    return statedPrices(plan).flatMap((stated) => {
      const { ratio } = stated.pricing;
      if (!ratio) return [];
      return judgeFloor(plan, stated, ratio, say, (message, details) =>
        isFloorRoundedDown(stated, ratio)
          ? say.warn(stated.path, sentences(message, ROUNDED_DOWN), details)
          : say.fail(stated.path, message, details),
      );
    });
  },
});
