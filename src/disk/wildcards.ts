import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

const WILDCARD = /[*?]/;

function namesIn(folder: string): string[] {
  try {
    // Word keeps a ~$ file beside each one that is open.
    return readdirSync(folder || ".").filter((name) => !/^(?:\.|~\$)/.test(name));
  } catch {
    return [];
  }
}

function matcher(step: string): RegExp {
  const source = step
    .replace(/[.+^${}()|[\]]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  return new RegExp(`^${source}$`, process.platform === "win32" ? "iu" : "u");
}

function matches(folder: string, [step, ...rest]: readonly string[]): string[] {
  if (step === undefined) return existsSync(folder) ? [folder] : [];
  const pattern = WILDCARD.test(step) ? matcher(step) : undefined;
  const names = pattern ? namesIn(folder).filter((name) => pattern.test(name)) : [step];
  return names.sort().flatMap((name) => matches(join(folder, name), rest));
}

/** Expands `*` and `?`, which cmd.exe and PowerShell leave to the program. A path that exists, or matches nothing, stays. */
export function expandWildcards(path: string): string[] {
  if (!WILDCARD.test(path) || existsSync(path)) return [path];
  const [, fixed = "", rest = ""] = /^([^*?]*[\\/])?(.*)$/s.exec(path) ?? [];
  const found = matches(fixed, rest.split(/[\\/]/));
  return found.length > 0 ? found : [path];
}
