import type { Host } from "../../host/host.ts";
import { InputError } from "../../messages/problem.ts";
import type { PlanFile } from "../../plan/model.ts";
import { loadPlan } from "../../plan/read/load.ts";
import type { Day } from "../../values/day.ts";
import { requireDay } from "../../values/parse.ts";
import type { Value } from "../edits.ts";
import type { WorkingCopy } from "../protocol.ts";
import { Refused } from "../refused.ts";
import { refusalOf } from "../views/notes.ts";
import { dataIn, editSource } from "../yaml/edit-source.ts";

export interface LoadedCopy {
  planFile: PlanFile;
  /** As it was typed. */
  data: Value;
  asOf: Day | undefined;
}

export function editedText({ file, text, edits }: WorkingCopy): string {
  return edits.reduce((edited, edit) => editSource(edited, edit, file), text);
}

/** Works on a plan as it stands on the page. A problem, in reading it or in the work, is put at its field. */
export async function withPlan<T>(
  host: Host,
  copy: WorkingCopy,
  work: (loaded: LoadedCopy) => T | Promise<T>,
): Promise<T> {
  const text = editedText(copy);
  const data = dataIn(text, copy.file);
  try {
    const planFile = await loadPlan(host.folder, { file: copy.file, text });
    return await work({ planFile, data, asOf: copy.asOf ? requireDay(copy.asOf) : undefined });
  } catch (error) {
    throw error instanceof InputError ? new Refused(refusalOf(error, data)) : error;
  }
}
