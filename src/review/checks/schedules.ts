import type { Figure } from "../draft/model.ts";
import { meet } from "../draft/range.ts";
import { sentenceBefore, whole } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import type { ScheduleSummary } from "../statements/schedule-summaries.ts";
import { GRANTED_LATE, type Label, type Schedule, type StatedTranche, schedulesOf } from "../statements/schedules.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const CONDITIONAL = /若|如(?!下)|后/;

export function checkLabels(labels: readonly (Label | undefined)[]): Verdict[] {
  const [first] = labels;
  // A reserve's table may carry on the first grant's numbers.
  const start =
    first && labels.length > 1 && labels.every((label, index) => label?.number === first.number + index)
      ? first.number
      : 1;
  return labels.flatMap((label, index) => {
    const objection = warning(
      `此处为第 ${label?.number} 期，按顺序应为第 ${start + index} 期。`,
      `This is called tranche ${label?.number}, but it comes as tranche ${start + index}.`,
    );
    return label ? [verdict("draft-numbering", [label], label.number !== start + index && objection)] : [];
  });
}

/** Periods of one length may stand apart by design. A slip in one figure leaves them of different lengths. */
function checkJoins({ tranches }: Schedule): Verdict[] {
  const lengths = new Set(tranches.map(({ from, to }) => to?.value.minus(from.value).toString()));
  return tranches.flatMap(({ from }, index) => {
    const closes = tranches[index - 1]?.to;
    const isSound = closes && (meet(from, closes) || (lengths.size === 1 && from.value.gt(closes.value)));
    const objection = warning(
      `本期自 ${from.printed} 起，上一期却至 ${closes?.printed} 止，两期不相衔接。`,
      `This tranche opens at ${from.value} months, but the one before closes at ${closes?.value}.`,
    );
    return closes ? [verdict("draft-schedule", [from, closes], !isSound && objection)] : [];
  });
}

function checkOrder({ from, to }: StatedTranche): Verdict[] {
  const objection = warning(
    `本期自 ${from.printed} 起，却至 ${to?.printed} 止。`,
    `This tranche opens at ${from.value} months, but closes at ${to?.value}.`,
  );
  return to?.value.lte(from.value) ? [verdict("draft-schedule", [to, from], objection)] : [];
}

/** Nothing follows the last tranche to join it, so its length is held against the others'. */
function checkLastLength({ tranches }: Schedule): Verdict[] {
  const [last, ...others] = tranches.map(({ from, to }) => to?.value.minus(from.value)).reverse();
  const { from, to } = tranches.at(-1) ?? {};
  if (!last || !to || others.length === 0 || !others.every((length) => length?.eq(12))) return [];
  const objection = warning(
    `最后一期长 ${last} 个月，其余各期均为 12 个月。`,
    `The last tranche lasts ${last} months, and each of the others 12.`,
  );
  return [verdict("draft-schedule", [to, from], !last.over(12).isWhole() && objection)];
}

function sideOf({ tranches }: Schedule, { gives }: ScheduleSummary): Figure[] {
  const figures = tranches.map((tranche) => (gives === "shares" ? tranche.share : tranche.from));
  return gives === "first-opening" ? figures.slice(0, 1) : figures;
}

function agrees(summary: ScheduleSummary, side: readonly Figure[]): boolean {
  if (summary.gives === "count") return summary.count === side.length;
  if (summary.gives === "one-opening")
    return summary.figures.every((figure) => side.some((from) => meet(figure, from)));
  return (
    summary.figures.length === side.length &&
    summary.figures.every((figure, index) => side[index] && meet(figure, side[index]))
  );
}

