import { InputError } from "../messages/problem.ts";
import { lacks } from "../plan/problems.ts";
import { type Day, daysBetween } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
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
