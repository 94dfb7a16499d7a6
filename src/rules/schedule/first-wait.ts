import { OPTION, STOCK } from "../../law/measures.ts";
import { inForce, type Provision } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { countsFromRegistration, isGrantedLate, scheduleOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { windowsOf } from "../../timeline/windows.ts";
import { addMonths } from "../../values/day.ts";
import { defineRule, isIncentivePlan, under, type Verdict } from "../rule.ts";
import { lawFor } from "./instrument-law.ts";
import { eachSchedule, judgeWait, type Schedule } from "./schedules.ts";

export const firstWait = defineRule({
  id: "first-wait",
  title: text("首期间隔", "Wait before the first tranche"),
  description: text(
    "授予至首次解除限售、行权或归属不得少于 12 个月。自首次授予起算的预留，仍须距其本身的授予日满 12 个月。",
    "At least 12 months pass between the grant and the first release, exercise or vesting. A reserve that counts from the first grant still needs them from its own grant.",
  ),
  law: [STOCK.firstWait, OPTION.firstWait],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced }) =>
    eachSchedule(plan, (schedule) => {
      const least = inForce(lawFor(schedule.grant.award).firstWait, announced);
      const byMonths = judgeWait(schedule, least, "fail");
      return schedule.first.fromFirstGrant && byMonths.status === "pass"
        ? judgeFromFirst(plan, schedule, least)
        : [byMonths];
    }),
});

function judgeFromFirst(plan: Plan, { grant, name, first }: Schedule, least: Provision<number>): Verdict[] {
  const [say, at, { granted }] = [under(least), [...first.path, "from"], grant];
  if (grant.lapsed) return [];
  if (!granted) {
    const spare = first.from - least.value;
    const message = text(
      `${name.zh}自首次授予起算，第一期在 ${first.from} 个月后开始。要距本次授予满 ${least.value} 个月，${spare > 0 ? `须在首次授予的起算日后 ${spare} 个月内授予` : "授予日不得晚于首次授予的起算日"}。`,
      `Counted from the first grant, ${name.en} opens after ${first.from} months. To leave ${least.value} of its own, it must be made ${spare > 0 ? `within ${spare} months of` : "by"} the day from which the first grant counts.`,
    );
    return [say[spare > 0 ? "pending" : "warn"](at, message)];
  }
  if (isGrantedLate(grant) === undefined)
    return [say.missing(["disclosures"], text("不知道适用哪一种分期安排", "it is unknown which schedule applies"))];
  if (String(scheduleOf(grant)[0]?.path) !== String(first.path)) return [];
  const opens = windowsOf(plan, grant)[0]?.opens;
  if (!opens) {
    const field = countsFromRegistration(grant.award) ? "registered" : "granted";
    const from = grant.award.grants.find(({ reserve }) => !reserve) ?? grant;
    return [say.missing([...from.path, field], text("不知道首次授予的起算日", "the first grant's start is unknown"))];
  }
  const limit = addMonths(granted, least.value);
  const isShort = opens < limit;
  const message = text(
    `${name.zh}自首次授予起算，第一期自 ${opens} 开始，距本次授予日 ${granted} ${isShort ? "不足" : "不少于"} ${least.value} 个月。`,
    `Counted from the first grant, ${name.en} opens on ${opens}, ${isShort ? "under" : "at least"} ${least.value} months after its own grant on ${granted}.`,
  );
  return [say[isShort ? "fail" : "pass"](at, message, { actual: opens, limit })];
}
