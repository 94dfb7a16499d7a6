import type { Path } from "../messages/problem.ts";
import type { Day } from "../values/day.ts";
import type { BoardMeeting, Plan, StepRecord } from "./model.ts";

/** A step is all that a plan does on one day, or the adoption of the plan itself. */
export type StepKey = Day | "approval";

export interface Recorded extends StepRecord {
  path: Path;
  boardPath: Path;
}

/** What the company has recorded of a step's meetings, opinions and papers. The draft's board meeting has fields of its own. */
export function recordOf(plan: Plan, key: StepKey): Recorded {
  const [record, path] = [plan.records?.[key], ["records", key]];
  if (key !== "approval") return { ...record, path, boardPath: [...path, "board"] };
  return { ...record, board: { ...plan.boardMeeting, date: plan.dates?.board }, path, boardPath: ["boardMeeting"] };
}

/** More than half of the directors who have no interest are for it. Undefined while a count is not given. */
export function isCarried({ directors, related, votesFor }: BoardMeeting = {}): boolean | undefined {
  if (directors === undefined || related === undefined || votesFor === undefined) return undefined;
  return votesFor * 2 > directors - related;
}

/** Papers of the approval whose dates the rules judge, and which `dates` therefore holds. The first that is given counts. */
export const DATED_IN_DATES: Readonly<
  Record<string, readonly ("listReview" | "meetingNotice" | "supplementaryNotice")[]>
> = {
  "publicity-report": ["listReview"],
  "shareholder-notice": ["supplementaryNotice", "meetingNotice"],
};

/** One paper's number and date, and where each is given. */
export function paperOf(plan: Plan, key: StepKey, document: string) {
  const record = recordOf(plan, key);
  const [paper, path] = [record.papers?.[document], [...record.path, "papers", document]];
  const fields = (key === "approval" && DATED_IN_DATES[document]) || [];
  const field = fields.find((each) => plan.dates?.[each]) ?? fields.at(-1);
  return {
    number: paper?.number,
    date: field ? plan.dates?.[field] : paper?.date,
    path,
    datePath: field ? ["dates", field] : path,
  };
}
