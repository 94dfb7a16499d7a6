import * as v from "valibot";
import { diff, type PlanComparison } from "../../actions/diff.ts";
import { blobOf } from "../../formats/bytes.ts";
import { decodeText } from "../../formats/decode.ts";
import type { Host } from "../../host/host.ts";
import { baseName, siblingPath } from "../../host/paths.ts";
import type { PlanSource } from "../../plan/read/load.ts";
import { worstFirst } from "../../reports/findings/style.ts";
import { AMENDMENT_RULE } from "../../rules/amendment/amendment.ts";
import type { Value } from "../edits.ts";
import type { Note } from "../protocol.ts";
import { fieldNote } from "../views/notes.ts";
import { inPageWords } from "../views/wording.ts";
import { HOUSE_STYLE, uploaded, WORKING_COPY } from "./inputs.ts";
import { planName } from "./plans.ts";
import { route } from "./route.ts";
import { type LoadedCopy, withPlan } from "./working-copy.ts";

/** The open plan is the new version. The old one is a file of the folder, or an upload that is not kept. */
const VERSIONS = v.object({ ...WORKING_COPY, ...HOUSE_STYLE, old: v.union([v.string(), v.file()]) });

export interface Compared {
  /** Each change, then who must approve them. */
  lines: string[];
  verdicts: Note[];
}

async function oldVersion(old: string | File, beside: string): Promise<PlanSource> {
  if (typeof old === "string") return planName(old);
  const { file, bytes } = await uploaded(old);
  return { file: siblingPath(beside, planName(baseName(file))), text: decodeText(bytes, file) };
}

/** The old version's problems are not put at the open plan's fields, so it is read outside `withPlan`. */
async function compare(host: Host, input: v.InferOutput<typeof VERSIONS>): Promise<LoadedCopy & PlanComparison> {
  const loaded = await withPlan(host, input, (copy) => copy);
  const old = await oldVersion(input.old, input.file);
  return { ...loaded, ...(await diff(host, old, loaded.planFile, { asOf: loaded.asOf })) };
}

function compared({ report }: PlanComparison, data: Value): Compared {
  const shown = report.findings.filter(
    ({ rule, status }) => rule === AMENDMENT_RULE.id || status === "fail" || status === "warn",
  );
  return {
    lines: report.notes.map(({ zh }) => inPageWords(zh, data)),
    verdicts: worstFirst(shown).map((finding) => fieldNote(finding, data)),
  };
}

export const COMPARISON_ROUTES = {
  "POST comparison": route(VERSIONS, async (input, host) => {
    const comparison = await compare(host, input);
    return compared(comparison, comparison.data);
  }),

  "POST revised-draft": route(VERSIONS, async (input, workspace) => {
    const comparison = await compare(workspace, input);
    const { revisedDraft } = await import("../../actions/revised-draft.ts");
    const bytes = await revisedDraft(workspace, comparison, { asOf: comparison.asOf, templates: input.templates });
    const title = comparison.amended.plan.plan.title.replace(/\s/g, "");
    return workspace.offer({ name: `${title}（草案修订稿，带修订标记）.docx`, content: blobOf(bytes) });
  }),
};
