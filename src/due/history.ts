import type { Account } from "../ledger/account.ts";
import type { Entry } from "../ledger/entries.ts";
import type { Ledger } from "../ledger/ledger.ts";
import { replay } from "../ledger/replay.ts";
import { isPaidUp } from "../plan/grants.ts";
import type { Grant, Instrument, Plan } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import type { Shares } from "../values/exact.ts";

/** The ledger on a day, and the few things about the way there that give rise to duties. */
export interface History {
  ledger: Ledger;
  /** Since when each account has had something waiting to be repurchased or sold. */
  forfeitedSince: Map<Account, Day>;
  /** Options and type II stock that were lost on each day after their grant. */
  lapses: Map<Day, Shares>;
  exercises: Map<Instrument, Set<Day>>;
  /** By tranche, what ran out with its window. */
  expired: Map<Grant, Set<number>>;
}

export function historyUntil(plan: Plan, until: Day): History {
  const found: Omit<History, "ledger"> = {
    forfeitedSince: new Map(),
    lapses: new Map(),
    exercises: new Map(),
    expired: new Map(),
  };
  const { forfeitedSince, lapses, exercises, expired } = found;
  const observe = (entry: Entry): void => {
    const { account, date } = entry;
    const { instrument } = account.grant.award;
    if (entry.kind === "exercised") exercises.set(instrument, (exercises.get(instrument) ?? new Set<Day>()).add(date));
    if (entry.kind === "bought-back" && entry.event.type !== "reallocation") forfeitedSince.delete(account);
    if (entry.kind !== "lost") return;
    if (entry.loss.cause === "expiry")
      expired.set(account.grant, (expired.get(account.grant) ?? new Set<number>()).add(entry.tranche));
    if (entry.to === "forfeited") forfeitedSince.set(account, forfeitedSince.get(account) ?? date);
    else if (entry.wasGranted && !isPaidUp(instrument) && entry.loss.cause !== "decline")
      lapses.set(date, (lapses.get(date) ?? 0) + entry.quantity);
  };
  return { ...found, ledger: replay(plan, { until, observe }) };
}
