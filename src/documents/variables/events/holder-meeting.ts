import type { Tally } from "../../../ledger/tally.ts";
import { Exact } from "../../../values/exact.ts";
import { percent, yuan } from "../../../values/format.ts";
import { dateText, proseOf } from "../common.ts";

function resolutionOf(motion: Tally["event"]["motions"][number] | undefined) {
  return proseOf(typeof motion === "object" ? motion.resolution : undefined);
}

export function holderMeetingVariables({ event, units, present, motions }: Tally) {
  const {
    time = null,
    place = null,
    method = null,
    convener = null,
    chair = null,
    proposer = null,
    materials = null,
    contact = null,
  } = event;
  const all = Exact.sum([...units.values()]);
  const votes = (cast: Exact) => ({
    units: yuan(cast),
    share: present.isZero() ? null : percent(cast.over(present)),
  });
  return {
    time,
    place,
    method,
    convener,
    chair,
    proposer,
    materials,
    contact,
    noticeDate: dateText(event.noticeDate),
    session: event.session ?? null,
    urgentReason: event.urgentReason ?? null,
    entitled: [...units.values()].filter((held) => held.gt(0)).length,
    isUrgent: event.urgent === true,
    attendees: Object.keys(event.ballots ?? {}).length,
    present: yuan(present),
    ofAllUnits: all.isZero() ? null : percent(present.over(all)),
    motions: motions.map((motion, index) => ({
      title: motion.title,
      resolution: resolutionOf(event.motions[index]),
      isSpecial: motion.special,
      passed: motion.passed ?? null,
      inFavour: votes(motion.for),
      against: votes(motion.against),
      abstaining: votes(motion.abstain),
    })),
  };
}
