import { readFileSync } from "node:fs";
import { DISK } from "../../../src/disk/host.ts";
import { documentsFor } from "../../../src/documents/documents.ts";
import { loadTemplates } from "../../../src/documents/templates/template-files.ts";
import { checkPlan } from "../../../src/rules/check.ts";
import { toMarkdown } from "../../../src/writers/markdown.ts";
import { changed, parseText, planFileWith } from "../../support/plans.ts";

const templates = await loadTemplates(DISK);
const COMPLETE = readFileSync(new URL("complete-plan.yaml", import.meta.url), "utf8");

export const completeWith = (changes = {}) => parseText(JSON.stringify(changed(COMPLETE, changes), null, 1));

/** Those papers of the complete plan, or of an example, after some changes. */
export async function papersOf(only, changes = {}, example = undefined) {
  const planFile = await (example ? planFileWith(example, changes) : completeWith(changes));
  const set = documentsFor(planFile.plan, { findings: checkPlan(planFile).findings, only, templates });
  const texts = set.jobs.map((job) => toMarkdown(job.compose()).replace(/<[^>]+>|[\s\\*]/g, ""));
  return { ...set, texts, text: texts[0], fields: set.blanks().map(({ field }) => field) };
}
