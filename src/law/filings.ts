/** Notices and filings that `due` lists. No rule judges them. */
import { SSE_FORMAT_REVISED } from "./boards.ts";
import { inGuidance, onChinext } from "./esop.ts";
import { article } from "./measures.ts";
import { type Law, law, since } from "./provision.ts";
import { sseFormat, stateGuideline, taxDeferral2024, taxReporting2021 } from "./sources.ts";
import { GUIDELINE_START } from "./state.ts";

/** The exchanges take "promptly" as two trading days. */
function promptly(zh: string, en: string, number: number, renumbered: number): Law<number> {
  return article(`披露${zh}的期限（交易日）`, `Trading days to announce ${en}`, 2, number, renumbered);
}

export const MEETING_RESULT_NOTICE = promptly("股东会决议和自查报告", "the meeting's result", 57, 56);
export const ADJUSTMENT_NOTICE = promptly("调整决议", "a resolution to adjust", 59, 58);
export const RESULT_NOTICE = promptly("登记和解除限售情况", "a registration or release", 60, 59);
export const CONDITIONS_NOTICE = promptly("授予或行使条件是否成就", "whether conditions are met", 62, 61);
export const REPURCHASE_NOTICE = promptly("回购方案", "a repurchase", 63, 62);
export const TERMINATION_NOTICE = promptly("终止决议", "a termination", 64, 63);
export const AMENDMENT_NOTICE = promptly("计划变更", "an amendment", 50, 48);
export const EXERCISE_REVIEW = article(
  "行使权益前由董事会审议条件",
  "The board decides before an exercise",
  null,
  47,
  45,
);
export const REPURCHASE_REVIEW = article("及时审议回购方案", "The board resolves on a repurchase promptly", null, 27);
export const OPTION_CANCELLATION = article("及时注销失效的期权", "Lapsed options are cancelled promptly", null, 32);

export const ESOP_TERMS_NOTICE = law(
  "股东会通过后披露员工持股计划主要条款的期限（交易日）",
  "Trading days after the meeting to publish an ESOP's terms",
  inGuidance(2, "12"),
);
export const ESOP_PURCHASE_NOTICE = law(
  "二级市场购买期间公告进展的间隔（月）",
  "Months between notices while an ESOP buys on the market",
  inGuidance(1, "13"),
);
export const ESOP_TRANSFER_NOTICE = law(
  "完成购买或过户后公告的期限（交易日）",
  "Trading days after the last purchase or transfer to announce it",
  inGuidance(2, "13"),
);
export const ESOP_EXPIRY_NOTICE = law(
  "存续期届满前公告持股数量的提前月数",
  "Months before an ESOP expires to announce its holding",
  inGuidance(6, "6"),
);
/** The text says "promptly", which the exchanges take as two trading days. */
export const CHINEXT_LOCKUP_NOTICE = law(
  "创业板：锁定期届满后披露的期限（交易日）",
  "ChiNext: trading days after a lock-up ends to announce it",
  ...onChinext(2, "7.7.17"),
);

export const SSE_EXERCISE_RESULTS = law(
  "上交所主板：季度结束后披露自主行权结果的期限（交易日）",
  "Shanghai main board: trading days after a quarter to publish self-service exercises",
  since(SSE_FORMAT_REVISED, 2, sseFormat("符合行权条件公告三（五）")),
);

/** Working days follow the public holidays and their make-up weekends, and are not trading days. */
export const GROUP_TERMINATION_REPORT = law(
  "央企控股：终止决议公告后向集团报告的期限（工作日）",
  "Central state: working days after a termination is announced to report to the group",
  since(GUIDELINE_START, 5, stateGuideline("83")),
);
export const GROUP_ANNUAL_REPORT = law(
  "央企控股：年度报告披露后向集团报告的期限（工作日）",
  "Central state: working days after the annual report to report to the group",
  since(GUIDELINE_START, 10, stateGuideline("96")),
);

export const TAX_REPORT_DAY = law(
  "决定实施的次月报送《股权激励情况报告表》的截止日",
  "Day of the month after the decision by which the tax office is told of the plan",
  since("2021-10-12", 15, taxReporting2021("（十）")),
);
/** For exercises until `SEPARATE_TAX_ENDS`, and those of 2023 whose tax was still unpaid. A leaver pays before leaving. */
export const TAX_DEFERRAL_MONTHS = law(
  "经备案后缴纳个人所得税的最长期限（月）",
  "Months to pay the tax, once the deferral is filed",
  since("2024-01-01", 36, taxDeferral2024("一")),
);
