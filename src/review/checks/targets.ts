import { Exact } from "../../values/exact.ts";
import { listsIn } from "../draft/figures.ts";
import type { Figure } from "../draft/model.ts";
import { meet } from "../draft/range.ts";
import { above, leadOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { schedulesOf } from "../statements/schedules.ts";
import type { TargetRow, TargetTable } from "../statements/targets.ts";
import { RESPECTIVELY } from "../statements/words.ts";
import { checkLabels, compareTwins } from "./schedules.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const AGAINST_LAST_YEAR = /同比|环比|上一?年|复合/;
const CEILING = /不(?:高于|超过)$|≤$/;
const TARGET_OR_TRIGGER = /目标值|触发值/g;
const CEILING_OR_LOSS = /不[高超]|≤|-$/;
const VARIES_BY_ROW = /第.{1,2}个.{2,4}期|首次|预留|[万亿]|[^\p{Script=Han}]/gu;
const ABOUT_TARGETS = /考核|业绩|目标/;
const LISTS_TARGETS = /(?:分别|依次).{0,8}(?:不低于|达到|不少于|为)$/;
const NOT_TARGETS = /比例|[已实]现了|实际/;
const HEADER_LINES = 4;

/** Targets rise or hold from year to year, or else fall throughout. A lone dip is likely a slip. */
function checkTrend({ rows }: TargetTable): Verdict[] {
  const [first] = rows;
  const isRegular =
    rows.length > 2 &&
    new Set(rows.map((row) => [wordingOf([row]), row.thresholds.length, row.baseYears[0]?.value].join())).size === 1;
  const isYearly = rows.some(({ passages }) => passages.some(({ text }) => AGAINST_LAST_YEAR.test(text)));
  return (first && isRegular && !isYearly ? first.thresholds : []).flatMap((_, column) => {
    const figures = rows.flatMap(({ thresholds }) => thresholds[column] ?? []);
    const dips = figures.flatMap((figure, index) => {
      const previous = figures[index - 1];
      return previous?.unit === figure.unit && figure.value.lt(previous.value) && !CEILING.test(leadOf(figure))
        ? [{ figure, previous }]
        : [];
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

/** 万 for 亿, or no unit at all, shows as a leap that no target makes in a year. */
function checkScale({ rows }: TargetTable): Verdict[] {
  return rows.flatMap(({ thresholds }, index) =>
    thresholds.flatMap((figure, column) => {
      const previous = rows[index - 1]?.thresholds[column];
      if (previous?.unit !== "yuan" || figure.unit !== "yuan") return [];
      const [low, high] = [Exact.min(figure.value, previous.value), Exact.max(figure.value, previous.value)];
      const objection = warning(
        `本期目标 ${figure.printed} 与上一期的 ${previous.printed} 相差千倍以上，请核对单位。`,
        `This target of ${figure.printed} and the previous ${previous.printed} are over a thousandfold apart. Check the units.`,
      );
      return low.gt(0) && high.gt(low.times(1000)) ? [verdict("draft-schedule", [figure, previous], objection)] : [];
    }),
  );
}

/** Target and trigger stand side by side, in the same order on every row. */
function checkTriggers({ draft }: Analysis, { rows }: TargetTable): Verdict[] {
  const [first] = rows;
  const header = first ? above(draft, first.year.passage, HEADER_LINES).reverse() : [];
  const names = header.flatMap(({ text }) => (/。/.test(text) ? [] : (text.match(TARGET_OR_TRIGGER) ?? [])));
  const alternates = names.length % 2 === 0 && names.every((name, index) => name !== names[index + 1]);
  if (!alternates || rows.some(({ thresholds, isIntact }) => !isIntact || thresholds.length !== names.length))
    return [];
  const slips = rows.flatMap(({ thresholds }) =>
    thresholds.flatMap((trigger, column) => {
      const target = thresholds[column % 2 ? column - 1 : column + 1];
      if (names[column] !== "触发值" || target?.unit !== trigger.unit || CEILING_OR_LOSS.test(leadOf(trigger)))
        return [];
      const objection = warning(
        `触发值 ${trigger.printed} 高于目标值 ${target.printed}。`,
        `The trigger of ${trigger.printed} is above the target of ${target.printed}.`,
      );
      return trigger.value.gt(target.value) ? [verdict("draft-schedule", [trigger, target], objection)] : [];
    }),
  );
  // A wrapped header may give its headings out of order, and then every row disagrees.
  return slips.length > 1 ? [] : slips;
}

function wordingOf(rows: readonly TargetRow[]): string {
  const words = rows.flatMap(({ passages }) => passages.map(({ text }) => text)).join("");
  return words.replace(VARIES_BY_ROW, "").slice(-24);
}

function checkRepeats(tables: readonly TargetTable[]): Verdict[] {
  return tables.flatMap((table, index) =>
    tables.slice(Math.max(0, index - 8), index).flatMap((earlier) => {
      if (wordingOf(earlier.rows.slice(-1)) !== wordingOf(table.rows.slice(-1))) return [];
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
function checkRetellings({ draft, targets }: Analysis): Verdict[] {
  const columns = targets.flatMap(({ rows }) =>
    (rows[0]?.thresholds ?? []).map((_, column) => rows.flatMap(({ thresholds }) => thresholds[column] ?? [])),
  );
  const lists = draft.body
    .filter(({ text }) => RESPECTIVELY.test(text) && ABOUT_TARGETS.test(text))
    .flatMap(listsIn)
    .filter(([first, second]) => first && second && LISTS_TARGETS.test(leadOf(first)))
    .filter(([first]) => first && /ratio|yuan|none/.test(first.unit) && !NOT_TARGETS.test(leadOf(first)));
  return lists.flatMap((list) => {
    const misses = (column: readonly Figure[]): number =>
      list.filter((figure, index) => !column[index] || !meet(figure, column[index])).length;
    const [nearest] = columns
      .filter((column) => column.length === list.length && !column.every(({ value }) => value.isZero()))
      .sort((a, b) => misses(a) - misses(b));
    return nearest ? compareTwins(list, nearest) : [];
  });
}

function checkTrancheCount({ schedules }: Analysis, { rows, instrument, part }: TargetTable): Verdict[] {
  const own = schedulesOf(schedules, instrument);
  // The rest of the table, or the reserve's own schedule, may not have been read.
  const isPartial = rows.some(({ label }, index) => label?.number !== index + 1);
  if (isPartial || (part === "reserve" && own.every((schedule) => schedule.part !== part))) return [];
  const [label] = rows.flatMap((row) => row.label ?? []);
  if (!label || own.length === 0 || own.some(({ tranches }) => tranches.length === rows.length)) return [];
  const tranches = own[0]?.tranches ?? [];
  const objection = warning(
    `业绩考核表有 ${rows.length} 期，分期安排却有 ${tranches.length} 期。`,
    `The table of targets has ${rows.length} tranches, but the schedule has ${tranches.length}.`,
  );
  return [verdict("draft-schedule", [label, tranches[0]?.from], objection)];
}

export function checkTargets(analysis: Analysis): Verdict[] {
  const { targets } = analysis;
  return [
    ...targets.flatMap((table) => [
      ...checkLabels(table.rows.map(({ label }) => label)),
      ...checkTrend(table),
      ...checkScale(table),
      ...checkTriggers(analysis, table),
      ...checkTrancheCount(analysis, table),
    ]),
    ...checkRepeats(targets),
    ...checkRetellings(analysis),
  ];
}
