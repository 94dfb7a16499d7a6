import { signal } from "@preact/signals";
import type { StepId } from "../../editor/steps/kinds.ts";
import type { Path } from "../../messages/problem.ts";
import { TYPING_PAUSE_MS } from "./checking.ts";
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

/** Waits out the typing. It throws if the answer is no longer wanted by then, so that nothing is asked. */
export async function afterTyping(signal: AbortSignal, pauses = 1): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, pauses * TYPING_PAUSE_MS));
  signal.throwIfAborted();
}
