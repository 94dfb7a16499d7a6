import type { Citation, Law } from "../law/provision.ts";
import { formatPath, type Path } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { isEsop, isStateControlled } from "../plan/grants.ts";
import type { Plan } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import type { Figures, Status } from "./finding.ts";
import type { Happenings } from "./happenings.ts";

/** What the rule book says about a rule. */
export interface RuleInfo {
  id: string;
  title: Text;
  description: Text;
  /** The law that it applies. None where it only holds the plan to its own terms. */
  law?: readonly Law<unknown>[];
}

export interface Rule extends RuleInfo {
  appliesTo?(plan: Plan): boolean;
  check(context: RuleContext): Verdict[];
}

export interface RuleContext {
  plan: Plan;
  /** The day on which the draft was published, whose law governs its terms. */
  announced: Day;
  /** Today, if the user gave it. Without it no step is overdue. */
  asOf: Day | undefined;
  /** What replaying the events showed. It is worked out once, and only if a rule asks. */
  happenings(): Happenings;
}

export interface Details extends Figures {
  related?: readonly Path[];
}

/** A finding before it has a rule id and a line. */
export interface Verdict extends Details {
  status: Exclude<Status, "waived">;
  message: Text;
  citation: Citation;
  at: Path;
}

type Say = (at: Path, message: Text, details?: Details) => Verdict;

export interface Verdicts extends Record<"pass" | "warn" | "fail" | "pending", Say> {
  /** `needed` completes the sentence "The field is not given, so …". */
  missing(field: Path, needed: Text): Verdict;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}

/** The verdicts that can be given on one authority. */
export function under(authority: Citation | { citation: Citation }): Verdicts {
  const citation = "citation" in authority ? authority.citation : authority;
  const say =
    (status: Verdict["status"]): Say =>
    (at, message, details) => ({ status, at, message, citation, ...details });
  return {
    pass: say("pass"),
    warn: say("warn"),
    fail: say("fail"),
    pending: say("pending"),
    missing: (field, needed) =>
      say("missing")(
        field,
        text(`未填写 ${formatPath(field)}，${needed.zh}。`, `${formatPath(field)} is not given, so ${needed.en}.`),
      ),
  };
}

/** The complaints, or one verdict in their place where there are none. */
export function unlessAny(complaints: Verdict[], otherwise: Verdict): Verdict[] {
  return complaints.length > 0 ? complaints : [otherwise];
}

export function isIncentivePlan(plan: Plan): boolean {
  return !isEsop(plan);
}

export function isStatePlan(plan: Plan): boolean {
  return isIncentivePlan(plan) && isStateControlled(plan);
}

export function isCentralStatePlan(plan: Plan): boolean {
  return isIncentivePlan(plan) && plan.company.ownership === "central-state";
}

export function hasRestrictedStock(plan: Plan): boolean {
  return plan.awards.some((award) => award.instrument === "restricted-stock");
}
