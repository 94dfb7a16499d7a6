import { refuse } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { factorUntil } from "../../plan/adjustments.ts";
import type { EventOf, Grant, Plan, PlanEvent } from "../../plan/model.ts";
import { isDirectorOrOfficer } from "../../plan/people.ts";
import { addDays, type Day } from "../../values/day.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import type { Account } from "../account.ts";
import { type Dealing, Dealings, isNewIssue, sourceOf } from "../dealings.ts";
import type { Entry } from "../entries.ts";
import { type Structure, structure, UNKNOWN } from "./structure.ts";

/** So many shares added to or taken from the capital by one dealing of one plan. */
export interface Change {
  /** A resolution to repurchase moves nothing. It has the change that its cancellation would make on that day. */
  kind: "registration" | "release" | "exercise" | "resolution" | "cancellation";
  date: Day;
  plan: Plan;
  grant: Grant;
  event: PlanEvent | undefined;
  change: Structure;
  /** Shares that left the company's repurchase account. */
  fromTreasury: Shares | undefined;
  /** Why a part of the change is unknown. */
  gap?: Text;
}

type Effect = Pick<Change, "change" | "fromTreasury" | "gap">;
/** Each holder's part of a dealing, where it is rounded or locked on its own. */
type Parts = { boughtBack: Shares[]; officers: { quantity: Shares; officer: "serving" | "left" }[] };
type Counted = Dealing & { extra: Parts };

/** A director or officer may sell a quarter of new unrestricted shares in their year (CSRC's rules on their holdings, Art. 6). */
const SALEABLE = Exact.percent(25);

const GAPS = {
  unnamed: text("有未列名的人员，请提供名册（roster）", "some people are not named; give a roster"),
  unregistered: text("缺少登记完成日（registered）", "the registration date (registered) is not given"),
  source: text("股票来源有多种，请用 source 写明", "the shares have several possible sources; give source"),
  officers: text(
    "高管锁定股取决于董事、高管的全部持股和任职情况，请填写 officerLocked",
    "what stays locked for directors and officers depends on all their holdings and their office; give officerLocked",
  ),
  placement: text(
    "员工持股计划认购的股份何时上市流通，与解锁无关",
    "shares placed with an ESOP become tradable on a day of their own",
  ),
};

/** Follows a replay of one plan, for what it does to the capital. */
export class CapitalChanges {
  readonly #plan: Plan;
  readonly #dealings: Dealings<Parts>;

  constructor(plan: Plan) {
    this.#plan = plan;
    // Shanghai leaves the locked shares of directors and officers among the unrestricted.
    const locksOfficers = plan.company.board !== "sse-main" && plan.company.board !== "star";
    const officers = new Map<Account, boolean>();
    const isOfficer = (account: Account): boolean => {
      if (!officers.has(account)) officers.set(account, isDirectorOrOfficer(account.holder));
      return officers.get(account) === true;
    };
    this.#dealings = new Dealings<Parts>(plan, (entry, parts = { boughtBack: [], officers: [] }) => {
      if (entry?.kind === "bought-back") parts.boughtBack.push(entry.quantity);
      if (entry?.kind === "exercised" && locksOfficers && isOfficer(entry.account))
        parts.officers.push({ quantity: entry.quantity, officer: entry.account.left ? "left" : "serving" });
      return parts;
    });
  }

  add(entry: Entry): void {
    this.#dealings.add(entry);
  }

  until(day: Day): Change[] {
    const dealings = this.#dealings.until(day);
    const locked = lockedAsStated(dealings);
    return dealings.flatMap((each) => this.#changesOf(each, locked.get(each))).filter(({ date }) => date <= day);
  }

  #changesOf(dealing: Counted, statedLock: Shares | undefined): Change[] {
    const { kind, date, grant, event, quantity } = dealing;
    const { instrument } = grant.award;
    const change = (as: Change["kind"], effect: Effect, on = date): Change => ({
      kind: as,
      date: on,
      plan: this.#plan,
      grant,
      event,
      ...(instrument === "restricted-stock" && !grant.registered ? unknown(GAPS.unregistered) : effect),
    });
    if (kind === "registered") return [change("registration", registration(dealing))];
    if (kind === "exercised" && instrument === "esop")
      return grant.award.sources.some(isNewIssue) && grant.source !== "buyback"
        ? [change("release", { change: structure({ total: 0 }), fromTreasury: 0, gap: GAPS.placement })]
        : [];
    if (kind === "exercised")
      return instrument === "restricted-stock"
        ? [change("release", release(dealing, statedLock))]
        : [change("exercise", exercise(dealing, statedLock))];
    if (kind !== "bought-back" || event?.type !== "repurchase") return [];
    const { completed } = event;
    const factor = factorWhilePending(this.#plan, grant, event);
    const cancelled = sumShares(dealing.extra.boughtBack, (part) => factor.ofShares(part));
    return [
      change("resolution", cancellation(dealing, quantity)),
      ...(completed ? [change("cancellation", cancellation(dealing, cancelled), completed)] : []),
    ];
  }
}

