import * as v from "valibot";
import { importPlan } from "../../actions/import.ts";
import { review } from "../../actions/review.ts";
import { blobOf } from "../../formats/bytes.ts";
import { baseName, withoutExtension } from "../../host/paths.ts";
import type { PlanSource } from "../../plan/read/load.ts";
import type { WorkingCopy } from "../protocol.ts";
import { imported } from "../views/imported.ts";
import { reviewedDraft } from "../views/review.ts";
import { uploaded, WORKING_COPY } from "./inputs.ts";
import { route } from "./route.ts";
import { editedText } from "./working-copy.ts";

const DRAFT = v.object({ file: v.file(), plan: v.optional(v.object(WORKING_COPY)) });

function sourceOf(copy: WorkingCopy | undefined): PlanSource | undefined {
  return copy && { file: copy.file, text: editedText(copy) };
}

export const DRAFT_ROUTES = {
  "POST review?annotate": route(DRAFT, async ({ file, plan }, workspace) => {
    const { annotated } = await review(workspace, await uploaded(file), { plan: sourceOf(plan), annotateIn: "zh" });
    const name = `${withoutExtension(baseName(file.name))}（批注）.docx`;
    return workspace.offer({ name, content: blobOf(annotated as Uint8Array) });
  }),

  "POST review": route(DRAFT, async ({ file, plan }, host) => {
    const draft = await uploaded(file);
    return reviewedDraft(draft, await review(host, draft, { plan: sourceOf(plan) }));
  }),

  "POST import": route(v.object({ file: v.file() }), async ({ file }, host) =>
    imported(await importPlan(host, await uploaded(file))),
  ),
};
