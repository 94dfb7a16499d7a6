/** Where STAR, ChiNext and the Beijing exchange depart from the Measures. Their start dates are recalled. */
import { Exact } from "../values/exact.ts";
import { MAIN_BOARD_CAP, MEASURES_START } from "./measures.ts";
import { type Law, law, since } from "./provision.ts";
import { bseRules, bseSupervision, chinextRules, measures, starRules } from "./sources.ts";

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
  star: law("科创板：全部计划占股本的上限", "STAR: cap on all plans", since(STAR, Exact.percent(20), starRules())),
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
  star: law("科创板：大股东及其近亲属可以参与", "STAR: major holders may take part", since(STAR, true, starRules())),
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
  star: law("科创板：可用第二类限制性股票", "STAR: type II stock", since(STAR, true, starRules())),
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
