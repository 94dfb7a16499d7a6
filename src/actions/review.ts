import { type FileSource, type Host, readNamed } from "../host/host.ts";
import type { Lang } from "../messages/text.ts";
import { loadPlan, type PlanSource } from "../plan/read/load.ts";
import { type Review, reviewDraft } from "../review/review.ts";

export interface ReviewOptions {
  plan?: PlanSource;
  /** Also copy a Word draft, with the findings as comments in this language. */
  annotateIn?: Lang;
}

/** Checks a draft against itself and the law and, given its plan, against that. */
export async function review(
  host: Host,
  source: FileSource,
  { plan, annotateIn }: ReviewOptions,
): Promise<Review & { annotated?: Uint8Array }> {
  const draft = { ...(await readNamed(host.folder, source)), shipped: host.shipped };
  const reviewed = await reviewDraft(draft, { plan: plan === undefined ? plan : await loadPlan(host.folder, plan) });
  if (!annotateIn) return reviewed;
  const { annotateDocx } = await import("../review/annotate.ts");
  return { ...reviewed, annotated: annotateDocx(draft, reviewed.report.findings, annotateIn) };
}
