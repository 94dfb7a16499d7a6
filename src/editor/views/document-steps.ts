import { DRAFT_STEP, type PaperStep } from "../../documents/jobs/job.ts";
import { groupBy } from "../../values/group.ts";
import type { PlannedFile } from "../../writers/files.ts";

export interface DocumentStep {
  title: string;
  files: PlannedFile[];
}

/** The draft sorts first, then the days, then the grants that have no day yet. */
function keyOf(step: PaperStep): string {
  return step === DRAFT_STEP ? "" : (step.day ?? step.matter);
}

/** A plan's files by the step at which they are signed or published. */
export function bySteps(files: readonly PlannedFile[]): DocumentStep[] {
  return groupBy(files, ({ step }) => keyOf(step))
    .sort(([a], [b]) => (keyOf(a.step) < keyOf(b.step) ? -1 : 1))
    .map((ofStep) => {
      const [{ step }] = ofStep;
      const matters = [...new Set(ofStep.map((file) => file.step.matter))].join("、");
      const undated = step === DRAFT_STEP ? matters : `${matters}（日期未定）`;
      return { title: step.day ? `${step.day} ${matters}` : undated, files: ofStep };
    });
}
