import { oneLine } from "../../formats/printable.ts";
import type { Location } from "../../messages/problem.ts";
import type { Lang } from "../../messages/text.ts";
import { blocks, type FileReport } from "../../rules/finding.ts";
import { toJson } from "../columns.ts";
import { INVALID_INPUT, ruleInfo } from "../rule-catalogue.ts";
import { fileUri } from "./file-uri.ts";
import { placeOf, type ReportStyle, withCitation } from "./style.ts";

const LANGUAGES: Record<Lang, string> = { zh: "zh-CN", en: "en-US" };
const BINARY_FILE = /\.(?:docx?|pdf|xls[bmx]?|ods|et|wps)$/i;

/** SARIF reads `{0}` as a placeholder and `[a](b)` as a link. */
function messageOf(words: string): { text: string } {
  const unlinked = /]\(/.test(words) ? words.replace(/[\\[\]]/g, "\\$&") : words;
  return { text: oneLine(unlinked).replace(/[{}]/g, "$&$&") };
}

/**
 * Only a text file may have lines and columns, and the column of a table is a field and not a character. So a page, a
 * paragraph or a cell is named in words, as is a quotation, which is not the exact text that a snippet must be.
 */
function locationOf(location: Location, lang: Lang): object {
  const { file, line, column, cell, page, paragraph, quote } = location;
  const isInDraft = page !== undefined || paragraph !== undefined;
  const isBinary = isInDraft || cell?.includes("!") || BINARY_FILE.test(file);
  const region = { startLine: Math.max(line, 1), ...(!cell && { startColumn: Math.max(column, 1) }) };
  const words = [isInDraft ? placeOf(location, lang) : cell, quote && `“${quote}”`].filter(Boolean).join(" ");
  return {
    physicalLocation: { artifactLocation: { uri: fileUri(file) }, ...(!isBinary && { region }) },
    ...(words && { message: messageOf(words) }),
  };
}

/**
 * SARIF 2.1.0. GitHub opens an alert for every result, even a suppressed one. So what passes or is pending is left out,
 * and what is waived is recorded, with its reason, as a notification.
 */
export function findingsSarif(reports: readonly FileReport[], { lang, strict = false }: ReportStyle): string {
  const findings = reports
    .flatMap((report) => report.findings)
    .filter(({ status }) => status !== "pass" && status !== "pending");
  const ids = [...new Set(findings.map(({ rule }) => rule))];
  const rules = ids.map((id) => {
    const { title, description } = ruleInfo(id) ?? {};
    return {
      id,
      shortDescription: messageOf(title?.[lang] ?? id),
      fullDescription: messageOf(description?.[lang] ?? id),
    };
  });
  const results = findings
    .filter(({ waiver }) => !waiver)
    .map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: ids.indexOf(finding.rule),
      level: blocks(finding, strict) ? "error" : "warning",
      message: messageOf(withCitation(finding, lang)),
      locations: [locationOf(finding.location, lang)],
      relatedLocations: finding.related.map((place, id) => ({ id, ...locationOf(place, lang) })),
      properties: { status: finding.status },
    }));
  const waived = findings
    .filter(({ waiver }) => waiver)
    .map((finding) => ({
      level: "note",
      associatedRule: { id: finding.rule, index: ids.indexOf(finding.rule) },
      message: messageOf(withCitation(finding, lang)),
      locations: [locationOf(finding.location, lang)],
      properties: { status: finding.status, waiver: finding.waiver },
    }));
  const notes = reports.flatMap(({ file, notes }) =>
    notes.map((note) => ({ level: "note", message: messageOf(`${file}: ${note[lang]}`) })),
  );
  const run = {
    tool: { driver: { name: "equiplan", language: LANGUAGES[lang], rules } },
    language: LANGUAGES[lang],
    columnKind: "utf16CodeUnits",
    invocations: [
      { executionSuccessful: !ids.includes(INVALID_INPUT.id), toolExecutionNotifications: [...waived, ...notes] },
    ],
    results,
  };
  return toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
