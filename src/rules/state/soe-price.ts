import { ifInForce, inForce, type Provision } from "../../law/provision.ts";
import {
  BELOW_NET_ASSETS_FLOOR,
  STATE_OPTION_FLOOR,
  STATE_STOCK_FLOOR,
  UNPROFITABLE_STAR_FLOOR,
} from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { type StatedPrice, statedPrices } from "../../plan/reference-price.ts";
import type { Day } from "../../values/day.ts";
import type { Exact } from "../../values/exact.ts";
import { judgeFloor } from "../price/floor.ts";
import { defineRule, isCentralStatePlan, isStatePlan, under } from "../rule.ts";

export const soePrice = defineRule({
  id: "soe-price",
  title: text("国有控股：价格", "State-controlled: price"),
  description: text(
    "行权价格不低于公平市场价格，限制性股票的价格不低于其 50%，自主定价也不例外。中央企业控股公司的市价低于每股净资产，或为尚未盈利的科创板公司的，下限为 60%。",
    "Options are priced at no less than the fair market price and restricted stock at no less than half, self-set or not. For a centrally controlled company the floor is 60% where the market price is below net assets, or on STAR before it makes a profit.",
  ),
  law: [STATE_OPTION_FLOOR, STATE_STOCK_FLOOR, BELOW_NET_ASSETS_FLOOR, UNPROFITABLE_STAR_FLOOR],
  appliesTo: isStatePlan,
  check: ({ plan, announced }) =>
    statedPrices(plan).map((stated) => {
      const floor = floorFor(plan, stated, announced);
      return judgeFloor(plan, stated, floor.value, under(floor), (message, details) =>
        under(floor).warn(stated.path, message, details),
      );
    }),
});

function floorFor(plan: Plan, { award, reference }: StatedPrice, date: Day): Provision<Exact> {
  if (award.instrument === "option") return inForce(STATE_OPTION_FLOOR, date);
  const { netAssetsPerShare, unprofitable, board } = plan.company;
  const raised =
    netAssetsPerShare && reference?.lt(netAssetsPerShare)
      ? BELOW_NET_ASSETS_FLOOR
      : unprofitable && board === "star"
        ? UNPROFITABLE_STAR_FLOOR
        : undefined;
  return (isCentralStatePlan(plan) && raised && ifInForce(raised, date)) || inForce(STATE_STOCK_FLOOR, date);
}
