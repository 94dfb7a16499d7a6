import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";
import { packShell, USUAL_FORMS } from "../src/writers/docx/pack-shell.ts";

export async function generateWordShells(): Promise<void> {
  const shells = await Promise.all(USUAL_FORMS.map(async (form) => [JSON.stringify(form), await packShell(form)]));
  const folder = packagePath("src", "writers", "docx", "generated");
  makeFolder(folder);
  writeFileSync(join(folder, "shells.json"), JSON.stringify(Object.fromEntries(shells)));
}
