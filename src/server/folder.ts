import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { diskFolder } from "../disk/host.ts";
import { sha256 } from "../disk/output/stage.ts";
import { readInput } from "../disk/read.ts";
import { writeAtomically, writeNew } from "../disk/write.ts";
import { type FolderEntry, nearestFiles, OUTSIDE_FOLDER, type WorkingFolder } from "../editor/working-folder.ts";
import { refuse } from "../messages/problem.ts";

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Follows the links in as much of a path as exists. */
function followed(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(followed(dirname(path)), basename(path));
}

/** The real path of a file. A name is judged before the disk is asked, which could reach a network share. */
function pathInside(root: string, name: string): string {
  const path = resolve(root, name);
  const real = !name.includes("\0") && isInside(root, path) ? followed(path) : undefined;
  return real && isInside(root, real) ? real : refuse(OUTSIDE_FOLDER);
}

/** Without links. */
function entriesIn(folder: string): FolderEntry[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() || entry.isDirectory())
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  } catch {
    // A folder that may not be listed holds nothing that the page could open.
    return [];
  }
}

export function workingFolderAt(folder: string): WorkingFolder {
  const root = realpathSync(folder);
  const locate = (name: string): string => pathInside(root, name);
  return {
    ...diskFolder(locate),
    name: root,
    has: async (name) => existsSync(locate(name)),
    async list(name) {
      const top = locate(name);
      return existsSync(top) ? nearestFiles(async (inner) => entriesIn(join(top, inner))) : undefined;
    },
    // Nothing is awaited, so no other request can come between the check and the writing.
    async write(name, bytes, over) {
      const path = locate(name);
      if ((existsSync(path) ? sha256(readInput(path)) : null) !== over) return false;
      (over === null ? writeNew : writeAtomically)(path, bytes);
      return true;
    },
  };
}
