import { decodeText } from "../formats/decode.ts";
import type { Folder, Host } from "../host/host.ts";
import { pathIn } from "../host/paths.ts";
import { InputError, type Problem, refuse, startOf } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import type { PlanFile } from "../plan/model.ts";
import { type LoadOptions, loadPlan, type PlanSource } from "../plan/read/load.ts";
import { hasPlanName, looksLikePlan, possiblePlans } from "../plan/read/plan-files.ts";
import { isSamePlan } from "../plan/same-plan.ts";
import { compareDays } from "../values/day.ts";

export interface UnreadablePlan {
  file: string;
  problems: readonly Problem[];
}

/** Whoever shows a result from `plans` shows `unreadable` beside it, and does not call the result whole. */
export interface CompanyPlans {
  /** In the order of their announcement. */
  plans: PlanFile[];
  unreadable: UnreadablePlan[];
}

const NO_PLANS = text("这个文件夹中没有计划文件。", "This folder has no plan file.");

/** The plans in a folder and those inside it, or the one plan that is given. That one is refused if it cannot be read. */
export async function companyPlans(host: Host, source: PlanSource, options: LoadOptions = {}): Promise<CompanyPlans> {
  const listed = typeof source === "string" && !hasPlanName(source) ? await host.folder.list(source) : undefined;
  if (typeof source !== "string" || !listed)
    return { plans: [await loadPlan(host.folder, source, options)], unreadable: [] };

  const found: CompanyPlans = { plans: [], unreadable: [] };
  // Of a file and its copy, the original usually has the shorter name.
  for (const name of possiblePlans(listed).sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
    const file = pathIn(source, name);
    try {
      if (await isPlan(host.folder, file))
        found.plans.push(unlessCopy(await loadPlan(host.folder, file, options), found.plans));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      found.unreadable.push({ file, problems: error.problems });
    }
  }
  if (found.plans.length + found.unreadable.length === 0) refuse(NO_PLANS, { location: startOf(source) });
  found.plans.sort((a, b) => compareDays(a.plan.plan.announced, b.plan.plan.announced));
  return found;
}

async function isPlan(folder: Folder, file: string): Promise<boolean> {
  return looksLikePlan(decodeText(await folder.read(file), file));
}

function unlessCopy(planFile: PlanFile, earlier: readonly PlanFile[]): PlanFile {
  const original = earlier.find(({ plan }) => isSamePlan(plan, planFile.plan));
  if (!original) return planFile;
  return refuse(
    text(
      `与 ${original.file} 是同一个计划（公司、名称和公告日相同），未重复计入。请把不用的一份移出这个文件夹。`,
      `This is the same plan as ${original.file} (one company, title and announcement), and is not counted twice. Move the one that is not in use out of the folder.`,
    ),
    { location: planFile.locate(["plan", "title"]) },
  );
}
