import { readFileSync } from "node:fs";
import { type Review, reviewDraft } from "../../src/review/review.ts";
import type { Finding } from "../../src/rules/finding.ts";

export const DRAFTS = [
  "beijing-summary.txt",
  "chinext-mixed.txt",
  "esop-units.txt",
  "star-type-two.md",
  "state-options.md",
];

export function draft(name: string): string {
  return readFileSync(new URL(`drafts/${name}`, import.meta.url), "utf8");
}

export function asInput(source: string, file = "draft.txt"): { file: string; bytes: Uint8Array } {
  return { file, bytes: new TextEncoder().encode(source) };
}

export function complaintsIn({ report }: Review): Finding[] {
  return report.findings.filter(({ status }) => status === "fail" || status === "warn");
}

export async function complaintsAbout(source: string): Promise<Finding[]> {
  return complaintsIn(await reviewDraft(asInput(source)));
}

export function pointingAt(findings: readonly Finding[], line: number): Finding[] {
  return findings.filter(({ location, related }) => [location, ...related].some((place) => place.line === line));
}

export function said(findings: readonly Finding[]): string[] {
  return findings.map(({ status, rule, message }) => `${status} ${rule}: ${message.en}`);
}

/** Replaces the first occurrence, and gives its line. */
export function edited(source: string, from: string, to: string): { source: string; line: number } {
  const offset = source.indexOf(from);
  if (offset < 0) throw new Error(`the draft does not contain ${from}`);
  return {
    source: source.slice(0, offset) + to + source.slice(offset + from.length),
    line: source.slice(0, offset).split("\n").length,
  };
}

/** Adds paragraphs just above the signature. */
export function withPassage(source: string, passage: string): string {
  return source.replace(/\n(?=.*股份有限公司\s*董事会\s+\S.*日\s*$)/, () => `\n${passage}\n\n`);
}
