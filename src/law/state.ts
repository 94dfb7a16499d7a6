/**
 * Rules for state-controlled companies. The trial measures (175), the 2008 notice (171) and the guideline (178) were
 * read in excerpts; the 2019 notice (102) was not seen, and its start and the guideline's are recalled. Departures can
 * be approved, so rules built on these only warn.
 */
import { Exact } from "../values/exact.ts";
import { type Law, law, type Provision, since } from "./provision.ts";
import { stateGuideline, stateNotice2008, stateNotice2019, stateTrialMeasures } from "./sources.ts";

export const GUIDELINE_START = "2020-04-23";

const trial = <T>(value: T, article: string): Provision<T> => since("2006-09-30", value, stateTrialMeasures(article));
const notice2008 = <T>(value: T, item: string): Provision<T> => since("2008-10-21", value, stateNotice2008(item));
const notice2019 = <T>(value: T, verified: "secondary" | "recalled" = "secondary"): Provision<T> =>
  since("2019-10-24", value, stateNotice2019(null, verified));
const guideline = <T>(value: T, article: string): Provision<T> =>
  since(GUIDELINE_START, value, stateGuideline(article));

const CENTRAL_ONLY = [stateNotice2019().source, stateGuideline().source];

/** A law that began with every state-controlled company, less the later texts that bind only the central groups. */
export function forOwner<T>(subject: Law<T>, { ownership }: { ownership: string }): Law<T> {
  if (ownership === "central-state") return subject;
  const [first, ...later] = subject.history;
  return { ...subject, history: [first, ...later.filter(({ citation }) => !CENTRAL_ONLY.includes(citation.source))] };
}

const percent = (value: number | string): Exact => Exact.percent(value);

export const STATE_GOVERNANCE = law("实施条件", "Preconditions", trial(null, "5"), guideline(null, "6"));
export const STATE_APPROVAL = law(
  "股东会前取得批准",
  "Approval before the meeting",
  trial(null, "25"),
  guideline(null, "70"),
);
export const GROUP_APPROVES_CHANGES = law("变更须报集团审核", "The group approves a change", guideline(null, "81"));

export const STATE_GRANTEES = law("外部董事不得参与", "No outside directors", trial(null, "11"));
export const ONE_LISTED_PLAN = law(
  "每人只参与一家上市公司的计划",
  "One listed company's plan a person",
  trial(null, "13"),
  guideline(null, "16"),
);
export const CENTRAL_MAJOR_HOLDERS = law(
  "大股东及其近亲属不得参与（科创板除外）",
  "No major holders, except on STAR",
  guideline(null, "18"),
);
export const RESERVE_FOR_NEWCOMERS = law(
  "预留不重复授予已获授者",
  "The reserve goes to new people",
  guideline(null, "24"),
);

export const STATE_TOTAL_CAP = law(
  "全部计划占股本的上限（科创板除外）",
  "Cap on all plans, except on STAR",
  trial(percent(10), "14"),
  guideline(percent(10), "20"),
);
export const STATE_LEAST_SIZE = law("授予总量占股本的下限", "Smallest plan", trial(percent("0.1"), "14"));
export const FIRST_PLAN_CAP = law(
  "首期计划占股本的上限",
  "Cap on a first plan",
  trial(percent(1), "14"),
  guideline(percent(1), "21"),
);
export const SMALL_FIRST_PLAN_CAP = law(
  "中小市值或科技创新型公司首期计划的上限",
  "Cap on a small or technology company's first plan",
  notice2019(percent(3)),
  guideline(percent(3), "21"),
);
export const TWO_YEAR_CAP = law(
  "两年内累计授予的上限",
  "Cap on two years' grants",
  notice2019(percent(3)),
  guideline(percent(3), "23"),
);
export const TRANSFORMATION_TWO_YEAR_CAP = law(
  "有重大战略转型时两年内的上限",
  "The same, in a strategic transformation",
  notice2019(percent(5)),
  guideline(percent(5), "23"),
);

export const EXPECTED_GAIN_CAP = law(
  "预期收益占薪酬总水平的上限",
  "Cap on expected gain as a share of pay",
  trial(percent(30), "16"),
);
export const GRANT_VALUE_CAP = law(
  "授予价值占薪酬总水平的上限",
  "Cap on grant value as a share of pay",
  notice2019(percent(40)),
  guideline(percent(40), "34"),
);
export const LEAST_STOCK_VALUE = law(
  "限制性股票的价值不低于公平市场价格与授予价格之差",
  "Stock is worth at least the fair market price less its price",
  guideline(null, "33"),
);
export const OPTION_VALUATION = law(
  "期权授予价值的测算参数",
  "Inputs to an option's grant value",
  guideline(null, "附件1"),
);

