import { isZip } from "../../../files/zip.ts";
import type { DraftInput } from "../../../review/read/read.ts";
import type { Review } from "../../../review/review.ts";
import type { Finding } from "../../../rules/finding.ts";
import type { Note, ReviewedDraft } from "../../protocol.ts";
import { findingNote } from "./notes.ts";

const RELATED_SHOWN = 3;

function noteOn(finding: Finding): Note {
  const quotes = finding.related.flatMap(({ quote }) => (quote ? [`“${quote}”`] : [])).slice(0, RELATED_SHOWN);
  const { page } = finding.location;
  const place = [page && `第 ${page} 页`, quotes.length > 0 && `另见${quotes.join("、")}`].filter(Boolean).join("，");
  return { ...findingNote(finding), place };
}

/** Sets each finding beside its passage, which is the last to start at or before its line. */
export function reviewedDraft({ bytes }: DraftInput, { report, passages }: Review): ReviewedDraft {
  const shown = passages.map(({ text, isRow }) => ({ text, isRow, notes: [] as Note[] }));
  for (const finding of report.findings.filter(({ status }) => status !== "pass")) {
    const index = passages.findLastIndex(({ location }) => location.line <= finding.location.line);
    shown[Math.max(index, 0)]?.notes.push(noteOn(finding));
  }
  return {
    passages: shown,
    passed: report.findings.filter(({ status }) => status === "pass").map(findingNote),
    remarks: report.notes.map(({ zh }) => zh),
    isWord: isZip(bytes),
  };
}
