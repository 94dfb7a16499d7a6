import type { EntryOf } from "../ledger/entries.ts";
import type { IdleEvent } from "../ledger/ledger.ts";
import { replay } from "../ledger/replay.ts";
import { InputError, type Problem } from "../messages/problem.ts";
import type { LeaverReason, Plan } from "../plan/model.ts";
import { unevenSchedules } from "../plan/sums.ts";

/** The few things that rules need from a replay. */
export interface Happenings {
  /** Why the replay stopped, if it did. */
  problems: readonly Problem[];
  idle: readonly IdleEvent[];
  /** For each repurchase, the dearest entry of each grant and ground. */
  repurchases: EntryOf<"bought-back">[];
  /** Exercises by people who had been disqualified or had moved to a barred post. */
  barredExercises: EntryOf<"exercised">[];
}

export function bars(reason: LeaverReason | undefined): boolean {
  return reason === "disqualified" || reason === "ineligible-post";
}

export function happeningsOf(plan: Plan): Happenings {
  const repurchases = new Map<string, EntryOf<"bought-back">>();
  const barredExercises: EntryOf<"exercised">[] = [];
  let problems: readonly Problem[] = [];
  let idle: readonly IdleEvent[] = [];
  try {
    if (plan.events.length > 0 && unevenSchedules(plan).length === 0) {
      idle = replay(plan, {
        observe: (entry) => {
          if (entry.kind === "exercised" && bars(entry.account.left?.reason)) barredExercises.push(entry);
          if (entry.kind !== "bought-back" || entry.event.type !== "repurchase") return;
          const { event, account, loss, price } = entry;
          const key = `${event.path[1]} ${account.grant.path[1]} ${account.grant.path[3]} ${loss.reason === "disqualified"}`;
          if (!repurchases.get(key)?.price.gte(price)) repurchases.set(key, entry);
        },
      }).idle;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems = error.problems;
  }
  return { problems, idle, repurchases: [...repurchases.values()], barredExercises };
}
