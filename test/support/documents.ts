import { documentsFor } from "../../src/documents/documents.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { groupBy } from "../../src/values/group.ts";
import { toMarkdown } from "../../src/writers/markdown.ts";
import { templates } from "./trees.ts";

export const { shipped } = templates;

/** A plan's papers as plain text. `own` is a firm's templates. */
export function papersOf(planFile, { own = [], ...options } = {}) {
  const { findings } = checkPlan(planFile);
  const set = documentsFor(planFile.plan, { findings, templates: { ...templates, own }, ...options });
  const jobs = set.jobs.filter((job) => job.kind === "text");
  const textOf = (job) => toMarkdown(job.compose()).replace(/\\|\*\*|<\/?b>/g, "");
  const read = (document?, holder?) =>
    jobs
      .filter((job) => (document ?? job.document) === job.document && (holder ?? job.holder) === job.holder)
      .map(textOf)
      .join("\n");
  const kindOf = ({ document, name }) => `${document} ${name[0]}`;
  /** One of each kind in each folder: the other holders' are made in the same way. */
  const samples = groupBy(jobs, kindOf).map(([first]) => first);
  return { ...set, textJobs: jobs, samples, textOf, read };
}
