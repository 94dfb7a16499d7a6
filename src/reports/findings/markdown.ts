import { oneLine } from "../../formats/printable.ts";
import { type FileReport, type Finding, STATUS_LABELS } from "../../rules/finding.ts";
import { paragraphs } from "../columns.ts";
import type { ReportStyle } from "./style.ts";
import { placeOf, shown, tally, withCitation, worstFirst } from "./style.ts";

function markdownText(value: string): string {
  return oneLine(value).replace(/[\\`*_[\]<>|&#~$@!]/g, "\\$&");
}

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

export function findingsMarkdown(reports: readonly FileReport[], style: ReportStyle): string {
  const { lang } = style;
  const header = lang === "zh" ? ["结论", "规则", "位置", "说明"] : ["Status", "Rule", "Place", "Finding"];
  const row = (finding: Finding): string[] => {
    const quote = finding.status !== "pass" && finding.location.quote ? ` “${finding.location.quote}”` : "";
    return [
      STATUS_LABELS[finding.status][lang],
      `\`${finding.rule}\``,
      markdownText(placeOf(finding.location, lang)),
      markdownText(withCitation(finding, lang) + quote),
    ];
  };
  return paragraphs(
    reports.flatMap(({ file, findings, notes }) => {
      const rows = worstFirst(shown(findings, style)).map(row);
      return [
        `## ${markdownText(file)}`,
        tally(findings, lang),
        rows.length > 0 ? markdownTable(header, rows) : "",
        notes.map((note) => `- ${markdownText(note[lang])}`).join("\n"),
      ];
    }),
  );
}
