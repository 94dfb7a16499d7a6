import type { Account, TakenOver } from "../ledger/account.ts";
import type { EntryOf } from "../ledger/entries.ts";
import type { Book, Ledger } from "../ledger/ledger.ts";
import { evaluate } from "../ledger/payout.ts";
import { raterFor } from "../ledger/rating.ts";
import { replay } from "../ledger/replay.ts";
import { InputError } from "../messages/problem.ts";
import { targetOf } from "../plan/conditions.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { appraisalOf } from "../plan/ratings.ts";
import { grantIn, planAt } from "../plan/versions.ts";
import { type Day, earliest, endOfYear } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import type { LockUpCost } from "./lock-up.ts";
import { takenOfReserve } from "./valuation.ts";

/** How many shares of one tranche are expected to vest, counted as first granted. */
export interface Expectation {
  on(day: Day): Exact;
  /** The tranche's year, where that has ended and something about it is still assumed to be met in full. */
  assumed?: { year: number; what: "result" | "ratings" };
}

export interface Transfer extends TakenOver {
  opens: Day | undefined;
  expected: Expectation;
}

/** What was taken over from someone else is a negative loss. */
type Lost = Pick<EntryOf<"lost">, "tranche" | "date" | "asGranted"> & { byAssessment: boolean };

/**
 * The best estimate at each balance-sheet date up to a day (CAS 11 Art. 6). A year's result and ratings are facts of that
 * year, whenever the board records them. A leaver is a fact of the day of leaving.
 */
export class ExpectedShares {
  readonly #ledger: Ledger;
  readonly #asOf: Day;
  readonly #losses = new Map<Account, Lost[]>();
  readonly #assessed = new Map<Account, number[]>();

