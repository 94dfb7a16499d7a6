import type { CorporateAction } from "../plan/adjustments.ts";
import { grantedOn } from "../plan/grants.ts";
import type { Grant, Holder } from "../plan/model.ts";
import { isDirectorOrOfficer } from "../plan/people.ts";
import type { Day, Period } from "../values/day.ts";
import type { Shares } from "../values/exact.ts";
import { inFull } from "../values/format.ts";
import type { Account } from "./account.ts";
import type { Entry } from "./entries.ts";

/** What a periodic report discloses about a grant, or about one director or officer. `opening` to `closing` add up. */
export interface Movement {
  award: string;
  grant: string;
  /** Null on the line for the whole grant. */
  holder: string | null;
  name: string | null;
  title: string | null;
  opening: Shares;
  granted: Shares;
  adjusted: Shares;
  exercised: Shares;
  lapsed: Shares;
  closing: Shares;
  /** Lapsed shares that were bought back or sold in the period. They had left the balance when they lapsed. */
  repurchased: Shares;
}

export interface PriceChange {
  date: Day;
  award: string;
  grant: string;
  type: CorporateAction["type"];
  before: string | null;
  after: string | null;
}

type Column = "granted" | "adjusted" | "exercised" | "lapsed";

/** What an entry does to the rights that are neither exercised nor lost. */
export function effectOf(entry: Entry): [Column, Shares] | undefined {
  if (entry.kind === "opened") return ["granted", entry.account.holder.quantity];
  if (entry.kind === "received") return ["granted", entry.quantity];
  if (entry.kind === "adjusted") return ["adjusted", entry.heldChange];
  if (entry.kind === "exercised") return ["exercised", -entry.quantity];
  return entry.kind === "lost" ? ["lapsed", -entry.quantity] : undefined;
}

/** Sums the entries of a replay into the movements of one period. */
export class Movements {
  readonly #period: Period;
  readonly #lines = new Map<Grant | Holder, Movement>();
  readonly #prices = new Map<string, PriceChange>();
  readonly #reported = new Set<Account>();

  constructor(period: Period) {
    this.#period = period;
  }

  add(entry: Entry): void {
    const { account } = entry;
    const { grant } = account;
    const granted = grantedOn(grant);
    if (!granted || granted > this.#period.to) return;
    if (entry.kind === "adjusted" && entry.date >= this.#period.from) {
      const [before = null, after = null] = [entry.priceBefore, entry.priceAfter].map(
        (price) => price && inFull(price),
      );
      this.#prices.set([entry.event.path, grant.path].join(), {
        date: entry.date,
        award: grant.award.id,
        grant: grant.id,
        type: entry.event.type,
        before,
        after,
      });
    }
    if ((entry.kind === "opened" || entry.kind === "received") && isDirectorOrOfficer(account.holder))
      this.#reported.add(account);
    for (const line of [this.#line(grant), ...(this.#reported.has(account) ? [this.#line(grant, account.holder)] : [])])
      this.#post(line, entry, granted);
  }

  summary(): Period & { grants: Movement[]; officers: Movement[]; adjustments: PriceChange[] } {
    const lines = [...this.#lines.values()];
    return {
      ...this.#period,
      grants: lines.filter(({ holder }) => holder === null),
      officers: lines.filter(({ holder }) => holder !== null),
      adjustments: [...this.#prices.values()],
    };
  }

  #post(line: Movement, entry: Entry, granted: Day): void {
    if (entry.kind === "bought-back" && entry.date >= this.#period.from) line.repurchased += entry.quantity;
    const [column, change] = effectOf(entry) ?? [];
    if (!column || !change) return;
    line.closing += change;
    // Whatever happened before the grant only settled how much was granted.
    const beforeGrant = entry.date < granted;
    if ((beforeGrant ? granted : entry.date) < this.#period.from) line.opening += change;
    else if (beforeGrant) line.granted += change;
    else line[column] += column === "exercised" || column === "lapsed" ? -change : change;
  }

  #line(grant: Grant, holder?: Holder): Movement {
    const key = holder ?? grant;
    const line = this.#lines.get(key) ?? {
      award: grant.award.id,
      grant: grant.id,
      holder: holder?.id ?? null,
      name: holder?.name ?? null,
      title: holder?.title ?? null,
      opening: 0,
      granted: 0,
      adjusted: 0,
      exercised: 0,
      lapsed: 0,
      closing: 0,
      repurchased: 0,
    };
    this.#lines.set(key, line);
    return line;
  }
}
