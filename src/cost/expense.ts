import { refuseImpossible } from "../ledger/replay.ts";
import type { Plan } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import { type Cost, estimateCost } from "./cost.ts";
import { trueUpCost } from "./true-up.ts";

/** The estimate, or with a date the expense as trued up on that day. A plan that contradicts itself is refused. */
export function expenseOf(plan: Plan, asOf?: Day): Cost {
  refuseImpossible(plan);
  return asOf ? trueUpCost(plan, asOf) : estimateCost(plan);
}
