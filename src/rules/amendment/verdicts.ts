import { THE_PLAN } from "../../law/sources.ts";
import { formatPath } from "../../messages/problem.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { grantedOn, grantsOf, isEsop } from "../../plan/grants.ts";
import type { Amendment, Plan } from "../../plan/model.ts";
import { placeOfChange } from "../../plan/versions.ts";
import { type Day, earliest } from "../../values/day.ts";
import { under, unlessAny, type Verdict } from "../rule.ts";
import { forbiddenChanges } from "./amendment.ts";
import { type Approver, approvalOf } from "./approval.ts";
import { type Change, changesBetween } from "./changes.ts";
import { lateConditions } from "./late-conditions.ts";
import { revivedForfeits } from "./restated.ts";

export interface Judgement {
  changes: Change[];
  approver: Approver;
  approval: Text;
  verdicts: Verdict[];
}

interface When {
  date: Day;
  /** Undefined where the day of the change is not known, and `date` only stands in for it. */
  known: Day | undefined;
  /** The change is an event, and so leaves the past as it was. */
  isRecorded?: boolean;
}

/** What changed between two versions, who must approve it, and what may not be done. */
export function judgeChange(before: Plan, after: Plan, { date, known, isRecorded }: When): Judgement {
  const approved = wasApproved(before, known);
  const barred = approved ? forbiddenChanges(before, after, isRecorded ? date : undefined) : [];
  const barredPaths = new Set(barred.map(({ at }) => formatPath(at)));
  // A date is only a record until it brings the tranches forward.
  const changes = changesBetween(before, after).map((change) => ({
    ...change,
    amends: change.amends || barredPaths.has(formatPath(change.path)),
  }));
  const esop = isEsop(before);
  const body = !approved ? "board" : esop ? "holders" : "shareholders";
  const approver: Approver = changes.some(({ amends }) => amends) ? body : "nobody";
  const approval = approvalOf(before, approver, date);
  const say = under(approval);
  const tooLate = text("股东会通过后不得作此变更。", "This is forbidden once the shareholders have approved the plan.");
  const forbidden = barred.map(({ at, message, details }) =>
    esop ? under(THE_PLAN).warn(at, message, details) : say.fail(at, sentences(message, tooLate), details),
  );
  const late = lateConditions(before, after, date, known, isRecorded);
  const revived =
    isRecorded || late.some(({ status }) => status === "fail") ? [] : revivedForfeits(before, after, known);
  const verdicts = unlessAny([...forbidden, ...late, ...revived], say.pass([], approval.message));
  return { changes, approver, approval: approval.message, verdicts };
}

export function judgeAmendment({ before, after, event }: Amendment): Judgement {
  return judgeChange(before, after, { date: event.date, known: event.date, isRecorded: true });
}

/** The verdicts on the amendments that a plan records, each at the change that it is about. */
export function amendmentVerdicts({ amendments = [] }: Plan): Verdict[] {
  return amendments.flatMap((amendment) =>
    judgeAmendment(amendment).verdicts.map((verdict) => ({
      ...verdict,
      at: (verdict.at.length > 0 && placeOfChange(amendment, verdict.at)) || amendment.event.path,
    })),
  );
}

/** A meeting date is taken as held, unless the day of the change is before it. */
function wasApproved(plan: Plan, day: Day | undefined): boolean {
  const held = plan.dates?.meeting ?? earliest(grantsOf(plan).map(grantedOn));
  return held ? held <= (day ?? held) : plan.meeting?.votesFor !== undefined;
}
