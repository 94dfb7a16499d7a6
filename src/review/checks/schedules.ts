import type { Figure } from "../draft/model.ts";
import { meet } from "../draft/range.ts";
import type { Facts } from "../facts/facts.ts";
import type { ScheduleSummary } from "../facts/schedule-summaries.ts";
import { type Label, type Schedule, type StatedTranche, schedulesOf } from "../facts/schedules.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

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

function sideOf({ tranches }: Schedule, { gives }: ScheduleSummary): Figure[] {
  const figures = tranches.map((tranche) => (gives === "shares" ? tranche.share : tranche.from));
  return gives === "first-opening" ? figures.slice(0, 1) : figures;
}

function agrees(summary: ScheduleSummary, side: readonly Figure[]): boolean {
  if (summary.gives === "count") return summary.count === side.length;
  return (
    summary.figures.length === side.length &&
    summary.figures.every((figure, index) => side[index] && meet(figure, side[index]))
  );
}

function checkSummary({ schedules }: Facts, summary: ScheduleSummary): Verdict[] {
  const own = schedulesOf(schedules, summary.instrument).filter(({ tranches }) =>
    tranches.every(({ from, share }) =>
      from.start !== summary.at.start && share.start !== summary.at.start
        ? true
        : ![from.passage, share.passage].includes(summary.at.passage),
    ),
  );
  const likely = own.filter(({ part }) => (part === "reserve") === (summary.part === "reserve"));
  // A reserve that is granted early usually follows the first grant.
  const followsFirst =
    summary.part === "reserve" &&
    (likely.length === 0 || likely.some(({ introduction }) => /若|如(?!下)/.test(introduction?.text ?? "")));
  const candidates = [
    ...likely,
    ...(summary.part === "first" || (summary.part === "reserve" && !followsFirst) ? [] : own),
  ];
  const sides = candidates.map((schedule) => sideOf(schedule, summary));
  const side = sides.find((figures) => agrees(summary, figures)) ?? sides[0];
  if (!side) return [];
  const listed = (figures: readonly Figure[]): string => figures.map(({ printed }) => printed).join("、");
  const objection =
    summary.gives === "count"
      ? warning(
          `此处称分 ${summary.count} 期，分期安排却有 ${side.length} 期。`,
          `This speaks of ${summary.count} tranches, but the schedule has ${side.length}.`,
        )
      : warning(
          `此处为 ${listed(summary.figures)}，分期安排却为 ${listed(side)}。`,
          `This gives ${listed(summary.figures)}, but the schedule has ${listed(side)}.`,
        );
  const spots =
    summary.gives === "count"
      ? [summary.at, ...side.map((figure) => ({ passage: figure.passage, start: figure.start, end: figure.end }))]
      : [...summary.figures, ...side];
  return [verdict("draft-consistency", spots, !agrees(summary, side) && objection)];
}

function figuresOf(tranches: readonly StatedTranche[]): Figure[] {
  return tranches.flatMap(({ from, to, share }) => (to ? [from, to, share] : [from, share]));
}

/** Tables that differ in one figure alone were meant to be the same; tables that differ throughout were not. */
export function compareTwins(ours: readonly Figure[], theirs: readonly Figure[]): Verdict[] {
  const pairs = ours.flatMap((figure, index) => theirs.slice(index, index + 1).map((twin) => ({ figure, twin })));
  const [slip, another] = pairs.filter(({ figure, twin }) => !meet(figure, twin));
  if (ours.length !== theirs.length || ours.length < 2 || another) return [];
  if (!slip) return [verdict("draft-consistency", [...ours, ...theirs])];
  const { figure, twin } = slip;
  const objection = warning(
    `此处为 ${figure.printed}，其余数字均相同的另一处为 ${twin.printed}。`,
    `This says ${figure.printed}, but another place whose other figures are the same has ${twin.printed}.`,
  );
  return [verdict("draft-consistency", [figure, twin], objection)];
}

export function checkSchedules(facts: Facts): Verdict[] {
  const { schedules, scheduleSummaries } = facts;
  return [
    ...schedules.flatMap(({ tranches }) => checkLabels(tranches.map(({ label }) => label))),
    ...schedules.flatMap(checkJoins),
    ...scheduleSummaries.flatMap((summary) => checkSummary(facts, summary)),
    ...schedules.flatMap(({ tranches, instrument, className }, index) =>
      schedulesOf(schedules.slice(Math.max(0, index - 8), index), instrument)
        .filter((earlier) => earlier.className === className)
        .flatMap((earlier) => compareTwins(figuresOf(tranches), figuresOf(earlier.tranches))),
    ),
  ];
}
