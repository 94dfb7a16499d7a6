import { esopTerms } from "../../ledger/tally.ts";
import { firstGrantsOf, isEsop, quantityOf } from "../../plan/grants.ts";
import type { Award, Grant, Group, Holder } from "../../plan/model.ts";
import {
  headCount,
  includesDirectorsOrOfficers,
  isDirector,
  isDirectorOrOfficer,
  isForeign,
  isGroup,
  namesEveryone,
  rowsByPerson,
} from "../../plan/people.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { wanYuan, yuan } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { type Fact, type Setting, shareFact, sizeFact } from "./words.ts";

type Line = Holder | Group;

/** The printed table, or for a grant that has only a roster: directors and officers by name, and the rest by group. */
export function printedRows({ vocabulary }: Setting, grant: Grant): Line[] {
  if (grant.allocation.length > 0) return grant.allocation;
  const groups = new Map<string, Group>();
  for (const { group, role = "employee", quantity, path } of grant.holders.filter(
    (holder) => !isDirectorOrOfficer(holder),
  )) {
    const name = group ?? vocabulary.roles[role];
    const line = groups.get(name) ?? { group: name, people: 0, quantity: 0, path };
    groups.set(name, { ...line, people: line.people + 1, quantity: line.quantity + quantity });
  }
  return [...grant.holders.filter(isDirectorOrOfficer), ...groups.values()];
}

export function titleOf({ vocabulary }: Setting, { title, role, group }: Holder): Fact {
  return title ?? (role ? vocabulary.roles[role] : (group ?? null));
}

/** What ESOP shares cost, in 万 units. Rounded only where the plan's figures leave more than four decimals. */
export function unitsFact({ plan }: Setting, cost: Exact): string {
  return yuan(cost.over(esopTerms(plan).unitPrice).over(10_000).round(4));
}

export function allocationFacts(setting: Setting, award: Award): object {
  const { plan } = setting;
  const firsts = award.grants.filter((grant) => !grant.reserve);
  const costOf = (grants: readonly Grant[]): Exact =>
    Exact.sum(grants.map((grant) => (grant.price ?? award.price).times(grant.quantity)));
  const size = (shares: Shares, cost: Exact): object => ({
    ...sizeFact(setting, shares),
    units: unitsFact(setting, cost),
  });
  const ofGrants = (grants: readonly Grant[]): object => size(quantityOf(grants), costOf(grants));
  const lines = firsts.flatMap((grant) =>
    printedRows(setting, grant).map((row) => ({ row, grant, cost: (grant.price ?? award.price).times(row.quantity) })),
  );
  const insiders = lines.filter(({ row }) => !isGroup(row) && (isDirectorOrOfficer(row) || row.role === "supervisor"));
  const reserves = award.grants.filter((grant) => grant.reserve);
  return {
    rows: lines.map(({ row, grant, cost }) => ({
      ...size(row.quantity, cost),
      name: isGroup(row) ? null : row.name,
      title: isGroup(row) ? null : titleOf(setting, row),
      nationality: isGroup(row) ? null : (row.nationality ?? null),
      group: isGroup(row) ? row.group : null,
      people: isGroup(row) ? row.people : null,
      className: firsts.length > 1 ? (grant.name ?? grant.id) : null,
    })),
    isComplete: firsts.every((grant) => grant.allocation.length + grant.holders.length > 0),
    showsNationality: !isEsop(plan) && lines.some(({ row }) => !isGroup(row) && row.nationality),
    first: { ...ofGrants(firsts), people: headCount(firsts) ?? null },
    reserve: reserves.length > 0 ? ofGrants(reserves) : null,
    total: { ...ofGrants(award.grants), money: wanYuan(costOf(award.grants)) },
    insiders:
      insiders.length > 0
        ? {
            ...size(
              sumShares(insiders, ({ row }) => row.quantity),
              Exact.sum(insiders.map(({ cost }) => cost)),
            ),
            people: new Set(insiders.map(({ row }) => (row as Holder).id)).size,
          }
        : null,
  };
}

export function peopleFacts(setting: Setting): object {
  const { plan, vocabulary } = setting;
  const firsts = firstGrantsOf(plan);
  const rows = firsts.flatMap((grant) => printedRows(setting, grant));
  const everyone = [...rowsByPerson(firsts).values()].map(([holder]) => holder);
  const byName = new Set(rows.flatMap((row) => (isGroup(row) ? [] : [row.id])));
  const names = (holders: readonly Holder[]): string[] => holders.map(({ name }) => name);
  const categoryOf = (row: Line): string =>
    isGroup(row)
      ? row.group
      : isDirector(row)
        ? vocabulary.roles.director
        : isDirectorOrOfficer(row)
          ? vocabulary.roles.officer
          : (row.group ?? vocabulary.roles[row.role ?? "employee"]);
  const count = headCount(firsts);
  const { employees } = plan.company;
  return {
    count: count ?? null,
    ofEmployees: count && employees ? shareFact(setting, count, employees) : null,
    categories: [...new Set(rows.map(categoryOf))],
    hasOfficers: includesDirectorsOrOfficers(plan),
    directors: names(everyone.filter(isDirector)),
    supervisors: names(everyone.filter(({ role }) => role === "supervisor")),
    majorHolders: names(everyone.filter(({ majorHolder }) => majorHolder)),
    foreigners: names(everyone.filter(isForeign)),
    aboveCap: names(everyone.filter(({ id }) => plan.meeting?.specialResolution?.includes(id))),
    others: everyone
      .filter(({ id }) => !byName.has(id))
      .map((holder) => ({ name: holder.name, title: titleOf(setting, holder) })),
    allNamed: firsts.every(namesEveryone),
  };
}
