/**
 * Rules for state-controlled companies. None of the four documents was at hand, so article numbers are left out,
 * and the start dates are recalled. Departures can be approved, so rules built on these only warn.
 */
import { Exact } from "../values/exact.ts";
import { law, since } from "./provision.ts";
import { stateGuideline, stateNotice2008, stateNotice2019, stateTrialMeasures } from "./sources.ts";

const TRIAL = "2006-09-30";
const NOTICE_2008 = "2008-10-21";
const NOTICE_2019 = "2019-10-24";
const GUIDELINE = "2020-04-23";

export const STATE_GOVERNANCE = law("实施条件", "Preconditions", since(TRIAL, null, stateTrialMeasures()));
export const STATE_APPROVAL = law(
  "股东会前取得批准",
  "Approval before the meeting",
  since(TRIAL, null, stateTrialMeasures()),
);
export const STATE_GRANTEES = law(
  "外部董事不得参与；每人只参与一家上市公司的计划",
  "No outside directors; one listed plan a person",
  since(TRIAL, null, stateTrialMeasures()),
);
export const STATE_TOTAL_CAP = law(
  "全部计划占股本的上限（科创板除外）",
  "Cap on all plans, except on STAR",
  since(TRIAL, Exact.percent(10), stateTrialMeasures()),
);
export const FIRST_PLAN_CAP = law(
  "首期计划占股本的上限",
  "Cap on a first plan",
  since(TRIAL, Exact.percent(1), stateTrialMeasures()),
);
export const SMALL_FIRST_PLAN_CAP = law(
  "中小市值或科技创新型公司首期计划的上限",
  "Cap on a small or technology company's first plan",
  since(NOTICE_2019, Exact.percent(3), stateNotice2019()),
);
export const TWO_YEAR_CAP = law(
  "两年内累计授予的上限",
  "Cap on two years' grants",
  since(NOTICE_2019, Exact.percent(3), stateNotice2019()),
);
export const TRANSFORMATION_TWO_YEAR_CAP = law(
  "有重大战略转型时两年内的上限",
  "The same, in a strategic transformation",
  since(NOTICE_2019, Exact.percent(5), stateNotice2019()),
);
export const GRANT_VALUE_CAP = law(
  "授予价值占薪酬总水平的上限",
  "Cap on grant value as a share of pay",
  since(NOTICE_2019, Exact.percent(40), stateNotice2019()),
);
export const STATE_WAIT_MONTHS = law(
  "最短限制期（月）",
  "Shortest wait, in months",
  since(TRIAL, 24, stateTrialMeasures()),
);
export const STATE_SPAN_MONTHS = law(
  "分批行使的最短期间（月）",
  "Shortest span of release, in months",
  since(TRIAL, 36, stateTrialMeasures()),
);
export const HOLDBACK = law(
  "董事、高级管理人员留存比例的下限",
  "Least holdback for directors and officers",
  since(TRIAL, Exact.percent(20), stateTrialMeasures()),
);
export const STATE_OPTION_FLOOR = law(
  "行权价格占公平市场价格的下限",
  "Floor for options",
  since(TRIAL, Exact.percent(100), stateTrialMeasures()),
);
export const STATE_STOCK_FLOOR = law(
  "限制性股票价格占公平市场价格的下限",
  "Floor for restricted stock",
  since(NOTICE_2008, Exact.percent(50), stateNotice2008()),
);
export const BELOW_NET_ASSETS_FLOOR = law(
  "市价低于每股净资产时的下限",
  "Floor when the market price is below net assets",
  since(GUIDELINE, Exact.percent(60), stateGuideline(null, "recalled")),
);
export const UNPROFITABLE_STAR_FLOOR = law(
  "尚未盈利的科创板公司的下限",
  "Floor for a loss-making STAR company",
  since(NOTICE_2019, Exact.percent(60), stateNotice2019(null, "recalled")),
);
export const INDICATOR_CLASSES = law(
  "三类考核指标",
  "Three classes of indicator",
  since(NOTICE_2008, null, stateNotice2008()),
);
export const GRANT_PERCENTILE = law(
  "授予业绩对标的分位值",
  "Peer percentile for the grant",
  since(NOTICE_2008, 50, stateNotice2008()),
);
export const VESTING_PERCENTILE = law(
  "行使权益业绩对标的分位值",
  "Peer percentile for each tranche",
  since(NOTICE_2008, 75, stateNotice2008()),
);
export const STATE_GRACE_MONTHS = law(
  "离职后继续行使的最长期限（月）",
  "Longest grace after leaving, in months",
  since(NOTICE_2008, 6, stateNotice2008()),
);
export const RESERVE_FOR_NEWCOMERS = law(
  "预留不重复授予已获授者",
  "The reserve goes to new people",
  since(GUIDELINE, null, stateGuideline(null, "recalled")),
);
