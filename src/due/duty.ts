import type { Citation } from "../law/provision.ts";
import type { Path } from "../messages/problem.ts";
import type { Text } from "../messages/text.ts";
import type { Grant, Plan, PlanEvent } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import type { DutyKind } from "./papers.ts";

/** How the plan file comes to say that a duty was done. */
export type Recording =
  | { type: "field"; path: Path }
  | { type: "event"; event: { type: PlanEvent["type"]; award?: string; grant?: string; year?: number } }
  | { type: "done"; item: string };

/** Something that the company must do under one plan, done or not. */
export interface Duty {
  kind: DutyKind;
  /** With the kind, this makes the id: a grant, a tranche or the day of an event, and never a deadline, which may move. */
  of?: readonly (string | number)[];
  title: Text;
  source: Citation;
  /** The day from which it is waiting. */
  from?: Day;
  /** Undefined where the law says only "promptly", or the day from which it counts is not given. */
  deadline?: Day;
  /** It only tells of a day, and goes once that has passed. */
  isReminder?: boolean;
  /** The day that the file gives for it. */
  recorded?: Day;
  /** Undefined where the file has no field or event for it. Then one of its papers' dates, or `done`, records it. */
  recording?: Recording;
  /** The key under `records` of the step whose papers it publishes. */
  step?: string;
  remark?: Text;
}

export function idOf({ kind, of = [] }: Pick<Duty, "kind" | "of">): string {
  return [kind, ...of].join(":");
}

export function idsOf({ award, id }: Grant): [string, string] {
  return [award.id, id];
}

export function inField(...path: Path): Recording {
  return { type: "field", path };
}

export function byEvent(type: PlanEvent["type"], { award, id }: Grant, more: { year?: number } = {}): Recording {
  return { type: "event", event: { type, award: award.id, grant: id, ...more } };
}

/** The source and deadline of a duty that the law gives so many trading days. */
export function tradingDaysAfter(
  { calendar }: Plan,
  from: Day,
  { value, citation }: { value: number; citation: Citation },
): Pick<Duty, "source" | "from" | "deadline"> {
  return { source: citation, from, deadline: calendar.addTradingDays(from, value) };
}
