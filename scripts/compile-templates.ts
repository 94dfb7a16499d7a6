import { writeFileSync } from "node:fs";
import { transform } from "esbuild";
import { makeFolder } from "../src/disk/folders.ts";
import { DISK } from "../src/disk/host.ts";
import { packagePath } from "../src/disk/package.ts";
import { precompile } from "../src/documents/templates/compile.ts";
import { COMPILED, type CompiledTemplates, EXTENSION, templatesIn } from "../src/documents/templates/template-files.ts";

/** Every build reads the whole file, and one that is all ASCII is the quickest to decode. */
function inAscii(json: string): string {
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export async function compileTemplates(): Promise<void> {
  const templates = (await templatesIn(DISK.shipped, "templates")).filter(({ name }) => name.endsWith(EXTENSION));
  const entries = templates.map(async (template) => {
    const { code } = await transform(`return ${precompile(template)}`, { minify: true });
    return [template.file, { source: template.source, code: code.replace(/^return\s*/, "") }];
  });
  const compiled: CompiledTemplates = Object.fromEntries(await Promise.all(entries));
  makeFolder(packagePath(COMPILED.folder));
  writeFileSync(packagePath(COMPILED.folder, COMPILED.file), inAscii(JSON.stringify(compiled)));
}
