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

const MOST_WRITES_AT_ONCE = 16;

/** Renders a build into a folder, which changes all at once or not at all. Undefined where there was nothing to write. */
export async function saveBuild(
  { files, replaces }: Build,
  options: SaveOptions,
): Promise<ManifestEntry[] | undefined> {
  if (!files) return undefined;
  const output = openOutput(options.out, { overwrite: options.overwrite ?? false });
  const staged: Promise<ManifestEntry>[] = [];
  try {
    for (const { render, ...entry } of files) {
      const staging = stageFile(output.staging, entry.path, await render()).then((sha256) => ({ ...entry, sha256 }));
      // A failure is thrown when this file's turn comes to be waited for.
      staging.catch(() => {});
      staged.push(staging);
      options.onProgress?.(staged.length, files.length);
      // Waiting also lets a signal in.
      await staged.at(-MOST_WRITES_AT_ONCE);
      options.signal?.throwIfAborted();
    }
    const entries = await Promise.all(staged);
    options.signal?.throwIfAborted();
    output.commit(entries, replaces);
    return entries;
  } finally {
    // A folder that is still being written to cannot be removed.
    await Promise.allSettled(staged);
    output.abandon();
  }
}
