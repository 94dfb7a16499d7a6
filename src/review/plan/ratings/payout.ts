import { Exact } from "../../../values/exact.ts";
import { statedRatio } from "../../../values/format.ts";
import type { Spot } from "../../draft/model.ts";
import { COMPLETION, payoutIn, THE_RESULT, VEST } from "../../statements/payouts.ts";
import type { RatingBand } from "../../statements/rating-sentences.ts";
import { Sourced, type Tree } from "../sourced.ts";

export const PAYOUT_SYMBOL = /^[A-Zα-ω]\d?=/;
const RATIO = /^(\d+(?:\.\d+)?)(%?)$/;
const RATIO_RANGE = /^\[?([\d.]+%?)(?:（不?含）)?(?:[-~～—至，]{1,2}|[≤<][A-Z][≤<])([\d.]+%?)(?:（不?含）|[\]）])?$/;
const FOLLOWS_SCORE = new RegExp(
  `^(?:${THE_RESULT}|[A-Z](?=.)|\\p{Script=Han}{0,8}(?:得分|分数|评分|${COMPLETION}))(?:%|[/÷]100(?:[×*]100%)?|对应比例)?$`,
  "u",
);
const SYMBOL = /^[A-Z]$/;
const AT_MOST = /^(?:≤|不[超高][过于])/;
const NONE = /^(?:[-—/]+|否)$/;
/** The words around a range that say who picks from it. */
const WHO_PICKS =
  /(?<=%)，(?:具体)?(?:比例)?由\D{2,20}[决确]定$|^由\D{2,40}(?:在(?=\d)|最高(?=不超过))|(?<=%)(?:之间|的?范围内)[决确]定$/g;
const IN_BRACKETS = /^(.+?)（([^（）]*)）?$/;
const DECIDED_LATER = /^由.{2,12}(?:决定|确定)$|^[A-Z](?:（0[^1-9]*)?$/;

export function ratioIn(words: string, at: Spot): Sourced | undefined {
  const [, digits, percent] = RATIO.exec(words) ?? [];
  const value = digits ? Exact.of(digits).over(percent || Exact.of(digits).gt(2) ? 100 : 1) : undefined;
  return value?.lte(1) ? new Sourced(statedRatio(value), at) : undefined;
}

export function payoutOf({ payout, names, at }: RatingBand, isByScore = false): Tree {
  const printed = payout
    .replace(PAYOUT_SYMBOL, "")
    .replace(WHO_PICKS, "")
    .replace(AT_MOST, "0-")
    .replace(NONE, "0")
    .replace(/^是$/, "1");
  // "得分÷100（60%-100%）" says one thing twice.
  const [, main = printed, aside = ""] = IN_BRACKETS.exec(printed) ?? [];
  const words = /^[\d[]/.test(main) ? main.replace(new RegExp(`可?${VEST}$`), "") : (payoutIn(main) ?? main);
  const isScore = FOLLOWS_SCORE.test(words) || (SYMBOL.test(words) && names.some((name) => name.includes(words)));
  if (isScore && isByScore) return new Sourced("score", at);
  const stated = [printed, aside].map((one) => RATIO_RANGE.exec(one)?.slice(1)).find(Boolean);
  const ends = stated ?? (!isScore && DECIDED_LATER.test(printed) ? ["0", "1"] : undefined);
  if (!ends) return /\d/.test(aside) ? undefined : ratioIn(words, at);
  const range = ends.map((end) => ratioIn(end, at));
  const rising = range.toSorted((a, b) => Number.parseFloat(String(a?.value)) - Number.parseFloat(String(b?.value)));
  return range.includes(undefined) ? undefined : rising;
}
