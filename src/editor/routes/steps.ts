import * as v from "valibot";
import { build } from "../../actions/build.ts";
import type { Host } from "../../host/host.ts";
import { within } from "../../plan/read/parse.ts";
import { planOn } from "../../plan/versions.ts";
import type { Day } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { requireDay } from "../../values/parse.ts";
import type { DocumentListing } from "../protocol.ts";
import { type Blank, blanksOfStep } from "../steps/blanks.ts";
import { stepChoices } from "../steps/choices.ts";
import { effectOfStep } from "../steps/effect.ts";
import { recordedSteps } from "../steps/recorded.ts";
import { listingOf } from "./documents.ts";
import { HOUSE_STYLE, WORKING_COPY } from "./inputs.ts";
import { CHANGED_COPY, objectionsTo, withChange } from "./previews.ts";
import { route } from "./route.ts";
import { type LoadedCopy, withPlan } from "./working-copy.ts";

export interface StepPapers extends DocumentListing {
  title: string;
  blanks: Blank[];
}

async function stepPapers(host: Host, { planFile }: LoadedCopy, day: Day, templates?: string): Promise<StepPapers> {
  const plan = planOn(planFile.plan, undefined);
  const title = within(planFile, () => recordedSteps(plan)).find((step) => step.day === day)?.title ?? "";
  const planned = await build(host, planFile, {
    event: day,
    templates,
    formats: ["html"],
    force: true,
    mayBeEmpty: true,
  });
  const texts = (planned.files ?? []).filter(({ path }) => path.endsWith(".html"));
  // One person's copy shows the blanks that all copies share.
  const samples = groupBy(texts, ({ document, holder, path }) => (holder === null ? path : document));
  for (const [sample] of samples) await sample.render();
  const { failing, documents } = listingOf(planned);
  return {
    failing,
    documents: documents.map((each) => ({ ...each, step: "本次文件" })),
    title,
    blanks: blanksOfStep(planned.blanks(), plan, day),
  };
}

export const STEP_ROUTES = {
  "POST steps": route(v.object(WORKING_COPY), (copy, host) =>
    withPlan(host, copy, ({ planFile }) => ({ steps: recordedSteps(planOn(planFile.plan, undefined)) })),
  ),

  "POST step-choices": route(v.object(WORKING_COPY), (copy, host) =>
    withPlan(host, copy, ({ planFile }) => stepChoices(planOn(planFile.plan, undefined))),
  ),

  /** `change` records a step that is dated `day`. */
  "POST step-effect": route(v.object({ ...CHANGED_COPY, day: v.string() }), (input, host) =>
    withChange(host, input, async ({ planFile: before }, after) => ({
      ...within(after.planFile, () => effectOfStep(before.plan, after.planFile.plan, requireDay(input.day))),
      objections: await objectionsTo(host, after),
    })),
  ),

  "POST step-papers": route(
    v.object({ ...WORKING_COPY, ...HOUSE_STYLE, day: v.string() }),
    ({ day, templates, ...copy }, host) =>
      withPlan(host, copy, (loaded) => stepPapers(host, loaded, requireDay(day), templates)),
  ),
};
