import type { Problem } from "../../messages/problem.ts";
import { type ConditionAt, hasCompletion, isScored } from "../conditions.ts";
import { at, lacks } from "../problems.ts";

export function tierProblems({ condition, path }: ConditionAt): Problem[] {
  const { tiers = [] } = condition;
  return tiers.flatMap(({ atLeast, completion, payout, factor }, index) => {
    const here = [...path, "tiers", index];
    if (!atLeast && !completion) return [lacks(here, "atLeast", "不低于")];
    if ((atLeast && completion) || !completion !== !tiers[0]?.completion)
      return [
        at(here, "各档须一律用 atLeast，或一律用 completion。", "Give every tier atLeast, or every tier completion."),
      ];
    if (factor && payout !== "completion")
      return [at([...here, "factor"], "factor 仅用于 payout: completion。", "factor is only for payout: completion.")];
    if ((completion || payout === "completion") && !hasCompletion(condition))
      return index === tiers.findIndex((tier) => tier.completion || tier.payout === "completion")
        ? [lacks(path, "target", "计算完成率所用的目标值")]
        : [];
    if (atLeast && isScored(condition) && !atLeast.percent && atLeast.value.gt(1))
      return [
        at(
          [...here, "atLeast"],
          `这里按完成率分档，${atLeast.typed} 须写成百分比。`,
          `These tiers are of a completion rate, so write ${atLeast.typed} as a percentage.`,
        ),
      ];
    return [];
  });
}

/** A completion rate divides by the target, so the target must stand for something above zero. */
export function completionProblems({ condition, path }: ConditionAt): Problem[] {
  const { target, trigger, triggerPayout, ratioOf, growthOver, negativeBase, sumOf } = condition;
  const wrong = (field: string, zh: string, en: string): Problem[] => [at([...path, field], zh, en)];
  if (ratioOf && (!target || growthOver === undefined || negativeBase || sumOf === "growth"))
    return wrong(
      "ratioOf",
      "ratioOf 须与 growthOver 和 target 同用，且不能与 negativeBase 或 sumOf: growth 同用。",
      "ratioOf needs growthOver and target, and cannot go with negativeBase or sumOf: growth.",
    );
  if (!target || triggerPayout) return [];
  const nothing = ratioOf === "amount" ? -1 : 0;
  if (trigger?.value.lt(nothing))
    return wrong(
      "trigger",
      "触发值为负数时不能按实际值除以目标值计算。请给出 triggerPayout。",
      "With a negative trigger, value ÷ target is no payout. Give triggerPayout.",
    );
  return !trigger && target.value.lte(nothing)
    ? wrong("target", "目标值为零或负数时无法计算完成率。", "A target of zero or less gives no completion rate.")
    : [];
}
