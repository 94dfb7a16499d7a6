/** Where the boards depart from the Measures or add to them. ChiNext's start date is recalled. */
import { Exact } from "../values/exact.ts";
import { MAIN_BOARD_CAP, MEASURES_START } from "./measures.ts";
import { type Law, law, since } from "./provision.ts";
import {
  bseRules,
  bseSupervision,
  chinextRules,
  chinextSelfCheck,
  measures,
  sseFormat,
  starRules,
  starSupervision,
} from "./sources.ts";

type ByBoard<T> = Readonly<Record<"sse-main" | "szse-main" | "star" | "chinext" | "bse", Law<T>>>;

const STAR = "2019-03-01";
const CHINEXT_REFORM = "2020-06-12";
const BSE = "2021-11-15";

const onMainBoards = <T>(subject: Law<T>): Pick<ByBoard<T>, "sse-main" | "szse-main"> => ({
  "sse-main": subject,
  "szse-main": subject,
});

export const TOTAL_CAP: ByBoard<Exact> = {
  ...onMainBoards(MAIN_BOARD_CAP),
  star: law(
    "科创板：全部计划占股本的上限",
    "STAR: cap on all plans",
    since(STAR, Exact.percent(20), starSupervision("25")),
  ),
  chinext: law(
    "创业板：全部计划占股本的上限",
    "ChiNext: cap on all plans",
    MAIN_BOARD_CAP.history[0],
    since(CHINEXT_REFORM, Exact.percent(20), chinextRules("8.4.5")),
  ),
  bse: law(
    "北交所：全部计划占股本的上限",
    "Beijing: cap on all plans",
    since(BSE, Exact.percent(30), bseSupervision("24")),
  ),
};

const majorHoldersBarred = since(MEASURES_START, false, measures("8"));

export const MAJOR_HOLDERS_ALLOWED: ByBoard<boolean> = {
  ...onMainBoards(
    law("主板：大股东及其近亲属可以参与", "Main boards: major holders may take part", majorHoldersBarred),
  ),
  star: law(
    "科创板：大股东及其近亲属可以参与",
    "STAR: major holders may take part",
    since(STAR, true, starSupervision("22")),
  ),
  chinext: law(
    "创业板：大股东及其近亲属可以参与",
    "ChiNext: major holders may take part",
    majorHoldersBarred,
    since(CHINEXT_REFORM, true, chinextRules("8.4.2")),
  ),
  bse: law(
    "北交所：大股东及其近亲属可以参与",
    "Beijing: major holders may take part",
    since(BSE, true, bseSupervision("22")),
  ),
};

const noTypeTwo = since(MEASURES_START, false, measures());

export const TYPE_TWO_ALLOWED: ByBoard<boolean> = {
  ...onMainBoards(law("主板：可用第二类限制性股票", "Main boards: type II stock", noTypeTwo)),
  star: law("科创板：可用第二类限制性股票", "STAR: type II stock", since(STAR, true, starSupervision("23"))),
  chinext: law(
    "创业板：可用第二类限制性股票",
    "ChiNext: type II stock",
    noTypeTwo,
    since(CHINEXT_REFORM, true, chinextRules("8.4.3")),
  ),
  bse: law("北交所：可用第二类限制性股票", "Beijing: type II stock", since(BSE, false, bseRules("8.4.1"))),
};

export const BSE_PRICING_EXPLAINED = law(
  "北交所：须说明定价依据",
  "Beijing: pricing is explained",
  since(BSE, null, bseRules("8.4.2")),
);

/** STAR's list of averages lacks the "one of" that the Measures have. Only its 2019 edition was read. */
export const EVERY_AVERAGE = {
  star: law(
    "科创板：限制性股票的价格对照全部四个均价（2019 年版）",
    "STAR: restricted stock is held against all four averages (2019 edition)",
    since(STAR, null, starRules("10.6")),
  ),
  bse: law(
    "北交所：市场参考价取四个均价中的最高者",
    "Beijing: the market reference is the highest of four averages",
    since(BSE, null, bseRules(null, "secondary")),
  ),
};

export const NAMED_IN_DRAFT = {
  chinext: law(
    "创业板：列明大股东及其近亲属和外籍员工",
    "ChiNext: major holders and foreign staff are named",
    since(CHINEXT_REFORM, null, chinextSelfCheck()),
  ),
  star: law(
    "科创板：列明核心技术人员、大股东及其近亲属和外籍员工",
    "STAR: core technical staff, major holders and foreign staff are named",
    since(STAR, null, starRules(null, "recalled")),
  ),
};

/** The copy that was read is said to be of August 2025. Earlier editions are recalled to have had the same notes. */
export const SSE_FORMAT_REVISED = "2025-09-01";

const formatNote = (zh: string, en: string, note: string): Law<null> =>
  law(
    zh,
    en,
    since(MEASURES_START, null, sseFormat(null, "recalled")),
    since(SSE_FORMAT_REVISED, null, sseFormat(note)),
  );

export const NO_LATE_ASSESSED_YEAR = formatNote(
  "上交所主板：三季报后推出的计划不得考核当年",
  "Shanghai main board: a plan launched after the third-quarter report does not assess that year",
  "草案摘要公告八，编制提醒3",
);
export const NO_LATE_EASING = formatNote(
  "上交所主板：三季报后不得降低当年的条件",
  "Shanghai main board: a year's conditions are not lowered after its third-quarter report",
  "草案摘要公告十三，编制提醒1",
);
