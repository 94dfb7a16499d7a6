import type { Citation } from "../law/provision.ts";
import type { Location, Path } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";

/** Worst first. */
export const STATUSES = ["fail", "warn", "missing", "waived", "pending", "pass"] as const;

export type Status = (typeof STATUSES)[number];

export const STATUS_LABELS: Record<Status, Text> = {
  fail: text("不符合", "fail"),
  warn: text("需关注", "warn"),
  missing: text("缺资料", "missing"),
  waived: text("已豁免", "waived"),
  pending: text("待完成", "pending"),
  pass: text("符合", "pass"),
};

/** Share counts and months are numbers; prices, ratios and dates are strings. */
export type Measure = number | string;

export interface Figures {
  actual?: Measure;
  limit?: Measure;
  /** The nearest lawful value for the field that the finding points at. */
  suggestion?: Measure;
}

/** The one result type of `check`, `diff` and `review`. Every report format is made from it. */
export interface Finding extends Figures {
  rule: string;
  status: Status;
  message: Text;
  citation: Citation;
  location: Location;
  related: Location[];
  /** The field in the plan file, where there is one. */
  path?: Path;
  /** On a waived finding: the user's reason, and the status that it would otherwise have. */
  waiver?: { reason: string; status: Status };
}

export interface FileReport {
  file: string;
  findings: Finding[];
  /** What the reader must know beside the findings, such as what was not examined. Every format shows them. */
  notes: Text[];
}

export function blocks({ status }: Finding, strict: boolean): boolean {
  return status === "fail" || (strict && (status === "warn" || status === "missing"));
}
