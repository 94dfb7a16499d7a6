import { Exact } from "../../../values/exact.ts";
import { evaluate, operator, type Token } from "../../draft/expression.ts";
import type { Passage, Spot } from "../../draft/model.ts";
import { exactly } from "../../draft/range.ts";
import { textOf } from "../../draft/spots.ts";
import { type Amount, unsure } from "./model.ts";
import { formulaIn, type PrintedBand, printedBands } from "./printed-bands.ts";
import { inSymbols, withLettersForNames, withOwnLetters } from "./wording.ts";
import * as WORDS from "./words.ts";

/** The least that a variable must be: a level's threshold, or a share of it. */
export interface Bound {
  variable: string;
  level: string;
  share: Exact;
  isStrict: boolean;
  /** Printed as a figure alone, with no level to be a share of. */
  isBare: boolean;
  /** Such a figure as printed, where it stands between two levels and so is a result and no rate. */
  result?: string;
}

/**
 * A row of the table that turns results into a payout. Only lower bounds are kept: a better result never pays less,
 * and converters often take "<Am" for a tag and drop it.
 */
export interface Band {
  /** Any one of these sets will do, and all of its bounds must hold. */
  bounds: Bound[][];
  /** A figure or a formula. */
  payout: string;
  at: Spot;
}

/** What a payout table needs to know of the tranche that it is read for. */
export interface Tranche {
  year?: number;
  /** By the metric's name. */
  letters?: ReadonlyMap<string, string>;
}

const VARIABLE = /^([A-Z])\d?(?:[/÷]\1m(?:[×*]100%)?)?$/;
const THRESHOLD = /^(?:([\d.]+%?)[×*]?)?(?:[A-Z]([mn\d]))?(?:[×*]([\d.]+%?))?$/;
const ENDS_IN_SYMBOL = /[A-Z][mn\d]?<?$/;
/** A或B≥100% */
const SHARED_BOUND = /(?<![≥≤<>])([A-Z])([或且和、])([A-Z])均?([≥>].+)$/;
const AROUND_RANGE = /^(?:（\d）|\d、)?[当若如]?|[时的]$/g;
const NAMED_VARIABLE = /\p{Script=Han}+(?:（([A-Z])）|([A-Z]))?/gu;
const FORMULA_TOKEN = /[\d.]+%?|[A-Z][mn\d]?|./g;

function ratio(printed: string): Exact {
  return /^\d+(?:\.\d+)?%?$/.test(printed)
    ? Exact.of(printed.replace("%", "")).over(printed.endsWith("%") ? 100 : 1)
    : Exact.ZERO;
}

export function isFixed(payout: string): boolean {
  return !/[A-Z]/.test(payout);
}

export function fixedPayout({ payout, at }: Band): Exact {
  return payoutAt(payout, () => undefined) ?? unsure(at);
}

/** Undefined where the formula is broken or uses a symbol that has no value. */
export function payoutAt(formula: string, symbolValue: (symbol: string) => Exact | undefined): Exact | undefined {
  const tokens = (formula.match(FORMULA_TOKEN) ?? []).map((token): Token => {
    const value = /^\d/.test(token) ? ratio(token) : /^[A-Z]/.test(token) ? symbolValue(token) : undefined;
    return value ? exactly(value) : operator(token);
  });
  return evaluate(tokens)?.low;
}

/** What a converter leaves of "An≤A<Am" is "An≤A" and a copy of the next cell. */
function withoutCopy(range: string, payoutCell: string): string {
  const start = range.lastIndexOf(payoutCell);
  const head = range.slice(0, start);
  const isCopy = start >= 0 && (ENDS_IN_SYMBOL.test(head) || payoutCell.includes("="));
  return isCopy ? head.replace(/<$/, "") : range;
}

function isCut({ range, payout }: PrintedBand): boolean {
  return withoutCopy(range, payout) !== range || /^[A-Z]n≤[A-Z]$/.test(range);
}

/** The alternatives of a range, and the comparisons that each requires. */
function piecesOf(range: string, payoutCell: string): string[][] {
  return inSymbols(withoutCopy(range, payoutCell))
    .replace(
      SHARED_BOUND,
      (_, one, word, other, bound) => `${one}${bound}${word === "或" ? "或" : "且"}${other}${bound}`,
    )
    .split(/或者?/)
    .map((choice) => choice.split(/，?且|，/).filter(Boolean));
}

/** The lesser and the greater side of each comparison in a chain such as 100%>A≥80%. */
function comparisonsIn(chain: string): { lesser: string; greater: string; isStrict: boolean }[] {
  const terms = chain.split(/([≥≤<>=])/);
  return terms.flatMap((sign, index) => {
    if (index % 2 === 0) return [];
    const [left = "", right = ""] = [terms[index - 1], terms[index + 1]];
    const rises = /[≤<]/.test(sign) || (sign === "=" && /[mn]$/.test(left));
    return [{ lesser: rises ? left : right, greater: rises ? right : left, isStrict: /[<>]/.test(sign) }];
  });
}

/** In a row that has its own payout, "50%>X≥30%" is the condition "≥30%". */
export function lowerBoundIn(words: string, payout: Amount): string | undefined {
  const [, least, subject] = /^([\d.,]+(?:%|[万亿]?元))≤([\d\p{Script=Han}]+)<[^<]*$/u.exec(words) ?? [];
  if (least) return `${subject}≥${least}`;
  const [[chain = "", more] = [], other] = piecesOf(words, textOf(payout.at));
  if (more || other) return undefined;
  const bound = comparisonsIn(chain).find(({ lesser, greater }) => VARIABLE.test(greater) && WORDS.AMOUNT.test(lesser));
  return bound && `${bound.isStrict ? ">" : "≥"}${bound.lesser}`;
}

