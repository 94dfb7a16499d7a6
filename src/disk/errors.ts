import { NO_SUCH_FILE } from "../messages/file-errors.ts";
import { InputError, startOf } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";

const LOCKED = text(
  "文件正被其他程序（如 Word、WPS）占用，或没有访问权限。请关闭该文件后重试。",
  "Another program, such as Word, has the file open, or access is denied. Close it and try again.",
);
const FULL = text("磁盘空间不足。请腾出空间后重试。", "The disk is full. Free some space and try again.");
const IN_THE_WAY = text(
  "路径上的文件与文件夹重名。请换一个路径。",
  "A file stands where a folder should, or the reverse. Use another path.",
);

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
