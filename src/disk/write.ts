import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { refuse, startOf } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { explainFileError } from "./errors.ts";
import { makeFolder, remove } from "./folders.ts";

/** Fails if the name is taken, even by a link that leads nowhere. Leaves no part of a file behind. */
function create(file: string, bytes: Uint8Array | string, mode?: number): void {
  const descriptor = openSync(file, "wx", mode);
  let isWhole = false;
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode);
    writeFileSync(descriptor, bytes);
    fsyncSync(descriptor);
    isWhole = true;
  } finally {
    closeSync(descriptor);
    if (!isWhole) remove(file);
  }
}

/** Afterwards the file holds either all of its old content or all of the new, and has the permissions that it had. */
export function writeAtomically(file: string, bytes: Uint8Array | string): void {
  const temporary = join(dirname(file), `.${crypto.randomUUID()}.tmp`);
  try {
    makeFolder(dirname(file));
    const old = statSync(file, { throwIfNoEntry: false });
    create(temporary, bytes, old && old.mode & 0o777);
    try {
      renameSync(temporary, file);
    } finally {
      remove(temporary);
    }
  } catch (error) {
    throw explainFileError(error, file);
  }
}

/** Refuses to overwrite anything. The file's folder is made if need be. */
export function writeNew(file: string, bytes: Uint8Array | string): void {
  try {
    makeFolder(dirname(file));
    create(file, bytes);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST" || syscall !== "open") throw explainFileError(error, file);
    refuse(
      text(
        "该文件已存在，未予覆盖。请换一个位置，或先移走它。",
        "This file exists, and was left as it is. Use another place, or move it first.",
      ),
      { location: startOf(file) },
    );
  }
}
