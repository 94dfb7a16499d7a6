import * as v from "valibot";
import type { Host } from "../../host/host.ts";
import { lastRecordedDay } from "../../ledger/replay.ts";
import type { Amendment, Plan } from "../../plan/model.ts";
import { planOn } from "../../plan/versions.ts";
import { AMENDMENT_RULE } from "../../rules/amendment/amendment.ts";
import { type Judgement, judgeAmendment, judgeChange } from "../../rules/amendment/verdicts.ts";
import { toFindings } from "../../rules/check.ts";
import type { Day } from "../../values/day.ts";
import { requireDay } from "../../values/parse.ts";
import type { Grid, Note } from "../protocol.ts";
import { unplacedNotes } from "../views/notes.ts";
import { effectOnPast, newPrices } from "../views/past-events.ts";
import { CHANGED_COPY, objectionsTo, withChange } from "./previews.ts";
import { route } from "./route.ts";
import type { LoadedCopy } from "./working-copy.ts";

export interface JudgedChange {
  /** Who must approve it as an amendment, or what forbids it. */
  verdicts: Note[];
  /** What the other rules object to once it is made. */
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

async function judged(host: Host, before: LoadedCopy, after: LoadedCopy, today: Day): Promise<JudgedChange> {
  const [old, changed] = [before.planFile.plan, after.planFile.plan];
  return {
    effect: effectOnPast(old, changed, lastRecordedDay(old)),
    remarks: newPrices(old, changed, addedAmendment(old, changed)?.event.date ?? today),
    verdicts: unplacedNotes(
      toFindings(after.planFile, AMENDMENT_RULE.id, judgement(old, changed, today).verdicts),
      after.data,
    ),
    objections: await objectionsTo(host, after),
  };
}

export const TERM_CHANGE_ROUTES = {
  /** `change` either adds an amendment or corrects the terms where they stand. */
  "POST term-change": route(v.object({ ...CHANGED_COPY, today: v.string() }), (input, host) =>
    withChange(host, input, (before, after) => judged(host, before, after, requireDay(input.today))),
  ),
};
