import { createHash } from "node:crypto";
import { writeFile } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { explainFileError } from "../errors.ts";

/** It takes fewer turns of the event loop than the one in `fs/promises`. */
const write = promisify(writeFile);

export function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Staged files lie side by side under names of one length, so staging makes no folders and no path can lead out. */
export function stagedFile(staging: string, path: string): string {
  return join(staging, sha256(path).slice(0, 32));
}

/** Holds a file ready to be committed at `path`, and gives its SHA-256. Another thread writes it, while the next file is made. */
export async function stageFile(staging: string, path: string, bytes: Uint8Array): Promise<string> {
  try {
    const hash = sha256(bytes);
    await write(stagedFile(staging, path), bytes);
    return hash;
  } catch (error) {
    throw explainFileError(error, join(dirname(staging), path));
  }
}
