import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Location } from "../../messages/problem.ts";
import type { FileReport } from "../../rules/finding.ts";
import { blocks } from "../../rules/finding.ts";
import { toJson } from "../columns.ts";
import { INVALID_INPUT, ruleInfo } from "../rule-catalogue.ts";
import { type ReportStyle, withCitation } from "./style.ts";

function uriOf(file: string): string {
  return isAbsolute(file)
    ? pathToFileURL(file).href
    : file
        .replace(/^\.[/\\]/, "")
        .split(/[/\\]/)
        .map(encodeURIComponent)
        .join("/");
}

function physical({ file, line, column, quote }: Location): object {
  const region = {
    startLine: Math.max(line, 1),
    startColumn: Math.max(column, 1),
    ...(quote && { snippet: { text: quote } }),
  };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

/** SARIF 2.1.0. What passes or is pending is left out, because code scanning shows every result as an alert. */
export function findingsSarif(reports: readonly FileReport[], { lang, strict = false }: ReportStyle): string {
  const findings = reports
    .flatMap((report) => report.findings)
    .filter(({ status }) => status !== "pass" && status !== "pending");
  const ids = [...new Set(findings.map(({ rule }) => rule))];
  const rules = ids.map((id) => {
    const { title, description } = ruleInfo(id) ?? {};
    return {
      id,
      shortDescription: { text: title?.[lang] ?? id },
      fullDescription: { text: description?.[lang] ?? id },
    };
  });
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: ids.indexOf(finding.rule),
    level: blocks(finding, strict) ? "error" : finding.waiver ? "note" : "warning",
    message: { text: withCitation(finding, lang) },
    locations: [physical(finding.location)],
    relatedLocations: finding.related.map((place, id) => ({ id, ...physical(place) })),
    ...(finding.waiver && { suppressions: [{ kind: "inSource", justification: finding.waiver.reason }] }),
    properties: { status: finding.status },
  }));
  const notifications = reports.flatMap(({ file, notes }) =>
    notes.map((note) => ({ level: "note", message: { text: `${file}: ${note[lang]}` } })),
  );
  const invocation = {
    executionSuccessful: !ids.includes(INVALID_INPUT.id),
    toolExecutionNotifications: notifications,
  };
  return toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "equiplan", rules } }, invocations: [invocation], results }],
  });
}
