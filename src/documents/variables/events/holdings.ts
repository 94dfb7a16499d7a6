import { type Account, allottedTo, outstandingIn } from "../../../ledger/account.ts";
import type { Entry } from "../../../ledger/entries.ts";
import type { History } from "../../../ledger/matters.ts";
import { replay } from "../../../ledger/replay.ts";
import { factorUntil } from "../../../plan/adjustments.ts";
import { grantedOn, isPaidUp } from "../../../plan/grants.ts";
import type { Award, Grant, Plan } from "../../../plan/model.ts";
import { isDirectorOrOfficer, isMajorHolder, namesEveryone } from "../../../plan/people.ts";
import type { Day } from "../../../values/day.ts";
import type { Exact, Shares } from "../../../values/exact.ts";
import { grouped } from "../../../values/format.ts";
import { groupBy } from "../../../values/group.ts";
import { memoised } from "../../../values/memoised.ts";
import { sumShares } from "../../../values/shares.ts";
import { titleOf } from "../allocation.ts";
import { type PlanContext, shareText } from "../common.ts";

export interface HistoryContext extends PlanContext {
  history(): History;
}

export function grantsMadeBy({ grants }: Award, date: Day): Grant[] {
  return grants.filter((grant) => {
    const made = grantedOn(grant) ?? grant.registered;
    return made !== undefined && made <= date;
  });
}

export function namesAllBy(award: Award, date: Day): boolean {
  return grantsMadeBy(award, date).every(namesEveryone);
}

export function peopleIn(entries: readonly Entry[]): number {
  return new Set(entries.map(({ account }) => account.holder.id)).size;
}

/** How many shares of a day stand for one as listed. A reserve's people are listed as on its grant date. */
function growthOf(plan: Plan, grant: Grant, date: Day): Exact {
  return factorUntil(plan, grant, date).over(factorUntil(plan, grant, grant.reserve ? grantedOn(grant) : undefined));
}

/** Whether a bonus issue or the like has changed the quantities since they were granted. */
export function isRescaledBy(plan: Plan, grants: readonly Grant[], date: Day): boolean {
  return grants.some((grant) => !factorUntil(plan, grant, date).eq(factorUntil(plan, grant, grantedOn(grant))));
}

/** What each account took up, in the shares of a later day, so that it can be set beside that day's quantities. */
function takenUpOn({ plan, history }: HistoryContext, date: Day): (account: Account) => Shares {
  const givenUp = new Map<Account, Shares>();
  const add = (account: Account, shares: Shares) => givenUp.set(account, (givenUp.get(account) ?? 0) + shares);
  for (const entry of history().matters.flatMap((matter) => (matter.date <= date ? matter.entries : []))) {
    // What was passed on has already left the allotment.
    if (entry.kind === "passed-on") add(entry.account, -entry.asGranted);
    if (entry.kind !== "lost") continue;
    const wasUnregistered = isPaidUp(entry.account.grant.award.instrument) && entry.to === "cancelled";
    if (wasUnregistered || !entry.wasGranted || entry.loss.cause === "decline") add(entry.account, entry.asGranted);
  }
  const factorOf = memoised((grant: Grant) => growthOf(plan, grant, date));
  return (account) => factorOf(account.grant).ofShares(allottedTo(account) - Math.max(0, givenUp.get(account) ?? 0));
}

/** All that was taken up of some grants, in the shares of a day. */
export function takenUpOf(context: HistoryContext, grants: readonly Grant[], date: Day): Shares {
  const { books } = context.history().ledger;
  const accounts = grants.flatMap((grant) => books.get(grant)?.accounts ?? []);
  return sumShares(accounts, takenUpOn(context, date));
}

/** What is neither exercised, cancelled nor resolved to be repurchased at the end of a day. */
export function outstandingOn(plan: Plan, award: Award, date: Day): Shares {
  const { books } = replay(plan, { until: date });
  const accounts = grantsMadeBy(award, date).flatMap((grant) => books.get(grant)?.accounts ?? []);
  return sumShares(accounts, outstandingIn);
}

/** An announcement's table of who gets how much: a row for each person who must be named, and one for the rest. */
export function recipientVariables<T extends Entry>(
  context: HistoryContext,
  entries: readonly T[],
  sharesOf: (entry: T) => Shares,
) {
  const receiving = entries.filter((entry) => sharesOf(entry) > 0);
  const [first] = receiving;
  if (!first) return null;
  const takenUp = takenUpOn(context, first.date);
  const row = (group: readonly T[]) => {
    const held = sumShares([...new Set(group.map(({ account }) => account))], takenUp);
    const shares = sumShares(group, sharesOf);
    return {
      people: peopleIn(group),
      takenUp: grouped(held),
      quantity: grouped(shares),
      ofTakenUp: shareText(context, shares, held || shares),
    };
  };
  const isNamed = ({ account: { holder } }: T): boolean =>
    isDirectorOrOfficer(holder) || isMajorHolder(holder) || holder.title?.includes("核心技术人员") === true;
  const others = receiving.filter((entry) => !isNamed(entry));
  return {
    named: groupBy(receiving.filter(isNamed), ({ account }) => account.holder.id).map((own) => ({
      name: own[0].account.holder.name,
      title: titleOf(context, own[0].account.holder),
      ...row(own),
    })),
    others: others.length > 0 ? row(others) : null,
    all: row(receiving),
    isRescaled: isRescaledBy(context.plan, [first.account.grant], first.date),
  };
}
