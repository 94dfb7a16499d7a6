import type { Text } from "../../messages/text.ts";
import { concerns } from "../../plan/adjustments.ts";
import type { Award, Plan, PlanEvent } from "../../plan/model.ts";
import { unlessAny, type Verdict } from "../rule.ts";

/** The awards whose rights an event exercises or sells. */
export function awardsConcerned(plan: Plan, event: PlanEvent): Award[] {
  return plan.awards.filter(({ grants }) => grants.some((grant) => concerns(event, grant)));
}

/** A large plan has thousands of exercises, so those that pass are said once. */
export function summarised(verdicts: readonly Verdict[], allPass: (count: number) => Text): Verdict[] {
  const [first] = verdicts;
  const complaints = verdicts.filter(({ status }) => status !== "pass");
  return first
    ? unlessAny(complaints, {
        status: "pass",
        at: ["events"],
        citation: first.citation,
        message: allPass(verdicts.length),
      })
    : [];
}
