import { isZip } from "../../formats/signatures.ts";
import type { Location } from "../../messages/problem.ts";
import type { DraftInput } from "../../review/read/read.ts";
import type { Review } from "../../review/review.ts";
import type { Finding } from "../../rules/finding.ts";
import type { Note, ReviewedDraft } from "../protocol.ts";
import { findingNote, withRuleTitles } from "./notes.ts";

const RELATED_SHOWN = 3;

function noteOn(finding: Finding): Note {
  const quotes = finding.related.flatMap(({ quote }) => (quote ? [`“${quote}”`] : [])).slice(0, RELATED_SHOWN);
  const { page } = finding.location;
  const place = [page && `第 ${page} 页`, quotes.length > 0 && `另见${quotes.join("、")}`].filter(Boolean).join("，");
  return { ...findingNote(finding), place };
}

function byPlace(a: Location, b: Location): number {
  return a.line - b.line || ((a.page ?? a.paragraph) ? 0 : a.column - b.column);
}

/** Sets each finding beside its passage, which is the last to start at or before it. Only in text can two share a line. */
export function reviewedDraft({ bytes }: DraftInput, { report, passages }: Review): ReviewedDraft {
  const shown = passages.map(({ text, isRow }) => ({ text, isRow, notes: [] as Note[] }));
  const starts = passages.map(({ location }, index) => ({ ...location, index })).sort(byPlace);
  for (const finding of report.findings.filter(({ status }) => status !== "pass")) {
    const { index = 0 } = starts.findLast((start) => byPlace(start, finding.location) <= 0) ?? {};
    shown[index]?.notes.push(noteOn(finding));
  }
  return {
    passages: shown,
    passed: report.findings.filter(({ status }) => status === "pass").map(findingNote),
    remarks: report.notes.map(({ zh }) => withRuleTitles(zh)),
    isWord: isZip(bytes),
  };
}
