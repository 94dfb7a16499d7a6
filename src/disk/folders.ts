import { lstatSync, mkdirSync, readdirSync, rmdirSync, statSync, unlinkSync } from "node:fs";
import { dirname, join } from "node:path";

// Node's own recursive calls cannot be trusted on Windows. `rmSync` silently skips a path with Chinese in it on 23 to
// 24.13, and a recursive `mkdirSync` fails on a drive's root and names what it made in another spelling.

/** The folder above `\\?\D:\a` would be `\\?\D:`, which is the device. Node adds the mark again where it is needed. */
const LONG_PATH_MARK = /^\\\\\?\\(?=[a-z]:)/i;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";
const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function missingFolders(folder: string): string[] {
  if (isFolder(folder)) return [];
  return dirname(folder) === folder ? [folder] : [...missingFolders(dirname(folder)), folder];
}

/** Makes the folder and any missing above it, or none. Returns those that it made, the innermost first. */
export function makeFolder(folder: string): string[] {
  const made: string[] = [];
  for (const missing of missingFolders(folder.replace(LONG_PATH_MARK, ""))) {
    try {
      mkdirSync(missing);
      made.unshift(missing);
    } catch (error) {
      if (codeOf(error) === "EEXIST" && isFolder(missing)) continue;
      removeEmpty(made);
      throw error;
    }
  }
  return made;
}

/** Removes each of the folders in turn. One that holds anything stays. */
export function removeEmpty(folders: readonly string[]): void {
  for (const folder of folders) {
    try {
      rmdirSync(folder);
    } catch {
      // It is in use, so it is no longer ours to remove.
    }
  }
}

/** On Windows, a virus scanner or the search index holds a new file for a moment. */
const HELD = ["EBUSY", "EPERM", "ENOTEMPTY"];
const WAITS_MS = [100, 200, 300];

function patiently(act: () => void, [wait, ...later]: readonly number[] = WAITS_MS): void {
  try {
    act();
  } catch (error) {
    if (codeOf(error) === "ENOENT") return;
    if (!wait || !HELD.includes(codeOf(error))) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    patiently(act, later);
  }
}

/** Removes a file, or a folder and all that it holds, if it is there. A link is removed and never followed. */
export function remove(path: string): void {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    for (const name of readdirSync(path)) remove(join(path, name));
    patiently(() => rmdirSync(path));
  } else if (stats) patiently(() => unlinkSync(path));
}
