import { oneLine } from "../../formats/printable.ts";
import { blocks, type FileReport, type Finding, STATUS_LABELS } from "../../rules/finding.ts";
import { type ReportStyle, tally, withCitation, worstFirst } from "./style.ts";

const escapeData = (value: string): string => value.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (value: string): string => escapeData(value).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function findingsGithub(reports: readonly FileReport[], { lang, strict = false }: ReportStyle): string {
  const annotate = (finding: Finding): string => {
    const { status, rule, location } = finding;
    const level = blocks(finding, strict) ? "error" : status === "warn" || status === "missing" ? "warning" : "notice";
    const title = escapeProperty(`${rule} (${STATUS_LABELS[status][lang]})`);
    return `::${level} file=${escapeProperty(location.file)},line=${location.line},col=${location.column},title=${title}::${escapeData(withCitation(finding, lang))}`;
  };
  const lines = reports.flatMap(({ file, findings, notes }) => [
    ...worstFirst(findings)
      .filter(({ status }) => status !== "pass")
      .map(annotate),
    ...[...notes.map((note) => note[lang]), `${file}: ${tally(findings, lang)}`].map(
      (line) => `equiplan: ${oneLine(line).replaceAll("##[", "## [")}`,
    ),
  ]);
  return `${lines.join("\n")}\n`;
}
