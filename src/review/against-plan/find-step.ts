import type { Plan } from "../../plan/model.ts";
import { addDays, compareDays, type Day, daysBetween, latest } from "../../values/day.ts";
import { datesWithin } from "../draft/dates.ts";
import { normalise } from "../draft/normalise.ts";
import { after, whole } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { titleOf } from "../statements/kind.ts";
import { PLAN_NAME } from "../statements/other-matters.ts";
import type { Step, StepKind } from "./steps.ts";

/** The first that the title fits, so 授予结果 comes before 授予. */
const TITLE_WORDS: [RegExp, StepKind[]][] = [
  [/回购注销|债权人/, ["repurchase", "termination"]],
  [/终止/, ["termination"]],
  [/授予结果|登记完成|完成登记|过户/, ["registration", "exercise"]],
  [/上市流通|(?:归属|行权)结果/, ["exercise"]],
  [/成就|符合.{0,4}条件/, ["assessment"]],
  [/作废|注销|失效/, ["assessment", "departure", "expiry", "termination", "reserve-lapse"]],
  [/调整/, ["adjustment", "grant", "amendment", "repurchase", "assessment"]],
  [/变更|修订/, ["amendment"]],
  [/草案|自查|公示/, ["approval"]],
  [/授予日|[向予].*授予|授予(?:相关)?事项/, ["grant"]],
];
/** No meeting is held on these, so no resolution is theirs. */
const WITHOUT_MEETING: StepKind[] = ["registration", "exercise", "decline", "share-capital"];
/** The list that is published with the draft often has no date. */
const UNDATED_LIST = /(?<!预留.*)激励对象名单(?!.*授予日)/;
const MEETING_FOLLOWS = /^[^。]{0,30}(?:召开|审议)/;
/** A listing is announced some trading days ahead, and any paper may follow its step by some weeks. */
const DAYS_AHEAD = 14;
const DAYS_AFTER = 30;

/** Without the headings of a table that follows close on it. */
export function paperTitle({ draft: { body, cover } }: Analysis): string {
  return titleOf(
    body.filter(({ isRow }) => !isRow),
    cover,
  );
}

export function isNear({ days, date }: Step, day: Day): boolean {
  return addDays(days[0] ?? date, -DAYS_AHEAD) <= day && day <= addDays(days.at(-1) ?? date, DAYS_AFTER);
}

/** Whether the words name a plan of another year. Undefined where they name none, or this plan has no year. */
export function namesOtherPlan({ plan }: Plan, words: string): boolean | undefined {
  const own = /^20\d\d/.exec(normalise(plan.title).text)?.[0];
  const years = (words.match(PLAN_NAME) ?? []).flatMap((name) => /^20\d\d/.exec(name)?.[0] ?? []);
  return own && years.length > 0 ? years.some((year) => year !== own) : undefined;
}

/** The day under the signature or, where that is left open, the last meeting that the paper tells of. */
function dateOf({ draft, identity }: Analysis): Day | undefined {
  const { from, to } = identity.dated?.value ?? {};
  if (from && from === to) return from;
  const dates = draft.body.flatMap((passage) => datesWithin(whole(passage)));
  return latest(dates.filter((date) => MEETING_FOLLOWS.test(after(date))).map(({ day }) => day));
}

/** The nearest step of the kind that the title names. Under a title that names none, the paper must give one of the step's days. */
export function stepOfPaper(analysis: Analysis, plan: Plan, steps: readonly Step[]): Step | undefined {
  const { body } = analysis.draft;
  const [title, date] = [paperTitle(analysis), dateOf(analysis)];
  const kinds = TITLE_WORDS.find(([words]) => words.test(title))?.[1];
  if (namesOtherPlan(plan, title)) return undefined;
  if (!date) return UNDATED_LIST.test(title) ? steps.find((step) => step.kinds.includes("approval")) : undefined;
  const mentioned = new Set(body.flatMap((passage) => datesWithin(whole(passage))).map(({ day }) => day));
  const fits = (step: Step): boolean =>
    kinds
      ? step.kinds.some((kind) => kinds.includes(kind))
      : step.kinds.some((kind) => !WITHOUT_MEETING.includes(kind)) && step.days.some((day) => mentioned.has(day));
  const distance = ({ days }: Step): number => Math.min(...days.map((day) => Math.abs(daysBetween(day, date))));
  return steps
    .filter((step) => isNear(step, date) && fits(step))
    .sort((a, b) => distance(a) - distance(b) || compareDays(b.date, a.date))[0];
}
