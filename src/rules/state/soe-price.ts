import { ifInForce, inForce, type Law, type Provision } from "../../law/provision.ts";
import {
  BELOW_NET_ASSETS_FLOOR,
  CLOSING_PRICE_FLOOR,
  forOwner,
  STAR_LOW_PRICE,
  STATE_OPTION_FLOOR,
  STATE_SPAN_MONTHS,
  STATE_STOCK_FLOOR,
  STATE_WAIT_MONTHS,
  UNPROFITABLE_STAR_FLOOR,
  VESTING_PERCENTILE,
} from "../../law/state.ts";
import { listOf, sentences, type Text, text } from "../../messages/text.ts";
import { leavesOf, percentileOf, targetOf } from "../../plan/conditions.ts";
import { schedulesOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { type StatedPrice, statedPrices } from "../../plan/reference-price.ts";
import { Exact } from "../../values/exact.ts";
import { inFull, yuan } from "../../values/format.ts";
import { judgeFloor } from "../price/floor.ts";
import { defineRule, isCentralStatePlan, isStatePlan, under, type Verdict } from "../rule.ts";
import { provisionFor } from "./instrument-provision.ts";

export const soePrice = defineRule({
  id: "soe-price",
  title: text("国有控股：价格", "State-controlled: price"),
  description: text(
    "限制性股票的价格不低于参考价的 50%，自主定价也不例外。行权价格不低于前一日收盘价和 30 日平均收盘价；中央企业控股公司改按交易均价。中央企业控股公司的市价低于每股净资产，或为尚未盈利的科创板公司的，限制性股票的下限为 60%；其他科创板公司延长限售期和解锁期并对标 75 分位值的，可以低于 50%。",
    "Restricted stock is priced at no less than half the reference, self-set or not. Options are priced at no less than the last close and the 30-day mean close, or for a centrally controlled company the averages. Its floor for stock is 60% where the market price is below net assets, or on STAR before it makes a profit. Otherwise on STAR it may go under half, with a longer lock and targets at the 75th percentile.",
  ),
  law: [
    CLOSING_PRICE_FLOOR,
    STATE_OPTION_FLOOR,
    STATE_STOCK_FLOOR,
    BELOW_NET_ASSETS_FLOOR,
    UNPROFITABLE_STAR_FLOOR,
    STAR_LOW_PRICE,
  ],
  appliesTo: isStatePlan,
  check: ({ plan }) => statedPrices(plan).flatMap((stated) => judge(plan, stated)),
});

function judge(plan: Plan, stated: StatedPrice): Verdict[] {
  const { announced } = plan.plan;
  const { netAssetsPerShare, unprofitable, board } = plan.company;
  const central = <T>(subject: Law<T>): Provision<T> | undefined =>
    isCentralStatePlan(plan) ? ifInForce(subject, announced) : undefined;
  const against = (floor: Provision<Exact>): Verdict =>
    judgeFloor(plan, stated, floor.value, under(floor), (message, details) =>
      under(floor).warn(stated.path, message, details),
    );

  if (stated.award.instrument === "option") {
    const floor = central(STATE_OPTION_FLOOR);
    return floor ? [against(floor)] : judgeCloses(plan, stated);
  }
  const raised =
    (netAssetsPerShare && stated.reference?.lt(netAssetsPerShare) && central(BELOW_NET_ASSETS_FLOOR)) ||
    (unprofitable && board === "star" && central(UNPROFITABLE_STAR_FLOOR));
  const verdict = against(raised || inForce(forOwner(STATE_STOCK_FLOOR, plan.company), announced));
  const allowance = !raised && board === "star" && central(STAR_LOW_PRICE);
  if (verdict.status !== "warn" || !allowance) return [verdict];

  const unmet = listOf(unmetForLowPrice(plan, stated));
  const outcome = unmet.zh
    ? text(`科创板公司可以低于 50% 定价，但须${unmet.zh}。`, `A STAR company may go under half, but needs ${unmet.en}.`)
    : text(
        "科创板公司可以如此定价：限售期和解锁期均已延长，各期均对标 75 分位值。",
        "A STAR company may do so: the lock and the release are longer, and each target is held to the 75th percentile.",
      );
  const { actual, limit } = verdict;
  return [
    under(allowance)[unmet.zh ? "warn" : "pass"](stated.path, sentences(verdict.message, outcome), { actual, limit }),
  ];
}

function unmetForLowPrice(plan: Plan, { award, grant }: StatedPrice): Text[] {
  const percentile = inForce(VESTING_PERCENTILE, plan.plan.announced).value;
  const schedules = (grant ? [grant] : award.grants).flatMap((each) =>
    schedulesOf(each).map((tranches) => ({ each, tranches })),
  );
  const isLonger = schedules.every(({ each, tranches }) => {
    const [opens, closes] = [tranches[0]?.from ?? 0, tranches.at(-1)?.to ?? 0];
    return (
      opens > provisionFor(STATE_WAIT_MONTHS, plan, each).value &&
      closes - opens > provisionFor(STATE_SPAN_MONTHS, plan, each).value
    );
  });
  const isBenchmarked = schedules
    .flatMap(({ tranches }) => tranches.map((tranche) => targetOf(plan, tranche)))
    .every((target) => target && leavesOf(target).some(({ condition }) => percentileOf(condition)?.gte(percentile)));
  return [
    ...(isLonger ? [] : [text("延长限售期和解锁期", "a lock and a span of release longer than the minimum")]),
    ...(isBenchmarked
      ? []
      : [
          text(
            "使各期目标不低于近三年平均业绩或对标企业 75 分位值",
            "targets at its three-year average or the peers' 75th percentile",
          ),
        ]),
  ];
}

/** The closes are those before the draft, so they say nothing of a price that is set later. */
function judgeCloses({ plan }: Plan, { price, path, grant }: StatedPrice): Verdict[] {
  if (grant || !price) return [];
  const say = under(inForce(CLOSING_PRICE_FLOOR, plan.announced));
  if (!plan.closes)
    return [
      say.missing(["plan", "closes"], text("无法按收盘价核对行权价格", "the price cannot be held against the closes")),
    ];
  const exact = Exact.max(plan.closes.last, plan.closes.mean30);
  const floor = exact.round(2, "up");
  const isBelow = price.lt(exact);
  const message = text(
    `行权价格 ${yuan(price)} 元，${isBelow ? "低于" : "不低于"}前一日收盘价与 30 日平均收盘价中的较高者 ${yuan(floor)} 元。`,
    `The exercise price, ${yuan(price)}, is ${isBelow ? "below" : "not below"} the higher of the last close and the 30-day mean close, ${yuan(floor)}.`,
  );
  const details = { actual: inFull(price), limit: inFull(floor), related: [["plan", "closes"]] };
  return [
    isBelow ? say.warn(path, message, { ...details, suggestion: details.limit }) : say.pass(path, message, details),
  ];
}
