import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";
import { packagePath } from "../src/disk/package.ts";

const folder = packagePath("src", "documents", "generated");

export function generateTemplateTypes(): void {
  const terms = parse(readFileSync(packagePath("templates", "terms.yaml"), "utf8"));
  const fields = JSON.stringify(terms, (_, value) => (typeof value === "string" ? "" : value), 2);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/vocabulary.ts`, `export interface Vocabulary ${fields.replaceAll('""', "string")}\n`);
}
