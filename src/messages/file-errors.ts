import { text } from "./text.ts";

export const NO_SUCH_FILE = text(
  "找不到这个文件。请核对路径和文件名。",
  "There is no such file. Check the path and the name.",
);
