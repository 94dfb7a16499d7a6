// Says unusual wordings again in the usual way, so that the grammar needs only one form of each.

import { Exact } from "../../../values/exact.ts";
import { VEST, withPercentages } from "../../statements/payouts.ts";
import * as WORDS from "./words.ts";

type Rewording = [RegExp, string | ((whole: string, ...groups: string[]) => string)];

const AMOUNT = "[\\d.,]+(?:%|[万亿]?元)";
const GROWTH = "的?(?:年均?)?(?:复合)?(?:增长率|增幅|增速)";
const YEAR = "20\\d\\d年?度?";
const PAYS = `[的时]，(?:公司层面)?可?${VEST}比例为`;
const BOTH_LEVELS = "目标值：$1不低于$2；触发值：$1不低于$3";
/** A level between the trigger and the target, such as Ad, is given a number. */
const MIDDLE_LEVEL: Rewording = [/(?<![A-Za-z])([A-C])[a-lo-z](?![A-Za-z])/g, (_, letter) => `${letter}5`];
const RANKS = "ABCD一二三四";
const LEVEL = "（?[A-Z][mn]）?";

const OF_TARGETS: Rewording[] = [
  MIDDLE_LEVEL,
  // Footnote marks, and asides that change nothing.
  [/(?<!（)注\d(?![\d.%]|）)|【注\d?】|\[注?\d\]|[¹²³⁴](?<!m.)|(?<=\p{Script=Han})\*(?!\d)/gu, ""],
  [/（(?:包?含|包括)(?:本数|等于)?(?:[\d.,]+(?:%|[万亿]?元))?(?:，下同)?）|（CAGR）|(?<=元)整|该?考核年度使用的/g, ""],
  [/([\d.]+)(千万|百万)/g, (_, digits = "", scale) => `${Exact.of(digits).times(scale === "千万" ? 1000 : 100)}万`],
  [/(?<=于|[>≥])零/g, "0"],
  [/(?<=系数为?)[01](?:\.\d+)?$/g, (factor) => `${Exact.of(factor).times(100)}%`],
  [/^(?:公司)?业绩得分(?:（(.+)）)?$/g, "$1"],
  [/相?比(20\d\d年度?)[^，；。\d率]{0,12}?(?:相比)?(?:高出|提[高升])(?=[\d.]+%)/g, "较$1增长"],
  [/(?<=\d日[之以]?前)，/g, ""],
  // Like the notes under a table, these define a metric.
  [/（(?:剔除|扣除|不含|不包[含括]|不考虑|指)(?=[^（）]*[\d，；或])[^（）%元]*）/g, ""],
  [new RegExp(`(?:基[期数]|基准年度?)（(${YEAR})）`, "g"), "$1"],
  [new RegExp(`(?:基[期数]|基准年度?)[：为](${YEAR})`, "g"), "以$1为基数"],
  [new RegExp(`在(${YEAR})([^，；。]{0,16}?)的?基础上`, "g"), "较$1$2"],
  [new RegExp(`自(${YEAR}起)`, "g"), "$1"],
  [/（([A-Z][mn\d]?)，/g, "（$1）（"],
  [/(?:\/|(?<!（)，?单位：)([万亿]?元|%)$/g, "（$1）"],
  [new RegExp(`控制在(${AMOUNT})(?:及?以[内下]|之内)?`, "g"), "不超过$1"],
  [/(?<=年度?[^，；。\d]{0,16}的)(\d+(?:\.\d+)?)倍/g, (_, times = "") => `${Exact.of(times).times(100)}%`],
  [new RegExp(`(?<=^|[，；）、：或]|${YEAR})(?:公司)?(?:实现)?扭亏为盈`, "g"), "净利润扭亏为盈"],
  [
    /(?:比例|金额|总额)?(不[低少]于)(?:当年|同期)?度?的?(?![^，；。]*(?:目标|基数|[上前]一?年|行业|对标))(\p{Script=Han}{2,20}?)的([\d.]+%)/gu,
    "占$2比例$1$3",
  ],
  [
    new RegExp(
      `(?<=^|[，；：）])((?:(?!累计|合计|平均)[^，；。：）、和与及])+)[、和与及]([^，；。、]+?)(${GROWTH})?分别(不[低少]于|达到)(${AMOUNT})[、和与及](${AMOUNT})`,
      "g",
    ),
    "$1$3$4$5且$2$3$4$6",
  ],
  [/(20\d\d年)1月1日[-—~至]\1?12月31日/g, "$1"],
  [/(?<=20\d\d)(?:年会计年度|财年)/g, "年"],
  [/[•●▪◆·](?=\p{Script=Han}|20\d\d)(?<!\p{Script=Han}·)|(?:相?较于?|相对于?|定比)(?:业绩)?基[数期]值?的?(?=增)/gu, ""],
  [/(?<=[元%])（其中：?([^（）]+)）/g, "且$1"],
  [/下降(?:幅度|比例)?不得?(?:超过|高于)(?=[\d.]+%)/g, "增长率不低于-"],
  [/下降(?:幅度|比例)?不得?[低少]于(?=[\d.]+%)/g, "增长率不高于-"],
  [new RegExp(`^([^；或且]+?)的?目标值为(${AMOUNT})[，；]触发值为(${AMOUNT})。?$`, "g"), BOTH_LEVELS],
  [new RegExp(`^([^；或且]+?)不低于(${AMOUNT})（目标值）[，；](?:不低于)?(${AMOUNT})（触发值）。?$`, "g"), BOTH_LEVELS],
  [
    new RegExp(`^([^；或且]+?)((?:；?不低于${AMOUNT}${PAYS}[\\d.]+%){2,})。?$`, "g"),
    (_, subject, tiers = "") =>
      `${subject}${tiers.replace(new RegExp(PAYS, "g"), "的，比例为").replaceAll("；", "；未达前一档但")}；均未达到的，比例为0`,
  ],
  // A converter joins the lines of a cell.
  [new RegExp(`(?<=(?:不[低少]于|达到|≥)${AMOUNT})(?=以?20\\d\\d年)`, "g"), "；"],
  [/(?<=[元%])\/(?=(?:20\d\d)?\p{Script=Han}{3}.*(?:其一|之一|任一))/gu, "；"],
];

