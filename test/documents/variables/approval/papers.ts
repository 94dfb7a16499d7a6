import { readFileSync } from "node:fs";
import { papersOf } from "../../../support/documents.ts";
import { changed, parseText, planFileWith } from "../../../support/plans.ts";

const COMPLETE = readFileSync(new URL("complete-plan.yaml", import.meta.url), "utf8");

export const completeWith = (changes = {}) => parseText(JSON.stringify(changed(COMPLETE, changes), null, 1));

/** Those papers of the complete plan, or of an example, after some changes. */
export async function papersWith(only, changes = {}, example = undefined) {
  const papers = papersOf(await (example ? planFileWith(example, changes) : completeWith(changes)), { only });
  const texts = papers.textJobs.map((job) => papers.textOf(job).replace(/<[^>]+>|\s/g, ""));
  return { ...papers, texts, text: texts[0], fields: papers.blanks().map(({ field }) => field) };
}
