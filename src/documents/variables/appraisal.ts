import { grantsOf } from "../../plan/grants.ts";
import type { Blend, Grant, Rating } from "../../plan/model.ts";
import { appraisalOf, FULL_MARKS, scoreAbove } from "../../plan/ratings.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import { instrumentVariables, type PlanContext, partName } from "./common.ts";

function bandPayoutText(scale: readonly Rating[], band: Rating): string {
  const { payout, minScore = Exact.ZERO } = band;
  if (payout instanceof Exact) return statedRatio(payout);
  if (Array.isArray(payout)) return payout.map(statedRatio).join("～");
  if (payout === "score") return "得分÷100";
  const width = (scoreAbove(scale, band) ?? Exact.of(FULL_MARKS)).minus(minScore);
  return `${statedRatio(payout.from)}＋（得分－${minScore}）÷${width}×${statedRatio(payout.to.minus(payout.from))}`;
}

/** A table of grades or scores, for people or for units. */
export function scaleVariables(level: "个人" | "单元", scale: readonly Rating[] = [], blend?: Blend) {
  const bands = scale.toSorted((a, b) => b.minScore?.compare(a.minScore ?? 0) ?? 0);
  const lowest = bands.at(-1)?.minScore;
  const decimals = bands.find(({ scoreDecimals }) => scoreDecimals !== undefined)?.scoreDecimals;
  const weight = (share: Exact | undefined) => (share ? statedRatio(share) : null);
  const [top] = bands;
  return {
    level,
    ratings: bands.map((band) => ({
      name: band.grade && band.label ? `${band.grade}（${band.label}）` : (band.grade ?? band.label ?? null),
      from: band.minScore?.toString() ?? null,
      below: scoreAbove(scale, band)?.toString() ?? null,
      payout: bandPayoutText(scale, band),
    })),
    byScore: lowest !== undefined,
    lowestScore: lowest?.gt(0) ? lowest.toString() : null,
    hasRange: bands.some(({ payout }) => Array.isArray(payout)),
    /** A formula of the score would otherwise run on past full marks. */
    isCapped: top !== undefined && !(top.payout instanceof Exact) && !Array.isArray(top.payout),
    rounding: decimals === undefined ? null : decimals === 0 ? "取整" : `保留${decimals}位小数`,
    blend: blend
      ? { company: weight(blend.company), unit: weight(blend.unit), individual: statedRatio(blend.individual) }
      : null,
  };
}

export function grantAppraisalVariables({ plan }: PlanContext, grant: Grant) {
  const { ratings, blend } = appraisalOf(plan, grant);
  return scaleVariables("个人", ratings, blend);
}

/** Each way in which people are appraised. Where there are several, each names the grants that follow it. */
export function appraisalsVariables(context: PlanContext) {
  const { plan } = context;
  const each = grantsOf(plan).map((grant) => ({ grant, scale: grantAppraisalVariables(context, grant) }));
  const groups = [...new Set(each.map(({ scale }) => JSON.stringify(scale)))].map((key) =>
    each.filter(({ scale }) => JSON.stringify(scale) === key),
  );
  const nameOf = ({ grant }: { grant: Grant }): string =>
    (plan.awards.length > 1 ? instrumentVariables(context, grant.award).terms.name : "") + partName(context, grant);
  return groups.flatMap((group) =>
    group[0] ? [{ ...group[0].scale, grants: groups.length > 1 ? group.map(nameOf) : [] }] : [],
  );
}
