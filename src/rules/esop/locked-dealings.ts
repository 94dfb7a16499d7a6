import type { Provision } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { windowsOf } from "../../timeline/windows.ts";
import { addMonths } from "../../values/day.ts";
import type { Dealing } from "../happenings.ts";
import { under, type Verdict } from "../rule.ts";

/** Nothing is sold or unlocked in the law's lock-up or the plan's longer one, not even shares recovered from a leaver. */
export function judgeLockedDealing(plan: Plan, { event, grant }: Dealing, least: Provision<number>): Verdict[] {
  const act = event.type === "sale" ? text("出售", "sold") : text("解锁", "unlocked");
  const transfer = [...grant.path, "registered"];
  if (!grant.registered) {
    const unknown = text(
      `无法判断 ${event.date} ${act.zh}时锁定期是否届满`,
      `it is unknown whether the shares ${act.en} on ${event.date} were still locked`,
    );
    return [under(least).missing(transfer, unknown)];
  }
  const byLaw = addMonths(grant.registered, least.value);
  const isUnlawful = event.date < byLaw;
  const limit = isUnlawful ? byLaw : windowsOf(plan, grant)[0]?.opens;
  if (!limit || event.date >= limit) return [];
  const message = text(
    `股票于 ${grant.registered} 过户，${isUnlawful ? "法定" : "本计划的"}锁定期至 ${limit} 才届满，却在 ${event.date} ${act.zh}。`,
    `The shares were transferred on ${grant.registered} and ${isUnlawful ? "the law" : "the plan"} locks them until ${limit}, yet they are ${act.en} on ${event.date}.`,
  );
  const details = { actual: event.date, limit, suggestion: plan.calendar.onOrAfter(limit), related: [transfer] };
  return [under(isUnlawful ? least : THE_PLAN).fail([...event.path, "date"], message, details)];
}
