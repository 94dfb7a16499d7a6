import { type Path, type Problem, refuseAny } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { Exact } from "../values/exact.ts";
import { grouped, statedRatio } from "../values/format.ts";
import { sumShares } from "../values/shares.ts";
import { grantsOf, schedulesOf, type TrancheAt } from "./grants.ts";
import type { Grant, Group, Holder, Plan } from "./model.ts";
import { isGroup } from "./people.ts";

/** Two parts of a plan that should agree and do not. `check` reports it; a calculation refuses to go on. */
export interface Disagreement extends Problem {
  path: Path;
  related?: Path[];
}

export function totalShare(schedule: readonly TrancheAt[]): Exact {
  return Exact.sum(schedule.map((tranche) => tranche.share));
}

export function unevenSchedule(schedule: readonly TrancheAt[]): Disagreement | undefined {
  const total = totalShare(schedule);
  if (total.eq(1)) return undefined;
  return {
    path: schedule[0]?.path.slice(0, -1) ?? [],
    related: schedule.map((tranche) => [...tranche.path, "share"]),
    message: text(
      `各期比例合计 ${statedRatio(total)}，应为 100%。`,
      `The tranches add up to ${statedRatio(total)}, not 100%.`,
    ),
  };
}

export function unevenSchedules(plan: Plan): Disagreement[] {
  return grantsOf(plan)
    .flatMap(schedulesOf)
    .flatMap((schedule) => unevenSchedule(schedule) ?? []);
}

const quantityIn = (rows: readonly (Holder | Group)[]): number => sumShares(rows, (row) => row.quantity);

/** Where the roster and the printed table part ways. */
export function rosterDisagreements(grant: Grant): Disagreement[] {
  if (!grant.roster) return [];
  const roster = [...grant.path, "roster"];
  if (grant.allocation.length === 0) {
    const total = quantityIn(grant.holders);
    if (grant.reserve || total === grant.quantity) return [];
    const [listed, stated] = [grouped(total), grouped(grant.quantity)];
    return [
      {
        path: roster,
        message: text(
          `名册合计 ${listed}，而本次授予数量为 ${stated}。`,
          `The roster adds up to ${listed}, but the grant is ${stated}.`,
        ),
      },
    ];
  }
  const rest = new Map(grant.holders.map((holder) => [holder.id, holder]));
  const named = grant.allocation.flatMap((row) => {
    if (isGroup(row)) return [];
    const listed = rest.get(row.id);
    rest.delete(row.id);
    return namedDisagreement(row, listed, roster) ?? [];
  });
  return [...named, ...groupDisagreements(grant.allocation.filter(isGroup), [...rest.values()], roster)];
}

function namedDisagreement(row: Holder, listed: Holder | undefined, roster: Path): Disagreement | undefined {
  if (listed?.name === row.name && listed.quantity === row.quantity) return undefined;
  const describe = (holder: Holder): string => `${holder.id} ${holder.name} ${grouped(holder.quantity)}`;
  const message = listed
    ? text(
        `分配表为“${describe(row)}”，名册为“${describe(listed)}”。`,
        `The allocation table has "${describe(row)}" but the roster has "${describe(listed)}".`,
      )
    : text(
        `分配表中的 ${row.id} ${row.name} 不在名册中。`,
        `${row.id} ${row.name} is in the allocation table but not in the roster.`,
      );
  return { path: row.path, related: [listed?.path ?? roster], message };
}

function groupDisagreements(groups: readonly Group[], members: readonly Holder[], roster: Path): Disagreement[] {
  const compare = (label: string, rows: readonly Group[], listed: readonly Holder[]): Disagreement[] => {
    const people = sumShares(rows, (row) => row.people);
    if (people === listed.length && quantityIn(rows) === quantityIn(listed)) return [];
    const [stated, found] = [grouped(quantityIn(rows)), grouped(quantityIn(listed))];
    const message = text(
      `${label || "未逐一列名的人员"}：分配表为 ${people} 人、${stated}，名册为 ${listed.length} 人、${found}。`,
      `${label || "People not named in the table"}: the table has ${people} holding ${stated}, but the roster has ${listed.length} holding ${found}.`,
    );
    return [{ path: rows[0]?.path ?? roster, related: [listed[0]?.path ?? roster], message }];
  };
  const names = new Set(groups.map((group) => group.group));
  // With one group, or a roster that does not say who is in which, only the totals can be compared.
  if (names.size <= 1 || members.every((member) => member.group === undefined)) return compare("", groups, members);
  const strangers = members.filter((member) => !names.has(member.group ?? ""));
  return [
    ...[...names].flatMap((name) =>
      compare(
        name,
        groups.filter((row) => row.group === name),
        members.filter((member) => member.group === name),
      ),
    ),
    ...compare(strangers[0]?.group ?? "", [], strangers),
  ];
}

export function refuseContradictions(plan: Plan): void {
  refuseAny([...unevenSchedules(plan), ...grantsOf(plan).flatMap(rosterDisagreements)]);
}