export const STATE_TERM_MONTHS = law(
  "自股东会起的最长有效期（月）",
  "Longest term from the meeting, in months",
  trial(120, "19"),
  guideline(120, "28"),
);
export const GRANT_INTERVAL = law<{ count: number; unit: "fiscal year" | "months" }>(
  "两期授予的最短间隔（175号文为完整会计年度，178号文为月）",
  "Shortest interval between two rounds of grants",
  trial({ count: 1, unit: "fiscal year" }, "20"),
  guideline({ count: 12, unit: "months" }, "29"),
);

/** The trial measures have one article for options and another for restricted stock. */
function byInstrument<T>(zh: string, en: string, value: T): Record<"option" | "stock", Law<T>> {
  return {
    option: law(`股票期权：${zh}`, `Options: ${en}`, trial(value, "21"), guideline(value, "30")),
    stock: law(`限制性股票：${zh}`, `Restricted stock: ${en}`, trial(value, "22"), guideline(value, "30")),
  };
}

export const STATE_WAIT_MONTHS = byInstrument("最短限制期（月）", "shortest wait, in months", 24);
export const STATE_SPAN_MONTHS = byInstrument("分批行使的最短期间（月）", "shortest span of release, in months", 36);
export const EVEN_RELEASE = byInstrument("匀速分批", "released at an even pace", null);

/** The guideline's sentence on 20% opens with companies listed abroad, and may not reach A shares. */
export const HOLDBACK = law(
  "董事、高级管理人员留存比例的下限",
  "Least holdback for directors and officers",
  since("2006-09-30", percent(20), stateTrialMeasures(null, "secondary")),
  guideline(percent(20), "45"),
);

/** The guideline counts the release of restricted stock as an exercise (Art. 97(7)). */
export const STATE_BLACKOUT = law(
  "敏感期内不得授予或行权；是否及于解除限售",
  "No grant or exercise in a blackout; whether that reaches a release",
  trial(false, "24"),
  guideline(true, "31"),
);

export const CLOSING_PRICE_FLOOR = law(
  "行权价格不低于前一日收盘价和 30 日平均收盘价",
  "Options are priced at no less than the last close and the 30-day mean close",
  trial(null, "18"),
);
export const STATE_OPTION_FLOOR = law(
  "行权价格占公平市场价格的下限",
  "Floor for options",
  notice2019(percent(100)),
  guideline(percent(100), "26"),
);
export const STATE_STOCK_FLOOR = law(
  "限制性股票价格占公平市场价格的下限",
  "Floor for restricted stock",
  notice2008(percent(50), "四（一）2"),
  guideline(percent(50), "26"),
);
export const BELOW_NET_ASSETS_FLOOR = law(
  "市价低于每股净资产时的下限",
  "Floor when the market price is below net assets",
  guideline(percent(60), "26"),
);
export const STAR_LOW_PRICE = law(
  "科创板公司低于 50% 定价的条件",
  "Conditions for a STAR price under half",
  notice2019(null),
  guideline(null, "47"),
);
export const UNPROFITABLE_STAR_FLOOR = law(
  "尚未盈利的科创板公司的下限",
  "Floor for a loss-making STAR company",
  notice2019(percent(60), "recalled"),
  guideline(percent(60), "48"),
);
export const BEFORE_PROFIT_CAP = law(
  "科创板公司盈利前可生效比例的上限",
  "Most that vests before a STAR company makes a profit",
  notice2019(percent(40), "recalled"),
  guideline(percent(40), "48"),
);

export const INDICATOR_CLASSES = law(
  "三类考核指标",
  "Three classes of indicator",
  notice2008(null, "二（一）"),
  guideline(null, "38"),
);
export const GRANT_TARGET_ALWAYS = law(
  "不分期实施的计划也须设授予业绩条件",
  "Even a plan with one round of grants has a grant target",
  notice2008(true, "二（二）"),
  notice2019(false, "recalled"),
  guideline(false, "40"),
);
export const GRANT_PERCENTILE = law(
  "授予业绩对标的分位值",
  "Peer percentile for the grant",
  notice2008(50, "二（二）1"),
  guideline(50, "40"),
);
export const VESTING_PERCENTILE = law(
  "行使权益业绩对标的分位值",
  "Peer percentile for each tranche",
  notice2008(75, "二（二）2"),
  guideline(75, "40"),
);
export const PEERS_STATED = law(
  "载明对标企业及其选取依据",
  "The peers and their choice are stated",
  guideline(null, "39"),
);

export const STATE_GRACE_MONTHS = law(
  "离职后继续行使的最长期限（月）",
  "Longest grace after leaving, in months",
  notice2008(6, "四（二）"),
  guideline(6, "55"),
);
export const LOWER_OF_PRICES = law(
  "按授予价格与市价孰低回购",
  "Repurchase at the lower of the grant and market prices",
  guideline(null, "56"),
);
