import { Exact } from "../../../values/exact.ts";
import type { Spot } from "../../draft/model.ts";
import type { RatingBand } from "../../statements/rating-sentences.ts";
import { type Fields, Sourced, spelling, subtree } from "../sourced.ts";
import { payoutAt } from "../targets/payout-table.ts";
import { ratioAt } from "../targets/steps.ts";
import { PAYOUT_SYMBOL, payoutOf } from "./payout.ts";

const SCORE = "(\\d{1,3}(?:\\.\\d+)?)[分%]?";
/** The ways of saying where a band of scores starts, the start included. */
const LOWEST_SCORE = [
  `[≥≧=]${SCORE}`,
  `(?:不低于|大于或?等于|达到)${SCORE}`,
  `^${SCORE}(?:[≤≦]|（含[^）]*）(?!以下)|[及或]?以上(?!（不含))`,
  `^\\[${SCORE}[，,]`,
  `[-~～—至]${SCORE}（含）$`,
  "^(100)[分%]?$",
].map((source) => new RegExp(source));
const SCORE_SPAN = new RegExp(`^${SCORE}[-~～—至]${SCORE}(?:之间)?$`);
const BOTTOM_BAND = new RegExp(
  `^0[分%]?[<≤-]|^[^\\d]*(?:<|[低小]于|不[满足])${SCORE}$|^${SCORE}(?:（不含）)?以下|^\\d9分?(?:（含）|[及或])以下|^${SCORE}>\\D+$`,
);
const EXCLUDES_LOWEST = new RegExp(`^${SCORE}<`);
const UP_TO = new RegExp(`^\\D*[≤≦]${SCORE}$`);

function lowestScoreIn(name: string): string | undefined {
  const span = SCORE_SPAN.exec(name)?.slice(1);
  if (span) return String(Math.min(...span.map(Number)));
  const lowest = LOWEST_SCORE.map((way) => way.exec(name)?.[1]).find(Boolean);
  return lowest ?? (BOTTOM_BAND.test(name) ? "0" : undefined);
}

/** A formula of the score, where it is a straight line across its band. A last % may only mean "as a percentage". */
function lineOf({ payout, at }: RatingBand, low: Exact, high: Exact): Fields | undefined {
  const formula = payout.replace(PAYOUT_SYMBOL, "");
  if (new Set(formula.match(/[A-Z]/g)).size !== 1) return undefined;
  const scores = [low, low.plus(high).over(2), high];
  for (const reading of [formula, formula.replace(/%$/, "")]) {
    const [from, middle, to] = scores.map((score) => payoutAt(reading, () => score));
    if (from?.gte(0) && to?.lte(1) && from.lt(to) && middle?.eq(from.plus(to).over(2)))
      return { from: ratioAt(from, at), to: ratioAt(to, at) };
  }
  return undefined;
}

export function byScore(printed: readonly RatingBand[], rounding: Spot | undefined): Fields[] | undefined {
  const named = (band: RatingBand, read: (name: string) => string | undefined): string | undefined =>
    band.names.map(read).find(Boolean);
  const excluded = (band: RatingBand): string | undefined => named(band, (name) => EXCLUDES_LOWEST.exec(name)?.[1]);
  const lowestOf = (band: RatingBand): string | undefined =>
    named(band, lowestScoreIn) ?? excluded(band) ?? named(band, (name) => (UP_TO.test(name) ? "0" : undefined));
  const starts = printed.flatMap((band) => lowestOf(band) ?? []).map((score) => Exact.of(score));
  if (starts.length < printed.length) return undefined;
  const read = printed.map((band, index) => {
    const low = starts[index] as Exact;
    const high = starts.filter((start) => start.gt(low)).sort((a, b) => a.compare(b))[0];
    return { band, low, high, payout: payoutOf(band, true) ?? (high && lineOf(band, low, high)) };
  });
  // A band holds its lowest score, which is harmless only if the band below pays the same for it.
  const isSound = ({ band, low, payout }: (typeof read)[number]): boolean => {
    if (named(band, lowestScoreIn) || !excluded(band)) return true;
    const below = read.find(({ high }) => high?.eq(low));
    return spelling(subtree(payout, ["from"])) === spelling(below?.payout) && below?.payout instanceof Sourced;
  };
  const closesAbove = ({ band, high }: (typeof read)[number]): boolean =>
    !band.names.some((name) => UP_TO.test(name)) || read.some((one) => high?.eq(one.low) && excluded(one.band));
  // One band may be worded twice.
  const distinct = [...new Map(read.map((one) => [`${one.low},${spelling(one.payout)}`, one])).values()];
  if (!read.every(isSound) || !read.every(closesAbove)) return undefined;
  if (new Set(distinct.map(({ low }) => String(low))).size < distinct.length) return undefined;
  return distinct.map(({ band, low, payout }) => ({
    minScore: new Sourced(String(low), band.at),
    payout,
    scoreDecimals: rounding && spelling(payout) === '"score"' ? new Sourced(0, rounding) : undefined,
  }));
}
