import { InputError, type Path, refuse } from "../messages/problem.ts";
import { listOf, text } from "../messages/text.ts";
import type { Blend, EventOf, Grant, Holder, Plan, Rating } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { appraisalOf, bandForScore, FULL_MARKS, followsScore, payoutsAt } from "../plan/ratings.ts";
import { Exact } from "../values/exact.ts";
import { statedRatio } from "../values/format.ts";
import { parseNumber, parsePercentage, tidy } from "../values/parse.ts";
import type { Outcome } from "./payout.ts";

type Assessment = EventOf<"assessment">;

/** What an assessment says of one person beyond the company's result. */
export interface Rated {
  unit: Exact;
  /** The unit's grade or score, where the plan has a scale for it. */
  unitRating?: string;
  /** Undefined where the person was not rated. */
  individual: Exact | undefined;
  rating: { typed: string; band: Rating | undefined } | undefined;
  /** Where the plan's ratings apply to a weighted score of several levels. */
  blended?: { parts: { level: keyof Blend; score: Exact; weight: Exact }[]; score: Exact };
}

/** A result as typed, with whose it is and where. */
interface Result {
  typed: string;
  of: string;
  path: Path;
}

interface Reading {
  typed: string;
  band: Rating | undefined;
  payout: Exact;
}

/** Nobody scores so little out of 100, but a completion rate of 120% is stored as 1.2. */
const HIGHEST_FRACTION = 2;
const WITH_FIGURE = /^(.+?)[\s:：,，(（]+(\d[\d.]*\s*[%％分]?)[)）]?$/;

/** Rates the holders of one grant. `waived` is for someone whose own appraisal no longer counts. */
export function raterFor(
  plan: Plan,
  grant: Grant,
  event: Assessment,
  outcome: Outcome,
): (holder: Holder, waived?: boolean) => Rated {
  const { ratings: scale, blend } = appraisalOf(plan, grant);
  const rateUnit = unitRaterFor(plan, grant, event, outcome);
  const seen = new Map<string, Reading>();
  return (holder, waived = false) => {
    const unit: Pick<Rated, "unit" | "unitRating"> = blend?.unit
      ? { unit: unitPayout(event, holder) }
      : rateUnit(holder);
    const typed = waived ? undefined : event.ratings.get(holder.id);
    if (!scale || (waived && !blend)) return { ...unit, individual: Exact.ONE, rating: undefined };
    if (typed === undefined && !waived) return { ...unit, individual: undefined, rating: undefined };
    const known = blend || typed === undefined ? undefined : seen.get(typed);
    if (known) return { unit: unit.unit, unitRating: unit.unitRating, individual: known.payout, rating: known };
    const result = { typed: typed ?? String(FULL_MARKS), of: holder.id, path: [...event.path, "ratings", holder.id] };
    if (blend) {
      if (outcome.payout.isZero()) return { ...unit, individual: undefined, rating: undefined };
      const blended = blendedScore(blend, outcome, result, () => requireUnitResult(event, holder));
      const band = bandForScore(scale, blended.score);
      const [individual] = band ? payoutsAt(scale, band, blended.score) : [Exact.ZERO];
      return { ...unit, individual, rating: waived ? undefined : { typed: result.typed, band }, blended };
    }
    const reading = readResult(scale, result);
    seen.set(result.typed, reading);
    return { ...unit, individual: reading.payout, rating: reading };
  };
}

function unitRaterFor(
  plan: Plan,
  grant: Grant,
  event: Assessment,
  outcome: Outcome,
): (holder: Holder) => Pick<Rated, "unit" | "unitRating"> {
  const scale = plan.performance?.unitRatings;
  if (!scale) return (holder) => ({ unit: unitPayout(event, holder) });
  if (event.unitPayouts)
    refuse(
      text(
        "计划设有单元考核等级。请改在 unitRatings 中填写各单元的等级或分数。",
        "The plan has a scale for units. Give each unit's grade or score in unitRatings instead.",
      ),
      { path: [...event.path, "unitPayouts"] },
    );
  if (outcome.payout.isZero()) return () => ({ unit: Exact.ONE });
  if (!event.unitRatings && grant.holders.length > 0)
    throw new InputError([lacks(event.path, "unitRatings", "单元考核结果")]);
  const seen = new Map<string, Reading>();
  return (holder) => {
    const result = holder.unit ? requireUnitResult(event, holder) : unitResult(event, holder);
    if (!result) return { unit: Exact.ONE };
    const reading = seen.get(result.typed) ?? readResult(scale, result);
    seen.set(result.typed, reading);
    return { unit: reading.payout, unitRating: reading.typed };
  };
}

function unitResult({ unitRatings = {}, path }: Assessment, { id, unit, group }: Holder): Result | undefined {
  const of = [id, unit, group].find((key) => key !== undefined && Object.hasOwn(unitRatings, key));
  return of === undefined ? undefined : { typed: unitRatings[of] ?? "", of, path: [...path, "unitRatings", of] };
}

function requireUnitResult(event: Assessment, holder: Holder): Result {
  const result = unitResult(event, holder);
  if (result) return result;
  const key = holder.unit ?? holder.id;
  throw new InputError([lacks([...event.path, "unitRatings"], key, `${holder.id} 所在单元的考核结果`)]);
}

