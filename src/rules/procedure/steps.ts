import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import type { Verdict, Verdicts } from "../rule.ts";

/** For a step before the meeting that has no date: it lies ahead while the meeting is not set, and is missing once it is. */
export function notYetDated(plan: Plan, say: Verdicts, field: Path, requirement: Text): Verdict {
  if (!plan.dates?.meeting) return say.pending(field, text(`${requirement.zh}。`, `Still ahead: ${requirement.en}.`));
  return say.missing(field, text(`无法核对：${requirement.zh}`, `it cannot be confirmed that ${requirement.en}`));
}

/** Holds the day of a step against its last day. */
export function judgeLastDay(
  say: Verdicts,
  at: Path,
  step: Text,
  date: Day,
  limit: Day,
  breach: "fail" | "warn",
): Verdict {
  const message = (zh: string, en: string): Text =>
    text(`${step.zh}为 ${date}，${zh}最后期限 ${limit}。`, `${step.en} is ${date}, ${en} the last day, ${limit}.`);
  return date <= limit
    ? say.pass(at, message("未晚于", "not after"), { actual: date, limit })
    : say[breach](at, message("晚于", "after"), { actual: date, limit, suggestion: limit });
}

/** Whether the meeting was called before there was a plan to put to it. */
export function wasCalledEarlier({ dates, plan }: Plan): boolean {
  return dates?.meetingNotice !== undefined && dates.meetingNotice < (dates.board ?? plan.announced);
}
