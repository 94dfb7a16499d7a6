import { formatLocation, InputError } from "../messages/problem.ts";
import { listOf, text } from "../messages/text.ts";
import type { PlanFile } from "../plan/model.ts";
import { within } from "../plan/read/parse.ts";
import type { Day } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import { AMENDMENT_RULE } from "./amendment/amendment.ts";
import { leftToCounsel } from "./counsel.ts";
import type { FileReport, Finding } from "./finding.ts";
import { type Happenings, happeningsOf } from "./happenings.ts";
import { RULES } from "./list.ts";
import type { Rule, RuleContext, Verdict } from "./rule.ts";
import { applyWaivers } from "./waivers.ts";

export interface CheckOptions {
  /** Steps whose deadline is before this day are overdue. */
  asOf?: Day;
}

/** Runs every rule that applies. Throws an `InputError` only for a date before the law that is held. */
export function checkPlan(planFile: PlanFile, { asOf }: CheckOptions = {}): FileReport {
  const { plan } = planFile;
  let replayed: Happenings | undefined;
  const happenings = (): Happenings => {
    replayed ??= happeningsOf(plan);
    return replayed;
  };
  const context: RuleContext = { plan, announced: plan.plan.announced, asOf, happenings };
  const findings = within(planFile, () =>
    RULES.filter((rule) => rule.appliesTo?.(plan) ?? true).flatMap((rule) =>
      toFindings(planFile, rule.id, run(rule, context)),
    ),
  );
  const counsel = listOf(
    leftToCounsel(plan).map(({ title }) => title),
    Infinity,
  );
  return {
    file: planFile.file,
    findings: distinct(applyWaivers(planFile, findings, (rule) => rule !== AMENDMENT_RULE.id)),
    notes: [
      ...planFile.notes,
      text(
        `程序无法判断、留待律师核查的事项：${counsel.zh}。`,
        `Left to counsel, because no program can decide it: ${counsel.en}.`,
      ),
    ],
  };
}

function run(rule: Rule, context: RuleContext): Verdict[] {
  try {
    return rule.check(context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ path: ["plan", "announced"], ...problem })));
  }
}

export function toFindings({ locate }: PlanFile, rule: string, verdicts: readonly Verdict[]): Finding[] {
  return verdicts.map(({ at, related = [], ...verdict }) => ({
    rule,
    ...verdict,
    path: at,
    location: locate(at),
    related: related.map(locate),
  }));
}

/** What several tranches, events or uses of one YAML alias repeat is said once. */
export function distinct(findings: readonly Finding[]): Finding[] {
  return groupBy(findings, ({ rule, location, message }) => `${rule} ${formatLocation(location)} ${message.en}`).map(
    ([first]) => first,
  );
}
