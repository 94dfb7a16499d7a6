import { chmodSync, existsSync, lstatSync, readFileSync, renameSync } from "node:fs";
import { join, posix } from "node:path";
import { isOutputPath, MANIFEST } from "../../host/file-names.ts";
import { explainFileError } from "../errors.ts";
import { makeFolder, remove, removeEmpty } from "../folders.ts";
import { writeAtomically } from "../write.ts";
import type { Changes } from "./changes.ts";
import { parseJson } from "./manifest.ts";
import { stagedFile } from "./stage.ts";
import { Survey } from "./survey.ts";

// A commit only ever renames. What it replaces or removes waits in the staging folder, under a journal that lists
// every step, until the last rename puts the new manifest in place. Up to then, all of it can be undone.

const JOURNAL = "journal.json";

const exists = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;
const backupOf = (staging: string, path: string): string => `${stagedFile(staging, path)}.old`;

function at(file: string, act: (file: string) => void): void {
  try {
    act(file);
  } catch (error) {
    throw explainFileError(error, file);
  }
}

/** The folders inside the output folder that hold `path`, the innermost first. */
function foldersAround(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === "." ? [] : [folder, ...foldersAround(folder)];
}

/** The new manifest must already be staged. If this throws, `clearAway` puts everything back. */
export function apply(dir: string, staging: string, changes: Changes): void {
  writeAtomically(join(staging, JOURNAL), JSON.stringify(changes));
  for (const path of changes.removals) at(join(dir, path), (file) => renameSync(file, backupOf(staging, path)));
  for (const folder of changes.newFolders) at(join(dir, folder), makeFolder);
  for (const { path } of changes.writes) {
    at(join(dir, path), (file) => {
      const old = lstatSync(file, { throwIfNoEntry: false });
      // A register that the user has made private stays private.
      if (old?.isFile()) chmodSync(stagedFile(staging, path), old.mode & 0o777);
      if (old) renameSync(file, backupOf(staging, path));
      renameSync(stagedFile(staging, path), file);
    });
  }
  at(join(dir, MANIFEST), (file) => renameSync(stagedFile(staging, MANIFEST), file));

  const emptied = [...new Set(changes.removals.flatMap(foldersAround))].sort((a, b) => b.length - a.length);
  removeEmpty(emptied.map((folder) => join(dir, folder)));
}

/** A journal that was found in the folder is trusted no more than a manifest is. */
function readJournal(staging: string): Changes | undefined {
  const file = join(staging, JOURNAL);
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const journal = parseJson(readFileSync(file, "utf8"));
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  return {
    removals: list(journal?.removals).filter(isOutputPath),
    newFolders: list(journal?.newFolders).filter(isOutputPath),
    writes: (list(journal?.writes) as Changes["writes"]).filter((write) => isOutputPath(write?.path)),
  };
}

function rollBack(dir: string, staging: string, { removals, newFolders, writes }: Changes): void {
  const survey = new Survey(dir);
  const restore = (path: string): void => {
    const backup = backupOf(staging, path);
    if (!exists(backup) || survey.find(path) !== "nothing") return;
    makeFolder(join(dir, posix.dirname(path)));
    renameSync(backup, join(dir, path));
  };
  for (const { path, sha256 } of writes) {
    at(join(dir, path), (file) => {
      const staged = stagedFile(staging, path);
      // A file that the user has edited since the build was killed no longer has this hash, and stays.
      if (!exists(staged) && survey.hashOf(path) === sha256) renameSync(file, staged);
      restore(path);
    });
  }
  for (const path of removals) at(join(dir, path), () => restore(path));
  for (const folder of newFolders.toReversed()) {
    if (survey.findFolder(folder) === "folder") removeEmpty([join(dir, folder)]);
  }
}

/** Undoes a commit that did not finish, if there is one, and removes the staging folder. Safe to repeat if killed. */
export function clearAway(dir: string, staging: string): void {
  const unfinished = existsSync(stagedFile(staging, MANIFEST)) ? readJournal(staging) : undefined;
  if (unfinished) rollBack(dir, staging, unfinished);
  // The journal goes first: without the files beside it, it would tell a false story.
  remove(join(staging, JOURNAL));
  remove(staging);
}
