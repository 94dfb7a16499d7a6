import { readClosures } from "../../calendar/closures-file.ts";
import { utf8 } from "../../formats/bytes.ts";
import { type Folder, type NamedBytes, readNamed } from "../../host/host.ts";
import { siblingPath } from "../../host/paths.ts";
import type { PlanFile } from "../model.ts";
import { withOtherPlans } from "./other-plans.ts";
import { parsePlan } from "./parse.ts";

/** A plan that is not read from a file. `file` names it in messages, and the files that it names are looked for beside that. */
export interface PlanText {
  text: string;
  file?: string;
}

/** A plan by its path, as text, or already read. */
export type PlanSource = string | PlanText | PlanFile;

export interface LoadOptions {
  /** A text file of further exchange closures, one date a line. */
  calendar?: string;
}

/** Reads a plan, with the rosters, ratings and other plans that it names. */
export async function loadPlan(folder: Folder, source: PlanSource, { calendar }: LoadOptions = {}): Promise<PlanFile> {
  if (typeof source !== "string" && "plan" in source) return source;
  const named = await readNamed(
    folder,
    typeof source === "string" ? source : { file: source.file ?? "plan.yaml", bytes: utf8(source.text) },
  );
  const closures = calendar ? readClosures(await folder.read(calendar), calendar) : [];
  const parse = ({ file, bytes }: NamedBytes): Promise<PlanFile> =>
    parsePlan({ file, bytes, closures, readSibling: (name) => readNamed(folder, siblingPath(file, name)) });
  return withOtherPlans(await parse(named), folder, async (file) => parse(await readNamed(folder, file)));
}
