import type { Instrument } from "../../plan/model.ts";
import { before, firstMatch, matchesIn } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { firstSchedule, type Schedule, schedulesOf } from "../statements/schedules.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

export function tranchesOf({ targets }: Analysis, schedule: Schedule | undefined): Tree {
  if (!schedule) return undefined;
  const tables = targets.filter(
    ({ instrument, rows }) =>
      (instrument ?? schedule.instrument) === schedule.instrument && rows.length === schedule.tranches.length,
  );
  const isReserve = schedule.part === "reserve";
  const years =
    tables.find(({ part }) => (part === "reserve") === isReserve) ?? tables.find(({ part }) => part === "whole");
  return schedule.tranches.map(({ from, to, share }, index) => ({
    from: figure(from),
    to: figure(to),
    share: figure(share),
    year: figure(years?.rows[index]?.year),
  }));
}

/** Where a reserve has one schedule if granted early and another if granted late, the early one is its own. */
function reserveSchedule({ schedules, draft }: Analysis, instrument: Instrument): Schedule | undefined {
  const own = schedulesOf(schedules, instrument);
  const first = firstSchedule(schedules, instrument);
  const followsFirst =
    /首次[^。]*预留/.test(first?.introduction?.text ?? "") ||
    firstMatch(draft.body, /预留[^。；]{0,80}(?:安排|比例|时间)[^。；]{0,6}[与同和]首次[^。；]{0,20}(?:一致|相同)/);
  return followsFirst
    ? first
    : (own.find(({ part }) => part === "reserve") ?? (first?.part === "whole" ? first : undefined));
}

export function countFromOf(schedule: Schedule | undefined): Tree {
  const from = schedule?.tranches[0]?.from;
  const words = from ? before(from) : "";
  const start = /登记|过户|上市之?日/.test(words)
    ? "registration"
    : /授[予权](?:之)?日/.test(words)
      ? "grant"
      : undefined;
  return from && start ? new Sourced(start, from) : undefined;
}

/** The day that divides a reserve's two schedules, where the draft gives a date rather than an event. */
function dividingDay({ introduction }: Schedule): Tree {
  const at = matchesIn(
    introduction ? [introduction] : [],
    /(20\d\d)年(\d{1,2})月(\d{1,2})日(?:（不含[^）]{0,4}）)?[之以]?后/g,
  ).at(-1);
  return at && new Sourced(at.groups.map((part) => part?.padStart(2, "0")).join("-"), at);
}

/** A plan file counts a reserve's months from its own grant, so it cannot hold such a schedule. */
function countsFromFirstGrant({ part, tranches: [first] }: Schedule): boolean {
  return (
    part === "reserve" &&
    first !== undefined &&
    /自首次授[予权][^，自预]{0,16}起满?$/.test(before(first.from)) &&
    first.from.value.gt(12)
  );
}

export function reserveTranchesOf(analysis: Analysis, instrument: Instrument): Fields {
  const early = reserveSchedule(analysis, instrument);
  const late = schedulesOf(analysis.schedules, instrument).find(
    (schedule) => schedule.part === "reserve" && schedule !== early,
  );
  return {
    tranches: early && !countsFromFirstGrant(early) ? tranchesOf(analysis, early) : undefined,
    lateTranches:
      late && !countsFromFirstGrant(late)
        ? { after: dividingDay(late), tranches: tranchesOf(analysis, late) }
        : undefined,
  };
}
