import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function rootAbove(folder: string): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder ? folder : rootAbove(dirname(folder));
}

const root = rootAbove(dirname(fileURLToPath(import.meta.url)));

/** A file that ships with equiplan, whether this code runs from `src/` or from the bundle. */
export function packagePath(...steps: string[]): string {
  return join(root, ...steps);
}
