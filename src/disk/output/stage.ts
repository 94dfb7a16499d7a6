import { createHash } from "node:crypto";
import { writeFile, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { explainFileError } from "../errors.ts";

export function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Staged files lie side by side under names of one length, so staging makes no folders and no path can lead out. */
export function stagedFile(staging: string, path: string): string {
  return join(staging, sha256(path).slice(0, 32));
}

/** Holds a file ready to be committed at `path`, and gives its SHA-256. */
export function stageFile(staging: string, path: string, bytes: Uint8Array): string {
  try {
    writeFileSync(stagedFile(staging, path), bytes);
  } catch (error) {
    throw explainFileError(error, join(dirname(staging), path));
  }
  return sha256(bytes);
}

/** The same on another thread, while the next file is made. It ends with the error, if there is one, and never rejects. */
export function stageFileMeanwhile(staging: string, path: string, bytes: Uint8Array): Promise<unknown> {
  return new Promise((end) =>
    writeFile(stagedFile(staging, path), bytes, (error) =>
      end(error && explainFileError(error, join(dirname(staging), path))),
    ),
  );
}
