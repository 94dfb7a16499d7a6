import { refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { type Day, day } from "../values/day.ts";

/** `text`: checked against a copy of the regulation. `secondary`: seen in a filing or a commentary. `recalled`: neither. */
export type Verification = "text" | "secondary" | "recalled";

export interface Citation {
  source: string;
  /** Null where there is none, or where the number is unverified and so must not be printed as authority. */
  article: string | null;
  /** Absent where the source is the plan itself or plain arithmetic. */
  verified?: Verification;
}

/** What the law says from one day on. */
export interface Provision<T> {
  from: Day;
  value: T;
  citation: Citation;
  lastChecked: Day;
}

/** One value of the law through time. Each provision holds until the next one starts. */
export interface Law<T> {
  name: Text;
  history: readonly [Provision<T>, ...Provision<T>[]];
}

const LAST_CHECKED = day("2026-12-19");

export function since<T>(from: string, value: T, citation: Citation, lastChecked = LAST_CHECKED): Provision<T> {
  return { from: day(from), value, citation, lastChecked };
}

export function law<T>(zh: string, en: string, ...history: Law<T>["history"]): Law<T> {
  return { name: text(zh, en), history };
}

/** Undefined for a rule that did not yet exist. */
export function ifInForce<T>({ history }: Law<T>, date: Day): Provision<T> | undefined {
  return history.findLast((provision) => provision.from <= date);
}

export function inForce<T>(subject: Law<T>, date: Day): Provision<T> {
  const start = subject.history[0].from;
  return (
    ifInForce(subject, date) ??
    refuse(
      text(
        `${date} 早于 equiplan 收录的法规（${subject.name.zh}，自 ${start} 起），无法判断。请核对日期。`,
        `${date} is before the law that equiplan holds (${subject.name.en}, from ${start}). Check the date.`,
      ),
    )
  );
}
