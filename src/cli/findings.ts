import type { Speaker } from "../messages/text.ts";
import { FINDING_FORMATS, type FindingFormat, type Formatter } from "../reports/findings/formats.ts";
import { blocks, type FileReport } from "../rules/finding.ts";
import type { Terminal } from "./command.ts";
import type { Printout } from "./printing.ts";

export const FORMATS_OF_FINDINGS = Object.keys(FINDING_FORMATS) as [FindingFormat, ...FindingFormat[]];

export function findingOptions(say: Speaker): Record<"strict" | "quiet", { type: "boolean"; describe: string }> {
  return {
    strict: {
      type: "boolean",
      describe: say("“需关注”和“缺资料”也以退出码 1 结束", "Also exit with 1 on warn or missing"),
    },
    quiet: {
      type: "boolean",
      describe: say("文本和 Markdown 中不列出符合的结果", "Leave passes out of text and Markdown"),
    },
  };
}

/** Findings as the options ask, with their exit code. `more` goes into JSON beside `files`. */
export function findingsPrintout(
  reports: readonly FileReport[],
  { format, strict = false, quiet }: { format: FindingFormat; strict?: boolean; quiet?: boolean },
  { lang, colour }: Terminal,
  more?: object,
): Printout {
  const formatter: Formatter = FINDING_FORMATS[format];
  return {
    content: formatter(reports, { lang, colour, strict, quiet }, more),
    code: reports.some(({ findings }) => findings.some((finding) => blocks(finding, strict))) ? 1 : 0,
  };
}
