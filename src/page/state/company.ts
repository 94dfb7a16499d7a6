import { signal } from "@preact/signals";
import type { PersonKey } from "../../editor/company/people.ts";
import type { WorkingCopy } from "../../editor/protocol.ts";
import { returns } from "./checking.ts";
import { chosenFolder } from "./chosen-folder.ts";
import { openPlan } from "./opening.ts";
import { data, planName, workingCopy } from "./plan.ts";
import { request } from "./request.ts";
import { today } from "./time.ts";

/** Empty for today, which then moves on overnight. */
export const chosenDay = signal("");
export const chosenPerson = signal<PersonKey | undefined>(undefined);

/** What a request about the whole folder sends. */
export function company(): { day: string; open: WorkingCopy | undefined } {
  return { day: chosenDay.value || today(), open: planName.value ? workingCopy() : undefined };
}

/** When one of these changes, so may the answer to such a request. */
export function companyInputs(): unknown[] {
  return [chosenDay.value, data.value, returns.value, chosenFolder.value];
}

/** False where the user keeps the open plan, or the file cannot be read. */
export async function bringUp(file: string): Promise<boolean> {
  if (planName.value !== file) await openPlan(file);
  return planName.value === file;
}

/** Any plan of the folder, without opening it. */
export async function copyOf(file: string): Promise<WorkingCopy> {
  if (planName.value === file) return workingCopy();
  return { file, text: (await request("GET plan", { file })).text, edits: [] };
}
