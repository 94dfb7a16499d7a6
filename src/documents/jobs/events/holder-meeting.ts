import type { Ledger } from "../../../ledger/ledger.ts";
import type { Matter } from "../../../ledger/matters.ts";
import { rowsByPerson } from "../../../plan/people.ts";
import { yuan } from "../../../values/format.ts";
import { holderMeetingVariables } from "../../variables/events/holder-meeting.ts";
import type { Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import { EventFolder } from "./folder.ts";

export function meetingJobs(context: JobContext, ledger: Ledger, matter: Matter): Paper[] {
  const tally = ledger.meetings.find(({ event }) => event === matter.event);
  if (!tally) return [];
  const folder = new EventFolder(context, matter);
  const meeting = holderMeetingVariables(tally);
  const people = rowsByPerson(context.plan);
  const notices = [...tally.units].flatMap(([id, units]) => {
    const holder = people.get(id)?.[0];
    return holder
      ? [folder.personal("meeting-notice", "会议通知", holder, () => ({ meeting, units: yuan(units) }))]
      : [];
  });
  return [
    ...(tally.present.isZero()
      ? []
      : [
          folder.company("meeting-resolution", "持有人会议决议", () => ({ meeting })),
          folder.company("meeting-announcement", "持有人会议决议公告", () => ({ meeting })),
        ]),
    ...notices,
  ];
}
