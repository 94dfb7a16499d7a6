import type { Host } from "../host/host.ts";
import { type Statement, type StatementOptions, statementOf } from "../ledger/statement.ts";
import type { LoadOptions, PlanSource } from "../plan/read/load.ts";
import { type Calculated, calculated } from "./calculated.ts";

/** Everyone's position on a day. */
export function status(
  host: Host,
  source: PlanSource,
  options: LoadOptions & StatementOptions,
): Promise<Calculated<Statement>> {
  return calculated(host, source, options, (plan) => statementOf(plan, options));
}
