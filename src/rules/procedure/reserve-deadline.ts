import { RESERVE_MONTHS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { type Text, text } from "../../messages/text.ts";
import { isPast, isReport, lastDayOf, reportLabel } from "../../plan/cut-offs.ts";
import { reservesOf } from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { reserveDeadline, statutoryReserveDeadline } from "../../timeline/deadlines.ts";
import type { Day } from "../../values/day.ts";
import { defineRule, isIncentivePlan, type RuleContext, under, type Verdict } from "../rule.ts";
import { terminationOf } from "../terminations.ts";
import { judgeLastDay } from "./steps.ts";

export const reserveWithinDeadline = defineRule({
  id: "reserve-deadline",
  title: text("预留的 12 个月", "The reserve's 12 months"),
  description: text(
    "预留的授予对象须在股东会通过后 12 个月内明确。逾期未授予的部分失效，这本身合法，提示记录并公告。计划自定了期限（grantBy）的，同时核对；所系定期报告尚无披露日的，不作推测。",
    "The reserve is granted within 12 months of the meeting. What is not granted lapses, which is lawful; it warns until that is recorded. The plan's own grantBy is held too, and the date of a report that it names is never guessed.",
  ),
  law: [RESERVE_MONTHS],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced, asOf }) =>
    reservesOf(plan)
      .filter((grant) => grant.granted || grant.lapsed || !terminationOf(plan, grant))
      .flatMap((grant) => {
        const own = judgeOwnDeadline(plan, grant, asOf);
        const statutory = judgeStatutory({ plan, announced, asOf }, grant);
        // Before the grant, only the deadline that comes first is worth saying.
        const hidesOwn =
          !grant.granted && reserveDeadline(plan, grant) === statutoryReserveDeadline(plan) && plan.dates?.meeting;
        if (!own || hidesOwn) return [statutory];
        return grant.granted || (statutory.status === "warn" && own.status !== "warn") ? [statutory, own] : [own];
      }),
});

function judgeStatutory(
  { plan, announced, asOf }: Pick<RuleContext, "plan" | "announced" | "asOf">,
  grant: Grant,
): Verdict {
  const say = under(inForce(RESERVE_MONTHS, announced));
  const { zh, en } = grantLabel(plan, grant);
  const at = [...grant.path, "granted"];
  const limit = statutoryReserveDeadline(plan);
  if (grant.lapsed)
    return say.pass(
      [...grant.path, "lapsed"],
      text(`${zh}已于 ${grant.lapsed} 失效。`, `On ${grant.lapsed} ${en} lapsed.`),
    );
  if (grant.granted) {
    return limit
      ? judgeLastDay(say, at, text(`${zh}日`, `The date of ${en}`), grant.granted, limit, "fail")
      : say.missing(["dates", "meeting"], text("不知道 12 个月从何时起算", "the start of the 12 months is unknown"));
  }
  if (limit && asOf && asOf > limit)
    return say.warn(
      at,
      text(
        `${zh}未在 ${limit} 前授予，已经失效。请公告，并以 lapsed 记录。`,
        `By ${limit} ${en} had not been granted, so it has lapsed. Announce that and record it as lapsed.`,
      ),
      { limit },
    );
  return say.pending(
    at,
    text(
      `${zh}须在${limit ? ` ${limit} 或之前` : "股东会通过后 12 个月内"}明确授予对象。`,
      `${limit ? `By ${limit}` : "Within 12 months of the meeting"}, ${en} must be granted.`,
    ),
    { limit },
  );
}

function judgeOwnDeadline(plan: Plan, grant: Grant, asOf: Day | undefined): Verdict | undefined {
  const { grantBy, granted } = grant;
  if (!grantBy || grant.lapsed) return undefined;
  const say = under(THE_PLAN);
  const { zh, en } = grantLabel(plan, grant);
  const at = [...grant.path, "granted"];
  const limit = lastDayOf(grantBy, plan.disclosures);
  const by = isReport(grantBy)
    ? text(`${reportLabel(grantBy).zh}披露前`, `before ${reportLabel(grantBy).en}`)
    : text(` ${grantBy} 或之前`, `by ${grantBy}`);
  const day = granted ?? asOf;
  const isLate = day ? isPast(day, grantBy, limit) : false;
  const term = text(`计划规定${zh}须在${by.zh}完成`, `the plan has ${en} made ${by.en}`);
  if (isLate === undefined)
    return say.missing(["disclosures"], text(`${term.zh}，而该报告的披露日未知`, `${term.en}, whose date is unknown`));
  const message = (factZh: string, factEn: string): Text => text(`${term.zh}，${factZh}。`, `${factEn}: ${term.en}.`);
  if (granted)
    return say[isLate ? "fail" : "pass"](
      at,
      message(
        `授予日 ${granted} ${isLate ? "已经逾期" : "在期限之内"}`,
        `${granted} is ${isLate ? "too late" : "in time"}`,
      ),
      { actual: granted, limit },
    );
  return isLate
    ? say.warn(
        at,
        message(
          "逾期未授予，已经失效。请公告，并以 lapsed 记录",
          "It has lapsed, so announce that and record it as lapsed",
        ),
        { limit },
      )
    : say.pending(
        at,
        message(
          limit ? `最后一天为 ${limit}` : "该报告尚无披露日",
          limit ? `The last day is ${limit}` : "The report has no date yet",
        ),
        { limit },
      );
}
