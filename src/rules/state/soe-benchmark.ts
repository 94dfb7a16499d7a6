import { inForce, type Provision } from "../../law/provision.ts";
import { forOwner, GRANT_PERCENTILE, VESTING_PERCENTILE } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import {
  type ConditionAt,
  grantTargetOf,
  isBenchmark,
  leavesOf,
  percentileOf,
  targetsInUse,
} from "../../plan/conditions.ts";
import { defineRule, isStatePlan, under, unlessAny, type Verdict } from "../rule.ts";

export const soeBenchmark = defineRule({
  id: "soe-benchmark",
  title: text("国有控股：对标水平", "State-controlled: benchmarks"),
  description: text(
    "各期业绩目标不低于同行业平均水平或对标企业 75 分位值；设有授予业绩条件的，不低于平均水平或 50 分位值。",
    "Each tranche's target is no lower than the industry mean or the peers' 75th percentile. A grant target, if any, is no lower than the mean or the 50th.",
  ),
  law: [VESTING_PERCENTILE, GRANT_PERCENTILE],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const vesting = inForce(forOwner(VESTING_PERCENTILE, plan.company), announced);
    const targets = targetsInUse(plan);
    const grantTarget = grantTargetOf(plan);
    if (targets.length === 0)
      return [
        under(vesting).missing(["performance", "targets"], text("无法核对对标水平", "the benchmarks cannot be judged")),
      ];
    const complaints = [
      ...targets.flatMap((target) => judge(target, vesting)),
      ...(grantTarget ? judge(grantTarget, inForce(forOwner(GRANT_PERCENTILE, plan.company), announced)) : []),
    ];
    return unlessAny(
      complaints,
      under(vesting).pass(
        ["performance", "targets"],
        text(
          `各期目标均与行业平均值或 ${vesting.value} 分位值对标。`,
          `Every target is held to the industry mean or the ${vesting.value}th percentile.`,
        ),
      ),
    );
  },
});

function judge(target: ConditionAt, least: Provision<number>): Verdict[] {
  const limit = least.value;
  const benchmarks = leavesOf(target).filter(({ condition }) => isBenchmark(condition));
  if (benchmarks.length === 0)
    return [
      under(least).warn(
        target.path,
        text("业绩目标没有与同行业或对标企业比较。", "The target has no comparison with the industry or with peers."),
      ),
    ];
  const low = benchmarks.find(({ condition }) => percentileOf(condition)?.lt(limit));
  if (!low) return [];
  const actual = String(percentileOf(low.condition));
  return [
    under(least).warn(
      [...low.path, low.condition.peerPercentile ? "peerPercentile" : "industryPercentile"],
      text(
        `对标 ${actual} 分位值，低于通常要求的 ${limit} 分位值。`,
        `The benchmark is percentile ${actual}, below the usual ${limit}.`,
      ),
      { actual, limit, suggestion: limit },
    ),
  ];
}
