import { COMBINATIONS, isScored, paysInPart, tiersOf } from "../../plan/conditions.ts";
import type { Condition, Tier } from "../../plan/model.ts";
import { chineseNumeral } from "../../values/chinese.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import { theOnly } from "../../values/group.ts";
import type { Figure } from "../../values/parse.ts";
import type { Nullable, PlanContext } from "./common.ts";
import { figureText, type Subject, subjectOf } from "./figures.ts";

/** A schedule's targets as real plans print them: a table of values, and a table of what they pay. */
export interface TargetValues extends PayoutRule {
  rows: { ordinal: Nullable; year: number; subject: Subject; weight: Nullable; values: string[] }[];
  /** How a tranche's several metrics are joined. */
  combination: Nullable<(typeof COMBINATIONS)[number]>;
  hasWeights: boolean;
  /** Some row has one threshold, and pays all or nothing. */
  hasPlainRows: boolean;
}

interface PayoutRule {
  columns: string[];
  bands: { range: string; payout: string }[];
  /** The bands or payouts speak of the completion rate, R. */
  usesCompletion: boolean;
  isRatioOfAmounts: boolean;
  /** The bands are of the several metrics' completion rates, once joined. */
  isScored: boolean;
}

const TARGET = "目标值（Am）";
const TRIGGER = "触发值（An）";

export function tierPayoutText({ payout, factor }: Tier, completion: string): string {
  if (payout !== "completion") return statedRatio(payout);
  return factor && !factor.eq(1) ? `${completion}×${statedRatio(factor)}` : completion;
}

/** From the thresholds, the highest first, and what each pays. */
function bandsOf(measured: string, thresholds: readonly string[], payouts: readonly string[]): PayoutRule["bands"] {
  return [
    ...thresholds.map((from, index) => ({
      range: index === 0 ? `${measured}≥${from}` : `${from}≤${measured}＜${thresholds[index - 1]}`,
      payout: payouts[index] ?? "",
    })),
    { range: `${measured}＜${thresholds.at(-1)}`, payout: "0" },
  ];
}

/** Undefined where the tables would not say all that the condition does. */
function ruleOf(condition: Condition, isRatioOfAmounts: boolean): PayoutRule | undefined {
  const { trigger, target, triggerPayout } = condition;
  const rule = { columns: [TARGET, TRIGGER], usesCompletion: false, isRatioOfAmounts, isScored: isScored(condition) };
  if (trigger) {
    const start = triggerPayout && statedRatio(triggerPayout);
    const line = start && `${start}＋（A－An）÷（Am－An）×${statedRatio(Exact.ONE.minus(triggerPayout))}`;
    const between = line ?? (isRatioOfAmounts ? "R" : "A÷Am");
    return { ...rule, usesCompletion: between === "R", bands: bandsOf("A", ["Am", "An"], ["100%", between]) };
  }
  const tiers = tiersOf(condition);
  const payouts = tiers.map(
    (tier, index) => tierPayoutText(tier, "R") + (index === 0 && tier.payout === "completion" ? "（R以100%为限）" : ""),
  );
  if (rule.isScored || tiers[0]?.completion) {
    const thresholds = tiers.map(({ atLeast, completion }) => statedRatio(completion ?? atLeast?.value ?? Exact.ZERO));
    return { ...rule, columns: [TARGET], usesCompletion: true, bands: bandsOf("R", thresholds, payouts) };
  }
  const [only] = tiers;
  if (target && tiers.length === 1 && only?.atLeast?.value.lt(target.value))
    return { ...rule, usesCompletion: true, bands: bandsOf("A", ["An"], payouts) };
  if (tiers.length === 0 || (target && !tiers[0]?.atLeast?.value.eq(target.value))) return undefined;
  const isPair = tiers.length === 2 && payouts[0] === "100%";
  const symbols = isPair ? ["Am", "An"] : tiers.map((_, index) => (index === 0 && target ? "Am" : `A${index + 1}`));
  return {
    ...rule,
    columns: isPair
      ? rule.columns
      : symbols.map(
          (symbol, index) => `${symbol === "Am" ? "目标值" : `第${chineseNumeral(index + 1)}档`}（${symbol}）`,
        ),
    usesCompletion: tiers.some(({ payout }) => payout === "completion"),
    bands: bandsOf("A", symbols, payouts),
  };
}

function valuesOf(condition: Condition): Figure[] {
  const { atLeast, trigger, target } = condition;
  const thresholds = tiersOf(condition).flatMap((tier) => tier.atLeast ?? []);
  if (target && thresholds.length === 1) return [target, ...thresholds];
  return thresholds.length > 0 ? thresholds : [atLeast, target, trigger].flatMap((figure) => figure ?? []);
}

/** Null unless every tranche pays by the same rule. The targets are then written out in sentences. */
export function targetValues(
  context: PlanContext,
  tranches: readonly { condition: Condition | undefined; year: number | undefined }[],
): Nullable<TargetValues> {
  const targets = tranches.flatMap(({ condition, year }) => {
    if (!condition || !year) return [];
    const join = COMBINATIONS.find((key) => condition[key]);
    return [{ condition, year, join, tests: (join && condition[join]) || [condition] }];
  });
  const rules = targets.flatMap(({ condition, tests }) =>
    tests
      .filter(({ atLeast }) => !atLeast || targets.some((target) => isScored(target.condition)))
      .map((test) =>
        COMBINATIONS.some((key) => test[key])
          ? undefined
          : ruleOf(isScored(condition) ? condition : test, test.ratioOf === "amount"),
      ),
  );
  const rule = theOnly(rules);
  const joins = targets.flatMap(({ join }) => join ?? []);
  const isGraded = targets.some(({ condition }) => paysInPart({ condition, path: [] }));
  if (!rule || !isGraded || targets.length < tranches.length || new Set(joins).size > 1) return null;
  const hasWeights = joins[0] === "weighted";
  const rows = targets.flatMap(({ condition, year, tests }, tranche) =>
    tests.map((test, index) => {
      const values = valuesOf(test).map((figure) => figureText(context, test, figure));
      return {
        ordinal: index === 0 ? chineseNumeral(tranche + 1) : null,
        year,
        subject: subjectOf(context, test, test.year ?? condition.year ?? year),
        weight: hasWeights ? statedRatio(test.weight ?? Exact.ONE) : null,
        values: rule.columns.map((_, column) => values[column] ?? "—"),
      };
    }),
  );
  const hasPlainRows = targets.some(({ tests }) => tests.some(({ atLeast }) => atLeast));
  // A lone threshold stands in the first column, and so must pay what that column does.
  if (hasPlainRows && (rule.bands[0]?.range !== "A≥Am" || rule.bands[0].payout !== "100%")) return null;
  return { ...rule, rows, combination: joins[0] ?? null, hasWeights, hasPlainRows };
}
