import { oneLine } from "../../formats/printable.ts";
import { blocks, type FileReport, type Finding, STATUS_LABELS } from "../../rules/finding.ts";
import { placeOf, type ReportStyle, withCitation } from "./style.ts";

function xml(value: string): string {
  return oneLine(value).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One case for each finding. What neither passes nor fails is skipped, so that it is never counted as a pass. */
export function findingsJunit(reports: readonly FileReport[], { lang, strict = false }: ReportStyle): string {
  const outcomeOf = (finding: Finding): "failure" | "skipped" | undefined =>
    blocks(finding, strict) ? "failure" : finding.status === "pass" ? undefined : "skipped";
  const suites = reports.flatMap(({ file, findings, notes }) => {
    const count = (outcome: string): number => findings.filter((finding) => outcomeOf(finding) === outcome).length;
    const seen = new Map<string, number>();
    const cases = findings.map((finding) => {
      const outcome = outcomeOf(finding);
      const said = xml(`${STATUS_LABELS[finding.status][lang]}: ${withCitation(finding, lang)}`);
      const body = outcome
        ? `<${outcome} message="${said}">${xml(placeOf(finding.location, lang))} ${said}</${outcome}>`
        : `<system-out>${said}</system-out>`;
      // Viewers merge cases that share a name, and could hide a failure behind a pass.
      const nth = (seen.get(finding.rule) ?? 0) + 1;
      seen.set(finding.rule, nth);
      const ordinal = nth === 1 ? "" : ` #${nth}`;
      return `    <testcase classname="${xml(file)}" name="${finding.rule}${ordinal}" file="${xml(finding.location.file)}">${body}</testcase>`;
    });
    return [
      `  <testsuite name="${xml(file)}" tests="${findings.length}" failures="${count("failure")}" errors="0" skipped="${count("skipped")}">`,
      ...cases,
      `    <system-out>${notes.map((note) => xml(note[lang])).join("\n")}</system-out>`,
      "  </testsuite>",
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites name="equiplan">',
    ...suites,
    "</testsuites>",
    "",
  ].join("\n");
}
