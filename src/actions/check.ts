import type { Host } from "../host/host.ts";
import { type LoadOptions, loadPlan, type PlanSource } from "../plan/read/load.ts";
import { type CheckOptions, checkPlan } from "../rules/check.ts";
import type { FileReport } from "../rules/finding.ts";

/** Checks a plan against the law. */
export async function check(host: Host, source: PlanSource, options: LoadOptions & CheckOptions): Promise<FileReport> {
  return checkPlan(await loadPlan(host.folder, source, options), options);
}
