import type { Note, NoteStatus } from "../../editor/protocol.ts";
import { STATUS_LABELS, STATUSES } from "../../rules/finding.ts";

/** Worst first. */
export const NOTE_STATUSES: readonly NoteStatus[] = ["error", "blank", ...STATUSES];

export function statusLabel(status: NoteStatus): string {
  if (status === "error") return "有误";
  return status === "blank" ? "待填写" : STATUS_LABELS[status].zh;
}

export function needsAttention({ status }: Note): boolean {
  return status !== "pass" && status !== "pending" && status !== "waived";
}

export function worstOf(notes: readonly Note[]): NoteStatus | undefined {
  return NOTE_STATUSES.find((status) => notes.some((note) => note.status === status));
}

export function worstFirst(one: Note, other: Note): number {
  return NOTE_STATUSES.indexOf(one.status) - NOTE_STATUSES.indexOf(other.status);
}
