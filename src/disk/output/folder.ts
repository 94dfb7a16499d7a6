import { writeFileSync } from "node:fs";
import { isOutputPath, MANIFEST } from "../../host/file-names.ts";
import { explainFileError } from "../errors.ts";
import { makeFolder, removeEmpty } from "../folders.ts";
import { planChanges } from "./changes.ts";
import { claim, release } from "./claim.ts";
import { apply } from "./journal.ts";
import { type ManifestEntry, manifestBytes } from "./manifest.ts";
import { stagedFile } from "./stage.ts";

export type { ManifestEntry } from "./manifest.ts";

/** One all-or-nothing update of an output folder. It ends with `commit` or `abandon`. */
export interface Output {
  /** For `stageFile`. */
  staging: string;
  /**
   * Puts the staged files in place and lists them in the manifest. A file of an earlier build that is not among them
   * is removed if `replaces` says so and it has not been edited. If this throws, the folder is as it was.
   */
  commit(files: readonly ManifestEntry[], replaces: (old: ManifestEntry) => boolean): void;
  /** Leaves the folder as it was. Does nothing once the update has ended. */
  abandon(): void;
}

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Ctrl-C is let pass during the moment in which the folder is part old and part new. */
function uninterrupted(act: () => void): void {
  const ignore = (): void => {};
  for (const signal of INTERRUPTS) process.on(signal, ignore);
  try {
    act();
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, ignore);
  }
}

function explained<Result>(dir: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw explainFileError(error, (error as NodeJS.ErrnoException).path ?? dir);
  }
}

/** With `overwrite`, a commit also replaces files that the user has edited, or that equiplan never wrote. */
export function openOutput(dir: string, { overwrite }: { overwrite: boolean }): Output {
  const made = explained(dir, () => makeFolder(dir));
  const staging = explained(dir, () => claim(dir));
  let isOpen = true;

  function end(): void {
    if (!isOpen) return;
    isOpen = false;
    explained(dir, () => release(dir, staging));
    removeEmpty(made);
  }

  function commit(files: readonly ManifestEntry[], replaces: (old: ManifestEntry) => boolean): void {
    try {
      const stray = files.find(({ path }) => !isOutputPath(path));
      if (stray) throw new RangeError(`${stray.path} did not come from safePaths`);
      const { changes, entries } = explained(dir, () => planChanges(dir, { files, replaces, overwrite }));
      explained(dir, () => writeFileSync(stagedFile(staging, MANIFEST), manifestBytes(entries)));
      uninterrupted(() => apply(dir, staging, changes));
    } finally {
      end();
    }
  }

  return { staging, commit, abandon: end };
}
