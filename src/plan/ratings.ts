import type { Path } from "../messages/problem.ts";
import { Exact } from "../values/exact.ts";
import type { Blend, Grant, Plan, Rating } from "./model.ts";

/** How the holders of one grant are appraised. */
export interface Appraisal {
  ratings: readonly Rating[] | undefined;
  blend: Blend | undefined;
  /** Where the ratings are, or would be. */
  path: Path;
}

export const FULL_MARKS = 100;

/** A grant's own terms, or else the plan's. */
export function appraisalOf({ performance }: Plan, grant: Grant): Appraisal {
  return {
    ratings: grant.ratings ?? performance?.ratings,
    blend: grant.blend ?? performance?.blend,
    path: [...(grant.ratings ? grant.path : ["performance"]), "ratings"],
  };
}

/** The lowest score of the band above, if there is one. */
export function scoreAbove(scale: readonly Rating[], band: Rating): Exact | undefined {
  const [first, ...rest] = scale.flatMap(({ minScore }) => (minScore?.gt(band.minScore ?? 0) ? [minScore] : []));
  return first && Exact.min(first, ...rest);
}

export function bandForScore(scale: readonly Rating[], score: Exact): Rating | undefined {
  return scale
    .filter(({ minScore }) => minScore?.lte(score))
    .sort((a, b) => b.minScore?.compare(a.minScore ?? 0) ?? 0)[0];
}

export function followsScore({ payout }: Rating): boolean {
  return payout === "score" || "from" in payout;
}

/** The least and the most that a band pays at a score. They differ only where the committee picks within a range. */
export function payoutsAt(scale: readonly Rating[], band: Rating, score: Exact): [Exact, Exact] {
  const { payout, scoreDecimals, minScore = Exact.ZERO } = band;
  if (payout instanceof Exact) return [payout, payout];
  if (Array.isArray(payout)) return [payout[0] ?? Exact.ZERO, payout.at(-1) ?? Exact.ZERO];
  const rounded = scoreDecimals === undefined ? score : score.round(scoreDecimals);
  const top = scoreAbove(scale, band) ?? Exact.of(FULL_MARKS);
  const paid =
    payout === "score"
      ? asShare(rounded.over(FULL_MARKS))
      : payout.from.plus(
          payout.to.minus(payout.from).times(asShare(rounded.minus(minScore).over(top.minus(minScore)))),
        );
  return [paid, paid];
}

/** The least and the most that a band can pay, whatever the score. */
export function payoutRange(scale: readonly Rating[], band: Rating): [Exact, Exact] {
  const [least] = payoutsAt(scale, band, band.minScore ?? Exact.ZERO);
  const [, most] = payoutsAt(scale, band, scoreAbove(scale, band) ?? Exact.of(FULL_MARKS));
  return [least, most];
}

/** Held between nothing and all. */
export function asShare(ratio: Exact): Exact {
  return Exact.max(Exact.ZERO, Exact.min(Exact.ONE, ratio));
}