const OF_RANGES: Rewording[] = [
  MIDDLE_LEVEL,
  [/门槛(?=值|增长率)|(?:基本|基准)(?:目标)?(?=值)/g, "触发"],
  [/基本目标/g, "触发值"],
  [/(?:挑战|奋斗)(?:目标值?|值)/g, "A1"],
  [/(?<![未不])(?:完成|达成)(?=触发值|目标值|A1)/g, "达到"],
  [/(?<=[值%）])，?而(?=未|不|低于)/g, "但"],
  // Only lower bounds are kept, so the half of a range that gives the upper one can go.
  [/^[^但，且A-Z]*未(?:达到?|完成)[^但，且]*，?但|，?但[^但，且]*(?:未|不足|(?<!不)低于|不及)[^但，且]*$/g, ""],
  [/(?<=达到|于|超过|不足)(?:上述|当[年期]度?|年度|业绩|考核)*目标(?:的?(?=\d)|(?=$))/g, "目标值的"],
  [/目标值的$/g, "目标值"],
  [/(?<=%)[及或]以上(?=[的时]?$)(?<=(?:达到|不低于).+)/g, ""],
  [/(目标|触发)增长率|(触发)值以下/g, (_, level, below) => (below ? "低于触发值" : `${level}值`)],
  [/(?:公司|年度|当年|实际|业绩|考核|目标)+(?=完成率)/g, ""],
  [/^仅|（含[\d.]+%）/g, ""],
  [/^(?:[两二三][项个]指标)?均未达到?(?:目标值|100%)，?且/g, ""],
  [
    /^(?:完成|达到)(?:目标值的?)?([\d.]+%)(?:[及或]?以上)?(?=[但且不]|$)(?:(?:但|且)?(?:不足|未达到?|低于).*)?$/g,
    "A≥$1",
  ],
  [
    /^(?:公司)?(?:达到|达成|满足|完成)(?:第?([A-D一二三四])[档级](?:目标)?|(?:业绩|考核)*目标([A-D]))(?:，?[但且]未.*)?$/g,
    (_, rank, letter = "") => `A≥A${numberOf(rank ?? letter)}`,
  ],
  [/^未(?:达到?|达成|满足|完成)(?:业绩|考核)*目标([A-D])$/g, (_, letter = "") => `A<A${numberOf(letter)}`],
  [/[在为]([\d.]+%)（含）[-—~至]([\d.]+%)(?:（不含）)?(?:之间)?$/g, "≥$1"],
  [/(?<=^|或)（([^（）]*[≥≤][^（）]*)）(?=或|$)/g, "$1"],
  [/^([A-Z]=)?按?照?(?:实际|业绩|目标|考核|指标)*(?:完成|达成)(?:率|度|比例)(?:行权|解除限售|归属)?$/g, "R"],
  [/(?<=[m%])，按\p{Script=Han}+$/gu, ""],
  [/(?<![A-Za-z])([A-Z])([MN])(?![A-Za-z])/g, (_, letter, level = "") => letter + level.toLowerCase()],
  [new RegExp(`，?(?:且|(?<=触发值))均?(?:未达到?|低于|不及)目标值(?:${LEVEL})?(?=[的时]?$)`, "g"), ""],
  [
    /^[^，≥≤<>]{0,24}?(?:任意?一|其中一|至少一)[项个]?(?:考核)?(?:指标)?(?:的?(?:完成|达成)[率度])?(?:达到|不低于|≥)((?:目标|触发)值(?:的[\d.]+%)?|[\d.]+%)$/g,
    "A≥$1或A≥$1",
  ],
  [/^([A-Z])或([A-Z])(?:任一)?达[标成]$/g, "$1≥$1m或$2≥$2m"],
  [/^([A-Z])[与和且、]([A-Z])(?:均|都|同时)达[标成]$/g, "$1≥$1m且$2≥$2m"],
  [/^([\d.]+%)(?:（含）)?[及或]?以上(?:（含）)?$/g, "A≥$1"],
  [/^([\d.]+%)(?:（不含）)?以下(?:（不含）)?$/g, "A<$1"],
  [/^([\d.]+%)（含）[-—~至]([\d.]+%)(?:（不含）)?$/g, "$1≤A<$2"],
  [/[大高]于或?等于|不[低小少]于|(?<![未不]能?)达到(?:或超过)?|>=|≧|⩾/g, "≥"],
  [/[小低]于或?等于|不[高大]于|不超过|<=|≦|⩽/g, "≤"],
  [/[小低]于|[未不]能?达到?|不[足及满]/g, "<"],
  [/[大高]于|超过/g, ">"],
  [/目标值（?([A-Z][mn])）?|触发值（?([A-Z][mn])）?/g, "$1$2"],
  [/(?:当[年期]度?|年度|业绩|考核)*目标值/g, "Am"],
  [/(?:当[年期]度?|年度|业绩|考核)*触发值/g, "An"],
  [/(?<=[mn])的(?=\d)/g, "×"],
  [/实际(?:完成)?值(?=[/÷])|(?<=^|=)\p{Script=Han}{2,14}(?=[/÷]Am)/gu, "A"],
  [/但/g, "且"],
  [/（含）|（不含）|[，（][^（），]*(?:四舍五入|保留|取整)[^（）]*）?$/g, ""],
];

