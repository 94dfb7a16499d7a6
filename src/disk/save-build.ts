import type { Build } from "../actions/build.ts";
import { openOutput } from "./output/folder.ts";
import type { ManifestEntry } from "./output/manifest.ts";
import { sha256, stageFileMeanwhile } from "./output/stage.ts";

export interface SaveOptions {
  /** The output folder. */
  out: string;
  /** Replace files that were edited since the last build. */
  overwrite?: boolean;
  onProgress?(done: number, total: number): void;
  /** Stops the build and leaves the folder as it was. */
  signal?: AbortSignal;
}

const MOST_WRITES_AT_ONCE = 16;

/** Renders a build into a folder, which changes all at once or not at all. Undefined where there was nothing to write. */
export async function saveBuild(
  { files, replaces }: Build,
  options: SaveOptions,
): Promise<ManifestEntry[] | undefined> {
  if (!files) return undefined;
  const output = openOutput(options.out, { overwrite: options.overwrite ?? false });
  const writes: Promise<unknown>[] = [];
  const finishWrites = async (keeping: number): Promise<void> => {
    while (writes.length > keeping) {
      const error = await writes.shift();
      if (error) throw error;
    }
  };
  try {
    const entries: ManifestEntry[] = [];
    for (const { render, ...entry } of files) {
      const bytes = await render();
      writes.push(stageFileMeanwhile(output.staging, entry.path, bytes));
      entries.push({ ...entry, sha256: sha256(bytes) });
      options.onProgress?.(entries.length, files.length);
      // Waiting also lets a signal in.
      await finishWrites(MOST_WRITES_AT_ONCE);
      options.signal?.throwIfAborted();
    }
    await finishWrites(0);
    options.signal?.throwIfAborted();
    output.commit(entries, replaces);
    return entries;
  } finally {
    // A folder that is still being written to cannot be removed.
    await Promise.all(writes);
    output.abandon();
  }
}
