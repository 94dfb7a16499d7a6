import { check } from "../../actions/check.ts";
import type { Host } from "../../host/host.ts";
import { AMENDMENT_RULE } from "../../rules/amendment/amendment.ts";
import type { Edit } from "../edits.ts";
import type { Note, WorkingCopy } from "../protocol.ts";
import { unplacedNotes } from "../views/notes.ts";
import { WORKING_COPY } from "./inputs.ts";
import { type LoadedCopy, withPlan } from "./working-copy.ts";

/** A plan, and a change that the user has yet to confirm. */
export const CHANGED_COPY = { ...WORKING_COPY, change: WORKING_COPY.edits };

export function withChange<T>(
  host: Host,
  { change, ...copy }: WorkingCopy & { change: readonly Edit[] },
  work: (before: LoadedCopy, after: LoadedCopy) => Promise<T>,
): Promise<T> {
  return withPlan(host, copy, (before) =>
    withPlan(host, { ...copy, edits: [...copy.edits, ...change] }, (after) => work(before, after)),
  );
}

/** The page has the unchanged plan's verdicts, and leaves out those that stood before. */
export async function objectionsTo(host: Host, { planFile, data, asOf }: LoadedCopy): Promise<Note[]> {
  const objections = (await check(host, planFile, { asOf })).findings.filter(
    ({ rule, status }) => rule !== AMENDMENT_RULE.id && ["fail", "warn", "missing"].includes(status),
  );
  return unplacedNotes(objections, data);
}