function unitPayout({ unitPayouts, path }: Assessment, { id, unit, group }: Holder): Exact {
  if (!unitPayouts) return Exact.ONE;
  const payout = unitPayouts[id] ?? unitPayouts[unit ?? ""] ?? unitPayouts[group ?? ""];
  if (!payout && unit) throw new InputError([lacks([...path, "unitPayouts"], unit, `${id} 所在单元的比例`)]);
  return payout ?? Exact.ONE;
}

function blendedScore(blend: Blend, outcome: Outcome, own: Result, ofUnit: () => Result): Required<Rated>["blended"] {
  const scores = {
    company: () => (outcome.completion ?? Exact.ZERO).times(FULL_MARKS),
    unit: () => marksOf(ofUnit()),
    individual: () => marksOf(own),
  };
  const parts = (["company", "unit", "individual"] as const).flatMap((level) => {
    const weight = blend[level];
    return weight ? [{ level, weight, score: scores[level]() }] : [];
  });
  return { parts, score: Exact.sum(parts.map(({ score, weight }) => score.times(weight))) };
}

function stop({ typed, of, path }: Result, zh: string, en: string): never {
  return refuse(text(`${of} 的考核结果“${typed}”${zh}`, `The rating "${typed}" of ${of} ${en}`), { path });
}

/** A score out of 100. A completion rate of 85% is 85 marks. */
function marksOf(result: Result, figure = result.typed): Exact {
  const plain = tidy(figure);
  const marks = parseNumber(plain.replace(/[分%]$/, ""));
  if (!(marks instanceof Exact))
    return stop(result, "不是分数。请填百分制的得分。", "is no score. Give marks out of 100.");
  if (marks.gt(0) && marks.lt(HIGHEST_FRACTION) && !/[分%]$/.test(plain))
    stop(
      result,
      `可能是 ${marks} 分，也可能是 ${statedRatio(marks)}。请写成“${marks}分”或“${statedRatio(marks)}”。`,
      `may be ${marks} marks or ${statedRatio(marks)}. Write "${marks}分" or "${statedRatio(marks)}".`,
    );
  return marks;
}

/** A grade or a score, and after it the ratio that was picked, or a grade's score, where the band needs one. */
function readResult(scale: readonly Rating[], result: Result): Reading {
  const isWhole = named(scale, result.typed) || parseNumber(result.typed) instanceof Exact;
  const [, head, figure] = (isWhole ? null : WITH_FIGURE.exec(result.typed)) ?? [];
  const typed = head ?? result.typed;
  const graded = named(scale, typed);
  const score = graded ? undefined : scoreOf(scale, result, typed);
  const band = graded ?? bandForScore(scale, score ?? Exact.ZERO);
  const reading = { typed: graded?.grade ?? typed, band };
  if (band && graded && followsScore(band)) {
    if (!figure)
      stop(result, `的比例取决于得分。请写成“${typed} 90”的形式。`, `pays by score. Write it as "${typed} 90".`);
    const marks = marksOf(result, figure);
    if (band.minScore && bandForScore(scale, marks) !== band)
      stop(result, "中，得分不在该等级的分数段内。", "has a score outside that grade's band.");
    return { typed: `${reading.typed} ${figure}`, band, payout: payoutsAt(scale, band, marks)[0] };
  }
  const [least, most] = band ? payoutsAt(scale, band, score ?? Exact.ZERO) : [Exact.ZERO, Exact.ZERO];
  if (!figure && least.eq(most)) return { ...reading, payout: least };
  const picked = figure && parsePercentage(figure);
  if (picked instanceof Exact && picked.gte(least) && picked.lte(most)) return { ...reading, payout: picked };
  const [from, to] = [statedRatio(least), statedRatio(most)];
  return least.eq(most)
    ? stop(
        result,
        `有误：该档的比例固定为 ${from}，只写“${typed}”即可。`,
        `pays a fixed ${from}. Write "${typed}" alone.`,
      )
    : stop(
        result,
        `须写明在 ${from} 至 ${to} 之间所定的比例，如“${typed} ${to}”。`,
        `needs the ratio that was picked, from ${from} to ${to}, as in "${typed} ${to}".`,
      );
}

function named(scale: readonly Rating[], typed: string): Rating | undefined {
  const plain = (word = ""): string => tidy(word).toUpperCase();
  return (
    scale.find(({ grade }) => plain(grade) === plain(typed)) ?? scale.find(({ label }) => plain(label) === plain(typed))
  );
}

function scoreOf(scale: readonly Rating[], result: Result, typed: string): Exact {
  if (scale[0]?.minScore) {
    if (scale.some(followsScore)) return marksOf(result, typed);
    const score = parseNumber(typed.replace(/分$/, ""));
    if (score instanceof Exact) return score;
  }
  const choices = listOf(
    scale.map(({ grade, minScore }) => grade ?? `≥${minScore}`),
    12,
  );
  return stop(result, `不在计划的等级之中：${choices.zh}。`, `is none of the plan's: ${choices.en}.`);
}
