import { documentsFor } from "../documents/documents.ts";
import type { TextJob } from "../documents/jobs/job.ts";
import { asEdition } from "../documents/revision/edition.ts";
import { loadTemplates } from "../documents/templates/template-files.ts";
import type { DocumentTree } from "../documents/tree.ts";
import type { Host } from "../host/host.ts";
import type { PlanFile } from "../plan/model.ts";
import { within } from "../plan/read/parse.ts";
import { type CheckOptions, checkPlan } from "../rules/check.ts";
import type { FileReport } from "../rules/finding.ts";
import { openWriter } from "../writers/formats.ts";
import type { PlanComparison } from "./diff.ts";

export interface RevisedDraftOptions extends CheckOptions {
  /** A folder of the firm's own templates. */
  templates?: string;
}

/** The new plan's draft in Word, with its changes from the old one's tracked. Where a rule fails, every page says so. */
export async function revisedDraft(
  host: Host,
  { old, amended, report }: PlanComparison,
  options: RevisedDraftOptions,
): Promise<Uint8Array> {
  const templates = await loadTemplates(host, options.templates);
  const latestDraft = (planFile: PlanFile, { findings }: FileReport): DocumentTree =>
    within(planFile, () => {
      const { jobs } = documentsFor(planFile.plan, { findings, templates, only: ["plan", "revised-plan"] });
      return (jobs.at(-1) as TextJob).compose();
    });
  const revisionsOf = ({ plan }: PlanFile): number => plan.amendments?.length ?? 0;
  const draft = asEdition(latestDraft(amended, report), Math.max(revisionsOf(old) + 1, revisionsOf(amended)));
  const former = latestDraft(old, checkPlan(old, options)).blocks;
  return (await openWriter("docx", { host })).write({ ...draft, former });
}
