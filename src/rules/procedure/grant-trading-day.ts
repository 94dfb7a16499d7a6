import { TRADING_DAYS } from "../../law/measures.ts";
import { text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import { defineRule, isIncentivePlan } from "../rule.ts";
import { grantDay, judgeTradingDay } from "./dealing.ts";

export const grantTradingDay = defineRule({
  id: "grant-trading-day",
  title: text("授予日为交易日", "Granted on a trading day"),
  description: text(
    "授予日须为交易日。调休上班的周末不是交易日。",
    "A grant date is a trading day. A weekend that is worked to make up for a holiday is not one.",
  ),
  law: [TRADING_DAYS],
  appliesTo: isIncentivePlan,
  check: ({ plan }) =>
    grantsOf(plan).flatMap((grant) =>
      grant.granted ? [judgeTradingDay(plan, [...grant.path, "granted"], grantDay(plan, grant), grant.granted)] : [],
    ),
});
