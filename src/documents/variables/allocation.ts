import { shareOfPay } from "../../cost/grant-value.ts";
import { esopTerms } from "../../ledger/tally.ts";
import { InputError } from "../../messages/problem.ts";
import { firstGrantsOf, isEsop, quantityOf } from "../../plan/grants.ts";
import { identify } from "../../plan/identity.ts";
import type { Award, Grant, Group, Holder } from "../../plan/model.ts";
import { needsOwnRow } from "../../plan/named-people.ts";
import {
  headCount,
  includesDirectorsOrOfficers,
  isDirector,
  isDirectorOrOfficer,
  isForeign,
  isGroup,
  isMajorHolder,
  namesEveryone,
} from "../../plan/people.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { percent, wanYuan, yuan } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { className, type Nullable, type PlanContext, shareText, sizeOf } from "./common.ts";

type Line = Holder | Group;

/** The printed table, or for a grant that has only a roster: those who must be named, and the rest by group. */
function printedRows({ plan, vocabulary }: PlanContext, grant: Grant): Line[] {
  if (grant.allocation.length > 0) return grant.allocation;
  const groups = new Map<string, Group>();
  for (const { group, role = "employee", quantity, path } of grant.holders.filter(
    (holder) => !needsOwnRow(plan, holder),
  )) {
    const name = group ?? vocabulary.roles[role];
    const line = groups.get(name) ?? { group: name, people: 0, quantity: 0, path };
    groups.set(name, { ...line, people: line.people + 1, quantity: line.quantity + quantity });
  }
  const others = grant.holders.filter((holder) => needsOwnRow(plan, holder) && !isDirectorOrOfficer(holder));
  return [...grant.holders.filter(isDirectorOrOfficer), ...others, ...groups.values()];
}

export function titleOf({ vocabulary }: PlanContext, { title, role, group }: Holder): Nullable {
  return title ?? (role ? vocabulary.roles[role] : (group ?? null));
}

/** What ESOP shares cost, in 万 units. Rounded only where the plan's figures leave more than four decimals. */
function unitsText({ plan }: PlanContext, cost: Exact): string {
  return yuan(cost.over(esopTerms(plan).unitPrice).over(10_000).round(4));
}

function categoryName({ vocabulary: { roles } }: PlanContext, holder: Holder): string {
  if (isDirectorOrOfficer(holder)) return isDirector(holder) ? roles.director : roles.officer;
  return holder.group ?? (holder.title === "核心技术人员" ? holder.title : roles[holder.role ?? "employee"]);
}

/** Directors, supervisors and officers first; the rest as they come. */
function inOrderOfRank({ vocabulary: { roles } }: PlanContext, categories: readonly string[]): string[] {
  return [
    ...new Set([
      ...[roles.director, roles.supervisor, roles.officer].filter((role) => categories.includes(role)),
      ...categories,
    ]),
  ];
}

