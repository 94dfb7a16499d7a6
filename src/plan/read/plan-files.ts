import { MANIFEST } from "../../host/file-names.ts";
import { baseName } from "../../host/paths.ts";

const PLAN_NAME = /\.(?:ya?ml|json)$/i;
const YAML_FIELD = /^["']?(?:company|awards)["']?\s*[:：]/m;
const JSON_FORMAT = /"format"\s*:\s*"?\d/;
const JSON_FIELD = /"(?:company"\s*:\s*\{|awards"\s*:\s*\[)/;

export function hasPlanName(file: string): boolean {
  return PLAN_NAME.test(file);
}

/** Whether a text was meant as a plan. It is not parsed, so that a plan with a slip in it still counts as one. */
export function looksLikePlan(source: string): boolean {
  return YAML_FIELD.test(source) || (JSON_FORMAT.test(source) && JSON_FIELD.test(source));
}

/** Of a folder's files, those that could be plans: not hidden, not a lock file, not a package's, not built by equiplan. */
export function possiblePlans(files: readonly string[]): string[] {
  const built = files.filter((file) => file.endsWith(`/${MANIFEST}`)).map((file) => file.slice(0, -MANIFEST.length));
  return files.filter(
    (file) =>
      hasPlanName(file) &&
      baseName(file) !== MANIFEST &&
      !/(?:^|\/)(?:[.~]|node_modules\/)/.test(file) &&
      !built.some((folder) => file.startsWith(folder)),
  );
}
