import type { EntryOf } from "../ledger/entries.ts";
import type { DoubtfulEvent, GrantAdjustment } from "../ledger/ledger.ts";
import { replay } from "../ledger/replay.ts";
import { InputError, type Path, type Problem } from "../messages/problem.ts";
import { grantsOf } from "../plan/grants.ts";
import { peopleOf } from "../plan/identity.ts";
import type { EventOf, Grant, Holder, Plan } from "../plan/model.ts";
import { unevenSchedules } from "../plan/sums.ts";
import type { Day } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { bars, departuresByPerson, endsEmployment } from "./departures.ts";

/** An exercise, release or sale, as far as it moved shares of one grant. */
export interface Dealing {
  event: EventOf<"exercise" | "sale">;
  grant: Grant;
  price: Exact;
}

/** The few things that rules need from a replay. */
export interface Happenings {
  /** Why the replay stopped, if it did. */
  problems: readonly Problem[];
  doubtful: readonly DoubtfulEvent[];
  adjustments: readonly GrantAdjustment[];
  dealings: Dealing[];
  /** For each repurchase, the dearest entry of each grant and ground. */
  repurchases: EntryOf<"bought-back">[];
  /** Exercises by people who had been disqualified or had moved to a barred post, under any of their ids. */
  barredExercises: { exercise: EntryOf<"exercised">; bar: EventOf<"departure"> }[];
  /** Exercises by leavers whose departure was recorded only for another id, award or grant. */
  leaversExercises: { exercise: EntryOf<"exercised">; departure: EventOf<"departure"> }[];
  /** How much of each row was declined, or lost by leaving before the grant, in the row's own terms. */
  notTakenUp: Map<Holder, Shares>;
  /** What each row took over from others, and what went to a reserve. */
  received: Map<Holder, EntryOf<"received">[]>;
  toReserve: EntryOf<"passed-on">[];
}

export function happeningsOf(plan: Plan): Happenings {
  const found: Happenings = {
    problems: [],
    doubtful: [],
    adjustments: [],
    dealings: [],
    repurchases: [],
    barredExercises: [],
    leaversExercises: [],
    notTakenUp: new Map(),
    received: new Map(),
    toReserve: [],
  };
  if (plan.events.length === 0 || unevenSchedules(plan).length > 0) return found;

  const repurchases = new Map<string, EntryOf<"bought-back">>();
  const departures = departuresByPerson(plan);
  const noteDealing = (event: Dealing["event"], grant: Grant, price: Exact): void => {
    for (let index = found.dealings.length - 1; found.dealings[index]?.event === event; index--) {
      if (found.dealings[index]?.grant === grant) return;
    }
    found.dealings.push({ event, grant, price });
  };
  const noteExercise = (exercise: EntryOf<"exercised">): void => {
    const { event, account, date, price } = exercise;
    noteDealing(event, account.grant, price);
    const grantedOn = account.grant.granted ?? date;
    const own = departures.get(peopleOf(plan).of(account.holder)) ?? [];
    const past = own.filter((each) => each.date < date || (each.date === date && account.left?.date === date));
    const bar = past.find((each) => bars(each, grantedOn));
    const departure = past.at(-1);
    if (bar) found.barredExercises.push({ exercise, bar });
    else if (departure && departure.date >= grantedOn && !account.left && endsEmployment(departure))
      found.leaversExercises.push({ exercise, departure });
  };
  const noteBuyback = (entry: EntryOf<"bought-back">): void => {
    const { event, account, loss, price } = entry;
    const key = `${event.path[1]} ${account.grant.path[1]} ${account.grant.path[3]} ${loss.reason === "disqualified"}`;
    if (event.type === "sale") noteDealing(event, account.grant, event.price);
    else if (event.type === "repurchase" && !repurchases.get(key)?.price.gte(price)) repurchases.set(key, entry);
  };
  const noteLoss = ({ loss, wasGranted, account: { holder }, asGranted }: EntryOf<"lost">): void => {
    if (loss.cause === "decline" || (loss.cause === "departure" && !wasGranted))
      found.notTakenUp.set(holder, (found.notTakenUp.get(holder) ?? 0) + asGranted);
  };

  try {
    const { doubtful, adjustments } = replay(plan, {
      observe: (entry) => {
        if (entry.kind === "exercised") noteExercise(entry);
        else if (entry.kind === "bought-back") noteBuyback(entry);
        else if (entry.kind === "lost") noteLoss(entry);
        else if (entry.kind === "passed-on" && !entry.to) found.toReserve.push(entry);
        else if (entry.kind === "received")
          found.received.set(entry.account.holder, [...(found.received.get(entry.account.holder) ?? []), entry]);
      },
    });
    return { ...found, doubtful, adjustments, repurchases: [...repurchases.values()] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...found, problems: error.problems, repurchases: [...repurchases.values()] };
  }
}

/** What is left of a row once declines, and leaving before the grant, are taken off, with what it took over from others. */
export function takenUp({ notTakenUp, received }: Happenings, row: Holder): Shares {
  return row.quantity - (notTakenUp.get(row) ?? 0) + sumShares(received.get(row) ?? [], ({ asGranted }) => asGranted);
}

/** Each grant, exercise, release and sale that is later than a day, with the field that dates it. */
export function actsAfter(plan: Plan, { dealings }: Happenings, day: Day): { date: Day; at: Path }[] {
  return [
    ...grantsOf(plan).flatMap(({ granted, path }) => (granted ? [{ date: granted, at: [...path, "granted"] }] : [])),
    ...dealings.map(({ event }) => ({ date: event.date, at: [...event.path, "date"] })),
  ].filter(({ date }) => date > day);
}
