import type { Agenda } from "../due/agenda.ts";
import { dueOn } from "../due/due.ts";
import type { Host } from "../host/host.ts";
import { InputError } from "../messages/problem.ts";
import type { LoadOptions, PlanSource } from "../plan/read/load.ts";
import { within } from "../plan/read/parse.ts";
import type { Day } from "../values/day.ts";
import { companyPlans } from "./company.ts";

/** What is overdue and what comes next, under one plan or all those in a folder. */
export async function due(host: Host, source: PlanSource, options: LoadOptions & { asOf: Day }): Promise<Agenda> {
  const { asOf } = options;
  const { plans, unreadable } = await companyPlans(host, source, options);
  const agenda: Agenda = { asOf, plans: [], unreadable };
  for (const planFile of plans) {
    const { file, plan } = planFile;
    try {
      const { items, notes } = within(planFile, () => dueOn(plan, asOf));
      agenda.plans.push({ file, plan, items, notes: [...planFile.notes, ...notes] });
    } catch (error) {
      const isInFolder = typeof source === "string" && source !== file;
      if (!(error instanceof InputError && isInFolder)) throw error;
      unreadable.push({ file, problems: error.problems });
    }
  }
  return agenda;
}
