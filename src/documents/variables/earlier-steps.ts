import { factorWhilePending } from "../../ledger/capital/changes.ts";
import { type History, type Matter, ofKind } from "../../ledger/matters.ts";
import type { EventOf } from "../../plan/model.ts";
import { isCarried, recordOf } from "../../plan/records.ts";
import { chineseDate } from "../../values/chinese.ts";
import { compareDays, type Day, earliest } from "../../values/day.ts";
import { grouped } from "../../values/format.ts";
import { groupBy } from "../../values/group.ts";
import { sumShares } from "../../values/shares.ts";
import { dateText, instrumentVariables, type PlanContext, partName } from "./common.ts";
import { bodyVariables } from "./company.ts";
import { matterVariables, needsBoard } from "./matter.ts";

type Matters = [Matter, ...Matter[]];

const isExercise = ({ kind }: Matter): boolean => kind === "exercise";

/** The matters worth reciting, by day. Days in a row that saw only exercises make one entry, or options would fill pages. */
export function recitedRuns({ matters, ledger }: History, isPast: (day: Day) => boolean): Matters[] {
  const isRecited = (matter: Matter): boolean =>
    ["reserve-lapse", "assessment"].includes(matter.kind) ||
    ledger.meetings.some(({ event, motions }) => event === matter.event && motions.some(({ passed }) => passed)) ||
    needsBoard(ledger, matter) ||
    matter.entries.some(({ kind }) => kind === "exercised" || kind === "bought-back");
  const runs: Matters[] = [];
  for (const ofDay of groupBy(
    matters.filter((matter) => isPast(matter.date) && isRecited(matter)),
    (matter) => matter.date,
  )) {
    const last = runs.at(-1);
    const goesOn = last && [...last, ...ofDay].every((each) => isExercise(each) && each.award.instrument === "option");
    if (goesOn) last.push(...ofDay);
    else runs.push(ofDay);
  }
  return runs;
}

/** Several exercises, departures or repurchases under one award are told as one. */
export function toldTogether(matters: readonly Matter[]): Matter[] {
  const joins = ({ kind }: Matter): boolean => ["exercise", "departure", "decline", "repurchase"].includes(kind);
  const places = new Map(matters.map((matter, place) => [matter, place]));
  return groupBy(matters, (each) => (joins(each) ? `${each.kind} ${each.award.id}` : String(places.get(each)))).map(
    (group) => ({ ...group[0], entries: group.flatMap(({ entries }) => entries) }),
  );
}

function registrations(context: PlanContext, { ledger }: History) {
  return [...ledger.books.keys()].flatMap((grant) => {
    if (!grant.registered) return [];
    const { award, registered: day } = grant;
    const registered = {
      ...instrumentVariables(context, award),
      hasParts: award.grants.length > 1,
      part: partName(context, grant),
    };
    return [{ day, registered }];
  });
}

function completions({ plan }: PlanContext, { matters }: History) {
  const cancelled = matters.flatMap(({ event, entries }) =>
    event?.type === "repurchase" && event.completed ? ofKind(entries, "bought-back") : [],
  );
  const eventOf = ({ event }: (typeof cancelled)[number]) => event as EventOf<"repurchase">;
  return groupBy(cancelled, (entry) => String(eventOf(entry).completed)).map((ofDay) => ({
    day: eventOf(ofDay[0]).completed as Day,
    completed: grouped(
      sumShares(ofDay, (entry) =>
        factorWhilePending(plan, entry.account.grant, eventOf(entry)).ofShares(entry.quantity),
      ),
    ),
  }));
}

/** A meeting of the shareholders that is still ahead on `date` is left out. */
function meetingsOf({ plan }: PlanContext, day: Day | undefined, date: Day) {
  const { board, shareholders } = day ? recordOf(plan, day) : { board: undefined, shareholders: undefined };
  const met = shareholders?.date && shareholders.date <= date ? shareholders.date : undefined;
  return {
    board: { date: dateText(board?.date), session: board?.session ?? null, isDefeated: isCarried(board) === false },
    shareholders: { name: shareholders?.name ?? null, date: dateText(met) },
  };
}

/** A paper may be signed before its step takes effect, as the notice of a release is. */
export function pastOf({ plan }: PlanContext, date: Day) {
  const signed = Object.values(recordOf(plan, date).papers ?? {}).map((paper) => paper.date);
  const knownOn = earliest([date, ...signed]) ?? date;
  return { knownOn, isPast: (day: Day): boolean => day < date && day <= knownOn };
}

/** What went before a day: each step, each registration, and each repurchase's completion. */
export function earlierSteps(context: PlanContext, history: History, date: Day) {
  const { knownOn, isPast } = pastOf(context, date);
  const nothing = {
    matters: [] as ReturnType<typeof matterVariables>[],
    registered: null,
    completed: null,
    until: null,
    needsBoard: false,
    ...meetingsOf(context, undefined, date),
  };
  const steps = recitedRuns(history, isPast).map((run) => {
    const [day, last] = [run[0].date, run.at(-1)?.date];
    const matters = toldTogether(run).map((matter, index, told) => ({
      ...matterVariables(context, history.ledger, matter),
      followsSameEvent: matter.event !== undefined && matter.event === told[index - 1]?.event,
    }));
    return {
      ...nothing,
      day,
      until: last === day ? null : dateText(last),
      matters,
      needsBoard: matters.some((matter) => matter.needsBoard),
      ...meetingsOf(context, day, knownOn),
    };
  });
  const formalities = [...registrations(context, history), ...completions(context, history)]
    .filter(({ day }) => isPast(day))
    .map((formality) => ({ ...nothing, ...formality }));
  return [...steps, ...formalities]
    .sort((a, b) => compareDays(a.day, b.day))
    .map(({ day, ...step }) => ({
      ...step,
      isSelfDated: ["grant", "adjustment", "amendment", "reserve-lapse"].includes(step.matters[0]?.kind ?? ""),
      on: chineseDate(day),
      meetingName: bodyVariables(context, day).meeting,
    }));
}
