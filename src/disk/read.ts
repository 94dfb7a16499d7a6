import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { LIMITS, refuseOversize } from "../formats/limits.ts";
import { refuse, startOf } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { explainFileError } from "./errors.ts";

/** Reads a file that the user named. Its size is checked before any of it is read. */
export function readInput(file: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) {
      refuse(text("这不是一个文件。请给出文件的路径。", "This is not a file. Give the path of a file."), {
        location: startOf(file),
      });
    }
    refuseOversize(file, stats.size, LIMITS.fileBytes);
    return readFileSync(descriptor);
  } catch (error) {
    throw explainFileError(error, file);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
