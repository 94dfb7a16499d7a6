import { cite } from "../../law/sources.ts";
import { formatLocation, type Location } from "../../messages/problem.ts";
import { type Lang, text } from "../../messages/text.ts";
import { type Finding, STATUS_LABELS, STATUSES } from "../../rules/finding.ts";

export interface ReportStyle {
  lang: Lang;
  /** `warn` and `missing` count as failures. */
  strict?: boolean;
  colour?: boolean;
  /** Leaves out what passes. */
  quiet?: boolean;
}

export function withCitation({ message, citation }: Finding, lang: Lang): string {
  if (!citation.verified) return message[lang];
  return lang === "zh" ? `${message.zh}（${cite(citation).zh}）` : `${message.en} (${cite(citation).en})`;
}

/** `file:line:column`, or the page or paragraph of a draft. */
export function placeOf(location: Location, lang: Lang): string {
  const { file, page, paragraph } = location;
  if (page !== undefined) return `${file} ${text(`第 ${page} 页`, `page ${page}`)[lang]}`;
  return paragraph === undefined
    ? formatLocation(location)
    : `${file} ${text(`第 ${paragraph} 段`, `paragraph ${paragraph}`)[lang]}`;
}

export function tally(findings: readonly Finding[], lang: Lang): string {
  const counts = STATUSES.map((status) => ({
    label: STATUS_LABELS[status][lang],
    count: findings.filter((finding) => finding.status === status).length,
  })).filter(({ count }) => count > 0);
  if (counts.length === 0) return text("没有结果", "no findings")[lang];
  return counts
    .map(({ label, count }) => (lang === "zh" ? `${label} ${count} 项` : `${count} ${label}`))
    .join(lang === "zh" ? "，" : ", ");
}

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
}

export function shown(findings: readonly Finding[], { quiet }: ReportStyle): Finding[] {
  return findings.filter(({ status }) => !quiet || status !== "pass");
}
