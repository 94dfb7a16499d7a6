import type { EntryOf } from "../../../ledger/entries.ts";
import { grantedOn, isEsop, isPaidUp } from "../../../plan/grants.ts";
import { namesEveryone } from "../../../plan/people.ts";
import { departureVariables } from "../../variables/events/departure.ts";
import { boughtBackVariables, lossVariables } from "../../variables/events/losses.ts";
import type { JobContext } from "../context.ts";
import type { Job } from "../job.ts";
import { type AwardEvent, ofKind } from "./award-event.ts";
import { EventFolder } from "./folder.ts";

export function buybackJobs(context: JobContext, awardEvent: AwardEvent): Job[] {
  const entries = ofKind(awardEvent.entries, "bought-back");
  if (entries.length === 0) return [];
  const what = isEsop(context.plan) ? "出售返还" : "回购注销";
  const folder = new EventFolder(context, awardEvent, what);
  const variables = (lines: readonly EntryOf<"bought-back">[]) => ({
    bought: boughtBackVariables(context, lines),
    lost: null,
  });
  return [
    ...(isEsop(context.plan)
      ? []
      : [folder.company("repurchase-announcement", "回购注销公告", () => variables(entries))]),
    ...folder.each("forfeiture-notice", `${what}通知书`, entries, variables),
  ];
}

/** Paid-up shares are announced when they are repurchased; other rights, and the end of a plan, at once. */
export function cancellationJobs(
  context: JobContext,
  folder: EventFolder,
  { event, award, entries }: AwardEvent,
): Job[] {
  const lost = ofKind(entries, "lost").filter(({ wasGranted }) => wasGranted);
  const termination = event?.type === "termination" ? { reason: event.reason ?? null } : null;
  if (!termination && (isPaidUp(award.instrument) || lost.length === 0)) return [];
  const title = termination ? "终止实施公告" : award.instrument === "option" ? "注销公告" : "作废公告";
  const allNamed = award.grants.every((grant) => namesEveryone(grant) || !grantedOn(grant));
  return [
    folder.company("cancellation-announcement", title, () => ({
      termination,
      lost: lossVariables(context, lost),
      allNamed,
    })),
  ];
}

export function lossJobs(context: JobContext, awardEvent: AwardEvent): Job[] {
  const { event, entries } = awardEvent;
  const what =
    event?.type === "departure" ? "人员异动" : event?.type === "decline" ? "放弃认购" : event ? "终止" : "期满失效";
  const folder = new EventFolder(context, awardEvent, what);
  return [
    ...cancellationJobs(context, folder, awardEvent),
    ...folder.each("departure-notice", "异动处理通知书", ofKind(entries, "departed"), ([entry]) =>
      departureVariables(context, entry),
    ),
    ...folder.each("forfeiture-notice", "权益处理通知书", ofKind(entries, "lost"), (own) => ({
      lost: lossVariables(context, own),
      bought: null,
    })),
  ];
}
