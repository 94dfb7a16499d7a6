import type { EntryOf } from "../../../ledger/entries.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { grantedOn, isEsop, isPaidUp } from "../../../plan/grants.ts";
import { namesEveryone } from "../../../plan/people.ts";
import { departureVariables } from "../../variables/events/departure.ts";
import { boughtBackVariables, lossVariables } from "../../variables/events/losses.ts";
import { receivedVariables } from "../../variables/events/reallocation.ts";
import type { Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import { EventFolder } from "./folder.ts";

export function buybackJobs(context: JobContext, matter: Matter): Paper[] {
  const entries = ofKind(matter.entries, "bought-back");
  if (entries.length === 0) return [];
  const what = isEsop(context.plan) ? "出售返还" : "回购注销";
  const folder = new EventFolder(context, matter);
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

export function reallocationJobs(context: JobContext, matter: Matter): Paper[] {
  const folder = new EventFolder(context, matter);
  return [
    ...folder.each("reallocation-notice", "受让通知书", ofKind(matter.entries, "received"), ([entry]) => ({
      received: receivedVariables(context, entry),
      refund: null,
    })),
    ...folder.each("reallocation-notice", "转让返还通知书", ofKind(matter.entries, "bought-back"), (own) => ({
      received: null,
      refund: boughtBackVariables(context, own),
    })),
  ];
}

/** Paid-up shares are announced when they are repurchased; other rights, and the end of a plan, at once. */
export function cancellationJobs(context: JobContext, folder: EventFolder, { event, award, entries }: Matter): Paper[] {
  const lost = ofKind(entries, "lost").filter(({ wasGranted }) => wasGranted);
  const ending = event?.type === "termination" ? { year: event.year, reason: event.reason ?? null } : null;
  const termination = ending && ending.year === undefined ? { reason: ending.reason } : null;
  const cancelled = ending?.year === undefined ? null : { year: ending.year, reason: ending.reason };
  if (!termination && (isPaidUp(award.instrument) || lost.length === 0)) return [];
  const title = termination ? "终止实施公告" : award.instrument === "option" ? "注销公告" : "作废公告";
  const allNamed = award.grants.every((grant) => namesEveryone(grant) || !grantedOn(grant));
  return [
    folder.company("cancellation-announcement", title, () => ({
      termination,
      cancelled,
      lost: lossVariables(context, lost),
      allNamed,
    })),
  ];
}

export function lossJobs(context: JobContext, matter: Matter): Paper[] {
  const { entries } = matter;
  const folder = new EventFolder(context, matter);
  return [
    ...cancellationJobs(context, folder, matter),
    ...folder.each("departure-notice", "异动处理通知书", ofKind(entries, "departed"), (own) =>
      departureVariables(context, own),
    ),
    ...folder.each("forfeiture-notice", "权益处理通知书", ofKind(entries, "lost"), (own) => ({
      lost: lossVariables(context, own),
      bought: null,
    })),
  ];
}
