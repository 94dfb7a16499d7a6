import type { Day } from "../../values/day.ts";
import { bodyVariables } from "../variables/company.ts";
import { needsBoard } from "../variables/matter.ts";
import { shareholderJobs } from "./approval.ts";
import type { JobContext } from "./context.ts";
import { folderOf, inFolder } from "./events/folder.ts";
import type { Job } from "./job.ts";
import { opinionJobs } from "./opinions.ts";

/** The papers that cover all the matters of one day: one board meeting takes them together. */
export function stepJobs(context: JobContext, date: Day): Job[] {
  const { matters, ledger } = context.history();
  const resolved = matters.filter((matter) => matter.date === date && needsBoard(ledger, matter));
  // A leaver is seldom why the board meets, so these papers go with the day's other matter.
  const first = resolved.find(({ kind }) => !["departure", "decline", "expiry"].includes(kind)) ?? resolved[0];
  if (!first) return [];
  const body = bodyVariables(context, date);
  const variables = () => ({ ...context.variables, body });
  const folder = folderOf(context, first);
  return [
    context.job({ document: "step-resolution", ...inFolder(folder, "董事会决议公告"), date, variables }),
    context.job({ document: "step-opinion", ...inFolder(folder, `${body.reviewer}核查意见`), date, variables }),
    ...opinionJobs(context, date, folder),
    ...shareholderJobs(context, date, folder),
  ];
}
