/** 上市公司股权激励管理办法. The 2025 amendment changed no threshold, but renumbered Arts. 33 to 65. */
import { Exact } from "../values/exact.ts";
import { type Law, law, since } from "./provision.ts";
import { measures } from "./sources.ts";

export const MEASURES_START = "2016-08-13";
const AMENDED_2025 = "2025-03-27";

export function article<T>(zh: string, en: string, value: T, number: number, renumbered?: number): Law<T> {
  const amended = renumbered ? [since(AMENDED_2025, value, measures(String(renumbered)))] : [];
  return law(zh, en, since(MEASURES_START, value, measures(String(number))), ...amended);
}

export const COMPANY_BARS = article("不得实行股权激励的情形", "Bars on the company", null, 7);
export const GRANTEE_BARS = article("不得成为激励对象的情形", "Bars on grantees", null, 8);
export const PLAN_CONTENTS = article("计划应载明的事项", "What a plan must state", null, 9);
export const CONDITIONS = article("分期设立条件", "Conditions for each tranche", null, 10);
export const INDICATORS = article("公司和个人考核指标", "Company and individual indicators", null, 11);
export const FEWEST_PEERS = article("对照公司的最少家数", "Fewest peers", 3, 11);
export const SHARE_SOURCES = article("股票来源", "Sources of shares", null, 12);
export const LONGEST_TERM = article("最长有效期（月）", "Longest term, in months", 120, 13);
export const MAIN_BOARD_CAP = article("全部计划占股本的上限", "Cap on all plans", Exact.percent(10), 14);
export const INDIVIDUAL_CAP = article("个人累计占股本的上限", "Cap on one person", Exact.percent(1), 14);
export const RESERVE_CAP = article("预留占本计划的上限", "Cap on the reserve", Exact.percent(20), 15);
export const RESERVE_MONTHS = article("明确预留对象的期限（月）", "Months to grant the reserve", 12, 15);
export const NO_DEALING = article(
  "敏感期内不得授予限制性股票或行使权益",
  "No grant of stock or exercise in a blackout",
  null,
  16,
);
export const STOP_WHEN_BARRED = article("丧失资格后终止行使", "Rights end on disqualification", null, 18);
export const NO_ASSISTANCE = article("不得提供财务资助", "No financial assistance", null, 21);
export const REPURCHASE_CEILING = article("回购价格的上限", "Ceiling on the repurchase price", null, 26);
export const TRADING_DAYS = article("授予日和可行权日须为交易日", "Grant and exercise on trading days", null, 72);

export const STOCK = {
  priceFloor: article("限制性股票价格占参考价的下限", "Floor for restricted stock", Exact.percent(50), 23),
  firstWait: article("授予至首次解除限售的最短间隔（月）", "Months before the first release", 12, 24),
  trancheMonths: article("限制性股票每期的最短时限（月）", "Shortest release period, in months", 12, 25),
  trancheShare: article("限制性股票每期比例的上限", "Largest release", Exact.percent(50), 25),
};

export const LOCKUP_FROM_REGISTRATION = article(
  "限售期自登记完成之日起算（月）",
  "Months of lock-up, counted from registration",
  12,
  72,
);

export const OPTION: typeof STOCK = {
  priceFloor: article("行权价格占参考价的下限", "Floor for options", Exact.percent(100), 29),
  firstWait: article("授权至首次可行权的最短间隔（月）", "Months before the first exercise", 12, 30),
  trancheMonths: article("股票期权每期的最短时限（月）", "Shortest exercise period, in months", 12, 31),
  trancheShare: article("股票期权每期比例的上限", "Largest exercise period", Exact.percent(50), 31),
};

export const NO_CARRY_FORWARD = {
  stock: article(
    "条件未成就的限制性股票不得解除限售或递延",
    "Stock that misses its conditions is not released later",
    null,
    25,
  ),
  option: article(
    "条件未成就的期权不得行权或递延",
    "Options that miss their conditions are not exercised later",
    null,
    31,
  ),
};

export const NO_OVERLAP = article("行权期不得重叠", "Exercise periods do not overlap", null, 31);
export const BOARD_RESOLUTION = article("董事会决议与回避", "Board resolution and recusal", null, 34, 33);
export const SELF_PRICING = article("自主定价须聘请独立财务顾问", "An adviser for a self-set price", null, 36, 35);
export const PUBLICITY_DAYS = article("名单公示的最短天数", "Days of publicity", 10, 37, 36);
export const LIST_REVIEW_DAYS = article(
  "核查意见先于股东会披露的天数",
  "Days from the list review to the meeting",
  5,
  37,
  36,
);
export const INSIDER_CHECK = article("内幕信息知情人自查", "Insider self-check", null, 38, 37);
export const LEGAL_OPINION = article("法律意见书随会议通知披露", "Legal opinion with the notice", null, 56, 55);
export const INSIDER_MONTHS = article(
  "内幕信息知情人的自查期间（月）",
  "Months of insiders' dealings to check",
  6,
  38,
  37,
);
export const MEETING_MAJORITY = article("股东会通过所需比例", "Majority at the meeting", Exact.of(2).over(3), 41, 39);
export const GRANT_DAYS = article("授予、公告和登记的期限（日）", "Days to grant and register", 60, 44, 42);
export const AMENDMENT = article("变更计划的权限和禁止事项", "Amending a plan", null, 50, 48);
export const COOLING_OFF_MONTHS = article("终止后不得再审议的期限（月）", "Months before another plan", 3, 52, 50);
export const DISCLOSURE_DAYS = article("及时披露的期限（交易日）", "Trading days to disclose", 2, 54, 53);

export const NO_HARM = article("不得损害公司利益", "No harm to the company", null, 3);
export const REPURCHASE_PROPOSAL = article("回购方案的内容和审议", "What a repurchase proposal states", null, 27);
export const CANCELLING_OPTIONS = article("注销股票期权", "Cancelling options", null, 32);
export const OPINION_ON_DRAFT = article("草案的法律意见", "Counsel's opinion on a draft", null, 39, 38);
export const GRANT_CONDITIONS = article("审议获授权益的条件", "Resolving on the conditions of a grant", null, 46, 44);
export const EXERCISE_CONDITIONS = article("审议行使权益的条件", "Resolving on a tranche's conditions", null, 47, 45);
export const ADJUSTMENT = article("调整价格或数量", "Adjusting a price or quantity", null, 48, 46);
export const INSTALMENTS = article("分次授出权益", "Granting in instalments", null, 49, 47);
export const TERMINATION = article("终止计划的权限", "Ending a plan", null, 51, 49);
export const TRUE_DISCLOSURE = article("真实、准确、完整、及时地披露", "True and timely disclosure", null, 53, 52);
export const STATE_RULES_APPLY = article("同时遵守国资规定", "State-asset rules apply too", null, 73);

export const SUPERVISORS_BARRED = law(
  "监事不得成为激励对象",
  "Supervisors are barred",
  since(MEASURES_START, true, measures("8")),
  since(AMENDED_2025, false, measures("8")),
);

export const FOREIGNERS_ABROAD = law(
  "在境外工作的外籍员工可以参与",
  "Foreign staff working abroad may take part",
  since(MEASURES_START, false, measures(null, "recalled")),
  since("2018-09-15", true, measures("8")),
);

/** Whether the remuneration committee has taken over from the supervisors and the independent directors. */
export const COMMITTEE_REVIEWS = law(
  "由薪酬与考核委员会发表意见",
  "The committee gives the opinion",
  since(MEASURES_START, false, measures("35")),
  since(AMENDED_2025, true, measures("34")),
);
