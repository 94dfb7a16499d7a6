import type { Host } from "../host/host.ts";
import type { Plan, PlanFile } from "../plan/model.ts";
import { type LoadOptions, loadPlan, type PlanSource } from "../plan/read/load.ts";
import { within } from "../plan/read/parse.ts";
import { planOn } from "../plan/versions.ts";
import type { Day } from "../values/day.ts";

/** A result, with the plan that it came from. */
export interface Calculated<Result> {
  planFile: PlanFile;
  result: Result;
}

/** Calculates from a plan as amended by the day. A problem that the calculation raises gets its place in the file. */
export async function calculated<Result>(
  host: Host,
  source: PlanSource,
  options: LoadOptions & { asOf?: Day },
  calculate: (plan: Plan) => Result,
): Promise<Calculated<Result>> {
  const planFile = await loadPlan(host.folder, source, options);
  const plan = planOn(planFile.plan, options.asOf);
  return { planFile: { ...planFile, plan }, result: within(planFile, () => calculate(plan)) };
}
