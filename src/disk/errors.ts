import { FULL, IN_THE_WAY, LOCKED, NO_SUCH_FILE } from "../messages/file-errors.ts";
import { InputError, startOf } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";

const CAUSES: Record<string, Text> = {
  ENOENT: NO_SUCH_FILE,
  EBUSY: LOCKED,
  EPERM: LOCKED,
  EACCES: LOCKED,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EISDIR: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
  EEXIST: IN_THE_WAY,
  EROFS: text("该位置是只读的。请换一个文件夹。", "That place is read-only. Use another folder."),
  ENAMETOOLONG: text("路径过长。请换一个较短的路径。", "The path is too long. Use a shorter one."),
};

/** Turns an error of the file system into a plain message. Any other error comes back unchanged. */
export function explainFileError(error: unknown, file: string): unknown {
  const message = CAUSES[(error as NodeJS.ErrnoException | undefined)?.code ?? ""];
  return message ? new InputError([{ message, location: startOf(file) }]) : error;
}
