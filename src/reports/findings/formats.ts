import { THE_PLAN } from "../../law/sources.ts";
import type { InputError } from "../../messages/problem.ts";
import { startOf } from "../../messages/problem.ts";
import type { FileReport, Finding } from "../../rules/finding.ts";
import { INVALID_INPUT } from "../rule-catalogue.ts";
import { findingsGithub } from "./github.ts";
import { findingsJson } from "./json.ts";
import { findingsJunit } from "./junit.ts";
import { findingsMarkdown } from "./markdown.ts";
import { findingsSarif } from "./sarif.ts";
import type { ReportStyle } from "./style.ts";
import { findingsText } from "./text.ts";

export const FINDING_FORMATS = {
  text: findingsText,
  json: findingsJson,
  sarif: findingsSarif,
  junit: findingsJunit,
  github: findingsGithub,
  markdown: findingsMarkdown,
} satisfies Record<string, Formatter>;

export type FindingFormat = keyof typeof FINDING_FORMATS;

export type Formatter = (reports: readonly FileReport[], style: ReportStyle, more?: object) => string;

/** A file that could not be read, so that CI shows its errors where it shows findings. */
export function unreadableReport(file: string, { problems }: InputError): FileReport {
  const findings = problems.map(
    ({ message, path, location = startOf(file) }): Finding => ({
      rule: INVALID_INPUT.id,
      status: "fail",
      message,
      citation: THE_PLAN,
      path,
      location,
      related: [],
    }),
  );
  return { file, findings, notes: [] };
}
