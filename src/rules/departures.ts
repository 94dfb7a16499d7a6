import { type Person, peopleOf } from "../plan/identity.ts";
import type { EventOf, Plan } from "../plan/model.ts";
import { addMonths, type Day } from "../values/day.ts";

type Departure = EventOf<"departure">;

/** The sanctions that disqualify a grantee are those of the last 12 months. */
const LOOK_BACK_MONTHS = 12;

/** What befalls a person holds for all their grants, whichever id or grant the event names. In order of date. */
export function departuresByPerson(plan: Plan): Map<Person, Departure[]> {
  const departures = new Map<Person, Departure[]>();
  for (const event of plan.events) {
    if (event.type !== "departure") continue;
    const person = peopleOf(plan).withId(event.holder);
    if (person && !departures.get(person)?.push(event)) departures.set(person, [event]);
  }
  return departures;
}

export function isBar({ reason }: Departure): boolean {
  return reason === "disqualified" || reason === "ineligible-post";
}

export function endsEmployment(departure: Departure): boolean {
  return !isBar(departure) && !["demotion", "failed-appraisal", "rehired"].includes(departure.reason);
}

/** Whether the law bars a person from a grant of this day. A disqualification long before it may have run out. */
export function bars(departure: Departure, granted: Day): boolean {
  const isSpent = departure.reason === "disqualified" && departure.date < addMonths(granted, -LOOK_BACK_MONTHS);
  return isBar(departure) && !isSpent;
}
