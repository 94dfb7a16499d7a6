// How a draft says what a result pays, whether the result is the company's or a person's.

import type { Passage, Spot } from "../draft/model.ts";
import { wholeNumber } from "../draft/numerals.ts";
import { after, type Match, matchesIn } from "../draft/spots.ts";
import { UNIT_NAME } from "./levels.ts";

export const VEST = "(?:行权|解除限售|归属|解锁)";
export const COMPLETION = "(?:完成|达成|实现)(?:率|度|比例|比率)";
/** Stands in a formula for the completion rate or the score itself. */
export const THE_RESULT = "R";
/** Stands for a payout that the draft leaves to the company. */
export const LEFT_OPEN = "0-100%";

const TENTHS =
  /[一二三四五六七八九]成[一二三四五六七八九]?(?![本员果交功立长熟效])|[五六七八九][一二三四五六七八九]?折(?![算合旧])/g;
const HALF = /减半|一半|半数/g;
const RESULT_NAME = `(?:${COMPLETION}|得分|分数|评分|考核系数)`;
const PAYS_THE_RESULT = new RegExp(
  [
    `^[^，]{0,16}${RESULT_NAME}(?:乘以|即?为当期)`,
    "(?:比例|系数)(?:为|等于|=)(?:当[年期])?实际[^，\\d]{1,10}?[与/÷](?:当[年期])?目标[^，\\d×*]{1,8}(?:[×*]100%)?(?:，|$)",
    `(?:比例|系数)即?(?:为|等于|=)[^，\\d]{0,10}${RESULT_NAME}(?:（[A-Z]）)?(?:[/÷]100|%)?(?:，|$)`,
    `^[^，\\d]{0,6}按照?(?:[^，\\d]{0,6}${COMPLETION}|实际[^，\\d]{1,10}占[^，\\d]{0,4}目标值?的比例)(?:${VEST}|计算|确定)?(?:，|$)`,
  ].join("|"),
);
const FORMULA = "([^，\\p{Script=Han}]+)(?:，|$)";
const STATED = [
  `(?:比例|系数)(?:（?[A-Z]\\d?）?)?(?:[为=取是]|等于|(?=\\d))${FORMULA}`,
  `^[则即]?(?:[A-Z]?[为取]|对应)?(?=[\\d.]+%?(?:，|$)|[A-Z]\\d?=)${FORMULA}`,
  `^[^\\d]*(?:${VEST}|行使|比例|系数)[^，\\d]{0,16}([\\d.]+%)(?![×*]|[^，]{0,6}(?:注销|作废))`,
  `^[^\\d]*?([\\d.]+%)[^，\\d]{0,6}${VEST}`,
].map((source) => new RegExp(source, "u"));
const NOTHING_VESTS = new RegExp(
  `不[得能可予]?(?:${VEST}|行使)|(?:不具[备有]|丧失)[^，]{0,14}资格|注销|作废|取消|失效`,
);
const ALL_VESTS = new RegExp(
  `(?:(?<!不)(?:可以?|能|有权)|全部|全额)(?:[^，不]{0,4}|(?:根据|[按依]照?)本(?:激励)?计划(?:的规定)?|[^，不]{0,8}全[部额][^，不]{0,4})(?:${VEST}|行使)(?!的|份额|额度|数量)|(?<!不)(?:具[备有]|获得)[^，不]{0,14}${VEST}的?资格|^为${VEST}的?条件`,
);
/** The shares meant are the tranches'. */
const AS_SCHEDULED = new RegExp(
  `(?<!不可?)按照?本(?:激励)?计划的?(?:相关)?规定的?(?:比例(?:分批次?|[^，]{0,10}全部)|程序进行|进行)?${VEST}(?!的)`,
);
const AS_PLANNED = new RegExp(`${VEST}的?(?:数量|额度)(?:为|=|等于)[^，]{0,8}计划${VEST}的?(?:数量|额度)$`);
const SET_ELSEWHERE =
  /(?:根据|按照|依据|由)[^，\d]{2,20}(?:确定|决定)[^，\d]{0,8}(?:系数|比例)|(?:系数|比例)(?:相关，[^，\d]{0,10})?(?:根据|按照|依据|由)[^，\d]{2,20}(?:确定|决定|执行)/;
