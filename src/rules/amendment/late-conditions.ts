import { NO_LATE_EASING } from "../../law/boards.ts";
import { NO_CARRY_FORWARD } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { concerns } from "../../plan/adjustments.ts";
import { targetOf } from "../../plan/conditions.ts";
import { isEsop, scheduleOf } from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { appraisalOf } from "../../plan/ratings.ts";
import { isAfterThirdQuarter } from "../../plan/third-quarter.ts";
import type { Day } from "../../values/day.ts";
import { under, type Verdict } from "../rule.ts";
import { pairUp, successions } from "./amendment.ts";
import { compareAppraisals, compareRatings, compareTargets, type Easing } from "./easing.ts";

/** A change to what a year's tranche must meet. */
interface ChangedCondition {
  grant: Grant;
  year: number;
  at: Path;
  easing: Exclude<Easing, "same">;
}

const CHANGES: Record<ChangedCondition["easing"], Text> = {
  easier: text("被降低", "are lowered"),
  unclear: text("有变更，可能被降低", "change, and may be lower"),
  harder: text("被提高", "are raised"),
};

/** Changes to a year's conditions that come too late. `today` is undefined unless the user gave it; `date` stands in. */
export function lateConditions(
  before: Plan,
  after: Plan,
  date: Day,
  today: Day | undefined,
  isRecorded = false,
): Verdict[] {
  return changedConditions(before, after).flatMap((change) => {
    const assessed = before.events.find(
      (event) =>
        event.type === "assessment" &&
        event.year === change.year &&
        event.date <= date &&
        concerns(event, change.grant),
    );
    // A scale that changes from a day on does not reach back to the years assessed before it.
    if (assessed && isRecorded && change.at.at(-1) === "ratings") return [];
    if (assessed) return [judgeAssessed(before, change, assessed.date)];
    const applies = after.company.board === "sse-main" && !isEsop(after) && change.easing !== "harder";
    return applies ? judgeAfterThirdQuarter(after, change, date, today) : [];
  });
}

function changedConditions(before: Plan, after: Plan): ChangedCondition[] {
  const units = compareRatings(before.performance?.unitRatings, after.performance?.unitRatings);
  const pairs = pairUp(before.awards, after.awards).flatMap(([was, is]) => successions(was.grants, is.grants));
  return pairs.flatMap(([oldGrant, grant]) =>
    scheduleOf({ ...oldGrant, granted: grant.granted }).flatMap((old, index) => {
      const { year } = old;
      const schedule = scheduleOf(grant);
      const kept = schedule.find((tranche) => tranche.year === year);
      const tranche = schedule[index]?.year === year ? schedule[index] : kept;
      if (year === undefined) return [];
      const target = tranche && targetOf(after, tranche);
      const company: [Easing, Path] = tranche
        ? [compareTargets(targetOf(before, old), target), target?.path ?? tranche.path]
        : ["unclear", [...(schedule[index]?.path ?? grant.path), "year"]];
      const appraisal = appraisalOf(after, grant);
      const individual: [Easing, Path] = [compareAppraisals(appraisalOf(before, oldGrant), appraisal), appraisal.path];
      const unit: [Easing, Path] = [units, ["performance", "unitRatings"]];
      return [company, unit, individual].flatMap(([easing, at]) =>
        easing === "same" ? [] : [{ grant: oldGrant, year, at, easing }],
      );
    }),
  );
}

function judgeAssessed(plan: Plan, { grant, year, at, easing }: ChangedCondition, assessed: Day): Verdict {
  const { zh, en } = CHANGES[easing];
  const message = text(
    `${year} 年度已于 ${assessed} 考核，其条件却${zh}。考核结果不因变更而改变，未成就的部分不得再行使或递延。`,
    `${year} was assessed on ${assessed}, and now its conditions ${en}. A result stands, and what missed its conditions is neither exercised nor carried forward.`,
  );
  if (isEsop(plan) || easing === "harder") return under(THE_PLAN).warn(at, message);
  return under(inForce(NO_CARRY_FORWARD[grant.award.instrument === "option" ? "option" : "stock"], assessed)).fail(
    at,
    message,
  );
}

function judgeAfterThirdQuarter(
  plan: Plan,
  { year, at, easing }: ChangedCondition,
  date: Day,
  today: Day | undefined,
): Verdict[] {
  const provision = inForce(NO_LATE_EASING, date);
  const say = under(provision);
  const { zh, en } = CHANGES[easing];
  const isLate = isAfterThirdQuarter(plan, year, date);
  if (isLate) {
    const message = text(
      `${year} 年度的条件${zh}。该年第三季度报告披露后，不得降低当年行使权益的条件。`,
      `The conditions for ${year} ${en}. They may not be lowered once that year's third-quarter report is out.`,
    );
    return [say.warn(at, message)];
  }
  if (!today) {
    const message = text(
      `${year} 年度的条件${zh}，须在该年第三季度报告披露前提出。请用 --as-of 给出变更之日。`,
      `The conditions for ${year} ${en}, which must be proposed before that year's third-quarter report. Give the day with --as-of.`,
    );
    return [{ status: "missing", at, message, citation: provision.citation }];
  }
  const unknown = text(
    `不知道 ${year} 年第三季度报告是否已披露`,
    `it is unknown whether the third-quarter report of ${year} is out`,
  );
  return isLate === undefined ? [say.missing(["disclosures", plan.disclosures?.length ?? 0], unknown)] : [];
}
