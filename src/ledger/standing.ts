import { actionsUntil, factorUntil, quantityFactor, quantityOn } from "../plan/adjustments.ts";
import { eventsInEffect } from "../plan/ex-dates.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Grant, Holder, Plan, PlanEvent } from "../plan/model.ts";
import { namesEveryone, unnamedGroups } from "../plan/people.ts";
import { sharersOf } from "../plan/shared-reserves.ts";
import { planOn } from "../plan/versions.ts";
import { lapsesAfter } from "../timeline/deadlines.ts";
import { termEnds } from "../timeline/windows.ts";
import type { Day } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { type Account, heldIn } from "./account.ts";
import type { Entry } from "./entries.ts";
import type { Book, Ledger } from "./ledger.ts";
import { replay } from "./replay.ts";

/** What one grant counts toward the caps on a day, in that day's shares. */
export interface GrantStanding {
  grant: Grant;
  /** What is held or has been exercised, and what is still reserved. */
  quantity: Shares;
  named: { holder: Holder; quantity: Shares }[];
  /** The most that one person could have of what went to people whom the file does not name. */
  mostUnnamed: Shares;
  /** What ran out with its window, in a grant of which no exercise or release is recorded at all. */
  expiredUnrecorded: Shares;
}

export interface Standing {
  stage: "unannounced" | "live" | "ended";
  /** Empty unless the plan is live. */
  grants: GrantStanding[];
}

/** What was granted or is still reserved, as adjusted, less what was cancelled, forfeited or lapsed. */
export function standingOn(anyVersion: Plan, day: Day): Standing {
  const plan = planOn(anyVersion, day);
  if (day < plan.plan.announced) return { stage: "unannounced", grants: [] };
  if (day > (termEnds(plan) ?? day)) return { stage: "ended", grants: [] };

  const exercised = new Map<Account, Exact>();
  const expired = new Map<Grant, Shares>();
  const factorAfter = factorsAfter(plan, day);
  const observe = (entry: Entry): void => {
    const { account } = entry;
    if (entry.kind === "exercised") {
      const today = factorAfter(entry.event, account.grant).times(entry.quantity);
      exercised.set(account, today.plus(exercised.get(account) ?? 0));
    } else if (entry.kind === "lost" && entry.loss.cause === "expiry")
      expired.set(account.grant, (expired.get(account.grant) ?? 0) + entry.quantity);
  };
  const ledger = replay(plan, { until: day, observe });
  const books = [...ledger.books.values()];
  if (books.every(({ terminated }) => terminated)) return { stage: "ended", grants: [] };

  const grants = books.map((book) => {
    const { grant, accounts } = book;
    const named = accounts.map((account) => ({
      holder: account.holder,
      quantity: heldIn(account) + (exercised.get(account)?.floor() ?? 0),
    }));
    const { unnamed, mostUnnamed, reserved } = beyondAccounts(plan, ledger, book, day);
    return {
      grant,
      named,
      mostUnnamed,
      quantity: sumShares(named, ({ quantity }) => quantity) + unnamed + reserved,
      expiredUnrecorded: accounts.some((account) => exercised.has(account)) ? 0 : (expired.get(grant) ?? 0),
    };
  });
  return { stage: "live", grants };
}

/** What a share that was exercised has since become. The ledger stops following it, but the capital does not. */
function factorsAfter(plan: Plan, day: Day): (event: PlanEvent, grant: Grant) => Exact {
  const order = new Map(eventsInEffect(plan).map(({ path }, index) => [path[1], index]));
  const rank = ({ path }: PlanEvent): number => order.get(path[1]) ?? 0;
  const actions = new Map(grantsOf(plan).map((grant) => [grant, actionsUntil(plan, grant, day)]));
  return (event, grant) =>
    (actions.get(grant) ?? [])
      .filter((action) => rank(action) > rank(event))
      .reduce((factor, action) => factor.times(quantityFactor(action)), Exact.ONE);
}

function beyondAccounts(
  plan: Plan,
  ledger: Ledger,
  book: Book,
  day: Day,
): Record<"unnamed" | "mostUnnamed" | "reserved", Shares> {
  const { grant } = book;
  const isOpen = (reserve: Grant): boolean =>
    !book.terminated && !(reserve.lapsed && reserve.lapsed <= day) && day <= (lapsesAfter(plan, reserve) ?? day);
  const isWaiting = (reserve: Grant): boolean => !ledger.isGranted(reserve, day) && isOpen(reserve);
  if (grant.reserve && !ledger.isGranted(grant, day)) {
    const counts = isOpen(grant) && !grant.drawsOn?.some(isWaiting);
    const takenByOthers = sumShares(
      sharersOf(plan, grant).filter((other) => other.award !== grant.award && ledger.isGranted(other, day)),
      (other) =>
        factorUntil(plan, other, day)
          .over(factorUntil(plan, other, grantedOn(other)))
          .ofShares(sumShares([...other.holders, ...unnamedGroups(other)], ({ quantity }) => quantity)),
    );
    return { unnamed: 0, mostUnnamed: 0, reserved: counts ? Math.max(0, book.quantity - takenByOthers) : 0 };
  }

  // A reserve's people are as on its grant date, and a first grant's as announced.
  const since = grant.reserve ? grantedOn(grant) : undefined;
  const factor = factorUntil(plan, grant, day).over(factorUntil(plan, grant, since));
  const rest = Math.max(0, quantityOn(plan, grant, since) - sumShares(grant.holders, ({ quantity }) => quantity));
  const groups = unnamedGroups(grant);
  const unnamed = groups.length > 0 ? sumShares(groups, ({ quantity }) => quantity) : namesEveryone(grant) ? 0 : rest;
  const most = groups.length > 0 ? Math.max(...groups.map(({ quantity, people }) => quantity - people + 1)) : unnamed;
  const today = factor.times(survivingShare(ledger, book));
  const isShared = grantsOf(plan).some(({ drawsOn }) => drawsOn?.includes(grant)) || grant.drawsOn;
  return {
    unnamed: today.ofShares(unnamed),
    mostUnnamed: today.ofShares(most),
    reserved: grant.reserve && isOpen(grant) && !isShared ? factor.ofShares(Math.max(0, rest - unnamed)) : 0,
  };
}

/** Of unnamed people's rights, only what everyone lost is known to be lost. */
function survivingShare(
  { assessments }: Ledger,
  { grant, schedule, windows, terminated, cancelledTranches }: Book,
): Exact {
  return schedule.reduce((sum, { share }, tranche) => {
    if (cancelledTranches.has(tranche)) return sum;
    if (terminated && terminated <= (windows[tranche]?.opens ?? terminated)) return sum;
    const assessed = assessments.find((each) => each.grant === grant && each.tranche === tranche);
    return sum.plus(share.times(assessed?.outcome.payout ?? 1));
  }, Exact.ZERO);
}