/** The schedules that a sentence may be about, likeliest first. */
function schedulesMeant({ schedules }: Analysis, { instrument, part, at }: ScheduleSummary): Schedule[] {
  const isSource = (figure: Figure): boolean => figure.passage === at.passage && figure.start === at.start;
  const own = schedulesOf(schedules, instrument).filter(({ tranches }) => !figuresOf(tranches).some(isSource));
  const likely = own.filter((schedule) => (schedule.part === "reserve") === (part === "reserve"));
  // A reserve's own table may be only for a late grant, and an early one then follows the first grant.
  const isConditional =
    likely.length === 0 || likely.some(({ introduction }) => CONDITIONAL.test(introduction?.text ?? ""));
  if (part === "reserve" && likely.length === 0 && GRANTED_LATE.test(sentenceBefore(at))) return [];
  return part === "first" || (part === "reserve" && !isConditional) ? likely : [...likely, ...own];
}

function listed(figures: readonly Figure[]): string {
  return figures.map(({ printed }) => printed).join("、");
}

function checkSummary(analysis: Analysis, summary: ScheduleSummary): Verdict[] {
  const sides = schedulesMeant(analysis, summary).map((schedule) => sideOf(schedule, summary));
  const side = sides.find((figures) => agrees(summary, figures)) ?? sides[0];
  if (!side) return [];
  const isSound = agrees(summary, side);
  if (summary.gives === "count") {
    const objection = warning(
      `此处称分 ${summary.count} 期，分期安排却有 ${side.length} 期。`,
      `This speaks of ${summary.count} tranches, but the schedule has ${side.length}.`,
    );
    return [
      verdict("draft-consistency", [summary.at, ...side.map(({ passage }) => whole(passage))], !isSound && objection),
    ];
  }
  const objection = warning(
    `此处为 ${listed(summary.figures)}，分期安排却为 ${listed(side)}。`,
    `This gives ${listed(summary.figures)}, but the schedule has ${listed(side)}.`,
  );
  return [verdict("draft-consistency", [...summary.figures, ...side], !isSound && objection)];
}

function figuresOf(tranches: readonly StatedTranche[]): Figure[] {
  return tranches.flatMap(({ from, to, share }) => (to ? [from, to, share] : [from, share]));
}

/** Tables that differ in one figure alone were meant to be the same; tables that differ throughout were not. */
export function compareTwins(ours: readonly Figure[], theirs: readonly Figure[]): Verdict[] {
  const pairs = ours.flatMap((figure, index) => theirs.slice(index, index + 1).map((twin) => ({ figure, twin })));
  const [slip, another] = pairs.filter(({ figure, twin }) =>
    // Printed to the same precision, 21% and 22% differ though their ranges touch.
    figure.step.eq(twin.step) ? !figure.value.eq(twin.value) : !meet(figure, twin),
  );
  const hasLostUnit = slip && (slip.figure.unit === "none") !== (slip.twin.unit === "none");
  if (hasLostUnit || ours.length !== theirs.length || ours.length < 2 || another) return [];
  if (!slip) return [verdict("draft-consistency", [...ours, ...theirs])];
  const { figure, twin } = slip;
  const objection = warning(
    `此处为 ${figure.printed}，其余数字均相同的另一处为 ${twin.printed}。`,
    `This says ${figure.printed}, but another place whose other figures are the same has ${twin.printed}.`,
  );
  return [verdict("draft-consistency", [figure, twin], objection)];
}

export function checkSchedules(analysis: Analysis): Verdict[] {
  const { schedules, scheduleSummaries } = analysis;
  return [
    ...schedules.flatMap(({ tranches }) => checkLabels(tranches.map(({ label }) => label))),
    ...schedules.flatMap(({ tranches }) => tranches.flatMap(checkOrder)),
    ...schedules.flatMap(checkJoins),
    ...schedules.flatMap(checkLastLength),
    ...scheduleSummaries.flatMap((summary) => checkSummary(analysis, summary)),
    ...schedules.flatMap(({ tranches, instrument, className }, index) =>
      schedulesOf(schedules.slice(Math.max(0, index - 8), index), instrument)
        .filter((earlier) => earlier.className === className)
        .flatMap((earlier) => compareTwins(figuresOf(tranches), figuresOf(earlier.tranches))),
    ),
  ];
}
