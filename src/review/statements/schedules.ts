import type { Instrument } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import { asExact, inMonths, inUnit } from "../draft/figures.ts";
import { TRANCHE_LABEL } from "../draft/markers.ts";
import type { Figure, Passage, Spot } from "../draft/model.ts";
import { wholeNumber } from "../draft/numerals.ts";
import { exactly, meet } from "../draft/range.ts";
import { above, after, before, matchesIn, whole } from "../draft/spots.ts";
import { isFragment, runsOf } from "./runs.ts";
import { type Context, classIn, instrumentAt, instrumentsIn, type Part, partIn } from "./scope.ts";
import { TOTAL_ROW } from "./words.ts";

export interface Label extends Spot {
  number: number;
}

export interface StatedTranche {
  label?: Label;
  from: Figure;
  to?: Figure;
  share: Figure;
}

export interface Schedule {
  instrument?: Instrument;
  /** `whole` where it serves the first grant and the reserve alike. */
  part: Part;
  tranches: StatedTranche[];
  /** The class of grantees that it is for, where classes have different schedules. */
  className?: string;
  /** The words that lead up to it. */
  introduction?: Passage;
}

type Span = Pick<StatedTranche, "from" | "to">;

const COUNTS_FROM = /(?:起|满|日)的?$/;
const RESTATED_IN_BRACKETS = /[年月]后?（满?$/;
const OTHER_SUBJECT = /不低于|增长率|净利润|营业收入|减持|买入/;
const WINDOW_WORDS = /个月后的?[首第]一?个交易日|个月内的?最后/;
const BROKEN_WINDOW_WORDS =
  /起满?\d+个月[后内]的?(?:[首最][个后一]{0,3}交?易?)?(?:\t|$)|^[^，。]*自[^，。]*起\d+(?:个月?)?$/;
const INTRODUCES = /如下|下表|预留|首次/;
const ABOUT_RESERVE = /^若?预留|则预留/;
const POINTS_TO_TABLE = /如下|下表/;
const OPENS_ANOTHER = /如下|下表|安排/;
/** A reserve that is granted after some day often has a shorter schedule. */
export const GRANTED_LATE =
  /预留[^。；]{0,60}(?:披露|公[告布]|\d日)[^。；，]{0,10}后[^。；，]{0,12}授[予出]|[若如][^。；]{0,40}后[^。；，]{0,12}授[予出]/;
const PAGE_BREAK = 10;
/** "自首次授予日起 24 个月后且自预留授予日起 12 个月后" opens one tranche. */
const SECOND_CLOCK = /个月后?(?:的首个交易日)?，?[且和与][^，至\d]{0,24}起满?$/;

export function labelsIn(passages: readonly Passage[]): Label[] {
  return matchesIn(passages, TRANCHE_LABEL).map((match) => ({ ...match, number: wholeNumber(match.groups[0] ?? "") }));
}

/** Whether a table goes on after whatever a page break has put in its way. */
export function carriesOn(last: Label | undefined, next: Label | undefined): boolean {
  return (
    last !== undefined && next?.number === last.number + 1 && next.passage.index - last.passage.index <= PAGE_BREAK
  );
}

function isMonthCount(figure: Figure): boolean {
  if (figure.unit === "months") return true;
  if (figure.unit === "years") return figure.value.lte(10) && COUNTS_FROM.test(before(figure));
  // A wrapped cell can part a number from its 个月.
  return figure.unit === "none" && /起满?$/.test(before(figure)) && /^个?(?:\t|$|第)/.test(after(figure));
}

function monthsIn(passages: readonly Passage[]): Figure[] {
  return passages
    .flatMap(({ figures }) => figures.filter(isMonthCount))
    .filter((figure) => !/（(?:满)?$/.test(before(figure)) || !RESTATED_IN_BRACKETS.test(before(figure)))
    .filter((figure) => !SECOND_CLOCK.test(before(figure)))
    .map((figure) => inMonths(inUnit(figure, "months")));
}

function sharesIn(passages: readonly Passage[]): Figure[] {
  return passages.flatMap(({ figures }) =>
    figures.flatMap((figure) => {
      if (figure.unit === "ratio") return [figure];
      const isLastCell = figure.unit === "none" && /(?:^|\t)$/.test(before(figure)) && /^\t*$/.test(after(figure));
      return isLastCell && figure.value.gt(1) && figure.value.lte(100) ? [inUnit(figure, "ratio")] : [];
    }),
  );
}

function isScheduleLine(passage: Passage): boolean {
  const { text } = passage;
  if (OTHER_SUBJECT.test(text) || text.length > 600) return false;
  if (WINDOW_WORDS.test(text)) return true;
  // A wrapped cell may break off anywhere in those words.
  if (isFragment(passage) && BROKEN_WINDOW_WORDS.test(text)) return true;
  const hasTerms = monthsIn([passage]).length > 0 || sharesIn([passage]).length > 0;
  return hasTerms && text.search(TRANCHE_LABEL) >= 0;
}

function spansOf(months: readonly Figure[], count: number): Span[] {
  if (months.length === count) return months.map((from) => ({ from }));
  if (months.length !== 2 * count) return [];
  return months.flatMap((from, index) => (index % 2 ? [] : [{ from, to: months[index + 1] }]));
}

