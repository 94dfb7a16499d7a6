import type { Tally } from "../../../ledger/tally.ts";
import { Exact } from "../../../values/exact.ts";
import { percent, yuan } from "../../../values/format.ts";
import { dateText } from "../common.ts";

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
    isUrgent: event.urgent === true,
    attendees: Object.keys(event.ballots ?? {}).length,
    present: yuan(present),
    ofAllUnits: all.isZero() ? null : percent(present.over(all)),
    motions: motions.map((motion) => ({
      title: motion.title,
      isSpecial: motion.special,
      passed: motion.passed ?? null,
      inFavour: votes(motion.for),
      against: votes(motion.against),
      abstaining: votes(motion.abstain),
    })),
  };
}
