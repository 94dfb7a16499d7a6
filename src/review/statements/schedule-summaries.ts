import type { Instrument } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import { asExact, inMonths, listsIn } from "../draft/figures.ts";
import type { Figure, Passage, Spot } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { after, leadOf, matchesIn, sentenceBefore, sentenceOf } from "../draft/spots.ts";
import { isAboutOtherMatters } from "./other-matters.ts";
import type { Schedule } from "./schedules.ts";
import { type Context, instrumentAt, type Part, partIn } from "./scope.ts";

/** A sentence that gives one side of a schedule: how many tranches, when they open, or how large they are. */
export type ScheduleSummary = { at: Spot; instrument?: Instrument; part?: Part } & (Count | Listing);

type Count = { gives: "count"; count: number };
type Listing = { gives: "openings" | "first-opening" | "one-opening" | "shares"; figures: Figure[] };

const LISTS_SHARES = /(?:解除限售|解锁|行权|归属|各期|每期)[^，]{0,12}比例[^，]{0,4}(?:分别|依次|各)/;
const ABOUT_PAYOUTS = /个人|考核|绩效|层面/;
const WAITING_PERIOD = /限售期|锁定期|等待期|解锁时点/;
const LOCK_UP_IS = /(?<!额外|最[长短]|总|法定)(?:限售|锁定|等待)期为$/;
const IS_LOCK_UP = /^内?为(?:限售|锁定|等待|禁售)期/;
const OTHER_LOCK_UP = /额外|延长|董事|预留/;
const THEN_IN_TRANCHES = /^后，?(?:[^，。]{0,20})分[为两二三四五\d]/;
const RELEASE = /解除限售|解锁|行权|归属/;
const COUNT = new RegExp(`分为?(${NUMERAL})(?:个批次|期|批次?|次)(?=[，。；]|进行|解|行权|归属|匀速)`, "g");

function summaryOf(list: Figure[]): Listing | undefined {
  const [first] = list;
  if (!first) return undefined;
  const lead = leadOf(first);
  if (first.unit === "ratio") {
    const isSplit = LISTS_SHARES.test(lead) || (/按照?$/.test(lead) && /^的比例/.test(after(list.at(-1) ?? first)));
    return isSplit && list.length > 1 && !ABOUT_PAYOUTS.test(lead) ? { gives: "shares", figures: list } : undefined;
  }
  if (first.unit !== "months" && first.unit !== "years") return undefined;
  const figures = list.map(inMonths);
  if (list.length > 1)
    return WAITING_PERIOD.test(sentenceBefore(first)) && !/有效期/.test(lead)
      ? { gives: "openings", figures }
      : undefined;
  const isLockUp = LOCK_UP_IS.test(lead) || IS_LOCK_UP.test(after(first));
  if (isLockUp && !OTHER_LOCK_UP.test(sentenceBefore(first))) return { gives: "one-opening", figures };
  return /满$/.test(lead) && THEN_IN_TRANCHES.test(after(first)) ? { gives: "first-opening", figures } : undefined;
}

export function findScheduleSummaries(context: Context, prose: readonly Passage[]): ScheduleSummary[] {
  const scoped = (at: Spot): Pick<ScheduleSummary, "at" | "instrument" | "part"> => ({
    at,
    instrument: instrumentAt(context, at),
    part: partIn(sentenceBefore(at)),
  });
  const counts = matchesIn(prose, COUNT)
    .filter((at) => RELEASE.test(sentenceOf(at)))
    .map((at): ScheduleSummary => ({ ...scoped(at), gives: "count", count: wholeNumber(at.groups[0] ?? "") }));
  const lists = prose.flatMap(listsIn).flatMap((list) => {
    const summary = summaryOf(list);
    return summary && list[0] ? [{ ...scoped(list[0]), ...summary }] : [];
  });
  return [...counts, ...lists].filter(({ at }) => !isAboutOtherMatters(context, at));
}

/** Some drafts have no table, only a sentence of months and a sentence of shares. */
export function scheduleFromSummaries(summaries: readonly ScheduleSummary[], namesTranches: boolean): Schedule[] {
  const [lockUp] = summaries;
  // An ESOP that gives one lock-up and never speaks of tranches frees all its shares at once.
  if (
    lockUp?.gives === "one-opening" &&
    lockUp.instrument === "esop" &&
    !namesTranches &&
    summaries.every(({ gives }) => gives === lockUp.gives)
  ) {
    const tranches = lockUp.figures.map((from) => ({
      from,
      share: asExact({ ...from, unit: "ratio", value: Exact.ONE, printed: "100%" }),
    }));
    return [{ instrument: "esop", part: "whole", tranches }];
  }
  const [openings, shares] = ["openings", "shares"].map((gives) =>
    summaries.find((summary) => summary.gives === gives),
  );
  if (openings?.gives !== "openings" || shares?.gives !== "shares" || openings.figures.length !== shares.figures.length)
    return [];
  const tranches = openings.figures.flatMap((from, index) =>
    shares.figures.slice(index, index + 1).map((share) => ({ from, share })),
  );
  return [{ instrument: openings.instrument, part: openings.part ?? "whole", tranches }];
}
