import type { Provision } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { sentences, text } from "../../messages/text.ts";
import { firstGrantsOf, grantedOn, isEsop } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { termEnds, windowsOf } from "../../timeline/windows.ts";
import { addMonths, type Day, earliest } from "../../values/day.ts";
import { actsAfter } from "../happenings.ts";
import { type RuleContext, under, type Verdict } from "../rule.ts";

/** Holds the real dates against the day on which the plan ends, by its own term or by the law's longest. */
export function judgeAfterTerm({ plan, happenings }: RuleContext, longest: Provision<number> | undefined): Verdict[] {
  const firstGranted = earliest(firstGrantsOf(plan).map(grantedOn));
  const byLaw = longest && firstGranted && addMonths(firstGranted, longest.value);
  const limit = earliest([termEnds(plan), byLaw]);
  if (!limit) return [];
  const say = under(longest && limit === byLaw ? longest : THE_PLAN);
  const late = actsAfter(plan, happenings(), limit).map(({ date, at }) => {
    const fact = text(
      `计划有效期已于 ${limit} 届满，此项却在 ${date}。`,
      `The plan's term ended on ${limit}, but this is on ${date}.`,
    );
    const details = { actual: date, limit, related: [["plan", "termMonths"]] };
    if (!isEsop(plan)) return say.fail(at, fact, details);
    const extend = text("已经延期的，请修改 plan.termMonths。", "If it was extended, change plan.termMonths.");
    return say.warn(at, sentences(fact, extend), details);
  });
  return [...late, ...judgeLateClasses(plan, limit)];
}

/** The term runs from the earliest first grant, so one that was deferred may outlast it. */
function judgeLateClasses(plan: Plan, limit: Day): Verdict[] {
  return firstGrantsOf(plan).flatMap((grant) => {
    const closes = windowsOf(plan, grant).at(-1)?.closes;
    const startsLater = firstGrantsOf(plan).some(({ granted }) => granted && grant.granted && granted < grant.granted);
    if (!closes || closes <= limit || !startsLater) return [];
    const { zh, en } = grantLabel(plan, grant);
    const message = text(
      `${zh}授予较晚，最后一期至 ${closes} 才结束，而计划有效期至 ${limit}。`,
      `Being made later, ${en} has a last tranche that runs to ${closes}; the plan's term ends on ${limit}.`,
    );
    return [under(THE_PLAN).warn([...grant.path, "granted"], message, { actual: closes, limit })];
  });
}
