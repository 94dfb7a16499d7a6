import { writeFileSync } from "node:fs";
import { makeFolder } from "../src/disk/folders.ts";
import { DISK } from "../src/disk/host.ts";
import { packagePath } from "../src/disk/package.ts";
import { precompile } from "../src/documents/templates/compile.ts";
import { COMPILED, type CompiledTemplates, EXTENSION, templatesIn } from "../src/documents/templates/template-files.ts";

export async function compileTemplates(): Promise<void> {
  const templates = (await templatesIn(DISK.shipped, "templates")).filter(({ name }) => name.endsWith(EXTENSION));
  const compiled: CompiledTemplates = Object.fromEntries(
    templates.map((template) => [template.file, { source: template.source, code: precompile(template) }]),
  );
  makeFolder(packagePath(COMPILED.folder));
  writeFileSync(packagePath(COMPILED.folder, COMPILED.file), JSON.stringify(compiled));
}