/** What another level of appraisal has left is the whole, as far as this one goes. */
const BY_ANOTHER_LEVEL = new RegExp(
  `(?:按照?|乘以|×|与)(?:所[在属])?(?:公司层面|${UNIT_NAME})(?:层面|的)?可?${VEST}?(?:系数|比例|考[核评]结果)(?:[计确][算定]的(?:额度|数量)|的乘积)?`,
);
const PAYS_SOME = /比例|系数|(?<!全)部分|剩余|其余/;

/** 八成 is 80%. */
export function withPercentages(words: string): string {
  return words
    .replace(TENTHS, (words) => `${(words.match(/[^成折]/g) ?? []).map(wholeNumber).join("").padEnd(2, "0")}%`)
    .replace(/百分之([一二三四五六七八九十]{1,3})/g, (_, number) => `${wholeNumber(number)}%`)
    .replace(HALF, "50%")
    .replace(/(?<=[为取于计])零(?![\p{Script=Han}])/gu, "0");
}

/** A figure or a formula, or undefined where the words leave it open. */
export function payoutIn(printed: string): string | undefined {
  const outcome = withPercentages(printed)
    .replace(/^[，：]|[，：]$/g, "")
    .replace(BY_ANOTHER_LEVEL, "");
  if (PAYS_THE_RESULT.test(outcome)) return THE_RESULT;
  const stated = STATED.map((way) => way.exec(outcome)?.[1]).find(Boolean);
  if (stated) return stated;
  if (/\d%|分之/.test(outcome)) return undefined;
  if (SET_ELSEWHERE.test(outcome)) return LEFT_OPEN;
  if ((AS_SCHEDULED.test(outcome) && !/系数/.test(outcome)) || AS_PLANNED.test(outcome)) return "100%";
  // In "注销当期可行权份额" the first verb decides.
  const [lost = -1, kept = -1] = [NOTHING_VESTS, ALL_VESTS].map((sign) => outcome.search(sign));
  const isAllLost = lost >= 0 && (kept < 0 || lost < kept || /但尚未/.test(outcome));
  if (isAllLost) return PAYS_SOME.test(outcome.slice(0, lost).replace(/(?:对应|相应|该)部分/, "")) ? undefined : "0";
  return kept >= 0 && lost < 0 && !PAYS_SOME.test(outcome) ? "100%" : undefined;
}

/** A result, and the words that say what follows from it. */
export interface PayoutSentence {
  result: string;
  outcome: string;
  /** What a following 否则 says. */
  otherwise?: string;
  at: Spot;
}

const OTHERWISE = /(?:[，；]否则|[；。][若如]未达到，则|；未达到(?:[前上]述[^，]{0,4})?的)，?([^；。]+)/;
const SENTENCE_END = /。(?![若如]未达到，则)/;

/** Each outcome runs from a result to the next one, or to the end of its clause. The pattern's first group that matches is the result. */
export function payoutSentencesIn(
  passages: readonly Passage[],
  results: RegExp,
  isResult: (words: string) => boolean = () => true,
): PayoutSentence[] {
  const resultOf = ({ groups }: Match): string => groups.find(Boolean) ?? "";
  const found = matchesIn(passages, results).filter((at) => isResult(resultOf(at)));
  return found.map((at, index) => {
    const next = found[index + 1];
    const [rest = ""] = after(at)
      .slice(0, next?.passage === at.passage ? next.start - at.end : undefined)
      .split(SENTENCE_END);
    const [outcome = ""] = rest.replace(OTHERWISE, "").split("；");
    return { result: resultOf(at), outcome, otherwise: OTHERWISE.exec(rest)?.[1], at };
  });
}
