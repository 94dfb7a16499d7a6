// The shipped templates as JavaScript, in one file: a line that lists them, then a line for each. A build decodes only those that it reaches.

import { fingerprint, utf8 } from "../../formats/bytes.ts";
import type { Folder } from "../../host/host.ts";
import { pathIn } from "../../host/paths.ts";

interface Source {
  file: string;
  source: string;
}

/** A template's code, unless its source has changed since it was compiled. */
export type CompiledTemplates = (template: Source) => string | undefined;

export const COMPILED = { folder: "assets/compiled", file: "templates.txt" };
const NEW_LINE = 10;

function keyOf({ file, source }: Source): string {
  return `${file} ${fingerprint(utf8(source))}`;
}

/** Each `code` must be on one line. */
export function compiledFile(templates: readonly (Source & { code: string })[]): string {
  return [JSON.stringify(templates.map(keyOf)), ...templates.map(({ code }) => code), ""].join("\n");
}

/** The single-file page does without them. */
export async function compiledIn(shipped: Folder): Promise<CompiledTemplates | undefined> {
  if (!(await shipped.list(COMPILED.folder))?.includes(COMPILED.file)) return undefined;
  const bytes = await shipped.read(pathIn(COMPILED.folder, COMPILED.file));
  const starts = [0];
  for (let end = bytes.indexOf(NEW_LINE); end >= 0; end = bytes.indexOf(NEW_LINE, end + 1)) starts.push(end + 1);
  const line = (index: number): string => new TextDecoder().decode(bytes.subarray(starts[index], starts[index + 1]));
  const keys: string[] = JSON.parse(line(0));
  return (template) => {
    const index = keys.indexOf(keyOf(template));
    return index < 0 ? undefined : line(index + 1);
  };
}
