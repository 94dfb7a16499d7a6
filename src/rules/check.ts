import { formatLocation, InputError } from "../messages/problem.ts";
import { listOf, text } from "../messages/text.ts";
import type { Plan, PlanFile } from "../plan/model.ts";
import { within } from "../plan/read/parse.ts";
import { asAnnounced, versionsOf } from "../plan/versions.ts";
import type { Day } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import { memoised } from "../values/memoised.ts";
import { acrossVersions } from "./across-versions.ts";
import { AMENDMENT_RULE } from "./amendment/amendment.ts";
import { amendmentVerdicts } from "./amendment/verdicts.ts";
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
  const plan = asAnnounced(planFile.plan);
  const contexts = new Map(versionsOf(plan).map((version) => [version, contextOf(version, asOf)]));
  const judge = (rule: Rule): Verdict[] =>
    acrossVersions(plan, (version) => run(rule, contexts.get(version) as RuleContext));
  const findings = within(planFile, () => [
    ...RULES.flatMap((rule) => toFindings(planFile, rule.id, judge(rule))),
    ...toFindings(planFile, AMENDMENT_RULE.id, amendmentVerdicts(plan)),
  ]);
  const counsel = listOf(
    leftToCounsel(plan).map(({ title }) => title),
    Infinity,
  );
  return {
    file: planFile.file,
    findings: distinct(
      applyWaivers(planFile, findings, (rule) => rule !== AMENDMENT_RULE.id || Boolean(plan.amendments)),
    ),
    notes: [
      ...planFile.notes,
      text(
        `程序无法判断、留待律师核查的事项：${counsel.zh}。`,
        `Left to counsel, because no program can decide it: ${counsel.en}.`,
      ),
    ],
  };
}

/** Each rule's verdicts on one version of a plan, before any waiver. A rule runs only when it is asked for. */
export function verdictsOn(plan: Plan, asOf: Day): (rule: string) => Verdict[] {
  const context = contextOf(plan, asOf);
  return memoised((id: string) => {
    if (id === AMENDMENT_RULE.id) return amendmentVerdicts(plan);
    const rule = RULES.find((each) => each.id === id);
    if (!rule) throw new Error(`There is no rule ${id}.`);
    return run(rule, context);
  });
}

function contextOf(plan: Plan, asOf: Day | undefined): RuleContext {
  let replayed: Happenings | undefined;
  const happenings = (): Happenings => {
    replayed ??= happeningsOf(plan);
    return replayed;
  };
  return { plan, announced: plan.plan.announced, asOf, happenings };
}

function run(rule: Rule, context: RuleContext): Verdict[] {
  try {
    return (rule.appliesTo?.(context.plan) ?? true) ? rule.check(context) : [];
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
