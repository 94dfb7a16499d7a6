import { writeFileSync } from "node:fs";
import { transform } from "esbuild";
import { makeFolder, remove } from "../src/disk/folders.ts";
import { DISK } from "../src/disk/host.ts";
import { packagePath } from "../src/disk/package.ts";
import { precompile } from "../src/documents/templates/compile.ts";
import { COMPILED, compiledFile } from "../src/documents/templates/compiled.ts";
import { EXTENSION, templatesIn } from "../src/documents/templates/template-files.ts";

export async function compileTemplates(): Promise<void> {
  const templates = (await templatesIn(DISK.shipped, "templates")).filter(({ name }) => name.endsWith(EXTENSION));
  const compiled = templates.map(async (template) => {
    // A template literal would put a line break into the code.
    const options = { minify: true, supported: { "template-literal": false } };
    const { code } = await transform(`return ${precompile(template)}`, options);
    return { ...template, code: code.replace(/^return\s*/, "").trimEnd() };
  });
  remove(packagePath(COMPILED.folder));
  makeFolder(packagePath(COMPILED.folder));
  writeFileSync(packagePath(COMPILED.folder, COMPILED.file), compiledFile(await Promise.all(compiled)));
}
