import type { Cost } from "../cost/cost.ts";
import { expenseOf } from "../cost/expense.ts";
import type { Host } from "../host/host.ts";
import type { LoadOptions, PlanSource } from "../plan/read/load.ts";
import type { Day } from "../values/day.ts";
import { type Calculated, calculated } from "./calculated.ts";

/** The expense and its spread over the years, trued up if `asOf` is given. */
export function cost(host: Host, source: PlanSource, options: LoadOptions & { asOf?: Day }): Promise<Calculated<Cost>> {
  return calculated(host, source, options, (plan) => expenseOf(plan, options.asOf));
}
