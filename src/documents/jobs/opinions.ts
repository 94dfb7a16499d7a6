import type { StepKey } from "../../plan/records.ts";
import { once } from "../../values/memoised.ts";
import { bodyVariables } from "../variables/company.ts";
import { subjectOf } from "../variables/opinion/conclusions.ts";
import { opinionVariables } from "../variables/opinion/opinion.ts";
import type { JobContext } from "./context.ts";
import { type Folder, inFolder } from "./events/folder.ts";
import type { Job } from "./job.ts";

/** Counsel's opinion on one step, and the checklist behind it. */
export function opinionJobs(context: JobContext, step: StepKey, folder: Folder): Job[] {
  const variables = once(() => {
    const subject = subjectOf(context, step, context.history);
    return {
      ...context.knownOn(subject.knownOn).variables,
      body: bodyVariables(context, subject.issued),
      opinion: opinionVariables(subject, context.stepOf(step).conclusions),
    };
  });
  const date = step === "approval" ? undefined : step;
  return [
    context.job({ document: "legal-opinion", ...inFolder(folder, "法律意见书"), date, variables }),
    context.job({ document: "legal-checklist", ...inFolder(folder, "律师查验清单"), date, variables }),
  ];
}
