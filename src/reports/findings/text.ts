import { oneLine } from "../../formats/printable.ts";
import type { Location } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { type FileReport, type Finding, STATUS_LABELS, STATUSES, type Status } from "../../rules/finding.ts";
import { paragraphs } from "../columns.ts";
import { placeOf, type ReportStyle, shown, tally, withCitation } from "./style.ts";

const COLOURS: Record<Status, number> = { fail: 31, warn: 33, missing: 35, waived: 36, pending: 34, pass: 32 };

/** The worst comes last, where a terminal leaves it in view. */
export function findingsText(reports: readonly FileReport[], style: ReportStyle): string {
  const { lang, colour } = style;
  const paint = (code: number, words: string): string => (colour ? `\u001b[${code}m${words}\u001b[0m` : words);
  const describe = (finding: Finding): string => {
    const { status, rule, location, related } = finding;
    const quote = ({ quote: words }: Location): string => (words ? `“${oneLine(words)}”` : "");
    const others = status === "pass" ? [] : related.filter((place) => place.quote || place.file !== location.file);
    return [
      `${oneLine(placeOf(location, lang))}  ${paint(COLOURS[status], STATUS_LABELS[status][lang])}  ${paint(2, rule)}  ${oneLine(withCitation(finding, lang))}`,
      ...(status !== "pass" && location.quote ? [`    ${quote(location)}`] : []),
      ...new Set(
        others.map((place) =>
          `    ${text("另见", "see also")[lang]} ${oneLine(placeOf(place, lang))}  ${quote(place)}`.trimEnd(),
        ),
      ),
    ].join("\n");
  };
  const everything = tally(
    reports.flatMap(({ findings }) => findings),
    lang,
  );
  return paragraphs([
    ...reports.flatMap(({ file, findings, notes }) => [
      ...STATUSES.toReversed().map((status) =>
        shown(findings, style)
          .filter((finding) => finding.status === status)
          .map(describe)
          .join("\n"),
      ),
      notes.map((note) => paint(2, oneLine(note[lang]))).join("\n"),
      paint(1, `${oneLine(file)}: ${tally(findings, lang)}`),
    ]),
    reports.length > 1
      ? paint(1, `${text(`${reports.length} 个文件`, `${reports.length} files`)[lang]}: ${everything}`)
      : "",
  ]);
}
