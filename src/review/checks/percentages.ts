import { text } from "../../messages/text.ts";
import { grouped } from "../../values/format.ts";
import type { Figure } from "../draft/model.ts";
import { meet, quotient } from "../draft/range.ts";
import { leadOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { amountOf, type Capital, capitalOf, type ShareOfCapital, sharesOfCapital } from "../statements/capital.ts";
import { statesTerms } from "../statements/kind.ts";
import type { Percentage } from "../statements/percentages.ts";
import { asOneWarning, asWarning, holds, type Objection, recomputed, type Verdict, working } from "./verdict.ts";

const OF_RESERVE = /^[^含]*预留/;

/** Judges by the first of the wholes that fits, and otherwise by the likeliest. */
export function shareOfWhole(
  percent: Figure,
  amount: Figure,
  wholes: readonly (Figure | undefined)[],
  status: Objection["status"],
): Verdict[] {
  const readings = wholes.flatMap((whole) => {
    const share = whole && quotient(amount, whole);
    return share ? [{ whole, share }] : [];
  });
  const reading = readings.find(({ share }) => meet(share, percent)) ?? readings[0];
  if (!reading) return [];
  const { whole, share } = reading;
  return [recomputed("draft-percentage", percent, share, working(amount, "÷", whole), [amount, whole], status)];
}

function shareOfCapital({ amount, percent, base }: ShareOfCapital, capital: Capital | undefined): Verdict[] {
  const printed = base ?? capital?.printed;
  if (printed || !capital) return shareOfWhole(percent, amount, [printed], "fail");
  const share = quotient(amount, capital);
  const others = capital.boundedBy.slice(0, 4).filter((other) => other !== percent);
  if (!share || others.length === 0) return [];
  const [low, high] = [capital.low, capital.high].map((end) => grouped(end.over(10_000), 0));
  const bounded = text(
    ` ${amount.printed} 和其他比例推得的股本总额（${low} 万至 ${high} 万股）`,
    `${amount.printed} over the share capital that the other percentages imply (${low}万 to ${high}万)`,
  );
  const inputs = meet(share, percent) ? [amount] : [amount, ...others.slice(0, 3)];
  return [recomputed("draft-percentage", percent, share, bounded, inputs, others.length > 2 ? "fail" : "warn")];
}

function wholesOf(
  { stated, instruments }: Analysis,
  { percent, instrument }: Percentage,
  amount: Figure,
): (Figure | undefined)[] {
  const topic = instruments[0] === "esop" && amount.unit === "units" ? "units" : "quantity";
  const words = leadOf(percent).split("占").at(-1) ?? "";
  const parts = /首次/.test(words)
    ? (["first", "whole"] as const)
    : OF_RESERVE.test(words)
      ? (["reserve", "whole"] as const)
      : (["whole"] as const);
  const owners = /权益/.test(words) ? [undefined, instrument] : [instrument, undefined];
  const named = parts.flatMap((part) => owners.map((owner) => stated.figure(topic, owner, part)));
  // With several instruments, a missing total may be the very one that is meant.
  return instruments.length > 1 && !named[0] && !named[1]
    ? []
    : [...named, ...instruments.map((other) => stated.figure(topic, other))];
}

function shareOfPlanOrStaff(analysis: Analysis, percentage: Percentage, amount: Figure): Verdict[] {
  const { percent, base, of } = percentage;
  if (base) return shareOfWhole(percent, amount, [base], "fail");
  if (of === "staff") return shareOfWhole(percent, amount, [analysis.stated.figure("staff")], "warn");
  const isKnownAmount = analysis.stated.at(amount) !== undefined;
  const isSure = isKnownAmount && analysis.instruments.length === 1;
  return shareOfWhole(percent, amount, wholesOf(analysis, percentage, amount), isSure ? "fail" : "warn");
}

/** A percentage is wrong only if it is wrong on every reading, and fails only if it has but one. */
function onAnyReading(
  { amount, alternatives = [], isUndated }: Pick<ShareOfCapital, "amount" | "alternatives" | "isUndated">,
  check: (amount: Figure) => Verdict[],
): Verdict[] {
  const [likeliest = [], ...others] = [amount, ...alternatives].map(check);
  const sound = [likeliest, ...others].find((verdicts) => verdicts.length > 0 && verdicts.every(holds));
  if (sound || isUndated) return sound ?? [];
  const isBeside = likeliest.every(({ spots: [percent] }) => percent?.passage === amount.passage);
  return others.length > 0 || !isBeside ? likeliest.map(asWarning) : likeliest;
}

/** A column that is wrong on most rows has one fault, or was misread. */
function unlessMostDisagree(column: readonly Verdict[]): Verdict[] {
  const wrong = column.filter(({ objection }) => objection);
  return wrong.length > 1 && 2 * wrong.length > column.length ? asOneWarning(column) : [...column];
}

function checkShareOfPlanOrStaff(analysis: Analysis, percentage: Percentage): Verdict[] {
  const amount =
    percentage.of === "staff"
      ? (percentage.amount ?? analysis.stated.figure("people", percentage.instrument))
      : amountOf(analysis, percentage);
  if (!amount || percentage.of === "capital") return [];
  return onAnyReading({ ...percentage, amount }, (one) => shareOfPlanOrStaff(analysis, percentage, one));
}

export function checkPercentages(analysis: Analysis): Verdict[] {
  const [capital, classCapital] = [capitalOf(analysis), capitalOf(analysis, true)];
  const byColumn = new Map<unknown, Verdict[]>();
  for (const share of sharesOfCapital(analysis)) {
    const base = share.isOfOneClass ? classCapital : capital;
    const verdicts = onAnyReading(share, (amount) => shareOfCapital({ ...share, amount }, base));
    const key = share.column ?? share;
    if (!byColumn.get(key)?.push(...verdicts)) byColumn.set(key, verdicts);
  }
  const verdicts = [
    ...[...byColumn.values()].flatMap(unlessMostDisagree),
    ...analysis.percentages.flatMap((percentage) => checkShareOfPlanOrStaff(analysis, percentage)),
  ];
  // A notice gives the capital and the plan of several days, so only a whole in the same clause is surely the one meant.
  const inClause = new Set(analysis.percentages.flatMap(({ base, percent }) => (base ? percent : [])));
  const isSure = ({ spots: [percent] }: Verdict): boolean => inClause.has(percent as Figure);
  return statesTerms(analysis.identity.kind) ? verdicts : verdicts.filter((one) => holds(one) || isSure(one));
}
