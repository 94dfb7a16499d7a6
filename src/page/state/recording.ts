import { signal } from "@preact/signals";
import type { StepId } from "../../editor/steps/kinds.ts";
import type { Path } from "../../messages/problem.ts";
import { show } from "./navigation.ts";

/** A step to record, with what is known of it already. */
export interface StepToRecord {
  id: StepId;
  /** Of a step that is written in a grant's own fields. */
  grant?: Path;
  given?: Record<string, string>;
}

export const recording = signal<StepToRecord | undefined>(undefined);

/** The day of the step whose papers are shown. */
export const stepDay = signal("");

export function showPapers(day: string): void {
  stepDay.value = day;
  show("step-papers");
}
