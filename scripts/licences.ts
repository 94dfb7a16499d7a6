import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { packagePath } from "../src/disk/package.ts";

/** The licence of every package that has code in a bundle. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const inputs = bundledFiles.map((file) => resolve(packagePath(), file).replaceAll("\\", "/"));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}`;
  });
  return `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
