/** The Company Law. Article numbers are those of the 2023 text; the earlier numbering was not checked. */
import { Exact } from "../values/exact.ts";
import { type Law, law, since } from "./provision.ts";
import { companyLaw, esopGuidance, governanceCode, meetingRules } from "./sources.ts";

const REVISED = "2024-07-01";

function article<T>(zh: string, en: string, value: T, number: string, from = "2006-01-01"): Law<T> {
  return law(zh, en, since(from, value, companyLaw(null, "recalled")), since(REVISED, value, companyLaw(number)));
}

export const NOTICE_DAYS = {
  annual: article("年度股东会的通知天数", "Days' notice of an annual meeting", 20, "115"),
  extraordinary: article("临时股东会的通知天数", "Days' notice of an extraordinary meeting", 15, "115"),
};

export const RECORD_DATE_DAYS = law(
  "股权登记日距会议的最多工作日数",
  "Most working days from the record date to the meeting",
  since("2006-03-16", 7, meetingRules(null, "recalled")),
  since("2025-03-28", 7, meetingRules("19")),
);

export const LATE_MOTION_DAYS = article("临时提案须提前的天数", "Days before the meeting to add a motion", 10, "115");
export const SUPPLEMENTARY_NOTICE_DAYS = article(
  "收到临时提案后发出补充通知的期限（日）",
  "Days to give notice of an added motion",
  2,
  "115",
);

export const FEWEST_UNRELATED_DIRECTORS = article(
  "出席的非关联董事的最少人数",
  "Fewest unrelated directors present",
  3,
  "139",
);
export const ORDINARY_MAJORITY = article(
  "普通决议须超过的比例",
  "Share that an ordinary resolution must exceed",
  Exact.percent(50),
  "116",
);
export const TREASURY_CAP = article(
  "库存股占股本的上限",
  "Cap on treasury shares",
  Exact.percent(10),
  "162",
  "2018-10-26",
);
export const CREDITOR_CLAIM_DAYS = law(
  "减资时债权人提出要求的期限（日）",
  "Days for creditors to make a claim when the capital is reduced",
  since("2006-01-01", { notified: 30, unnotified: 45 }, companyLaw(null, "recalled")),
);
export const ISSUE_AT_PAR = law(
  "发行价格不得低于票面金额",
  "No issue below par",
  since("2006-01-01", null, companyLaw(null, "recalled")),
);

/** The guidance allows any lawful source of money, and has no ban like that of the Measures. */
export const ESOP_ASSISTANCE_ALLOWED = law(
  "可以为员工持股计划提供财务资助",
  "An ESOP may be assisted",
  since("2014-06-20", true, esopGuidance("5")),
  since(REVISED, true, companyLaw("163")),
);

/** The law renamed the meeting in 2024, but filings follow the Measures, which kept 股东大会 until 2025. */
export const MEETING_NAME = law(
  "股东会议的名称",
  "Name of the shareholders' meeting",
  since("2006-01-01", "股东大会", companyLaw(null, "recalled")),
  since("2025-03-27", "股东会", companyLaw("115")),
);

export const CLAWBACK = law(
  "追回中长期激励收入",
  "Clawback of incentive income",
  since("2026-01-01", null, governanceCode("63")),
);
