import type { Host } from "../host/host.ts";
import type { Plan, PlanFile } from "../plan/model.ts";
import { type LoadOptions, loadPlan, type PlanSource } from "../plan/read/load.ts";
import { within } from "../plan/read/parse.ts";

/** A result, with the plan that it came from. */
export interface Calculated<Result> {
  planFile: PlanFile;
  result: Result;
}

/** Reads a plan and calculates from it. A problem that the calculation raises gets its place in the file. */
export async function calculated<Result>(
  host: Host,
  source: PlanSource,
  options: LoadOptions,
  calculate: (plan: Plan) => Result,
): Promise<Calculated<Result>> {
  const planFile = await loadPlan(host.folder, source, options);
  return { planFile, result: within(planFile, () => calculate(planFile.plan)) };
}
