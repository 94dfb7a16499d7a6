import type { Instrument } from "../../plan/model.ts";
import { before, firstMatch } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { firstSchedule, type Schedule, schedulesOf } from "../statements/schedules.ts";
import type { TargetTable } from "../statements/targets.ts";
import { cutOffOf, grantByOf, isLate } from "./reserve-dates.ts";
import { type Fields, Sourced, type Tree } from "./sourced.ts";
import { yearsIn } from "./targets/measure.ts";
import { targetTablesOf, tranchesOf } from "./tranches.ts";

const LATE_YEARS = /预留[^。；]*后[^。；，]{0,12}授[予出][^。；\d]*?考核(?:年度|目标)[^。；\d]{0,6}(20\d\d[^。；]*)/;
const OF_TIMING = "(?:安排|比例|时间|[权售属]期)";
const AS_FIRST_GRANT = new RegExp(
  `预留[^。；]{0,80}(?:${OF_TIMING}[^。；]{0,6}[与同和](?:上述)?首次[^。；]{0,20}|[与同和]首次[^。；，]{0,20}${OF_TIMING})(?:一致|相同)`,
);

/** Where a reserve has one schedule if granted early and another if granted late, the early one is its own. */
function reserveSchedules(
  analysis: Analysis,
  instrument: Instrument,
  cutOff: Tree,
): { early?: Schedule; late?: Schedule } {
  const own = schedulesOf(analysis.schedules, instrument).filter(({ part }) => part === "reserve");
  const first = firstSchedule(analysis.schedules, instrument);
  const late = own.find((schedule) => isLate(schedule, cutOff));
  const followsFirst =
    /首次[^。]*预留/.test(first?.introduction?.text ?? "") || firstMatch(analysis.draft.body, AS_FIRST_GRANT);
  const early = followsFirst
    ? first
    : (own.find((schedule) => !isLate(schedule, cutOff)) ?? (first?.part === "whole" ? first : undefined));
  return { early, late: late ?? own.find((schedule) => schedule !== early) };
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
  const after = cutOffOf(analysis);
  const { early, late: another } = reserveSchedules(analysis, instrument, after);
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
    grantBy: grantByOf(analysis),
    countFrom: clockOf(early),
    tranches: tranchesOf(analysis, early, earlyYears),
    lateTranches: late && {
      after,
      countFrom: clockOf(late) ?? (clockOf(early) && "own"),
      tranches: withStatedYears(analysis, tranchesOf(analysis, late, laterYears) ?? []),
    },
  };
}
