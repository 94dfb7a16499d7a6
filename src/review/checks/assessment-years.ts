import type { Figure } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { figuresWithin, matchesIn, sentenceOf, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { commonest } from "../statements/runs.ts";
import { schedulesOf } from "../statements/schedules.ts";
import type { TargetRow, TargetTable } from "../statements/targets.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const SEVERAL_YEARS = /累计|之和|[两三四]年|年度?平均|20\d\d年?度?[-—~至和、及与]|[较比于]20\d\d/;
const YEAR_SPAN = new RegExp(`(20\\d\\d)年?度?[-—~至]{1,2}(20\\d\\d)年度?的?(?:(${NUMERAL})个)?会计年度`, "g");

function checkYear(year: Figure, expected: number, witness: Figure): Verdict {
  const objection = warning(
    `此处为 ${year.printed}，按业绩考核表的其余部分应为 ${expected} 年。`,
    `This says ${year.value}, but the rest of the table of targets points to ${expected}.`,
  );
  return verdict("draft-schedule", [year, witness], !year.value.eq(expected) && objection);
}

function spansYears({ passages }: TargetRow): boolean {
  return passages.some(({ text }) => SEVERAL_YEARS.test(text));
}

/** A page break may have cut a row to pieces that were not read. */
function isAfterGap(previous: TargetRow | undefined, row: TargetRow | undefined): boolean {
  const between = (row?.passages[0]?.index ?? 0) - (previous?.passages.at(-1)?.index ?? 0);
  return between > 1 && previous?.label !== undefined && row?.label?.number !== previous.label.number + 1;
}

/** The next year, or as many on as the tranches are apart. */
function checkRises({ schedules }: Analysis, { rows, instrument }: TargetTable): Verdict[] {
  const alike = schedulesOf(schedules, instrument).filter(({ tranches }) => tranches.length === rows.length);
  return rows.flatMap(({ year }, index) => {
    const previous = rows[index - 1]?.year;
    if (!previous || isAfterGap(rows[index - 1], rows[index])) return [];
    const months = year.value.minus(previous.value).times(12);
    const keepsStep = alike.some(
      ({ tranches: { [index - 1]: last, [index]: next } }) =>
        last && next?.from.value.minus(last.from.value).minus(months).abs().lt(12),
    );
    return [checkYear(year, keepsStep ? year.value.floor() : previous.value.floor() + 1, previous)];
  });
}

/** One row may name a second year by mistake; where several do, they mean to. */
function checkYearsWithinRows({ rows }: TargetTable): Verdict[] {
  const mixed = rows.filter(({ years, year }) => years.some(({ value }) => !value.eq(year.value)));
  const [stray, another] = mixed.filter((row) => !spansYears(row));
  const compared = another ? [] : rows.filter((row) => row === stray || !mixed.includes(row));
  return compared.flatMap(({ years, year }) =>
    years.filter((other) => other !== year).map((other) => checkYear(other, year.value.floor(), year)),
  );
}

function checkBaseYears({ rows }: TargetTable): Verdict[] {
  const bases = rows.flatMap(({ baseYears }) => baseYears.slice(0, 1));
  const usual = commonest(bases.map(({ value }) => value.floor()));
  const witness = bases.find(({ value }) => value.eq(usual ?? 0));
  const isRolling = rows.every(({ baseYears: [base], year }) => !base || base.value.plus(1).eq(year.value));
  if (!witness || !usual || isRolling) return [];
  return bases.filter((base) => base !== witness).map((base) => checkYear(base, usual, witness));
}

function checkSpans({ draft, targets }: Analysis): Verdict[] {
  return matchesIn(draft.body, YEAR_SPAN).flatMap((match) => {
    const [from = 0, to = 0, count = to - from + 1] = match.groups.map((part) =>
      part ? wholeNumber(part) : undefined,
    );
    const years = targets.flatMap(({ rows }) => rows.map(({ year }) => year));
    const opens = targets.some(
      ({ rows }) =>
        rows[0]?.years.some(({ value }) => value.eq(from)) ||
        (/预留/.test(sentenceOf(match)) && rows.some(({ year }) => year.value.eq(from))),
    );
    const closes = targets.some(({ rows }) => rows.at(-1)?.year.value.eq(to));
    if (!/考核/.test(sentenceOf(match))) return [];
    const objection = warning(
      `“${textOf(match)}”与年度个数或业绩考核表所列年度不符。`,
      `"${textOf(match)}" does not fit the number of years, or the years in the table of targets.`,
    );
    const fits = count === to - from + 1 && (years.length === 0 || (opens && closes));
    return [verdict("draft-consistency", [...figuresWithin(match), ...years], !fits && objection)];
  });
}

export function checkAssessmentYears(analysis: Analysis): Verdict[] {
  return [
    ...analysis.targets.flatMap((table) => [
      ...checkRises(analysis, table),
      ...checkYearsWithinRows(table),
      ...checkBaseYears(table),
    ]),
    ...checkSpans(analysis),
  ];
}
