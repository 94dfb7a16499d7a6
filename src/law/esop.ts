/** The CSRC's guidance of 2014, whose text was not at hand, and the Shanghai guideline that restates its procedure. */
import { Exact } from "../values/exact.ts";
import { type Law, law, since } from "./provision.ts";
import { esopGuidance, sseGuideline } from "./sources.ts";

const START = "2014-06-20";

const guidance = <T>(zh: string, en: string, value: T): Law<T> => law(zh, en, since(START, value, esopGuidance()));

/** Only the Shanghai main-board text was read, so other boards are cited to the guidance alone. */
export interface EsopProcedure<T> {
  shanghai: Law<T>;
  elsewhere: Law<T>;
}

function procedure<T>(zh: string, en: string, value: T, article: string): EsopProcedure<T> {
  const recalled = since(START, value, esopGuidance(null, "recalled"));
  return {
    shanghai: law(
      `上交所主板：${zh}`,
      `Shanghai main board: ${en}`,
      recalled,
      since("2022-01-07", value, sseGuideline(null, "secondary")),
      since("2026-04-24", value, sseGuideline(article)),
    ),
    elsewhere: law(`其他板块：${zh}`, `Other boards: ${en}`, recalled),
  };
}

export function onBoard<T>({ shanghai, elsewhere }: EsopProcedure<T>, board: string): Law<T> {
  return board === "sse-main" ? shanghai : elsewhere;
}

export const ESOP_TOTAL_CAP = guidance("全部员工持股计划占股本的上限", "Cap on all ESOPs", Exact.percent(10));
export const ESOP_INDIVIDUAL_CAP = guidance("单个员工占股本的上限", "Cap on one employee", Exact.percent(1));
export const ESOP_LOCKUP = guidance("最短锁定期（月）", "Shortest lock-up, in months", 12);
export const ESOP_PLACEMENT_LOCKUP = guidance(
  "认购非公开发行的最短锁定期（月）",
  "Shortest lock-up after a placement, in months",
  36,
);
export const ESOP_PARTICIPANTS = guidance("参加对象为公司员工", "Participants are employees", null);
export const ESOP_NO_DEALING = procedure("敏感期内不得买卖", "no dealing in a blackout", null, "6.6.2");
export const ESOP_DISCLOSURE_DAYS = procedure(
  "披露草案的期限（交易日）",
  "trading days to disclose the draft",
  2,
  "6.6.4",
);
export const ESOP_LEGAL_OPINION = procedure("会前披露法律意见书", "legal opinion before the meeting", null, "6.6.6");
export const ESOP_APPROVAL = procedure(
  "征求员工意见并经股东会审议",
  "staff consultation and the meeting",
  null,
  "6.6.7",
);
export const ESOP_PURCHASE_MONTHS = procedure("完成二级市场购买的期限（月）", "months to finish buying", 6, "6.6.11");
