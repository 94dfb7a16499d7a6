import { dirname, isAbsolute, join } from "node:path";
import { readClosures } from "../../calendar/closures-file.ts";
import { readInput } from "../../disk/read.ts";
import type { PlanFile } from "../model.ts";
import { parsePlan } from "./parse.ts";

export interface LoadOptions {
  /** A text file of further exchange closures, one date a line. */
  calendar?: string;
}

/** The path of a file that a plan names. A plan written on Windows must open anywhere. */
export function siblingPath(planFile: string, name: string): string {
  const path = name.replaceAll("\\", "/");
  return isAbsolute(path) ? path : join(dirname(planFile), path);
}

/** Reads a plan file from disk, with the rosters and ratings that it names. */
export async function loadPlan(file: string, { calendar }: LoadOptions = {}): Promise<PlanFile> {
  return parsePlan({
    file,
    bytes: readInput(file),
    closures: calendar ? readClosures(readInput(calendar), calendar) : [],
    readSibling: (name) => {
      const sibling = siblingPath(file, name);
      return { file: sibling, bytes: readInput(sibling) };
    },
  });
}
