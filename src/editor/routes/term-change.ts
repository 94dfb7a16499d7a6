import * as v from "valibot";
import { check } from "../../actions/check.ts";
import type { Host } from "../../host/host.ts";
import { lastRecordedDay } from "../../ledger/replay.ts";
import type { Amendment, Plan } from "../../plan/model.ts";
import { planOn } from "../../plan/versions.ts";
import { worstFirst } from "../../reports/findings/style.ts";
import { AMENDMENT_RULE } from "../../rules/amendment/amendment.ts";
import { type Judgement, judgeAmendment, judgeChange } from "../../rules/amendment/verdicts.ts";
import { toFindings } from "../../rules/check.ts";
import type { Finding } from "../../rules/finding.ts";
import type { Day } from "../../values/day.ts";
import { requireDay } from "../../values/parse.ts";
import type { Grid, Note } from "../protocol.ts";
import { fieldNote } from "../views/notes.ts";
import { effectOnPast, newPrices } from "../views/past-events.ts";
import { WORKING_COPY } from "./inputs.ts";
import { route } from "./route.ts";
import { type LoadedCopy, withPlan } from "./working-copy.ts";

export interface JudgedChange {
  /** Who must approve it as an amendment, or what forbids it. */
  verdicts: Note[];
  /** What the other rules object to, and did not before. */
  objections: Note[];
  effect: Grid;
  remarks: string[];
}

function addedAmendment(before: Plan, after: Plan): Amendment | undefined {
  const known = new Set(before.amendments?.map(({ event }) => event.path[1]));
  return after.amendments?.find(({ event }) => !known.has(event.path[1]));
}

function judgement(before: Plan, after: Plan, today: Day): Judgement {
  const added = addedAmendment(before, after);
  if (added) return judgeAmendment(added);
  return judgeChange(planOn(before, undefined), planOn(after, undefined), { date: today, known: today });
}

async function objectionsTo(host: Host, { planFile, asOf }: LoadedCopy): Promise<Finding[]> {
  return (await check(host, planFile, { asOf })).findings.filter(
    ({ rule, status }) => rule !== AMENDMENT_RULE.id && ["fail", "warn", "missing"].includes(status),
  );
}

function asNotes(findings: Finding[], { data }: LoadedCopy): Note[] {
  return worstFirst(findings).map((finding) => ({ ...fieldNote(finding, data), path: undefined, place: undefined }));
}

/** What the rules object to after a change, and did not before. */
export async function newObjections(host: Host, before: LoadedCopy, after: LoadedCopy): Promise<Note[]> {
  const standing = new Set((await objectionsTo(host, before)).map(({ message }) => message.zh));
  return asNotes(
    (await objectionsTo(host, after)).filter(({ message }) => !standing.has(message.zh)),
    after,
  );
}

async function judged(host: Host, before: LoadedCopy, after: LoadedCopy, today: Day): Promise<JudgedChange> {
  const [old, changed] = [before.planFile.plan, after.planFile.plan];
  return {
    effect: effectOnPast(old, changed, lastRecordedDay(old)),
    remarks: newPrices(old, changed, addedAmendment(old, changed)?.event.date ?? today),
    verdicts: asNotes(toFindings(after.planFile, AMENDMENT_RULE.id, judgement(old, changed, today).verdicts), after),
    objections: await newObjections(host, before, after),
  };
}

export const TERM_CHANGE_ROUTES = {
  /** `change` either adds an amendment or corrects the terms where they stand. */
  "POST term-change": route(
    v.object({ ...WORKING_COPY, change: WORKING_COPY.edits, today: v.string() }),
    ({ change, today, ...copy }, host) =>
      withPlan(host, copy, (before) =>
        withPlan(host, { ...copy, edits: [...copy.edits, ...change] }, (after) =>
          judged(host, before, after, requireDay(today)),
        ),
      ),
  ),
};
