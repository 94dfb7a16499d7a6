import { before } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import type { Schedule } from "../statements/schedules.ts";
import type { TargetTable } from "../statements/targets.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

export function targetTablesOf({ targets }: Analysis, { instrument, tranches }: Schedule): TargetTable[] {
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
