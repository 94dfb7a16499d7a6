import { refuse, startOf } from "../messages/problem.ts";
import { text } from "../messages/text.ts";

const MEGABYTE = 1024 * 1024;

/** Well above real use: the largest real plans have about 10,000 holders. */
export const LIMITS = {
  fileBytes: 50 * MEGABYTE,
  planBytes: 8 * MEGABYTE,
  /** A table saved as HTML or XML. */
  markupBytes: 8 * MEGABYTE,
  markupMerges: 200,
  unzippedBytes: 200 * MEGABYTE,
  zipEntries: 5_000,
  tableRows: 200_000,
  tableColumns: 200,
  nesting: 40,
  yamlAliases: 1_000,
  /** What the aliases expand to, in all. */
  aliasedValues: 100_000,
} as const;

export function refuseOversize(file: string, bytes: number, most: number): void {
  if (bytes <= most) return;
  const limit = `${most / MEGABYTE} MB`;
  refuse(
    text(
      `文件内容超过 ${limit} 的上限。请核对是否选错了文件。`,
      `The content is over the limit of ${limit}. Check that this is the right file.`,
    ),
    {
      location: startOf(file),
    },
  );
}
