import { loadTemplates, type TemplateFile } from "../documents/templates/template-files.ts";
import type { Host } from "../host/host.ts";
import { loadPlan, type PlanSource } from "../plan/read/load.ts";

/** The shipped templates, for a firm to copy. Given a plan, also its template variables as JSON. */
export async function templates(
  host: Host,
  source?: PlanSource,
): Promise<{ files: readonly TemplateFile[]; variables?: string }> {
  const loaded = await loadTemplates(host);
  if (source === undefined) return { files: loaded.shipped };
  const { variablesOf } = await import("../documents/variable-listing.ts");
  return { files: loaded.shipped, variables: variablesOf(await loadPlan(host.folder, source), loaded) };
}
