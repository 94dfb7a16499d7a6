import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { isEsop, isPaidUp } from "../../../plan/grants.ts";
import { cancellationVariables } from "../../variables/events/cancellation.ts";
import { departureVariables } from "../../variables/events/departure.ts";
import { boughtBackVariables, lossVariables } from "../../variables/events/losses.ts";
import { receivedVariables } from "../../variables/events/reallocation.ts";
import type { Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import { cancellationTitle } from "./day.ts";
import { EventFolder } from "./folder.ts";

export function buybackJobs(context: JobContext, matter: Matter): Paper[] {
  const entries = ofKind(matter.entries, "bought-back");
  if (entries.length === 0) return [];
  const what = isEsop(context.plan) ? "出售返还" : "回购注销";
  return new EventFolder(context, matter).each("forfeiture-notice", `${what}通知书`, entries, (own) => ({
    bought: boughtBackVariables(context, own),
    lost: null,
  }));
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

/** The end of a plan is always announced; that of one tranche of paid-up shares, only when they are repurchased. */
function terminationJobs(context: JobContext, folder: EventFolder, matter: Matter): Paper[] {
  const { event, award, entries } = matter;
  if (event?.type !== "termination") return [];
  const lost = ofKind(entries, "lost").filter(({ wasGranted }) => wasGranted);
  const endsPlan = event.year === undefined;
  if (!endsPlan && (isPaidUp(award.instrument) || lost.length === 0)) return [];
  const title = endsPlan ? "终止实施公告" : cancellationTitle(award);
  return [folder.company("cancellation-announcement", title, () => cancellationVariables(context, matter, lost))];
}

export function lossJobs(context: JobContext, matter: Matter): Paper[] {
  const { entries } = matter;
  const folder = new EventFolder(context, matter);
  return [
    ...terminationJobs(context, folder, matter),
    ...folder.each("departure-notice", "异动处理通知书", ofKind(entries, "departed"), (own) =>
      departureVariables(context, matter, own),
    ),
    ...folder.each("forfeiture-notice", "权益处理通知书", ofKind(entries, "lost"), (own) => ({
      lost: lossVariables(context, own),
      bought: null,
    })),
  ];
}
