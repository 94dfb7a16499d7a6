import type { PlanFile } from "../plan/model.ts";
import { within } from "../plan/read/parse.ts";
import { checkPlan } from "../rules/check.ts";
import { groupBy } from "../values/group.ts";
import { memoised } from "../values/memoised.ts";
import { documentsFor } from "./documents.ts";
import type { TemplateFiles } from "./templates/template-files.ts";
import { Prose } from "./templates/values.ts";

const json = (data: unknown): string =>
  JSON.stringify(data, (_, value) => (value instanceof Prose ? value.paragraphs.join("\n") : value), 2);

/** A paper about one award on one day has its own of these, even where they read like the whole plan's. */
const OF_AWARD_AND_DAY = new Set(["body", "instruments", "terms"]);

/** The variables of a plan as JSON: those that every template has, then what each kind of document adds. */
export function variablesOf(planFile: PlanFile, templates: TemplateFiles): string {
  const { findings } = checkPlan(planFile);
  const set = within(planFile, () => documentsFor(planFile.plan, { findings, templates }));
  const kinds = groupBy(set.jobs, ({ document }) => document).map(
    ([job]) => [job.document, set.variablesOf(job)] as const,
  );
  const common = new Map(Object.entries(kinds[0]?.[1] ?? {}));
  const commonJson = memoised((name: string) => json(common.get(name)));
  const isCommon = (name: string, value: unknown): boolean =>
    common.has(name) && (common.get(name) === value || commonJson(name) === json(value));
  const added = kinds.map(([document, variables]) => {
    const isOwn = ([name, value]: [string, unknown]): boolean =>
      ("history" in variables && OF_AWARD_AND_DAY.has(name)) || !isCommon(name, value);
    return [document, Object.fromEntries(Object.entries(variables).filter(isOwn))];
  });
  const listing = { everywhere: Object.fromEntries(common), ...Object.fromEntries(added) };
  return `${json(listing)}\n`;
}
