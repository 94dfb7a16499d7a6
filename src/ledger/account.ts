import type { EventOf, Grant, Holder, LeaverReason, PriceRule } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";

export type LossCause = "company" | "individual" | "departure" | "expiry" | "decline" | "termination" | "cancellation";

/** Why rights were lost, and the price at which paid-up shares are then taken back. */
export interface Loss {
  cause: LossCause;
  rule: PriceRule | undefined;
  reason?: LeaverReason;
}

export interface Forfeit {
  loss: Loss;
  quantity: Shares;
}

/** One holder's part of one tranche. */
export interface Lot {
  /** As first split, before any corporate action. */
  planned: Shares;
  /** How much of `planned` has not been lost. The accounts are kept in these terms. */
  surviving: Shares;
  unvested: Shares;
  vested: Shares;
  /** Waiting to be repurchased or sold. */
  forfeited: readonly Forfeit[];
}

/** One holder's position in one grant. */
export interface Account {
  holder: Holder;
  grant: Grant;
  lots: Lot[];
  exercised: Shares;
  cancelled: Shares;
  /** The individual condition no longer applies. */
  unrated?: true;
  /** The individual condition applies only in a year for which there is a rating. */
  ratedIfAny?: true;
  /** Stands in for the row's quantity once rights have been reallocated to or from this account. */
  allotted?: Shares;
  /** Given up before registration and not yet reallocated: in today's shares, and as counted in `cancelled`. */
  vacated?: { shares: Shares; cancelled: Shares };
  /** Recovered ESOP units are taken over on their own day and at their own price, so they have an account of their own. */
  takenOver?: TakenOver;
  /** In an ESOP, what was paid for the shares that have been unlocked. They still carry votes. */
  paidForUnlocked?: Exact;
  left?: { date: Day; reason: LeaverReason };
}

export interface TakenOver {
  event: EventOf<"reallocation">;
  /** Per share, as on that day. */
  price: Exact;
  /** What was paid above the grant's own price, per share held today. */
  premium: Exact;
}

export interface Balances {
  granted: Shares;
  unvested: Shares;
  vested: Shares;
  exercised: Shares;
  forfeited: Shares;
  cancelled: Shares;
}

function forfeitedIn({ forfeited }: Lot): Shares {
  return sumShares(forfeited, (part) => part.quantity);
}

/** Shared by every lot that has none, which is nearly all of them. */
export const NOTHING_FORFEITED: Lot["forfeited"] = [];

export function allottedTo({ holder, allotted }: Account): Shares {
  return allotted ?? holder.quantity;
}

export function balancesOf(account: Account): Balances {
  const { lots, exercised, cancelled } = account;
  return {
    granted: allottedTo(account),
    unvested: sumShares(lots, (lot) => lot.unvested),
    vested: sumShares(lots, (lot) => lot.vested),
    exercised,
    forfeited: sumShares(lots, forfeitedIn),
    cancelled,
  };
}

/** What is neither exercised nor lost. */
export function heldIn(account: Account): Shares {
  return sumShares(account.lots, (lot) => lot.unvested + lot.vested);
}

/** What corporate actions still change. */
export function outstandingIn(account: Account): Shares {
  return sumShares(account.lots, (lot) => lot.unvested + lot.vested + forfeitedIn(lot));
}
