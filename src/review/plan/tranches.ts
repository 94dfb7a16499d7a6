import type { Instrument } from "../../plan/model.ts";
import { addDays, dayFrom } from "../../values/day.ts";
import type { Spot } from "../draft/model.ts";
import { before, firstMatch, matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { firstSchedule, type Schedule, schedulesOf } from "../statements/schedules.ts";
import type { TargetTable } from "../statements/targets.ts";
import { type Fields, figure, Sourced, spelling, type Tree } from "./sourced.ts";
import { yearsIn } from "./targets/measure.ts";

const IF_GRANTED = /[^。；]*预留[^。；]*授[予出][^。；]*/g;
const AFTER_REPORT = /(20\d\d)年度?(?:的|公司)?《?(?:第?([一三13])季度?|(半年)度?|(年)度?)报告?》?[^，。；前]{0,16}后/;
const AFTER_DAY = /(20\d\d)年(\d{1,2})月(\d{1,2})日(（[^）]{0,6}）)?[之以]?后(（[^）]{0,6}）)?/;
const IN_YEAR = /[在于](20\d\d)年度?内?(?:完成)?授[予出]/g;
const LATE_YEARS = /预留[^。；]*后[^。；，]{0,12}授[予出][^。；\d]*?考核(?:年度|目标)[^。；\d]{0,6}(20\d\d[^。；]*)/;
const INCLUDES_DAY = /（(?:包?含|包括)/;

function targetTablesOf({ targets }: Analysis, { instrument, tranches }: Schedule): TargetTable[] {
  return targets.filter(
    (table) => (table.instrument ?? instrument) === instrument && table.rows.length === tranches.length,
  );
}

export function tranchesOf(
  analysis: Analysis,
  schedule: Schedule | undefined,
  years?: TargetTable,
): Fields[] | undefined {
  if (!schedule) return undefined;
  const tables = targetTablesOf(analysis, schedule);
  const isReserve = schedule.part === "reserve";
  const { rows } =
    years ??
    tables.find(({ part }) => (part === "reserve") === isReserve) ??
    tables.find(({ part }) => part === "whole") ??
    {};
  return schedule.tranches.map(({ from, to, share }, index) => ({
    from: figure(from),
    to: figure(to),
    share: figure(share),
    year: figure(rows?.[index]?.year),
  }));
}

/** Where a reserve has one schedule if granted early and another if granted late, the early one is its own. */
function reserveSchedule({ schedules, draft }: Analysis, instrument: Instrument): Schedule | undefined {
  const own = schedulesOf(schedules, instrument);
  const first = firstSchedule(schedules, instrument);
  const followsFirst =
    /首次[^。]*预留/.test(first?.introduction?.text ?? "") ||
    firstMatch(
      draft.body,
      /预留[^。；]{0,80}(?:安排|比例|时间|[权售属]期)[^。；]{0,6}[与同和]首次[^。；]{0,20}(?:一致|相同)/,
    );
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

function cutOffIn(at: Spot): Tree {
  const words = textOf(at);
  const [, year, quarter, half] = AFTER_REPORT.exec(words) ?? [];
  const report = quarter ? (/[一1]/.test(quarter) ? "q1" : "q3") : half ? "half-year" : "annual";
  if (year) return { report: new Sourced(report, at), year: new Sourced(Number(year), at) };
  const [printed, ...parts] = AFTER_DAY.exec(words) ?? [];
  const date = printed && dayFrom({ year: Number(parts[0]), month: Number(parts[1]), day: Number(parts[2]) });
  return date ? new Sourced(INCLUDES_DAY.test(printed) ? addDays(date, -1) : date, at) : undefined;
}

/** The report or the day that divides a reserve's two sets of terms, where every mention agrees. */
function cutOffOf({ draft }: Analysis): Tree {
  const sentences = matchesIn(draft.body, IF_GRANTED).filter((at) => !/失效|作废/.test(textOf(at)));
  const cutOffs = sentences.flatMap((at) => cutOffIn(at) ?? []);
  if (cutOffs.length > 0) return new Set(cutOffs.map(spelling)).size === 1 ? cutOffs[0] : undefined;
  const years = matchesIn([...new Set(sentences.map(({ passage }) => passage))], IN_YEAR);
  const [early, late, third] = [...new Set(years.map(({ groups }) => Number(groups[0])))].sort();
  return years[0] && early && late === early + 1 && !third ? new Sourced(`${early}-12-31`, years[0]) : undefined;
}

/** Months that run from the first grant's day, not the reserve's own. */
function clockOf(schedule: Schedule | undefined): Tree {
  const from = schedule?.part === "reserve" ? schedule.tranches[0]?.from : undefined;
  const isFromFirst = from && /自首次授[予权][^，自预]{0,16}起满?$/.test(before(from)) && from.value.gt(12);
  return isFromFirst ? new Sourced("first-grant", from) : undefined;
}

/** Where a late reserve has no table of its own, a sentence may say which of the years it is assessed on. */
function withStatedYears({ draft }: Analysis, tranches: Fields[]): Fields[] {
  const at = firstMatch(draft.body, LATE_YEARS);
  const years = yearsIn(at?.groups[0] ?? "");
  if (!at || years.length !== tranches.length) return tranches;
  return tranches.map((tranche, index) => ({
    ...tranche,
    year: tranche.year ?? new Sourced(years[index] as number, at),
  }));
}

/** The reserve's targets that start in a later year than the first grant's. */
function laterTargets(analysis: Analysis, schedule: Schedule): TargetTable | undefined {
  const start = analysis.targets.find(({ part }) => part !== "reserve")?.rows[0]?.year.value;
  return targetTablesOf(analysis, schedule).findLast(
    ({ part, rows }) => part === "reserve" && start && rows[0]?.year.value.gt(start),
  );
}

export function reserveTranchesOf(analysis: Analysis, instrument: Instrument): Fields {
  const early = reserveSchedule(analysis, instrument);
  const after = cutOffOf(analysis);
  const another = schedulesOf(analysis.schedules, instrument).find(
    (schedule) => schedule.part === "reserve" && schedule !== early,
  );
  // A late reserve may keep the schedule and only be assessed on later years.
  const late = another ?? (after && early && laterTargets(analysis, early) ? early : undefined);
  const laterYears = late && laterTargets(analysis, late);
  const earlyYears =
    early &&
    (late
      ? targetTablesOf(analysis, early).findLast((table) =>
          table.rows[0]?.year.value.eq(analysis.targets[0]?.rows[0]?.year.value ?? 0),
        )
      : laterTargets(analysis, early));
  return {
    countFrom: clockOf(early),
    tranches: tranchesOf(analysis, early, earlyYears),
    lateTranches: late && {
      after,
      countFrom: clockOf(late) ?? (clockOf(early) && "own"),
      tranches: withStatedYears(analysis, tranchesOf(analysis, late, laterYears) ?? []),
    },
  };
}
