import { listsIn } from "../draft/figures.ts";
import type { Figure } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { meet } from "../draft/range.ts";
import { figuresWithin, leadOf, matchesIn, sentenceOf, textOf } from "../draft/spots.ts";
import type { Facts } from "../facts/facts.ts";
import { commonest } from "../facts/runs.ts";
import { schedulesOf } from "../facts/schedules.ts";
import type { TargetRow, TargetTable } from "../facts/targets.ts";
import { checkLabels, compareTwins } from "./schedules.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const YEAR_SPAN = new RegExp(`(20\\d\\d)年?度?[-—~至]{1,2}(20\\d\\d)年度?的?(?:(${NUMERAL})个)?会计年度`, "g");

function checkYear(year: Figure, expected: number, witness: Figure): Verdict {
  const objection = warning(
    `此处为 ${year.printed}，按业绩考核表的其余部分应为 ${expected} 年。`,
    `This says ${year.value}, but the rest of the table of targets points to ${expected}.`,
  );
  return verdict("draft-schedule", [year, witness], !year.value.eq(expected) && objection);
}

function spansYears({ passages }: TargetRow): boolean {
  return passages.some(({ text }) =>
    /累计|之和|[两三四]年|年度?平均|20\d\d年?度?[-—~至和、及与]|[较比于]20\d\d/.test(text),
  );
}

function checkYears({ rows }: TargetTable): Verdict[] {
  const rises = rows.flatMap(({ year }, index) => {
    const previous = rows[index - 1]?.year;
    return previous ? [checkYear(year, previous.value.floor() + 1, previous)] : [];
  });
  const mixed = rows.filter(({ years, year }) => years.some(({ value }) => !value.eq(year.value)));
  const [stray, another] = mixed.filter((row) => !spansYears(row));
  const alike = (another ? [] : rows.filter((row) => row === stray || !mixed.includes(row))).flatMap(
    ({ years, year }) =>
      years.filter((other) => other !== year).map((other) => checkYear(other, year.value.floor(), year)),
  );
  const bases = rows.flatMap(({ baseYears }) => baseYears.slice(0, 1));
  const usual = commonest(bases.map(({ value }) => value.floor()));
  const witness = bases.find(({ value }) => value.eq(usual ?? 0));
  const isRolling = rows.every(({ baseYears: [base], year }) => base?.value.plus(1).eq(year.value));
  const based =
    witness && usual && !isRolling
      ? bases.filter((base) => base !== witness).map((base) => checkYear(base, usual, witness))
      : [];
  return [...rises, ...alike, ...based];
}

/** Targets rise or hold from year to year, or else fall throughout. A lone dip is likely a slip. */
function checkTrend({ rows }: TargetTable): Verdict[] {
  const [first] = rows;
  const isRegular = rows.length > 2 && rows.every(({ thresholds }) => thresholds.length === first?.thresholds.length);
  const isYearly = rows.some(({ passages }) => passages.some(({ text }) => /同比|环比|上一?年|复合/.test(text)));
  return (first && isRegular && !isYearly ? first.thresholds : []).flatMap((_, column) => {
    const figures = rows.flatMap(({ thresholds }) => thresholds[column] ?? []);
    const dips = figures.flatMap((figure, index) => {
      const previous = figures[index - 1];
      return previous?.unit === figure.unit && figure.value.lt(previous.value) ? [{ figure, previous }] : [];
    });
    return (dips.length === 1 ? dips : []).map(({ figure, previous }) => {
      const objection = warning(
        `本期目标 ${figure.printed} 低于上一期的 ${previous.printed}，与其余各期的走向不同。`,
        `This target of ${figure.printed} is below the previous ${previous.printed}, against the trend of the others.`,
      );
      return verdict("draft-schedule", [figure, previous], objection);
    });
  });
}

function wordingOf({ rows }: TargetTable): string {
  const words = rows.flatMap(({ passages }) => passages.map(({ text }) => text)).join("");
  return words.replace(/第.{1,2}个.{2,4}期|首次|预留|[^\p{Script=Han}]/gu, "").slice(-24);
}

function checkRepeats(tables: readonly TargetTable[]): Verdict[] {
  return tables.flatMap((table, index) =>
    tables.slice(Math.max(0, index - 8), index).flatMap((earlier) => {
      if (wordingOf(earlier) !== wordingOf(table)) return [];
      const shared = table.rows.flatMap((row) =>
        earlier.rows.filter(({ year }) => year.value.eq(row.year.value)).map((twin) => ({ row, twin })),
      );
      const figures = (row: TargetRow): Figure[] => [row.year, ...row.baseYears, ...row.thresholds];
      return compareTwins(
        shared.flatMap(({ row }) => figures(row)),
        shared.flatMap(({ twin }) => figures(twin)),
      );
    }),
  );
}

/** "净利润分别不低于 2.50 亿元、3.00 亿元" retells one column of a table. */
function checkRetellings({ draft, targets }: Facts): Verdict[] {
  const columns = targets.flatMap(({ rows }) =>
    (rows[0]?.thresholds ?? []).map((_, column) => rows.flatMap(({ thresholds }) => thresholds[column] ?? [])),
  );
  const lists = draft.body
    .filter(({ text }) => /分别|依次/.test(text) && /考核|业绩|目标/.test(text))
    .flatMap(listsIn)
    .filter(([first, second]) => first && second && /(?:分别|依次).{0,8}(?:不低于|达到|不少于|为)$/.test(leadOf(first)))
    .filter(([first]) => first && /ratio|yuan|none/.test(first.unit) && !/比例|[已实]现了|实际/.test(leadOf(first)));
  return lists.flatMap((list) => {
    const misses = (column: readonly Figure[]): number =>
      list.filter((figure, index) => !column[index] || !meet(figure, column[index])).length;
    const [nearest] = columns.filter(({ length }) => length === list.length).sort((a, b) => misses(a) - misses(b));
    return nearest ? compareTwins(list, nearest) : [];
  });
}

function checkSpans({ draft, targets }: Facts): Verdict[] {
  return matchesIn(draft.body, YEAR_SPAN).flatMap((match) => {
    const [from = 0, to = 0, count = to - from + 1] = match.groups.map((part) =>
      part ? wholeNumber(part) : undefined,
    );
    const years = targets.flatMap(({ rows }) => rows.map(({ year }) => year));
    const opens = targets.some(
      ({ rows }) =>
        rows[0]?.year.value.eq(from) ||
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

function checkTrancheCount({ schedules }: Facts, { rows, instrument }: TargetTable): Verdict[] {
  const own = schedulesOf(schedules, instrument);
  const [label] = rows.flatMap((row) => row.label ?? []);
  if (!label || label.number > 1 || own.length === 0 || own.some(({ tranches }) => tranches.length === rows.length))
    return [];
  const tranches = own[0]?.tranches ?? [];
  const objection = warning(
    `业绩考核表有 ${rows.length} 期，分期安排却有 ${tranches.length} 期。`,
    `The table of targets has ${rows.length} tranches, but the schedule has ${tranches.length}.`,
  );
  return [verdict("draft-schedule", [label, tranches[0]?.from], objection)];
}

export function checkTargets(facts: Facts): Verdict[] {
  const { targets } = facts;
  return [
    ...targets.flatMap((table) => [
      ...checkLabels(table.rows.map(({ label }) => label)),
      ...checkYears(table),
      ...checkTrend(table),
      ...checkTrancheCount(facts, table),
    ]),
    ...checkRepeats(targets),
    ...checkRetellings(facts),
    ...checkSpans(facts),
  ];
}
