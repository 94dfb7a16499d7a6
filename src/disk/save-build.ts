import type { Build } from "../actions/build.ts";
import { openOutput } from "./output/folder.ts";
import type { ManifestEntry } from "./output/manifest.ts";
import { stageFile } from "./output/stage.ts";

export interface SaveOptions {
  /** The output folder. */
  out: string;
  /** Replace files that were edited since the last build. */
  overwrite?: boolean;
  onProgress?(done: number, total: number): void;
  /** Stops the build and leaves the folder as it was. */
  signal?: AbortSignal;
}

/** How often the loop lets signals and other work in. */
const FILES_BETWEEN_PAUSES = 50;

/** Renders a build into a folder, which changes all at once or not at all. Undefined where there was nothing to write. */
export async function saveBuild(
  { files, replaces }: Build,
  options: SaveOptions,
): Promise<ManifestEntry[] | undefined> {
  if (!files) return undefined;
  const output = openOutput(options.out, { overwrite: options.overwrite ?? false });
  try {
    const entries: ManifestEntry[] = [];
    for (const { render, ...entry } of files) {
      entries.push({ ...entry, sha256: stageFile(output.staging, entry.path, await render()) });
      options.onProgress?.(entries.length, files.length);
      if (entries.length % FILES_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
      options.signal?.throwIfAborted();
    }
    output.commit(entries, replaces);
    return entries;
  } finally {
    output.abandon();
  }
}
