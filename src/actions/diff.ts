import type { Host } from "../host/host.ts";
import { baseName, siblingPath } from "../host/paths.ts";
import { listOf, type Text, text } from "../messages/text.ts";
import { grantsOf } from "../plan/grants.ts";
import type { PlanFile } from "../plan/model.ts";
import { type LoadOptions, loadPlan, type PlanSource } from "../plan/read/load.ts";
import { type Comparison, comparePlans } from "../rules/amendment/diff.ts";
import type { CheckOptions } from "../rules/check.ts";

export interface PlanComparison extends Comparison {
  old: PlanFile;
  amended: PlanFile;
}

/** What changed between two versions of a plan, who must approve it and what is forbidden. */
export async function diff(
  host: Host,
  before: PlanSource,
  after: PlanSource,
  options: LoadOptions & CheckOptions,
): Promise<PlanComparison> {
  const old = await loadPlan(host.folder, before, options);
  const amended = await loadPlan(host.folder, after, options);
  const comparison = comparePlans(old, amended, options);
  comparison.report.notes.push(...sharedRosterCaution(host, old, amended));
  return { ...comparison, old, amended };
}

function sharedRosterCaution({ folder }: Host, old: PlanFile, amended: PlanFile): Text[] {
  const rostersOf = ({ plan, file }: PlanFile): string[] =>
    grantsOf(plan).flatMap(({ roster }) => (roster ? [siblingPath(file, roster)] : []));
  const amendedRosters = rostersOf(amended).map(folder.identify);
  const shared = rostersOf(old).filter((file) => amendedRosters.includes(folder.identify(file)));
  if (shared.length === 0) return [];
  const { zh, en } = listOf(shared.map(baseName), 3);
  return [
    text(
      `注意：两版计划读取同一份名册（${zh}），名册中的变更无从比较。请连同名册保留原计划的副本。`,
      `Caution: both plans read the same roster (${en}), so a change in it cannot show. Keep a copy of the old plan with its roster.`,
    ),
  ];
}
