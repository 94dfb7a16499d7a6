import { type Text, text } from "../../messages/text.ts";
import type { PlanFile } from "../../plan/model.ts";
import { within } from "../../plan/read/parse.ts";
import { latest } from "../../values/day.ts";
import { type CheckOptions, checkPlan, distinct, toFindings } from "../check.ts";
import type { FileReport } from "../finding.ts";
import { applyWaivers } from "../waivers.ts";
import { AMENDMENT_RULE } from "./amendment.ts";
import type { Approver } from "./approval.ts";
import type { Change } from "./changes.ts";
import { judgeChange } from "./verdicts.ts";

export type { Approver };

export interface Comparison {
  changes: Change[];
  approver: Approver;
  /** The amendment's own findings, then those of the new plan. */
  report: FileReport;
}

export function comparePlans(old: PlanFile, amended: PlanFile, options: CheckOptions = {}): Comparison {
  const date =
    options.asOf ??
    latest([
      old.plan.plan.announced,
      amended.plan.plan.announced,
      old.plan.dates?.meeting,
      amended.plan.events.at(-1)?.date,
    ]) ??
    old.plan.plan.announced;
  const { changes, approver, approval, verdicts } = within(old, () =>
    judgeChange(old.plan, amended.plan, { date, known: options.asOf }),
  );
  const own = distinct(toFindings(amended, AMENDMENT_RULE.id, verdicts));
  const checked = checkPlan(amended, options);
  const findings = [...applyWaivers(amended, own, (rule) => rule === AMENDMENT_RULE.id), ...checked.findings];
  const notes = [
    ...changes.map(({ message, amends }) =>
      amends
        ? text(`变更：${message.zh}`, `Amended: ${message.en}`)
        : text(`记录：${message.zh}`, `Recorded: ${message.en}`),
    ),
    approval,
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
        "注意：直接改动的条款没有生效日，已记录的事件将按新条款重算。不是改正笔误的，请改记为 amendment 事件。",
        "Caution: an edited term has no start date, so recorded events are replayed under it. Unless this corrects a slip, record an amendment event instead.",
      ),
  ].flatMap((caution) => caution || []);
}
