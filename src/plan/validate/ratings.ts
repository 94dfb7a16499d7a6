import type { Path, Problem } from "../../messages/problem.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import { hasCompletion, targetOf } from "../conditions.ts";
import { grantsOf, schedulesOf } from "../grants.ts";
import type { Grant, Plan, Rating } from "../model.ts";
import { at, lacks } from "../problems.ts";
import { appraisalOf, FULL_MARKS, followsScore, scoreAbove } from "../ratings.ts";

export function ratingProblems(plan: Plan): Problem[] {
  const blends = grantsOf(plan).flatMap((grant) => blendProblems(plan, grant));
  return [
    ...scaleProblems(plan.performance?.ratings, ["performance", "ratings"]),
    ...scaleProblems(plan.performance?.unitRatings, ["performance", "unitRatings"]),
    ...grantsOf(plan).flatMap(({ ratings, path }) => scaleProblems(ratings, [...path, "ratings"])),
    // Grants that share the plan's weights share its faults.
    ...new Map(blends.map((problem) => [JSON.stringify(problem), problem])).values(),
  ];
}

function scaleProblems(scale: readonly Rating[] = [], scalePath: Path): Problem[] {
  const keys = scale.map(({ grade, minScore }) => minScore?.toString() ?? grade);
  return scale.flatMap((band, index) => {
    const path = [...scalePath, index];
    const key = keys[index];
    if (key === undefined)
      return [at(path, "每档须有 grade（等级）或 minScore（最低分数）。", "Each rating needs a grade or a minScore.")];
    if ((band.minScore === undefined) !== (scale[0]?.minScore === undefined))
      return [at(path, "各档须一律按等级，或一律按分数。", "Either every rating has a minScore, or none has.")];
    if (keys.indexOf(key) < index) return [at(path, `“${key}”这一档重复出现。`, `The rating "${key}" appears twice.`)];
    return payoutProblem(scale, band, path) ?? [];
  });
}

function payoutProblem(scale: readonly Rating[], band: Rating, path: Path): Problem | undefined {
  const { payout, minScore, scoreDecimals } = band;
  const wrong = (zh: string, en: string): Problem => at([...path, "payout"], zh, en);
  if (scoreDecimals !== undefined && !followsScore(band))
    return at(
      [...path, "scoreDecimals"],
      "scoreDecimals 仅用于比例随得分变化的档。",
      "scoreDecimals is only for a rating whose payout follows the score.",
    );
  if (payout instanceof Exact) return undefined;
  if (Array.isArray(payout))
    return payout[1] && payout[0]?.lt(payout[1])
      ? undefined
      : wrong("区间须写成 [下限, 上限]，下限低于上限。", "Write a range as [least, most], the least first.");
  if (minScore?.gt(0) && minScore.lte(1))
    return at(
      [...path, "minScore"],
      `比例随得分变化的，得分按百分制计。是否应为 ${minScore.times(FULL_MARKS)}？`,
      `A payout that follows the score takes scores out of 100. Did you mean ${minScore.times(FULL_MARKS)}?`,
    );
  if (payout === "score") return undefined;
  if (!minScore) return lacks(path, "minScore", "最低分数");
  if (payout.from.gte(payout.to)) return wrong("from 须低于 to。", "from must be below to.");
  return minScore.gte(FULL_MARKS) && !scoreAbove(scale, band)
    ? wrong(
        "最高一档自 100 分或以上起算的，比例须为固定值。",
        "A top band that starts at 100 or more needs a fixed payout.",
      )
    : undefined;
}

function blendProblems(plan: Plan, grant: Grant): Problem[] {
  const { blend, ratings } = appraisalOf(plan, grant);
  if (!blend) return [];
  const path = [...(grant.blend ? grant.path : ["performance"]), "blend"];
  const total = Exact.sum([blend.company ?? 0, blend.unit ?? 0, blend.individual]);
  if (!total.eq(1))
    return [
      at(path, `权重合计 ${statedRatio(total)}，应为 100%。`, `The weights add up to ${statedRatio(total)}, not 100%.`),
    ];
  if (!ratings?.[0]?.minScore || ratings.some(({ payout }) => Array.isArray(payout)))
    return [
      at(
        path,
        "综合得分须有按分数分档（minScore）的个人考核等级，且比例不能是区间。",
        "A blended score needs ratings by minScore, none of them a range.",
      ),
    ];
  if (blend.unit && plan.performance?.unitRatings)
    return [
      at(
        [...path, "unit"],
        "单元层面或计入综合得分，或按 unitRatings 另定比例，不能并用。",
        "A unit counts either in the blended score or by unitRatings, not both.",
      ),
    ];
  return (blend.company ? schedulesOf(grant).flat() : [])
    .flatMap((tranche) => targetOf(plan, tranche) ?? [])
    .filter(({ condition }) => !hasCompletion(condition))
    .map((target) =>
      at(
        target.path,
        "综合得分含公司层面完成率，这个目标须有目标值 target（多项指标的，在外层写 tiers）。",
        "The blended score counts the company's completion, so this needs a target, or tiers over several.",
      ),
    );
}
