import type { Note, Refusal } from "./protocol.ts";

/** A request that was not carried out. A route may throw it, and the page's `request` does. */
export class Refused extends Error {
  readonly problems: Note[];
  /** As in HTTP. */
  readonly status: number;

  constructor(why: Refusal | string, status = 422) {
    const problems: Note[] = typeof why === "string" ? [{ status: "error", message: why }] : why.problems;
    super(problems[0]?.message);
    this.problems = problems;
    this.status = status;
  }
}
