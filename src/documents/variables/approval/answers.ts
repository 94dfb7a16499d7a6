import { formatPath } from "../../../messages/problem.ts";
import type { Verdict } from "../../../rules/rule.ts";

/**
 * What is known of one item of a form. `doubt` is for the company to answer, as after a warning; a `gap` is closed only
 * by the field that it names.
 */
export interface Answer {
  state: "yes" | "no" | "not-applicable" | "doubt" | "gap";
  field?: string;
}

export const YES: Answer = { state: "yes" };
export const NO: Answer = { state: "no" };
export const NOT_APPLICABLE: Answer = { state: "not-applicable" };
export const FOR_COMPANY: Answer = { state: "doubt" };

export const gap = (field: string): Answer => ({ state: "gap", field });

export function stated(value: boolean | undefined, field: string): Answer {
  if (value === undefined) return gap(field);
  return value ? YES : NO;
}

/** For an item that asks whether something is wrong. */
export function not(answer: Answer): Answer {
  if (answer.state === "yes") return NO;
  return answer.state === "no" ? YES : answer;
}

/** Yes only where every part that applies is. */
export function all(...answers: Answer[]): Answer {
  const first = (state: Answer["state"]) => answers.find((answer) => answer.state === state);
  return first("no") ?? first("gap") ?? first("doubt") ?? first("yes") ?? NOT_APPLICABLE;
}

/** For a fact that covers several items: denied, it does not say which of them fails. */
export function covering(answer: Answer): Answer {
  return answer.state === "no" ? FOR_COMPANY : answer;
}

/** Whether a rule is met. One that says nothing does not apply. */
export function met(verdicts: readonly Verdict[]): Answer {
  return all(
    ...verdicts.map(({ status, at }) => {
      if (status === "missing") return gap(formatPath(at));
      if (status === "pass") return YES;
      return status === "fail" ? NO : FOR_COMPANY;
    }),
  );
}
