import * as v from "valibot";
import { check } from "../../actions/check.ts";
import { grantsOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import type { Checked, Verdicts } from "../protocol.ts";
import { Refused } from "../refused.ts";
import { figuresOf } from "../views/figures.ts";
import { verdictsOn } from "../views/verdicts.ts";
import { currentVersion } from "../working-folder.ts";
import { WORKING_COPY } from "./inputs.ts";
import { planName } from "./plans.ts";
import { route } from "./route.ts";
import { editedText, withPlan } from "./working-copy.ts";

/** A plan that cannot be read yet is no failure of the request: its problems stand in place of the verdicts. */
function problemsAsVerdicts(error: unknown): Verdicts {
  if (error instanceof Refused) return { notes: error.problems, remarks: [] };
  throw error;
}

function namesIn(plan: Plan): Verdicts["people"] {
  const holders = grantsOf(plan).flatMap((grant) => grant.holders);
  return [...new Map(holders.map(({ id, name }) => [id, { id, name }])).values()];
}

export const RESULT_ROUTES = {
  "POST check": route(v.object(WORKING_COPY), async (copy, host): Promise<Checked> => {
    const text = editedText(copy);
    const verdicts = await withPlan(host, { ...copy, text, edits: [] }, async ({ planFile, data, asOf }) => ({
      ...verdictsOn(await check(host, planFile, { asOf }), data),
      people: namesIn(planFile.plan),
    })).catch(problemsAsVerdicts);
    return { ...verdicts, text, version: await currentVersion(host.folder, planName(copy.file)) };
  }),

  "POST figures": route(v.object(WORKING_COPY), (copy, host) =>
    withPlan(host, copy, ({ planFile, data, asOf }) => figuresOf(host, planFile, data, asOf)),
  ),
};
