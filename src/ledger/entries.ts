import type { CorporateAction, Method } from "../plan/adjustments.ts";
import type { Decision, EventOf, Holder, PlanEvent } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import type { Account, Loss } from "./account.ts";
import type { PriceWorking } from "./buyback-price.ts";
import type { Outcome } from "./payout.ts";
import type { Rated } from "./rating.ts";
import type { Tax } from "./tax.ts";

/** One change to one account, with its working. Statements, notices and the accounts are all made from these. */
export type Entry = Opened | Adjusted | Assessed | Exercised | Departed | Lost | BoughtBack | PassedOn | Received;

export type EntryOf<Kind extends Entry["kind"]> = Extract<Entry, { kind: Kind }>;

interface Change {
  date: Day;
  account: Account;
}

interface Opened extends Change {
  kind: "opened";
  event?: undefined;
  parts: readonly Shares[];
}

interface Adjusted extends Change {
  kind: "adjusted";
  event: CorporateAction;
  /** Both count what waits to be repurchased. */
  before: Shares;
  after: Shares;
  /** The change in what is neither exercised nor lost. */
  heldChange: Shares;
  method: Method;
  /** The dividend that the company keeps for the holder. */
  withheld: Exact | undefined;
  priceBefore: Exact | undefined;
  priceAfter: Exact | undefined;
}

interface Assessed extends Change, Rated {
  kind: "assessed";
  event: EventOf<"assessment">;
  tranche: number;
  planned: Shares;
  outcome: Outcome;
  vested: Shares;
}

interface Exercised extends Change {
  kind: "exercised";
  event: EventOf<"exercise">;
  quantity: Shares;
  /** By tranche. */
  parts: readonly Shares[];
  price: Exact;
  /** Undefined for an ESOP, whose tax is not covered. */
  tax: Tax | undefined;
  /** Held dividends that are now paid out. */
  dividends: Exact | undefined;
}

interface Departed extends Change {
  kind: "departed";
  event: EventOf<"departure">;
  decision: Decision;
  /** Where the plan claws gains back: how much had been exercised by then. */
  clawback: Shares | undefined;
}

interface Lost extends Change {
  kind: "lost";
  loss: Loss;
  /** Undefined where time alone ended the right. */
  event: PlanEvent | undefined;
  tranche: number;
  quantity: Shares;
  /** The same shares as they were before any corporate action. */
  asGranted: Shares;
  /** The tranche had been assessed and its window had opened. */
  earned: boolean;
  wasGranted: boolean;
  to: "forfeited" | "cancelled";
}

interface BoughtBack extends Change {
  kind: "bought-back";
  loss: Loss;
  event: EventOf<"repurchase" | "sale" | "reallocation">;
  quantity: Shares;
  working: PriceWorking;
  /** Held dividends that now stay with the company. */
  dividends: Exact | undefined;
  price: Exact;
  amount: Exact;
}

interface Reallocated extends Change {
  event: EventOf<"reallocation">;
  quantity: Shares;
  /** The same shares as they were before any corporate action. */
  asGranted: Shares;
}

interface PassedOn extends Reallocated {
  kind: "passed-on";
  /** Undefined for the reserve. */
  to: Holder | undefined;
}

interface Received extends Reallocated {
  kind: "received";
  from: Holder;
  /** By tranche. */
  parts: readonly Shares[];
  /** What this added to each tranche of an account that was there already, before any corporate action. */
  addedAsGranted?: readonly Shares[];
}
