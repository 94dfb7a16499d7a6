import { sentences, type Text, text } from "../messages/text.ts";
import { isGrowth, isScored } from "../plan/conditions.ts";
import type { Condition } from "../plan/model.ts";
import { Exact } from "../values/exact.ts";
import { grouped, inFull, percent, statedRatio, withCommas } from "../values/format.ts";
import type { EntryOf } from "./entries.ts";
import type { Outcome, Test } from "./payout.ts";

/** A payout as a percentage: in full where it ends, and otherwise to four decimals. */
export function payoutText(payout: Exact): string {
  return (payout.decimalPlaces() ?? Infinity) <= 6 ? statedRatio(payout) : `≈${percent(payout, 4)}`;
}

/** In full where it ends, and otherwise cut, so that a near miss never reads as the threshold. */
export function numberText(value: Exact): string {
  return withCommas((value.decimalPlaces() ?? Infinity) <= 6 ? inFull(value, 0) : `${value.toFixed(4, "down")}…`);
}

const rateOf = (value: Exact): string => `${numberText(value.times(100))}%`;

function total(values: readonly Exact[], averaged: boolean, show: (value: Exact) => string): string {
  const terms = values.map((value) => (value.lt(0) ? `(${show(value)})` : show(value))).join(" + ");
  if (values.length === 1) return terms;
  return averaged ? `[(${terms}) ÷ ${values.length}]` : `(${terms})`;
}

function measureSum({ condition, year, results, bases, inPercent }: Test): string | undefined {
  const show = inPercent ? rateOf : numberText;
  const amount = total(results, condition.averageFrom !== undefined, show);
  if (bases.length === 0) return results.length > 1 ? amount.slice(1, -1) : undefined;
  const base = total(bases, true, show);
  if (condition.cagrOver !== undefined) return `(${amount} ÷ ${base})^(1/${year - condition.cagrOver}) − 1`;
  const times = condition.sumOf === "growth" ? results.length : 1;
  return Exact.sum(bases).lt(0)
    ? `(${amount} − ${times > 1 ? `${times} × ` : ""}${base}) ÷ |${base}|`
    : `${amount} ÷ ${base} − ${times}`;
}

function thresholdText({ atLeast, above, atMost, trigger, target, tiers }: Condition): string | undefined {
  if (tiers) return tiers.flatMap((tier) => (tier.atLeast ? `≥ ${tier.atLeast.typed}` : [])).join(" / ");
  const [sign, figure] = atLeast ? ["≥", atLeast] : above ? [">", above] : ["≤", atMost];
  return figure ? `${sign} ${figure.typed}` : trigger && `${trigger.typed} ~ ${target?.typed}`;
}

function testWorking(test: Test, isPartOfScore: boolean): Text {
  const { condition, name, year, measured, benchmark, completion, payout } = test;
  if (typeof measured === "boolean")
    return text(`${year} 年${name}${measured ? "" : "未"}达成。`, `${name} ${year}: ${measured ? "met" : "not met"}.`);
  const show = test.inPercent || isGrowth(condition) ? rateOf : numberText;
  const value = [measureSum(test), show(measured)].filter(Boolean).join(" = ");
  const threshold = benchmark ? `≥ ${show(benchmark)}` : thresholdText(condition);
  const { target, ratioOf, triggerPayout } = condition;
  const rate =
    completion &&
    !triggerPayout &&
    `${ratioOf === "amount" ? `(1 + ${show(measured)}) ÷ (1 + ${target?.typed})` : `${show(measured)} ÷ ${target?.typed}`} = ${rateOf(completion)}`;
  const paid = isPartOfScore ? "" : ` → ${payoutText(payout)}`;
  return text(
    `${year} 年${name}：${value}${threshold ? `（目标 ${threshold}）` : ""}${rate ? `，完成率 ${rate}` : ""}${paid}。`,
    `${name} ${year}: ${value}${threshold ? ` (target ${threshold})` : ""}${rate ? `, completion ${rate}` : ""}${paid}.`,
  );
}

function companyWorking({ condition, parts, tests, completion, payout }: Outcome, isPartOfScore = false): Text[] {
  if (parts.length === 0) return tests.map((test) => testWorking(test, isPartOfScore));
  const scored = isScored(condition);
  const values = parts.map((part) => (scored ? rateOf(part.completion ?? Exact.ZERO) : payoutText(part.payout)));
  const weighted = parts.map((part, index) => `${values[index]} × ${statedRatio(part.condition.weight ?? Exact.ZERO)}`);
  const result = `${completion ? ` = ${rateOf(completion)}` : ""} → ${payoutText(payout)}`;
  return [
    ...parts.flatMap((part) => companyWorking(part, scored)),
    condition.weighted
      ? text(`加权：${weighted.join(" + ")}${result}。`, `Weighted: ${weighted.join(" + ")}${result}.`)
      : text(
          `取 ${values.join("、")} 中的最${condition.any ? "高" : "低"}者${result}。`,
          `The ${condition.any ? "highest" : "lowest"} of ${values.join(", ")}${result}.`,
        ),
  ];
}

export function assessmentWorking(entry: EntryOf<"assessed">): Text {
  const { event, tranche, planned, outcome, unit, unitRating, individual, rating, blended, vested } = entry;
  const factors = (company: string, ofUnit: string, own: string): string =>
    [
      grouped(planned),
      `${company} ${payoutText(outcome.payout)}`,
      ...(unit.eq(1) && !unitRating ? [] : [`${ofUnit}${unitRating ? ` (${unitRating})` : ""} ${payoutText(unit)}`]),
      ...(individual ? [`${own}${rating ? ` (${rating.typed})` : ""} ${payoutText(individual)}`] : []),
    ].join(" × ");
  const blend =
    blended &&
    `${blended.parts.map(({ score, weight }) => `${numberText(score)} × ${statedRatio(weight)}`).join(" + ")} = ${numberText(blended.score)}`;
  return sentences(
    text(
      `${event.year} 年度考核，第 ${tranche + 1} 期：${factors("公司", "单元", "个人")} → ${grouped(vested)}。`,
      `Assessed for ${event.year}, tranche ${tranche + 1}: ${factors("company", "unit", "individual")} → ${grouped(vested)}.`,
    ),
    ...companyWorking(outcome),
    blend ? text(`综合得分：${blend}。`, `Blended score: ${blend}.`) : undefined,
  );
}
