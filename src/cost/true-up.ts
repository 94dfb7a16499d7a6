import type { Ledger } from "../ledger/ledger.ts";
import { replay } from "../ledger/replay.ts";
import { concerns } from "../plan/adjustments.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { type Day, yearOf } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { type Cost, costOf, type GrantCost } from "./cost.ts";
import { servedBy, yearlyChanges } from "./spread.ts";
import { takenOfReserve, type Valuation } from "./valuation.ts";

/** Shares that will never vest, as first granted: by grant, then tranche, then the year in which that became known. */
type Failures = Map<Grant, Map<number, number>[]>;

/**
 * The expense as known on a day (CAS 11). A missed condition or a leaver reverses what has accrued, in the year of the
 * event. Cancelling the plan brings the rest forward. Nothing changes once a right has been earned.
 */
export function trueUpCost(plan: Plan, asOf: Day): Cost {
  const failures: Failures = new Map();
  const ledger = replay(plan, {
    until: asOf,
    observe: (entry) => {
      if (entry.kind !== "lost" || entry.earned || (entry.loss.cause === "termination" && entry.wasGranted)) return;
      const { grant, lots } = entry.account;
      const byTranche = failures.get(grant) ?? lots.map(() => new Map<number, number>());
      const byYear = byTranche[entry.tranche];
      byYear?.set(yearOf(entry.date), (byYear.get(yearOf(entry.date)) ?? 0) + entry.asGranted);
      failures.set(grant, byTranche);
    },
  });
  return costOf(plan, (valuation) => trueUp(valuation, ledger, failures.get(valuation.grant) ?? [], asOf));
}

function trueUp(valuation: Valuation, ledger: Ledger, failures: readonly Map<number, number>[], asOf: Day): GrantCost {
  const { grant } = valuation;
  const whole = takenOfReserve(grant) ?? grant.quantity;
  const accounts = ledger.books.get(grant)?.accounts ?? [];
  const unnamed = Math.max(0, whole - sumShares(accounts, (account) => account.holder.quantity));
  const ended = ledger.plan.events.find(
    (event) => event.type === "termination" && event.date <= asOf && concerns(event, grant),
  );
  const neverGranted = ended && !ledger.isGranted(grant, ended.date);

  const expected = (index: number, year: number): Exact => {
    const { tranche, unitValue } = valuation.tranches[index] ?? {};
    if (!tranche || !unitValue || neverGranted) return Exact.ZERO;
    // Nobody can be followed inside an unnamed group, but the company's result binds them too.
    const assessed = ledger.assessments.find(
      (each) => each.grant === grant && each.tranche === index && yearOf(each.event.date) <= year,
    );
    const failed = sumShares([...(failures[index] ?? [])], ([known, shares]) => (known <= year ? shares : 0));
    const named = sumShares(accounts, (account) => account.lots[index]?.planned ?? 0) - failed;
    const shares = tranche.share
      .times(unnamed)
      .times(assessed?.outcome.payout ?? 1)
      .plus(named);
    return shares.times(unitValue).times(valuation.quantity).over(whole);
  };
  const accruedBy = (year: number): Exact => {
    const accelerated = ended && yearOf(ended.date) <= year;
    return Exact.sum(
      valuation.tranches.map(({ tranche }, index) =>
        expected(index, year).times(accelerated ? 1 : servedBy(valuation, tranche.from, year)),
      ),
    );
  };
  const tranches = valuation.tranches.map((value, index) => ({ ...value, cost: expected(index, Infinity) }));
  const from = (year: number): Exact => (year < valuation.estimate.date.year ? Exact.ZERO : accruedBy(year));
  return {
    ...valuation,
    tranches,
    total: Exact.sum(tranches.map(({ cost }) => cost)),
    years: yearlyChanges(valuation, yearOf(asOf), from),
  };
}
