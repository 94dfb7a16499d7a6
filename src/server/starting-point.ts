import { realpathSync, statSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { explainFileError } from "../disk/errors.ts";
import { isInside } from "./folder.ts";

/** The working folder is the one named, or else the current one, or the plan's own if the plan lies elsewhere. */
export function startingPoint(named = "."): { folder: string; plan?: string } {
  try {
    const [path, current] = [realpathSync(named), realpathSync(".")];
    if (statSync(path).isDirectory()) return { folder: path };
    const folder = isInside(current, path) ? current : dirname(path);
    return { folder, plan: relative(folder, path).replaceAll(sep, "/") };
  } catch (error) {
    throw explainFileError(error, named);
  }
}
