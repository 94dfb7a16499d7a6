import type { Run, Runs } from "../documents/tree.ts";

const LOOKS = ["bold", "italic", "subscript", "blank"] as const;

/** For markup, where a clause's number and its words need not be two elements. Each blank stays its own. */
export function joinedByLook(runs: Runs): Runs {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && !run.blank && LOOKS.every((look) => last[look] === run[look])) last.text += run.text;
    else joined.push({ ...run });
  }
  return joined;
}