/** With a letter for whatever is named in words. `subjects` collects those words. */
function chainOf(piece: string, subjects: Set<string>, at: Spot): string {
  return piece
    .replace(AROUND_RANGE, "")
    .replace(NAMED_VARIABLE, (words, bracketed, bare) => {
      if (WORDS.QUALIFIES_A_RANGE.test(words)) unsure(at);
      if (!bracketed && !bare) subjects.add(words);
      return bracketed ?? bare ?? "A";
    })
    .replace(/^(?=[≥≤<>])/, "A");
}

function boundsIn(chain: string, at: Spot): Bound[] {
  const [, letter] = /^([A-Z])n$/.exec(chain) ?? [];
  // All that a converter left of "An<A<Am".
  if (letter) return [{ variable: letter, level: "n", share: Exact.ONE, isStrict: true, isBare: false }];
  const comparisons = comparisonsIn(chain);
  if (comparisons.length === 0 && !VARIABLE.test(chain)) unsure(at);
  return comparisons.flatMap(({ lesser, greater, isStrict }) => {
    // In "A<A2" the numbered symbol is a level, and in "A≥B" neither is.
    const isUpper = !VARIABLE.test(greater) || (/^[A-Z]\d$/.test(greater) && /^[A-Z]$/.test(lesser));
    if (isUpper) return VARIABLE.test(lesser) ? [] : unsure(at);
    if (/^[A-Z]$/.test(lesser)) return [];
    const [, before, level, after] = THRESHOLD.exec(lesser) ?? unsure(at);
    const isBare = !level && !/[/÷]/.test(greater);
    if (isBare && /[A-Z][mn]/.test(chain))
      return [{ variable: greater.charAt(0), level: "m", share: Exact.ONE, isStrict, isBare: false, result: lesser }];
    return [
      { variable: greater.charAt(0), level: level ?? "m", share: ratio(before ?? after ?? "1"), isStrict, isBare },
    ];
  });
}

function paysNothing({ payout }: PrintedBand): boolean {
  return /^0(?:\.0+)?%?$/.test(formulaIn(payout) ?? "");
}

/** A figure on its own is a completion rate only in a table that runs up to about 100%. Otherwise it is a result. */
function areCompletionRates(bounds: readonly Bound[]): boolean {
  const shares = bounds.filter(({ isBare }) => isBare).map(({ share }) => share);
  const isNearWhole = (share: Exact): boolean => share.gte(Exact.percent(80)) && share.lte(Exact.percent(150));
  return shares.length === 0 || (shares.some(isNearWhole) && shares.every((share) => share.gt(0) && share.lte(2)));
}

function bandsFrom(printed: readonly PrintedBand[]): Band[] {
  const [paying, failing] = [printed.filter((band) => !paysNothing(band)), printed.filter(paysNothing)];
  const subjects = new Set<string>();
  const boundsOf = ({ range, payout, at }: PrintedBand): Bound[][] =>
    piecesOf(range, payout)
      .map((pieces) => pieces.flatMap((piece) => boundsIn(chainOf(piece, subjects, at), at)))
      .filter(({ length }) => length > 0);
  const [top] = paying;
  if (!top || WORDS.OTHERWISE.test(top.range)) return [];
  const best = boundsOf(top);
  const variables = [...new Set(best.flat().map(({ variable }) => variable))];
  const completed = (band: PrintedBand): Bound[][] => {
    if (WORDS.OTHERWISE.test(band.range)) return shortOf(failing, variables, best.length > 1, band.at);
    const bounds = boundsOf(band);
    const [first = unsure(band.at), second] = bounds.flat();
    if (second || variables.length < 2 || !isCut(band)) return bounds;
    // The converter has also dropped the other metric. Where either may earn the most, either may earn less.
    return best.length > 1 ? variables.map((variable) => [{ ...first, variable }]) : unsure(band.at);
  };
  const bands = paying.map((band) => ({
    bounds: completed(band),
    payout: formulaIn(band.payout) ?? unsure(band.at),
    at: band.at,
  }));
  // One miss would both pay and forfeit.
  const contradicts =
    bands.some(({ bounds }) => bounds.length > 1) && failing.some(({ range }) => inSymbols(range).includes("或"));
  const isSound = subjects.size < 2 && !contradicts && areCompletionRates(bands.flatMap(({ bounds }) => bounds.flat()));
  return isSound ? bands : unsure(top.at);
}

/** "Otherwise" begins where the row that pays nothing ends. */
function shortOf(
  [failing, another]: readonly PrintedBand[],
  variables: readonly string[],
  isChoice: boolean,
  at: Spot,
): Bound[][] {
  if (!failing || another || /m|%[×*]|[×*]\d/.test(failing.range)) return unsure(at);
  const triggers = variables.map((variable) => ({
    variable,
    level: "n",
    share: Exact.ONE,
    isStrict: false,
    isBare: false,
  }));
  if (/且/.test(failing.range) || (isCut(failing) && isChoice)) return triggers.map((bound) => [bound]);
  return /或/.test(failing.range) || variables.length === 1 ? [triggers] : unsure(at);
}

/** The bands that pay something. */
export function readBands(passages: readonly Passage[], { year, letters = new Map() }: Tranche = {}): Band[] {
  const withLetters = ({ range, payout, at }: PrintedBand): PrintedBand => {
    const lettered = (words: string): string => withLettersForNames(withOwnLetters(words, range + payout), letters);
    return { range: lettered(range), payout: lettered(payout), at };
  };
  return bandsFrom(printedBands(passages, year).map(withLetters));
}
