import { THE_PLAN } from "../../law/sources.ts";
import { formatPath } from "../../messages/problem.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { grantedOn, grantsOf, isEsop } from "../../plan/grants.ts";
import type { Plan, PlanFile } from "../../plan/model.ts";
import { within } from "../../plan/read/parse.ts";
import { type Day, earliest, latest } from "../../values/day.ts";
import { type CheckOptions, checkPlan, distinct, toFindings } from "../check.ts";
import type { FileReport } from "../finding.ts";
import { under, unlessAny } from "../rule.ts";
import { applyWaivers } from "../waivers.ts";
import { AMENDMENT_RULE, forbiddenChanges } from "./amendment.ts";
import { type Approver, approvalOf } from "./approval.ts";
import { type Change, changesBetween } from "./changes.ts";
import { lateConditions } from "./late-conditions.ts";
import { revivedForfeits } from "./restated.ts";

export type { Approver };

export interface Comparison {
  changes: Change[];
  approver: Approver;
  /** The amendment's own findings, then those of the new plan. */
  report: FileReport;
}

export function comparePlans(old: PlanFile, amended: PlanFile, options: CheckOptions = {}): Comparison {
  const approved = wasApproved(old.plan, options.asOf);
  const barred = approved ? forbiddenChanges(old.plan, amended.plan) : [];
  const barredPaths = new Set(barred.map(({ at }) => formatPath(at)));
  // A date is only a record until it brings the tranches forward.
  const changes = changesBetween(old.plan, amended.plan).map((change) => ({
    ...change,
    amends: change.amends || barredPaths.has(formatPath(change.path)),
  }));
  const esop = isEsop(old.plan);
  const approver: Approver = !changes.some(({ amends }) => amends)
    ? "nobody"
    : !approved
      ? "board"
      : esop
        ? "holders"
        : "shareholders";
  const date =
    options.asOf ??
    latest([
      old.plan.plan.announced,
      amended.plan.plan.announced,
      old.plan.dates?.meeting,
      amended.plan.events.at(-1)?.date,
    ]) ??
    old.plan.plan.announced;
  const approval = within(old, () => approvalOf(old.plan, approver, date));
  const say = under(approval);
  const forbidden = barred.map(({ at, message, details }) =>
    esop
      ? under(THE_PLAN).warn(at, message, details)
      : say.fail(
          at,
          sentences(
            message,
            text("股东会通过后不得作此变更。", "This is forbidden once the shareholders have approved the plan."),
          ),
          details,
        ),
  );
  const late = within(old, () => lateConditions(old.plan, amended.plan, date, options.asOf));
  const revived = late.some(({ status }) => status === "fail")
    ? []
    : revivedForfeits(old.plan, amended.plan, options.asOf);
  const own = distinct(
    toFindings(
      amended,
      AMENDMENT_RULE.id,
      unlessAny([...forbidden, ...late, ...revived], say.pass([], approval.message)),
    ),
  );
  const checked = checkPlan(amended, options);
  const findings = [...applyWaivers(amended, own, (rule) => rule === AMENDMENT_RULE.id), ...checked.findings];
  const notes = [
    ...changes.map(({ message, amends }) =>
      amends
        ? text(`变更：${message.zh}`, `Amended: ${message.en}`)
        : text(`记录：${message.zh}`, `Recorded: ${message.en}`),
    ),
    approval.message,
    ...cautions(old, approver),
    ...amended.notes,
  ];
  return { changes, approver, report: { file: amended.file, findings, notes } };
}

function cautions(old: PlanFile, approver: Approver): Text[] {
  return [
    approver !== "nobody" &&
      old.plan.events.length > 0 &&
      text(
        "注意：变更没有生效日，已记录的事件将按变更后的条款重算。请比较两版的 status，确认已办结的事项没有变化。",
        "Caution: an amendment has no start date, so recorded events are replayed under the new terms. Compare the status of both plans to see that nothing settled has moved.",
      ),
  ].flatMap((caution) => caution || []);
}

/** A meeting date in the old file is taken as held, unless `asOf` is before it. */
function wasApproved(plan: Plan, asOf: Day | undefined): boolean {
  const held = plan.dates?.meeting ?? earliest(grantsOf(plan).map(grantedOn));
  return held ? held <= (asOf ?? held) : plan.meeting?.votesFor !== undefined;
}
