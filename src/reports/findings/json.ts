import { formatPath } from "../../messages/problem.ts";
import type { Lang } from "../../messages/text.ts";
import type { FileReport, Finding } from "../../rules/finding.ts";
import { toJson } from "../columns.ts";
import type { ReportStyle } from "./style.ts";

/** A finding in one language, as JSON and the library give it. */
export interface PlainFinding extends Omit<Finding, "message" | "path"> {
  message: string;
  /** Such as `awards[0].price`. */
  path?: string;
}

export interface PlainReport {
  file: string;
  findings: PlainFinding[];
  notes: string[];
}

export function plainReport({ file, findings, notes }: FileReport, lang: Lang): PlainReport {
  return {
    file,
    findings: findings.map(({ rule, status, message, path, ...rest }) => ({
      rule,
      status,
      message: message[lang],
      ...rest,
      path: path && formatPath(path),
    })),
    notes: notes.map((note) => note[lang]),
  };
}

/** `more` is what a command adds beside the findings, such as the changes that `diff` found. */
export function findingsJson(reports: readonly FileReport[], { lang }: ReportStyle, more: object = {}): string {
  return toJson({ files: reports.map((report) => plainReport(report, lang)), ...more });
}