/** Am1 or A1m: a level of the first of several metrics that share a letter. */
const NUMBERED_LEVEL = /(?<![A-Za-z])([A-Z])(?:[mn]\d|\d[mn])/;
const LETTERS_APART = 4;

/** Of A档 or 第一档. */
export function numberOf(rank: string): number {
  return (RANKS.indexOf(rank) % 4) + 1;
}

function reworded(words: string, rewordings: readonly Rewording[]): string {
  return rewordings.reduce(
    (rest, [phrase, usual]) => (typeof usual === "string" ? rest.replace(phrase, usual) : rest.replace(phrase, usual)),
    words,
  );
}

/** Of a cell or a heading in a table of targets. */
export function inUsualWords(words: string): string {
  return reworded(words, OF_TARGETS);
}

/** Of a range or a formula in a payout table. */
export function inSymbols(words: string): string {
  return reworded(withPercentages(words), OF_RANGES);
}

/** Gives A1 and A2 a letter each, where `context` shows that they are metrics and not levels. */
export function withOwnLetters(words: string, context: string): string {
  const shared = NUMBERED_LEVEL.exec(context)?.[1];
  if (!shared) return words;
  return words.replace(
    new RegExp(`(?<![A-Za-z])${shared}([mn]?)([1-4])([mn]?)`, "g"),
    (_, before, number, after) =>
      String.fromCharCode(shared.charCodeAt(0) + (number - 1) * LETTERS_APART) + before + after,
  );
}

/** Puts each metric's letter in place of its name, as in 净利润≥净利润目标值. */
export function withLettersForNames(words: string, letters: ReadonlyMap<string, string>): string {
  const { all, count } = WORDS.COUNTS_TARGETS.exec(words)?.groups ?? {};
  const met = [...letters.values()].map((letter) => `${letter}≥${letter}m`);
  if (
    met.length > 1 &&
    WORDS.COUNTS_TARGETS.test(words) &&
    (!count || met.length === numberOf(count === "两" ? "二" : count))
  )
    return met.join(all ? "且" : "或");
  const [, listed = "", joiner, level] =
    /^((?:.+?)([或和与及、]).+?)(?:均|都|同时)?(?:达到|不低于)(目标|触发)值/.exec(words) ?? [];
  if (
    level &&
    letters.size > 1 &&
    [...letters.keys()].every((name) => listed.includes(name)) &&
    !/达到|[≥≤]/.test(listed)
  )
    return met.map((bound) => bound.replace(/m$/, level === "目标" ? "m" : "n")).join(joiner === "或" ? "或" : "且");
  const longestFirst = [...letters].sort(([a], [b]) => b.length - a.length);
  return longestFirst.reduce((rest, [name, letter]) => {
    const named = `(?:考核|年度|当年|实际|公司)*${name.replace(/[^\p{L}\d]/gu, ".")}(?:增长率)?的?`;
    return rest
      .replace(new RegExp(`${named}目标值(?!（?[A-Z])`, "gu"), `${letter}m`)
      .replace(new RegExp(`${named}触发值(?!（?[A-Z])`, "gu"), `${letter}n`)
      .replace(
        new RegExp(`${named}(?:实际)?(?:(?:完成|达成)[值率度]?|值)?(?=[≥≤<>=/÷，且或]|不[低高]于|$)`, "gu"),
        letter,
      );
  }, words);
}