/** Shares that wait to be cancelled still take part in a bonus issue. */
export function factorWhilePending(plan: Plan, grant: Grant, { date, completed }: EventOf<"repurchase">): Exact {
  if (!completed || completed === date) return Exact.ONE;
  return factorUntil(plan, grant, addDays(completed, -1)).over(factorUntil(plan, grant, date));
}

/** An event's `officerLocked` is for all its grants together, so they take it up in turn. */
function lockedAsStated(dealings: readonly Dealing[]): Map<Dealing, Shares> {
  const unplaced = new Map<PlanEvent, Shares>();
  const locked = new Map<Dealing, Shares>();
  for (const dealing of dealings) {
    const { event } = dealing;
    if (event?.type !== "exercise" || event.officerLocked === undefined) continue;
    const left = unplaced.get(event) ?? event.officerLocked;
    const part = dealing.whole ? Math.min(left, dealing.quantity) : left;
    locked.set(dealing, part);
    unplaced.set(event, left - part);
  }
  for (const [{ path }, left] of unplaced) {
    if (left > 0)
      refuse(
        text(
          `比本次行使的数量还多 ${grouped(left)} 股。请只填本次股份中被锁定的部分。`,
          `This is ${grouped(left)} more than was exercised. Give only the part of these shares that is locked.`,
        ),
        { path: [...path, "officerLocked"] },
      );
  }
  return locked;
}

function unknown(gap: Text): Effect {
  return { change: UNKNOWN, fromTreasury: undefined, gap };
}

/** Shares delivered to holders, of which some are restricted. */
function delivery(dealing: Dealing, restricted: Shares | undefined): Effect {
  const { quantity, whole } = dealing;
  const source = sourceOf(dealing);
  const sources = source ? [source] : dealing.grant.award.sources;
  const partFrom = (counts: (each: (typeof sources)[number]) => boolean): Shares | undefined => {
    if (!sources.some(counts)) return 0;
    return whole && sources.every(counts) ? quantity : undefined;
  };
  const total = partFrom(isNewIssue);
  const isKnown = total !== undefined && restricted !== undefined;
  const gap = whole ? (total === undefined ? GAPS.source : GAPS.officers) : GAPS.unnamed;
  return {
    change: structure({ total, restricted }),
    fromTreasury: partFrom((each) => each === "buyback"),
    gap: isKnown ? undefined : gap,
  };
}

/** An ESOP's shares are restricted only if they are new. */
function registration(dealing: Dealing): Effect {
  if (dealing.grant.award.instrument !== "esop") return delivery(dealing, dealing.whole ? dealing.quantity : undefined);
  return delivery(dealing, delivery(dealing, 0).change.total);
}

function exercise(dealing: Counted, statedLock: Shares | undefined): Effect {
  const locked = dealing.extra.officers.some(({ officer }) => officer === "left")
    ? undefined
    : sumShares(dealing.extra.officers, ({ quantity }) => quantity - SALEABLE.ofShares(quantity));
  return delivery(dealing, statedLock ?? locked);
}

/** Released shares were in last year's holdings, so how many stay locked turns on shares that no plan file knows. */
function release({ quantity, whole, extra: { officers } }: Counted, statedLock: Shares | undefined): Effect {
  const locked = statedLock ?? (officers.length === 0 ? 0 : undefined);
  if (whole && locked !== undefined)
    return { change: structure({ total: 0, restricted: locked - quantity }), fromTreasury: 0 };
  return { change: structure({ total: 0 }), fromTreasury: 0, gap: whole ? GAPS.officers : GAPS.unnamed };
}

function cancellation({ whole }: Dealing, quantity: Shares): Effect {
  return whole
    ? { change: structure({ restricted: -quantity, unrestricted: 0 }), fromTreasury: 0 }
    : { change: structure({ unrestricted: 0 }), fromTreasury: 0, gap: GAPS.unnamed };
}
