import { ifInForce } from "../law/provision.ts";
import { LEAST_STOCK_VALUE, OPTION_VALUATION } from "../law/state.ts";
import { InputError } from "../messages/problem.ts";
import { grantsOf, isPricedAtGrant, scheduleOf } from "../plan/grants.ts";
import type { Grant, Holder, Plan } from "../plan/model.ts";
import { lacks } from "../plan/problems.ts";
import { statedPrices } from "../plan/reference-price.ts";
import { Exact } from "../values/exact.ts";
import { blackScholes } from "./black-scholes.ts";
import { forQuantity, takenOfReserve, valueAtGrant, valueGrant } from "./valuation.ts";

/** Midway between each tranche's opening and its close, weighted by its share. */
export function expectedYears(grant: Grant): Exact {
  return Exact.sum(scheduleOf(grant).map(({ from, to = from, share }) => share.times(from + to).over(24)));
}

/** What one person's rows are worth for the state-asset test against pay. Throws an `InputError` for an absent input. */
export function grantValue(plan: Plan, rows: readonly Holder[]): Exact {
  return Exact.sum(
    rows.map((row) => {
      const grant = grantsOf(plan).find(({ path }) => path.every((step, index) => step === row.path[index])) as Grant;
      return unitValue(plan, grant).times(row.quantity);
    }),
  );
}

/** The grant value as a share of pay that includes it. Undefined where no row gives the pay. */
export function shareOfPay(plan: Plan, rows: readonly Holder[]): Exact | undefined {
  const pay = rows.find((row) => row.pay)?.pay;
  if (!pay) return undefined;
  const value = grantValue(plan, rows);
  return value.over(value.plus(pay));
}

/** The accounts may assume any share price, but this test takes no less than the fair market price gives. */
function unitValue(plan: Plan, grant: Grant): Exact {
  const valuation = grant.valuation && !grant.estimate ? valueAtGrant(plan, grant) : valueGrant(plan, grant);
  // A lock-up discount is for the accounts alone.
  const { total, tranches } = forQuantity(valuation, valuation.quantity, Exact.ZERO);
  const estimated = total.over(takenOfReserve(grant) ?? grant.quantity);
  const isOption = grant.award.instrument === "option";
  if (
    plan.company.ownership !== "central-state" ||
    !ifInForce(isOption ? OPTION_VALUATION : LEAST_STOCK_VALUE, plan.plan.announced)
  )
    return estimated;

  const prices = statedPrices(plan).filter(({ award }) => award === grant.award);
  const stated = prices.find((each) => each.grant === grant) ?? (isPricedAtGrant(grant) ? undefined : prices[0]);
  // A grant's own price may have been adjusted since the draft, and then the draft's averages go with the draft's price.
  const price = grant.averages ? stated?.price : grant.award.price;
  const fair = stated?.reference;
  if (!price || !fair) throw new InputError([lacks(["plan"], "averages", "交易均价")]);
  if (!isOption) return Exact.max(estimated, fair.minus(price));
  const terms = { spot: fair, strike: price, years: expectedYears(grant), dividendYield: Exact.ZERO };
  const modelled = tranches.flatMap(({ model, tranche }) =>
    model ? [blackScholes({ ...model, ...terms }).times(tranche.share)] : [],
  );
  return Exact.max(estimated, Exact.sum(modelled));
}
