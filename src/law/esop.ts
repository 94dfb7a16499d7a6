/**
 * The CSRC's guidance, and the two exchange guidelines whose texts were read. The guidance was read as amended in 2025,
 * with the amending item, which changed no number; so it is cited by article from 2014.
 */
import { Exact } from "../values/exact.ts";
import { type Law, law, type Provision, since } from "./provision.ts";
import { chinextGuideline, esopGuidance, sseGuideline } from "./sources.ts";

const START = "2014-06-20";
/** Both guidelines date from this day, but only their 2026 editions were read. */
const GUIDELINES = "2022-01-07";
const GUIDELINES_2026 = "2026-04-24";

type Editions<T> = [Provision<T>, Provision<T>];

const inShanghai = <T>(value: T, article: string): Editions<T> => [
  since(GUIDELINES, value, sseGuideline(null, "secondary")),
  since(GUIDELINES_2026, value, sseGuideline(article)),
];

export const onChinext = <T>(value: T, article: string): Editions<T> => [
  since(GUIDELINES, value, chinextGuideline(null, "recalled")),
  since(GUIDELINES_2026, value, chinextGuideline(article)),
];

export const inGuidance = <T>(value: T, article: string): Provision<T> => since(START, value, esopGuidance(article));

/** A board whose own guideline was not read, or adds nothing, is cited to the guidance alone. */
export interface EsopProcedure<T> {
  shanghai?: Law<T>;
  chinext?: Law<T>;
  elsewhere: Law<T>;
}

function procedure<T>(
  zh: string,
  en: string,
  general: Provision<T>,
  { shanghai, chinext }: Partial<Record<"shanghai" | "chinext", Provision<T>[]>>,
): EsopProcedure<T> {
  return {
    ...(shanghai && { shanghai: law(`上交所主板：${zh}`, `Shanghai main board: ${en}`, general, ...shanghai) }),
    ...(chinext && { chinext: law(`创业板：${zh}`, `ChiNext: ${en}`, general, ...chinext) }),
    elsewhere: law(`其他板块：${zh}`, `Other boards: ${en}`, general),
  };
}

export function onBoard<T>({ shanghai, chinext, elsewhere }: EsopProcedure<T>, board: string): Law<T> {
  return (board === "sse-main" && shanghai) || (board === "chinext" && chinext) || elsewhere;
}

export const ESOP_TOTAL_CAP = law(
  "全部员工持股计划占股本的上限",
  "Cap on all ESOPs",
  inGuidance(Exact.percent(10), "6"),
);
export const ESOP_INDIVIDUAL_CAP = law(
  "单个员工占股本的上限",
  "Cap on one employee",
  inGuidance(Exact.percent(1), "6"),
);
export const ESOP_LOCKUP = law("最短锁定期（月）", "Shortest lock-up, in months", inGuidance(12, "6"));
export const ESOP_PLACEMENT_LOCKUP = law(
  "认购非公开发行的最短锁定期（月）",
  "Shortest lock-up after a placement, in months",
  inGuidance(36, "6"),
);
export const ESOP_PARTICIPANTS = law("参加对象为公司员工", "Participants are employees", inGuidance(null, "4"));
export const ESOP_PRINCIPLES = [
  law("依法合规", "Lawful, and duly disclosed", inGuidance(null, "1")),
  law("自愿参与", "Voluntary", inGuidance(null, "2")),
  law("风险自担", "At the holders' own risk", inGuidance(null, "3")),
] as const;
export const ESOP_SOURCES = law("资金和股票来源", "Sources of money and shares", inGuidance(null, "5"));
export const ESOP_MANAGEMENT = law("员工持股计划的管理", "Managing an ESOP", inGuidance(null, "7"));
export const ESOP_LARGE_HOLDING = law(
  "须履行权益变动义务的持股比例",
  "Holding that brings a large holder's duties",
  inGuidance(Exact.percent(5), "14"),
);
export const CHINEXT_PERSON_DISCLOSED = law(
  "创业板：单个员工须披露的持股比例",
  "ChiNext: one employee's holding that is disclosed",
  ...onChinext(Exact.percent(1), "7.7.17"),
);
export const CHINEXT_ESOP_EXPLAINED = law(
  "创业板：说明大股东参加的目的和回购股份的定价",
  "ChiNext: a major holder's part and the price of bought-back shares are explained",
  ...onChinext(null, "7.7.7"),
);
export const SSE_ESOP_AMENDMENT = law(
  "上交所主板：变更须经持有人会议和股东会",
  "Shanghai main board: the holders and the shareholders approve a change",
  ...inShanghai(null, "6.6.8"),
);
export const CHINEXT_ESOP_AMENDMENT = law(
  "创业板：变更按计划的约定审议",
  "ChiNext: the plan says who approves a change",
  ...onChinext(null, "7.7.10"),
);

export const ESOP_CONTENTS = procedure("草案应载明的事项", "what a draft must state", inGuidance(null, "9"), {
  shanghai: inShanghai(null, "6.6.5"),
  chinext: onChinext(null, "7.7.7"),
});
export const ESOP_NO_DEALING = procedure("敏感期内不得买卖", "no dealing in a blackout", inGuidance(null, "17"), {
  shanghai: inShanghai(null, "6.6.2"),
  chinext: onChinext(null, "7.7.3").slice(1),
});
/** Shanghai's 6.6.4 says only "promptly", so the guidance's count governs there. */
export const ESOP_DISCLOSURE_DAYS = procedure(
  "披露草案的期限（交易日）",
  "trading days to disclose the draft",
  inGuidance(2, "10"),
  { chinext: onChinext(2, "7.7.6").slice(1) },
);
/** 0 where any day before the meeting will do. */
export const ESOP_LEGAL_OPINION = procedure(
  "法律意见书先于股东会披露的交易日数",
  "trading days from the legal opinion to the meeting",
  inGuidance(0, "11"),
  { shanghai: inShanghai(0, "6.6.6"), chinext: onChinext(2, "7.7.8") },
);
export const ESOP_CONSULTATION = procedure("征求员工意见", "staff consultation", inGuidance(null, "8"), {
  shanghai: inShanghai(null, "6.6.7"),
});
export const ESOP_APPROVAL = procedure("经股东会审议", "approval by the meeting", inGuidance(null, "11"), {
  shanghai: inShanghai(null, "6.6.7"),
  chinext: onChinext(null, "7.7.9").slice(1),
});
export const ESOP_PURCHASE_MONTHS = procedure(
  "完成二级市场购买的期限（月）",
  "months to finish buying",
  inGuidance(6, "13"),
  { shanghai: inShanghai(6, "6.6.11"), chinext: onChinext(6, "7.7.12").slice(1) },
);

export function followsShanghaiGuideline({ citation }: Provision<unknown>): boolean {
  return citation.source === sseGuideline().source;
}
