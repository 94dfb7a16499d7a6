import { lstatSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type ManifestEntry, type Output, openOutput } from "../../../src/disk/output/folder.ts";
import { sha256, stagedFile } from "../../../src/disk/output/stage.ts";

/** Content by path. */
export type Files = Record<string, string>;

export const BEFORE: Files = { "草案.docx": "旧", "不变.pdf": "同", "协议/甲.pdf": "旧甲", "通知/乙.pdf": "旧乙" };
export const AFTER: Files = { "草案.docx": "新", "不变.pdf": "同", "协议/甲.pdf": "新甲", "名册/首次/丙.pdf": "新丙" };

/** A file in a folder is an agreement, and any other is a plan. */
export function stage(output: Output, files: Files): ManifestEntry[] {
  for (const [path, content] of Object.entries(files)) writeFileSync(stagedFile(output.staging, path), content);
  return Object.entries(files).map(([path, content]) => ({
    path,
    ...(path.includes("/") ? { document: "agreement", holder: "E1" } : { document: "plan", holder: null }),
    sha256: sha256(content),
  }));
}

export function build(dir: string, files: Files, options: { overwrite?: boolean; only?: string } = {}): void {
  const output = openOutput(dir, { overwrite: options.overwrite ?? false });
  output.commit(stage(output, files), ({ document }) => document === (options.only ?? document));
}

/** Everything in a folder, hidden or not. Whatever is not a file reads as "/". */
export function snapshot(dir: string): Files {
  const names = readdirSync(dir, { recursive: true, encoding: "utf8" });
  const content = (file: string): string => (lstatSync(file).isFile() ? readFileSync(file, "utf8") : "/");
  return Object.fromEntries(names.map((name) => [name.replaceAll(sep, "/"), content(join(dir, name))]));
}
