import { text } from "./text.ts";

export const NO_SUCH_FILE = text(
  "找不到这个文件。请核对路径和文件名。",
  "There is no such file. Check the path and the name.",
);

export const LOCKED = text(
  "文件正被其他程序（如 Word、WPS）占用，或没有访问权限。请关闭该文件后重试。",
  "Another program, such as Word, has the file open, or access is denied. Close it and try again.",
);

export const FULL = text("磁盘空间不足。请腾出空间后重试。", "The disk is full. Free some space and try again.");

export const IN_THE_WAY = text(
  "路径上的文件与文件夹重名。请换一个路径。",
  "A file stands where a folder should, or the reverse. Use another path.",
);
