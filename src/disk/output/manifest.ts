import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../formats/limits.ts";
import { isOutputPath, MANIFEST } from "../../host/file-names.ts";

export interface ManifestEntry {
  /** Relative to the output folder, with forward slashes. */
  path: string;
  document: string;
  /** Null for a document of the company. */
  holder: string | null;
  sha256: string;
}

/** A build of the largest roster, in every format, stays under this. */
const MOST_BYTES = 8 * LIMITS.fileBytes;

const entryOf = ({ path, document, holder, sha256 }: ManifestEntry): ManifestEntry => ({
  path,
  document,
  holder,
  sha256,
});

/** Sorted by path, so that it reads the same however the folder came to hold these files. */
export function manifestBytes(entries: readonly ManifestEntry[]): Uint8Array {
  const files = entries.map(entryOf).sort((a, b) => (a.path < b.path ? -1 : 1));
  return Buffer.from(`${JSON.stringify({ files }, null, 2)}\n`);
}

function isEntry(value: Partial<Record<keyof ManifestEntry, unknown>> | null): boolean {
  const isString = (field: unknown): boolean => typeof field === "string";
  return [value?.path, value?.document, value?.sha256, value?.holder ?? ""].every(isString);
}

/** Undefined where something else has the manifest's name. Anyone may have edited it, so unsafe paths are dropped. */
export function readManifest(dir: string): ManifestEntry[] | undefined {
  const file = join(dir, MANIFEST);
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isFile() || stats.size > MOST_BYTES) return undefined;
  const files = parseJson(readFileSync(file, "utf8"))?.files;
  if (!Array.isArray(files) || !files.every(isEntry)) return undefined;
  const entries = files.filter(({ path }) => isOutputPath(path)).map((entry) => entryOf({ holder: null, ...entry }));
  return [...new Map(entries.map((entry) => [entry.path, entry])).values()];
}

export function parseJson(source: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(source) ?? undefined;
  } catch {
    return undefined;
  }
}