export function allocationVariables(context: PlanContext, award: Award) {
  const { plan } = context;
  const firsts = award.grants.filter((grant) => !grant.reserve);
  const costOf = (grants: readonly Grant[]): Exact =>
    Exact.sum(grants.map((grant) => (grant.price ?? award.price).times(grant.quantity)));
  const size = (shares: Shares, cost: Exact) => ({
    ...sizeOf(context, shares),
    units: unitsText(context, cost),
  });
  const ofGrants = (grants: readonly Grant[]) => size(quantityOf(grants), costOf(grants));
  const lines = firsts.flatMap((grant) =>
    printedRows(context, grant).map((row) => ({ row, grant, cost: (grant.price ?? award.price).times(row.quantity) })),
  );
  const insiders = lines.filter(({ row }) => !isGroup(row) && (isDirectorOrOfficer(row) || row.role === "supervisor"));
  const subtotal = (part: typeof lines) => {
    const rows = part.map(({ row }) => row);
    const named = rows.filter((row): row is Holder => !isGroup(row));
    const people = new Set(named.map(({ id }) => id)).size + sumShares(rows.filter(isGroup), (group) => group.people);
    const posts = inOrderOfRank(
      context,
      named.map((holder) => categoryName(context, holder)),
    );
    return people > 0
      ? {
          ...size(
            sumShares(rows, (row) => row.quantity),
            Exact.sum(part.map(({ cost }) => cost)),
          ),
          people,
          posts,
        }
      : null;
  };
  // A subtotal needs several rows above it, all of them insiders, and others below.
  const insidersLead =
    insiders.length > 1 && insiders.length < lines.length && insiders.every((line, index) => line === lines[index]);
  const reserves = award.grants.filter((grant) => grant.reserve);
  return {
    rows: lines.map(({ row, grant, cost }, index) => ({
      endsInsiders: insidersLead && index === insiders.length - 1,
      ...size(row.quantity, cost),
      name: isGroup(row) ? null : row.name,
      title: isGroup(row) ? null : titleOf(context, row),
      nationality: isGroup(row) ? null : (row.nationality ?? null),
      group: isGroup(row) ? row.group : null,
      people: isGroup(row) ? row.people : null,
      className: firsts.length > 1 ? className(grant) : null,
    })),
    isComplete: firsts.every((grant) => grant.allocation.length + grant.holders.length > 0),
    showsNationality: !isEsop(plan) && lines.some(({ row }) => !isGroup(row) && row.nationality),
    first: { ...ofGrants(firsts), people: headCount(firsts) ?? null },
    reserve: reserves.length > 0 ? ofGrants(reserves) : null,
    total: { ...ofGrants(award.grants), money: wanYuan(costOf(award.grants)) },
    insiders: subtotal(insiders),
    outsiders: subtotal(lines.filter((line) => !insiders.includes(line))),
  };
}

/** Each director's and officer's grant value as a share of pay. Null where `check` reports an input as missing. */
function sharesOfPay({ plan }: PlanContext) {
  const stated = (rows: readonly Holder[]): Nullable => {
    try {
      const share = shareOfPay(plan, rows);
      return share ? percent(share, 2) : null;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return null;
    }
  };
  return identify(firstGrantsOf(plan))
    .all.map(({ rows }) => rows)
    .filter((rows) => rows.some(isDirectorOrOfficer))
    .map((rows) => ({ name: rows[0].name, share: stated(rows) }));
}

export function peopleVariables(context: PlanContext) {
  const { plan } = context;
  const firsts = firstGrantsOf(plan);
  const rows = firsts.flatMap((grant) => printedRows(context, grant));
  const everyone = identify(firsts).all.map(({ rows }) => rows[0]);
  const byName = new Set(rows.flatMap((row) => (isGroup(row) ? [] : [row.id])));
  const names = (holders: readonly Holder[]): string[] => holders.map(({ name }) => name);
  const categoryOf = (row: Line): string => (isGroup(row) ? row.group : categoryName(context, row));
  const count = headCount(firsts);
  const { employees } = plan.company;
  return {
    count: count ?? null,
    ofEmployees: count && employees ? shareText(context, count, employees) : null,
    categories: inOrderOfRank(context, rows.map(categoryOf)),
    hasOfficers: includesDirectorsOrOfficers(plan),
    directors: names(everyone.filter(isDirector)),
    majorHolders: names(everyone.filter(isMajorHolder)),
    foreigners: everyone.filter(isForeign).map(({ name, nationality }) => ({ name, nationality })),
    aboveCap: names(everyone.filter(({ id }) => plan.meeting?.specialResolution?.includes(id))),
    others: everyone
      .filter(({ id }) => !byName.has(id))
      .map((holder) => ({ name: holder.name, title: titleOf(context, holder) })),
    sharesOfPay: sharesOfPay(context),
    allNamed: firsts.every(namesEveryone),
  };
}