/** Reads row by row where each row is whole, and otherwise pairs off the months and shares in order. */
function tranchesIn(run: readonly Passage[]): StatedTranche[] {
  const labels = labelsIn(run);
  const rows = labels.map((label) => {
    const [[from, to], [share]] = [monthsIn([label.passage]), sharesIn([label.passage])];
    return from && share && { label, from, to, share };
  });
  const isOneToARow = new Set(labels.map(({ passage }) => passage)).size === labels.length;
  const closings = new Set(rows.map((row) => row && row.to === undefined));
  const isWhole = rows.length > 0 && isOneToARow && rows.every(Boolean) && closings.size === 1;
  if (isWhole && (rows[0]?.to || monthsIn(run).length < 2 * rows.length))
    return rows.filter((row) => row !== undefined);
  const shares = sharesIn(run.filter(({ text }) => !TOTAL_ROW.test(text)));
  const spans = spansOf(monthsIn(run), shares.length);
  if (labels.length > shares.length) return [];
  return spans.flatMap((span, index) => {
    const share = shares[index];
    return share ? [{ ...span, share, label: labels.length === shares.length ? labels[index] : undefined }] : [];
  });
}

/** One table may hold the schedules of several grants. */
function splitSchedules(tranches: readonly StatedTranche[]): StatedTranche[][] {
  const schedules: StatedTranche[][] = [];
  for (const tranche of tranches) {
    const last = schedules.at(-1)?.at(-1);
    const opensNoLater = last && tranche.from.value.lte(last.from.value);
    if (!last || (opensNoLater && (tranche.label?.number ?? 1) === 1)) schedules.push([tranche]);
    else schedules.at(-1)?.push(tranche);
  }
  return schedules;
}

/** Shares are fixed, not rounded, except that three times 33.33% means thirds. */
function withExactShares(tranches: readonly StatedTranche[]): StatedTranche[] {
  const equalShare = Exact.ONE.over(tranches.length);
  const areEqual = tranches.every(({ share }) => share.printed.includes(".") && meet(share, exactly(equalShare)));
  return tranches.map((tranche) => ({
    ...tranche,
    share: asExact(areEqual ? { ...tranche.share, value: equalShare } : tranche.share),
  }));
}

export function introductionOf({ draft }: Context, passage: Passage): Passage | undefined {
  return above(draft, passage, 14).find((upper) => !upper.isRow && (!isFragment(upper) || INTRODUCES.test(upper.text)));
}

export function partIntroduced(introduction: Passage | undefined, row: Passage): Part {
  const sentence = introduction?.text.split("。").findLast(Boolean) ?? "";
  const introduced = ABOUT_RESERVE.test(sentence) ? "reserve" : partIn(sentence);
  // A reserve's tranches may be counted from the day of the first grant.
  const words =
    introduced === "reserve" && POINTS_TO_TABLE.test(sentence) ? row.text.replace(/[自至].*/, "") : row.text;
  const named = partIn(words) ?? introduced;
  const sharesWithReserve = named === "first" && partIn(sentence) === "whole";
  return sharesWithReserve ? "whole" : (named ?? "whole");
}

/** The last row's share may stand on a line below its months. */
function tranchesAround({ draft }: Context, run: readonly Passage[]): StatedTranche[] {
  const end = (run.at(-1)?.index ?? 0) + 1;
  const below = draft.passages.slice(end, end + 3).filter(isFragment);
  return (
    [0, 1, 2, 3].map((more) => tranchesIn([...run, ...below.slice(0, more)])).find(({ length }) => length > 0) ?? []
  );
}

function bridges(passage: Passage): boolean {
  return isFragment(passage) && (passage.isRow || !(passage.marker || OPENS_ANOTHER.test(passage.text)));
}

export function findSchedules(context: Context): Schedule[] {
  const tables: StatedTranche[][] = [];
  for (const run of runsOf(context.draft.body, isScheduleLine, 5, bridges)) {
    const tranches = tranchesAround(context, run);
    if (carriesOn(tables.at(-1)?.at(-1)?.label, tranches[0]?.label)) tables.at(-1)?.push(...tranches);
    else tables.push(tranches);
  }
  return tables.flatMap(splitSchedules).flatMap((tranches) => {
    const [first, second] = tranches;
    // A sentence about one tranche is not a schedule.
    if (!first || (!second && !first.share.value.eq(1))) return [];
    const row = first.from.passage;
    const introduction = introductionOf(context, row);
    const instrument =
      instrumentsIn(first.label?.passage.text ?? "", context.instruments)[0] ?? instrumentAt(context, whole(row));
    return [
      {
        instrument,
        part: partIntroduced(introduction, row),
        tranches: withExactShares(tranches),
        className: classIn(row.text) ?? classIn(introduction?.text.split("。").at(-1)),
        introduction,
      },
    ];
  });
}

export function schedulesOf(schedules: readonly Schedule[], instrument: Instrument | undefined): Schedule[] {
  return schedules.filter((schedule) => !instrument || !schedule.instrument || schedule.instrument === instrument);
}

export function firstSchedule(
  schedules: readonly Schedule[],
  instrument: Instrument | undefined,
): Schedule | undefined {
  const own = schedulesOf(schedules, instrument).filter(({ part }) => part !== "reserve");
  return own.find(({ tranches }) => tranches.every(({ to }) => to)) ?? own[0];
}

/** One for each class of the first grant, and none where all share a schedule. */
export function classSchedules(schedules: readonly Schedule[], instrument: Instrument | undefined): Schedule[] {
  const own = schedulesOf(schedules, instrument).filter(({ part, className }) => className && part !== "reserve");
  const classes = [...new Map(own.map((schedule) => [schedule.className, schedule])).values()];
  return classes.length > 1 ? classes : [];
}
