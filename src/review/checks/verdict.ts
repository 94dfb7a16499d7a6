import type { Citation } from "../../law/provision.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import type { Figure, Spot } from "../draft/model.ts";
import { meet, middle, type Range, widened } from "../draft/range.ts";
import type { ReviewRuleId } from "../rules.ts";
import type { Analysis } from "../statements/analysis.ts";

export interface Objection {
  /** `fail` only where the draft itself confirms how it was read. */
  status: "fail" | "warn";
  message: Text;
  citation?: Citation;
}

/** One comparison. Without an objection it held. The first spot is where an objection is reported. */
export interface Verdict {
  rule: ReviewRuleId;
  spots: Spot[];
  objection?: Objection;
}

export type Check = (analysis: Analysis) => Verdict[];

type Spots = readonly (Spot | undefined)[];

export function verdict(rule: ReviewRuleId, spots: Spots, objection?: Objection | false): Verdict {
  return { rule, spots: spots.filter((spot) => spot !== undefined), objection: objection || undefined };
}

export function warning(zh: string, en: string, citation?: Citation): Objection {
  return { status: "warn", message: text(zh, en), citation };
}

export function failure(zh: string, en: string): Objection {
  return { status: "fail", message: text(zh, en) };
}

export function holds({ objection }: Verdict): boolean {
  return objection === undefined;
}

export function asWarning(verdict: Verdict): Verdict {
  return { ...verdict, objection: verdict.objection && { ...verdict.objection, status: "warn" } };
}

/** The first objection stands for the others, whose places go with it. */
export function asOneWarning(verdicts: readonly Verdict[]): Verdict[] {
  const [first, ...others] = verdicts.filter(({ objection }) => objection);
  if (!first?.objection) return [...verdicts];
  const more = text(
    `另有 ${others.length} 处同类问题。`,
    `There ${others.length > 1 ? "are" : "is"} ${others.length} more of the kind.`,
  );
  const objection: Objection = {
    ...first.objection,
    status: "warn",
    message: sentences(first.objection.message, more),
  };
  const spots = [...first.spots, ...others.flatMap((other) => other.spots.slice(0, 1))];
  return [{ ...first, spots, objection }, ...verdicts.filter((one) => !one.objection)];
}

/** A computed value in the unit, and to the precision, of the figure that it is held against. */
export function printedLike(model: Figure, range: Range): string {
  const [, decimals = "", suffix = ""] = /^[\d,]+(?:\.(\d+))?(\D*)$/.exec(model.printed) ?? [];
  if (!suffix && model.unit === "ratio") return `${grouped(middle(range).times(100), 2)}%`;
  const scale = Exact.of(
    suffix.startsWith("万") ? "1e4" : suffix.startsWith("亿") ? "1e8" : suffix === "%" ? "0.01" : "1",
  );
  const value = middle(range).over(scale);
  const needed = model.unit === "ratio" || value.round(2).isWhole() ? 0 : 2;
  return grouped(value, Math.max(decimals.length, needed)) + suffix;
}

/** Holds a printed figure against its recomputation. One that is out by a last digit was likely cut, not rounded. */
export function recomputed(
  rule: ReviewRuleId,
  figure: Figure,
  expected: Range,
  working: Text,
  inputs: Spots,
  status: Objection["status"] = "fail",
): Verdict {
  if (meet(figure, expected)) return verdict(rule, [figure, ...inputs]);
  const isLastDigit = meet(widened(figure, figure.step), expected);
  const result = printedLike(figure, expected);
  return verdict(rule, [figure, ...inputs], {
    status: isLastDigit ? "warn" : status,
    message: text(
      `此处为 ${figure.printed}，按${working.zh}复算应为 ${result}${isLastDigit ? "（仅末位不同）" : ""}。`,
      `This says ${figure.printed}, but ${working.en} gives ${result}${isLastDigit ? " (only the last digit differs)" : ""}.`,
    ),
  });
}

/** Printed figures and the signs between them, as the working of a recomputation. */
export function working(...terms: (Figure | string)[]): Text {
  const written = terms.map((term) => (typeof term === "string" ? term : term.printed)).join(" ");
  return text(` ${written} `, written);
}
