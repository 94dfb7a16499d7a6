import { type Cost, estimateCost } from "../../cost/cost.ts";
import { InputError, type Path } from "../../messages/problem.ts";
import { grantsOf, quantityOf } from "../../plan/grants.ts";
import type { Averages, Grant, Instrument, Plan } from "../../plan/model.ts";
import { headCount } from "../../plan/people.ts";
import { Exact, type Operand } from "../../values/exact.ts";
import type { Subject } from "../statements/statement.ts";

/** What a plan file says of one fact, and where. */
export interface Expectation {
  /** The draft may give any of these; the first is the likeliest. */
  values: (Operand | undefined)[];
  path: Path;
}

export function grantsFor(plan: Plan, instrument: Instrument | undefined): Grant[] {
  return grantsOf(plan).filter(({ award }) => !instrument || award.instrument === instrument);
}

/** Undefined for a plan with no estimate. */
export function costIfEstimated(plan: Plan): Cost | undefined {
  try {
    return estimateCost(plan);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function expectationOf(
  plan: Plan,
  cost: Cost | undefined,
  { topic, instrument, part, window }: Subject,
): Expectation | undefined {
  const grants = grantsFor(plan, instrument);
  const [first, reserves] = [grants.filter(({ reserve }) => !reserve), grants.filter(({ reserve }) => reserve)];
  const meant = part === "first" ? first : part === "reserve" ? reserves : grants;
  const [grant = grants[0]] = meant;
  if (!grant) return undefined;
  const paid = Exact.sum(meant.map(({ award, quantity }) => award.price.times(quantity)));
  const costs = cost?.grants.filter((one) => first.includes(one.grant)).map(({ total }) => total) ?? [];
  const expectations: Partial<Record<Subject["topic"], Expectation>> = {
    capital: { values: [plan.company.shareCapital], path: ["company", "shareCapital"] },
    par: { values: [plan.company.parValue], path: ["company", "parValue"] },
    staff: { values: [plan.company.employees], path: ["company", "employees"] },
    term: { values: [plan.plan.termMonths], path: ["plan", "termMonths"] },
    average: {
      values: [plan.plan.averages?.[String(window) as keyof Averages]],
      path: ["plan", "averages", String(window)],
    },
    quantity: {
      values: [quantityOf(meant), ...(part === "reserve" ? [] : first.map(({ quantity }) => quantity))],
      path: [...grant.path, "quantity"],
    },
    funds: { values: [paid], path: [...grant.path, "quantity"] },
    people: { values: [headCount(first)], path: [...grant.path, "allocation"] },
    price: { values: grants.flatMap(({ award, price }) => [award.price, price]), path: [...grant.award.path, "price"] },
    spot: { values: grants.map(({ estimate }) => estimate?.spot), path: [...grant.path, "estimate", "spot"] },
    cost: { values: costs.length > 0 ? [Exact.sum(costs), ...costs] : [], path: [...grant.path, "estimate"] },
  };
  return expectations[topic];
}
