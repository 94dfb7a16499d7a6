import { Exact } from "../../../values/exact.ts";
import { evaluate, operator, type Token } from "../../draft/expression.ts";
import type { Passage, Spot } from "../../draft/model.ts";
import { exactly } from "../../draft/range.ts";
import { cellsOf, matchesIn, textOf } from "../../draft/spots.ts";
import { cellsAcross } from "../../draft/tables.ts";
import { type Amount, unsure } from "./model.ts";
import * as WORDS from "./words.ts";

/** The least that a variable must be: a level's threshold, or a share of it. */
export interface Bound {
  variable: string;
  level: string;
  share: Exact;
  isStrict: boolean;
  /** Printed as a figure alone, with no level to be a share of. */
  isBare: boolean;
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

interface PrintedBand {
  range: string;
  payout: string;
  at: Spot;
}

const INEQUALITY = /[≥≤<>]/;
const EQUALS_LEVEL = /^(?:[A-Z][mn]=[A-Z]|[A-Z]=[A-Z][mn])$/;
const VARIABLE = /^([A-Z])\d?(?:[/÷]\1m(?:[×*]100%)?)?$/;
const THRESHOLD = /^(?:([\d.]+%?)[×*]?)?(?:[A-Z]([mn\d]))?(?:[×*]([\d.]+%?))?$/;
const ENDS_IN_SYMBOL = /[A-Z][mn\d]?<?$/;
/** A或B≥100% */
const SHARED_BOUND = /(?<![≥≤<>])([A-Z])([或且和、])([A-Z])均?([≥>].+)$/;
const AROUND_RANGE = /^(?:（\d）|\d、)?[当若如]?|[时的]$/g;
const NAMED_VARIABLE = /\p{Script=Han}+(?:（([A-Z])）|([A-Z]))?/gu;
const PAYOUT_NAME = /^\p{Script=Han}{0,10}(?:比例|系数)(?:（?[A-Z]）?)?[为=]?/u;
const FORMULA = /^(?:[A-Z]\d?=)?[-+×*/÷（）[\]\d.%A-Zmn=，；]+$/;
const FORMULA_TOKEN = /[\d.]+%?|[A-Z][mn\d]?|./g;
const HIGHEST_OF = /^(?:[A-Z]=)?(?:max（([^，]+)，[^，]+）|取?([^与和或]+)[与和或].+(?:孰高|较高|较大|孰大).{0,2})$/i;
const CAPPED = /（R以100%为限）$/;
const LONGEST_FORMULA = 120;

function ratio(printed: string): Exact {
  return /^\d+(?:\.\d+)?%?$/.test(printed)
    ? Exact.of(printed.replace("%", "")).over(printed.endsWith("%") ? 100 : 1)
    : Exact.ZERO;
}

function inSymbols(words: string): string {
  return WORDS.IN_SYMBOLS.reduce((rest, [phrase, symbol]) => rest.replace(phrase, symbol), words);
}

/** The first formula, where a cell gives one for each metric. */
function formulaIn(words: string): string | undefined {
  const [, inMax, inWords] = HIGHEST_OF.exec(words) ?? [];
  const formula = (inMax ?? inWords ?? inSymbols(words))
    .replace(PAYOUT_NAME, "")
    .replace(CAPPED, "")
    .replace(/[；。]$/, "");
  if (!FORMULA.test(formula) || formula.length > LONGEST_FORMULA) return undefined;
  return formula.split(/[，；]?[A-Z]\d?=/).find(Boolean);
}

export function isFixed(payout: string): boolean {
  return !/[A-Z]/.test(payout);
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
function withoutCopy(piece: string, payoutCell: string): string {
  const [head = "", rest] = piece.split(payoutCell);
  const isCopy = rest !== undefined && (ENDS_IN_SYMBOL.test(head) || payoutCell.includes("="));
  return isCopy ? head.replace(/<$/, "") : piece;
}

/** The alternatives of a range, and the comparisons that each requires. */
function piecesOf(range: string, payoutCell: string): string[][] {
  return inSymbols(range)
    .replace(
      SHARED_BOUND,
      (_, one, word, other, bound) => `${one}${bound}${word === "或" ? "或" : "且"}${other}${bound}`,
    )
    .split(/或者?/)
    .map((choice) => choice.split(/，?且|，/).map((piece) => withoutCopy(piece, payoutCell)));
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
  const [[chain = "", more] = [], other] = piecesOf(words, textOf(payout.at));
  if (more || other) return undefined;
  const bound = comparisonsIn(chain).find(({ lesser, greater }) => VARIABLE.test(greater) && WORDS.AMOUNT.test(lesser));
  return bound && `${bound.isStrict ? ">" : "≥"}${bound.lesser}`;
}

/** With a letter for whatever is named in words. `subjects` collects those words. */
function chainOf(piece: string, subjects: Set<string>): string {
  return piece
    .replace(AROUND_RANGE, "")
    .replace(NAMED_VARIABLE, (words, bracketed, bare) => {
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
      .map((pieces) => pieces.flatMap((piece) => boundsIn(chainOf(piece, subjects), at)))
      .filter(({ length }) => length > 0);
  const [top] = paying;
  if (!top || WORDS.OTHERWISE.test(top.range)) return [];
  const best = boundsOf(top);
  const variables = [...new Set(best.flat().map(({ variable }) => variable))];
  const completed = (band: PrintedBand): Bound[][] => {
    if (WORDS.OTHERWISE.test(band.range)) return shortOf(failing, variables, band.at);
    const bounds = boundsOf(band);
    const [first = unsure(band.at), second] = bounds.flat();
    if (second || variables.length < 2 || withoutCopy(band.range, band.payout) === band.range) return bounds;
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
function shortOf([failing, another]: readonly PrintedBand[], variables: readonly string[], at: Spot): Bound[][] {
  if (!failing || another || /m|%[×*]|[×*]\d/.test(failing.range)) return unsure(at);
  const triggers = variables.map((variable) => ({
    variable,
    level: "n",
    share: Exact.ONE,
    isStrict: false,
    isBare: false,
  }));
  if (/且/.test(failing.range)) return triggers.map((bound) => [bound]);
  return /或/.test(failing.range) || variables.length === 1 ? [triggers] : unsure(at);
}

function isRange(words: string, payout: string): boolean {
  const isCut = words !== payout && /^[A-Z]/.test(words) && words.includes(payout);
  return (
    words.length < 200 &&
    (INEQUALITY.test(inSymbols(words)) || WORDS.OTHERWISE.test(words) || EQUALS_LEVEL.test(words) || isCut)
  );
}

function pairsIn(cells: readonly Spot[]): PrintedBand[] {
  return cells.flatMap((cell, index) => {
    const next = cells[index + 1];
    const [range, payout] = [textOf(cell), next ? textOf(next) : ""];
    return formulaIn(payout) && isRange(range, payout) ? [{ range, payout, at: cell }] : [];
  });
}

function tabledBands(rows: readonly Passage[]): PrintedBand[] {
  return rows.flatMap((row, index) => {
    const down = pairsIn(cellsAcross(row));
    if (down.length > 0) return down;
    const below = rows[index + 1];
    const across = below
      ? cellsOf(row).flatMap((cell, column) => pairsIn([cell, ...cellsOf(below).slice(column, column + 1)]))
      : [];
    const isBareRange = cellsOf(row).some(
      (cell) => /[≥≤]/.test(textOf(cell)) && !/\p{Script=Han}{4}/u.test(textOf(cell)),
    );
    return across.length > 1 ? across : isBareRange ? unsure(cellsOf(row)[0] as Spot) : [];
  });
}

function payoutInWords(outcome: string): string | undefined {
  if (WORDS.VESTS_BY_COMPLETION.test(outcome)) return "R";
  const stated = WORDS.STATED_PAYOUT.exec(outcome)?.[1] ?? formulaIn(outcome.trim());
  return stated ?? (WORDS.NOTHING_VESTS.test(outcome) ? "0" : WORDS.ALL_VESTS.test(outcome) ? "100%" : undefined);
}

function bandsInProse(passages: readonly Passage[]): PrintedBand[] {
  return matchesIn(passages, WORDS.RULE).flatMap((at) => {
    const [range = "", outcome = ""] = at.groups;
    if (!INEQUALITY.test(inSymbols(range)) && !WORDS.OTHERWISE.test(range)) return [];
    return [{ range, payout: payoutInWords(outcome) ?? unsure(at), at }];
  });
}

/** The bands that pay something, from a table or else from sentences. */
export function readBands(passages: readonly Passage[]): Band[] {
  const jointRule = passages.find(({ text }) => WORDS.NEEDS_BOTH.test(text));
  if (jointRule) return bandsFrom(bandsInProse([jointRule]));
  const tabled = tabledBands(passages.filter(({ isRow }) => isRow));
  return bandsFrom(tabled.length > 0 ? tabled : bandsInProse(passages.filter(({ isRow }) => !isRow)));
}
