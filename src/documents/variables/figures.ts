import { baseYearsOf, figuresIn, isGrowth } from "../../plan/conditions.ts";
import { isScaledUnit, printedUnit } from "../../plan/metric-scale.ts";
import type { Condition } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, statedRatio, yuan } from "../../values/format.ts";
import type { Figure } from "../../values/parse.ts";
import type { Nullable, PlanContext } from "./common.ts";

/** What a condition measures. */
export interface Subject {
  year: number;
  metric: string;
  /** A year, or several without the last 年: 2022年至2024. */
  growthOver: Nullable<number | string>;
  hasMeanBase: boolean;
  cagrOver: Nullable<number>;
  sumFrom: Nullable<number>;
  averageFrom: Nullable<number>;
  sumsGrowth: boolean;
}

const SCALES: Record<string, number> = { 万: 10_000, 亿: 100_000_000 };
const FEWEST_DECIMALS = 4;

function yearsText(years: readonly number[]): Nullable<number | string> {
  const [first, last = 0] = [years[0], years.at(-1)];
  if (!first || years.length === 1) return first ?? null;
  return years.length > 2 && last - first === years.length - 1 ? `${first}年至${last}` : years.join("年、");
}

export function subjectOf({ plan }: PlanContext, condition: Condition, year: number): Subject {
  const { metric = "", growthOver, cagrOver, sumFrom = year, averageFrom = year, sumOf } = condition;
  const bases = baseYearsOf({ growthOver });
  return {
    year,
    metric: plan.performance?.metrics?.[metric]?.name ?? metric,
    growthOver: yearsText(bases),
    hasMeanBase: bases.length > 1,
    cagrOver: cagrOver ?? null,
    sumFrom: sumFrom < year ? sumFrom : null,
    averageFrom: averageFrom < year ? averageFrom : null,
    sumsGrowth: sumOf === "growth" && sumFrom < year,
  };
}

function unitOf({ plan }: PlanContext, condition: Condition): string {
  return isGrowth(condition) ? "%" : printedUnit(plan, condition.metric ?? "");
}

/** A target as it was typed, with its unit: 2.50亿元. */
export function figureText(context: PlanContext, condition: Condition, { value, percent, typed }: Figure): string {
  const unit = unitOf(context, condition);
  if (percent) return typed;
  return /[%％]/.test(unit)
    ? statedRatio(value)
    : typed.replace(/^-?\d{4,}/, (digits) => grouped(Exact.of(digits))) + unit;
}

/** Rounded towards missing the target, so that a near miss never reads as the target. */
function cut(value: Exact, isCeiling = false, decimals = FEWEST_DECIMALS): string {
  return yuan(value.round(decimals, value.lt(0) === isCeiling ? "down" : "up"));
}

export function completionText(completion: Exact): string {
  return `${cut(completion.times(100))}%`;
}

/** A result, in the unit of its target. */
export function measuredText(context: PlanContext, condition: Condition, value: Exact): string {
  const unit = unitOf(context, condition);
  const isCeiling = condition.atMost !== undefined;
  const [target] = figuresIn({ condition, path: [] }).findLast(([figure]) => !figure.value.isZero()) ?? [];
  const decimals = Math.max(FEWEST_DECIMALS, /\.(\d+)/.exec(target?.typed ?? "")?.[1]?.length ?? 0);
  if (target?.percent || /[%％]/.test(unit)) return `${cut(value.times(100), isCeiling, decimals)}%`;
  const isLarge = value.abs().gte(100_000) && !isScaledUnit(unit);
  const scale = target ? (/[万亿]+$/.exec(target.typed)?.[0] ?? "") : isLarge ? "万" : "";
  const scaled = [...scale].reduce((rest, sign) => rest.over(SCALES[sign] ?? 1), value);
  return cut(scaled, isCeiling, decimals) + scale + unit;
}
