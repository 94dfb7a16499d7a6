import { oneLine } from "../formats/printable.ts";
import { type Lang, listOf, speaker } from "../messages/text.ts";
import type { FileReport } from "../rules/finding.ts";
import { groupBy } from "../values/group.ts";
import { columns, paragraphs, section } from "./columns.ts";

interface Built {
  report: FileReport;
  files: readonly { path: string }[];
  blanks: readonly { label: string; field: string | null; documents: string[] }[];
}

/** What a build wrote, and what is left to fill in. */
export function buildSummary({ report, files, blanks }: Built, folder: string, lang: Lang): string {
  const say = speaker(lang);
  const inRoot = files.filter(({ path }) => !path.includes("/")).map(({ path }) => [path, ""]);
  const folders = groupBy(
    files.filter(({ path }) => path.includes("/")),
    ({ path }) => path.split("/")[0] ?? "",
  ).map((group) => [`${group[0].path.split("/")[0]}/`, say(`${group.length} 份`, `${group.length} files`)]);
  // Each step has the same blanks, under fields of its own.
  const kinds = groupBy(blanks, ({ label }) => label);
  const fails = report.findings.some(({ status }) => status === "fail");
  return paragraphs([
    section(
      say(
        `文件中有 ${blanks.length} 项待补，以【待补：…】标出：`,
        `${blanks.length} blanks are left, each marked 【待补：…】:`,
      ),
      [say("待补内容", "Blank"), say("可填写的字段", "Field that fills it"), say("所在文件", "In")],
      kinds.map((same) => [
        same[0].label,
        listOf(
          same.map(({ field }) => field ?? say("（在 Word 中填写）", "(fill in Word)")),
          1,
        )[lang],
        listOf([...new Set(same.flatMap(({ documents }) => documents))], 3)[lang],
      ]),
    ),
    `${say(`已在 ${oneLine(folder)} 写入 ${files.length} 个文件：`, `Wrote ${files.length} files in ${oneLine(folder)}:`)}\n${columns([...inRoot, ...folders])}`,
    fails ? say("计划有不符合规定之处，每页均已加注标记。", "A rule fails, so every page carries a mark.") : "",
  ]);
}
