import { RESERVE_MONTHS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { lastDayOf } from "../../plan/cut-offs.ts";
import {
  countingStart,
  isGrantedLate,
  reservesOf,
  scheduleOf,
  schedulesOf,
  type TrancheAt,
} from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { termEnds } from "../../timeline/windows.ts";
import { addMonths } from "../../values/day.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { terminationOf } from "../terminations.ts";

export const reserveTerm = defineRule({
  id: "reserve-term",
  title: text("预留部分与有效期", "The reserve fits the term"),
  description: text(
    "预留最迟可在股东会后 12 个月授予，其最后一期仍应在有效期内结束；已授予的按实际日期核对。不足的提示关注。",
    "A reserve may be granted up to 12 months after the meeting, and its last tranche should still end within the term. Once it is granted, its real dates count. A shortfall warns.",
  ),
  law: [RESERVE_MONTHS],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced }) =>
    reservesOf(plan)
      .filter((grant) => !grant.lapsed && !terminationOf(plan, grant))
      .map((grant) => {
        const say = under(THE_PLAN);
        const { zh, en } = grantLabel(plan, grant);
        const [start, ends, term] = [countingStart(grant), termEnds(plan), plan.plan.termMonths];
        const months = (schedule: readonly TrancheAt[] = []): number =>
          Math.max(...schedule.map(({ from, to = from }) => to));
        const at = ["plan", "termMonths"];
        const related = [[...grant.path, "tranches"]];
        if (start && ends) {
          const last = addMonths(start, months(scheduleOf(grant)));
          const message = text(
            `${zh}的最后一期至 ${last} 届满，计划有效期至 ${ends}。`,
            `The last tranche of ${en} runs to ${last}; the plan's term ends on ${ends}.`,
          );
          return say[last <= ends ? "pass" : "warn"](at, message, { actual: last, limit: ends, related });
        }
        const delay = inForce(RESERVE_MONTHS, announced).value;
        const isSettled = grant.granted && isGrantedLate(grant) !== undefined;
        const latest = isSettled ? scheduleOf(grant) : schedulesOf(grant).at(-1);
        const needed = (latest?.[0]?.fromFirstGrant ? 0 : monthsToGrant(plan, grant, delay)) + months(latest);
        const message = text(
          `${zh}如在预留期限届满时才授予，最后一期将在首次授予后约 ${needed} 个月结束，而有效期为 ${term} 个月。`,
          `Granted as late as allowed, ${en} needs about ${needed} months; the term is ${term}.`,
        );
        return needed <= term
          ? say.pass(at, message, { actual: term, limit: needed, related })
          : say.warn(at, sentences(message, undatedLimit(plan, grant)), {
              actual: term,
              limit: needed,
              suggestion: needed,
              related,
            });
      }),
});

function undatedLimit(plan: Plan, { grantBy }: Grant): Text | undefined {
  if (!grantBy || lastDayOf(grantBy, plan.disclosures)) return undefined;
  return text(
    "计划另以定期报告为限，在 disclosures 中填入其披露日后，所需月数可能更少。",
    "The plan also sets a report as the limit: with its date in disclosures, fewer months may be needed.",
  );
}

/** The law's months, or fewer where the plan's own last day is known to come sooner. */
function monthsToGrant(plan: Plan, { grantBy }: Grant, statutory: number): number {
  const last = grantBy && lastDayOf(grantBy, plan.disclosures);
  const since = plan.dates?.meeting ?? plan.plan.announced;
  let months = statutory;
  while (last && months > 0 && addMonths(since, months - 1) >= last) months--;
  return months;
}
