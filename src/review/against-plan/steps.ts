import { type Act, structureOver } from "../../ledger/capital/capital.ts";
import { type History, historyOf, type Matter, type MatterKind } from "../../ledger/matters.ts";
import type { Path } from "../../messages/problem.ts";
import { grantsOf } from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { recordOf, type StepKey } from "../../plan/records.ts";
import { asAnnounced, planOn } from "../../plan/versions.ts";
import { compareDays, type Day } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { once } from "../../values/memoised.ts";
import {
  approvalValues,
  type LedgerValue,
  matterValues,
  registrationValues,
  structureValues,
} from "./ledger-values.ts";

export type StepKind = MatterKind | "approval" | "registration";

/** The plan's adoption, a registration, or all that the plan did on one day. */
export interface Step {
  date: Day;
  kinds: StepKind[];
  /** Its own day and those of its meetings, papers and completion, in order. */
  days: Day[];
  /** The grants that it makes or registers. */
  granted: readonly Grant[];
  path: Path;
  values(): LedgerValue[];
}

function daysOf(plan: Plan, key: StepKey, own: readonly (Day | undefined)[]): Day[] {
  const { board, committee, shareholders, papers = {} } = recordOf(plan, key);
  const recorded = [board, committee, shareholders, ...Object.values(papers)].map((each) => each?.date);
  return [...own, ...recorded].filter((day) => day !== undefined).sort(compareDays);
}

function approval(plan: Plan): Step {
  const { announced: date } = plan.plan;
  const { meeting, listReview, legalOpinion } = plan.dates ?? {};
  return {
    date,
    kinds: ["approval"],
    days: daysOf(plan, "approval", [date, meeting, listReview, legalOpinion]),
    granted: [],
    path: ["awards"],
    values: once(() => approvalValues(asAnnounced(plan))),
  };
}

function registrations(plan: Plan): Step[] {
  return groupBy(grantsOf(plan), ({ registered }) => String(registered)).flatMap((grants): Step[] => {
    const [{ registered: date, path }] = grants;
    if (!date) return [];
    const acts = grants.map((registered) => ({ registered }));
    const values = once(() => [...registrationValues(plan, grants, date), ...structuresOf(planOn(plan, date), acts)]);
    return [{ date, kinds: ["registration"], days: daysOf(plan, date, [date]), granted: grants, path, values }];
  });
}

/** A paper may cover one act of the day, or all of them. */
function structuresOf(plan: Plan, acts: readonly Act[]): LedgerValue[] {
  return [acts, ...acts.map((act) => [act])].flatMap((some) => structureValues(structureOver(plan, some)));
}

function stepOfDay(plan: Plan, history: History, matters: readonly [Matter, ...Matter[]]): Step {
  const [{ date }] = matters;
  const events = [...new Set(matters.flatMap(({ event }) => event ?? []))];
  const ends = events.flatMap((event) =>
    event.type === "repurchase" ? [event.completed] : event.type === "exercise" ? [event.registered, event.listed] : [],
  );
  const structures = (): LedgerValue[] =>
    groupBy(events, ({ type }) => type).flatMap((alike) =>
      [false, true].flatMap((completion) =>
        structuresOf(
          planOn(plan, date),
          alike.map((event) => ({ event, completion })),
        ),
      ),
    );
  const { event, grant } = matters.findLast(({ kind }) => kind !== "departure") ?? matters[0];
  return {
    date,
    kinds: matters.map(({ kind }) => kind),
    days: daysOf(plan, date, [date, ...ends]),
    granted: matters.flatMap((matter) => (matter.kind === "grant" && matter.grant) || []),
    path: event?.path ?? grant?.path ?? ["events"],
    values: once(() => [...matterValues(plan, history, matters), ...structures()]),
  };
}

/** Every step that the plan file records, in order. */
export function stepsOf(plan: Plan): Step[] {
  const history = historyOf(plan, undefined);
  const days = groupBy(history.matters, ({ date }) => date).map((matters) => stepOfDay(plan, history, matters));
  return [approval(plan), ...days, ...registrations(plan)].sort((a, b) => compareDays(a.date, b.date));
}