  constructor(plan: Plan, asOf: Day) {
    this.#asOf = asOf;
    this.#ledger = replay(plan, {
      observe: (entry) => {
        if (entry.kind === "assessed")
          this.#assessed.set(entry.account, [...(this.#assessed.get(entry.account) ?? []), entry.tranche]);
        if (entry.kind === "received") {
          for (const [tranche, added] of entry.addedAsGranted?.entries() ?? [])
            this.#note(entry.account, { tranche, date: entry.date, asGranted: -added, byAssessment: false });
        }
        if (entry.kind !== "lost") return;
        const { account, tranche, date, asGranted, earned, loss } = entry;
        // Neither a window that closes nor a cancellation is a vesting condition that failed.
        if (earned || ["expiry", "termination", "cancellation"].includes(loss.cause)) return;
        this.#note(account, { tranche, date, asGranted, byAssessment: entry.event?.type === "assessment" });
      },
    });
  }

  /** When the whole grant was cancelled, or one tranche of it. */
  cancelledOn(grant: Grant, tranche?: number): Day | undefined {
    const { terminated, cancelledTranches } = this.#bookOf(grant);
    const cancelled = earliest([terminated, tranche === undefined ? undefined : cancelledTranches.get(tranche)]);
    return cancelled && cancelled <= this.#asOf ? cancelled : undefined;
  }

  /** Of the whole grant, or only of those whom a lock-up binds. */
  of(grant: Grant, tranche: number, among?: LockUpCost): Expectation {
    const { accounts: everyone, schedule } = this.#bookOf(grant);
    const accounts = everyone.filter(({ holder, takenOver }) => !takenOver && (among?.binds(holder) ?? true));
    const share = schedule[tranche]?.share ?? Exact.ZERO;
    const named = sumShares(accounts, ({ holder }) => holder.quantity);
    const unnamed = share.times(Math.max(0, (among?.listed ?? takenOfReserve(grant) ?? grant.quantity) - named));
    return this.#expect(grant, tranche, accounts, unnamed);
  }

  /** Recovered units that others have taken over by the day. They are counted as on the day of each transfer. */
  transfers(grant: Grant, tranche: number): Transfer[] {
    const { accounts, windows } = this.#bookOf(grant);
    return accounts.flatMap((account) =>
      account.takenOver && account.takenOver.event.date <= this.#asOf && account.lots[tranche]?.planned
        ? [
            {
              ...account.takenOver,
              opens: windows[tranche]?.opens,
              expected: this.#expect(grant, tranche, [account], Exact.ZERO),
            },
          ]
        : [],
    );
  }

  #expect(grant: Grant, tranche: number, accounts: readonly Account[], unnamed: Exact): Expectation {
    const year = this.#bookOf(grant).schedule[tranche]?.year;
    const inFull = (end: Day): Exact => unnamed.plus(sumShares(accounts, (each) => this.#held(each, tranche, end)));
    if (year === undefined || endOfYear(year) > (this.cancelledOn(grant, tranche) ?? this.#asOf)) return { on: inFull };

    const { plan, assessments } = this.#ledger;
    const recorded = assessments.find((each) => each.grant === grant && each.tranche === tranche);
    const company = recorded?.outcome.payout ?? this.#payoutByResults(grant, tranche, year);
    if (!company) return { on: inFull, assumed: plan.performance && { year, what: "result" } };

    const vesting = (account: Account, end: Day): Shares => {
      const held = this.#held(account, tranche, end);
      if (!recorded) return company.ofShares(held);
      if (this.#assessed.get(account)?.includes(tranche))
        return Math.max(0, held - this.#lost(account, tranche, ({ byAssessment }) => byAssessment));
      if (account.takenOver && account.takenOver.event.date >= recorded.event.date) return held;
      // Someone who left between the year's end and its assessment was still expected to vest at the year's end.
      const then = planAt(plan, recorded.event);
      const rated = unlessUnknown(() =>
        raterFor(then, grantIn(then, grant), recorded.event, recorded.outcome)(account.holder),
      );
      return company
        .times(rated?.unit ?? 1)
        .times(rated?.individual ?? 1)
        .ofShares(held);
    };
    const { terms } = this.#bookOf(grant);
    const unrated = !recorded && (appraisalOf(plan, terms).ratings ?? plan.performance?.unitRatings) && company.gt(0);
    return {
      // Nobody can be followed inside an unnamed group, but the company's result binds them too.
      on: (end) =>
        end < endOfYear(year)
          ? inFull(end)
          : unnamed.times(company).plus(sumShares(accounts, (each) => vesting(each, end))),
      assumed: unrated ? { year, what: "ratings" } : undefined,
    };
  }

  #note(account: Account, lost: Lost): void {
    if (!this.#losses.get(account)?.push(lost)) this.#losses.set(account, [lost]);
  }

  #bookOf(grant: Grant): Book {
    return this.#ledger.books.get(grant) as Book;
  }

  #lost(account: Account, tranche: number, counts: (lost: Lost) => boolean): Shares {
    const losses = this.#losses.get(account) ?? [];
    return sumShares(losses, (lost) => (lost.tranche === tranche && counts(lost) ? lost.asGranted : 0));
  }

  /** What was planned, less what had been declined or left behind by the end of a day. */
  #held(account: Account, tranche: number, day: Day): Shares {
    const isKnown = ({ byAssessment, date }: Lost): boolean => !byAssessment && date <= this.#asOf && date <= day;
    return (account.lots[tranche]?.planned ?? 0) - this.#lost(account, tranche, isKnown);
  }

  /** What `performance.results` says of a tranche that no event has assessed. */
  #payoutByResults(grant: Grant, tranche: number, year: number): Exact | undefined {
    const { plan, assessments } = this.#ledger;
    const terms = this.#bookOf(grant).schedule[tranche];
    const target = terms && targetOf(plan, terms);
    const ofOtherGrant = assessments.find(({ event }) => event.year === year && event.benchmarks)?.event;
    return target && unlessUnknown(() => evaluate(plan, target, ofOtherGrant ?? { year, path: [] }).payout);
  }
}

function unlessUnknown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
