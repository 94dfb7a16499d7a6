import { InputError } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { lacks } from "../plan/problems.ts";
import { type Day, daysBetween } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { yuan } from "../values/format.ts";
import type { Transfer } from "./expected-shares.ts";

/** Passing recovered units on is a new grant, worth that day's close less what is paid. */
export function transferCost({ event, price, expected }: Transfer, day: Day): Exact {
  if (!event.close) throw new InputError([lacks(event.path, "close", "转让当日的收盘价")]);
  return event.close.gt(price) ? event.close.minus(price).times(expected.on(day)) : Exact.ZERO;
}

/** It accrues by the day over what is left of the lock-up, and at once if that is over or the tranche is cancelled. */
export function transferAccrued(transfer: Transfer, day: Day, cancelled: Day | undefined): Exact {
  const { event, opens = event.date } = transfer;
  if (day < event.date) return Exact.ZERO;
  const cost = transferCost(transfer, day);
  if (opens <= day || (cancelled && cancelled <= day)) return cost;
  return cost.times(daysBetween(event.date, day) + 1).over(daysBetween(event.date, opens));
}

/** A tranche's cost is then no longer its unit value times a count, so say why. */
export function transferNotes(transfers: readonly Transfer[]): Text[] {
  return [...new Map(transfers.map(({ event, price }) => [event, price]))].flatMap(([{ date, to, close }, price]) =>
    close
      ? text(
          `${to} 于 ${date} 受让的份额按新的授予计量：当日收盘价 ${yuan(close)} 元减受让价格 ${yuan(price)} 元，在剩余锁定期内按日摊销，已计入各期费用。`,
          `The units that ${to} took over on ${date} count as a new grant: the close of ${yuan(close)} less the ${yuan(price)} paid, spread by the day over the remaining lock-up. The tranches include it.`,
        )
      : [],
  );
}
