import { concerns, factorUntil } from "../plan/adjustments.ts";
import { eventsInEffect } from "../plan/ex-dates.ts";
import { grantedOn, grantsOf, isPaidUp } from "../plan/grants.ts";
import type { Award, Grant, Plan, PlanEvent } from "../plan/model.ts";
import { namesEveryone, unnamedGroups } from "../plan/people.ts";
import { grantIn, planOn } from "../plan/versions.ts";
import { addDays, compareDays, type Day } from "../values/day.ts";
import type { Shares } from "../values/exact.ts";
import { theOnly } from "../values/group.ts";
import { sumShares } from "../values/shares.ts";
import type { Entry, EntryOf } from "./entries.ts";
import { effectOf } from "./movements.ts";

/** What one event did to one grant, over all its holders. The share capital and the journal are made from these. */
export interface Dealing {
  kind: "registered" | "adjusted" | "exercised" | "lost" | "bought-back";
  date: Day;
  grant: Grant;
  event: PlanEvent | undefined;
  /** For a corporate action, the change in what is neither exercised nor lost. */
  quantity: Shares;
  /** False where people whom the file does not name had a part, which `quantity` then lacks. */
  whole: boolean;
}

export type Followed = EntryOf<Exclude<Dealing["kind"], "registered">>;

/** Sums the entries of a replay into dealings. `collect` keeps whatever else its caller needs of each. */
export class Dealings<Extra> {
  readonly #plan: Plan;
  readonly #collect: (entry: Followed | undefined, soFar?: Extra) => Extra;
  readonly #beforeRegistration = new Map<Grant, Shares>();
  readonly #byCause = new Map<PlanEvent | Day, (Dealing & { extra: Extra })[]>();

  constructor(plan: Plan, collect: (entry: Followed | undefined, soFar?: Extra) => Extra) {
    this.#plan = plan;
    this.#collect = collect;
  }

  add(entry: Entry): void {
    const { grant } = entry.account;
    if (precedesRegistration(entry)) {
      this.#beforeRegistration.set(grant, (this.#beforeRegistration.get(grant) ?? 0) + (effectOf(entry)?.[1] ?? 0));
    } else if (isFollowed(entry)) {
      const dealing = this.#dealing(entry.kind, entry.date, grant, entry.event);
      dealing.quantity += entry.kind === "adjusted" ? entry.heldChange : entry.quantity;
      dealing.extra = this.#collect(entry, dealing.extra);
    }
  }

  /** In the order in which they happened. A registration comes first on its day. */
  until(day: Day): (Dealing & { extra: Extra })[] {
    const events = eventsInEffect(this.#plan);
    const latest = planOn(this.#plan, day);
    const unnamed = grantsOf(this.#plan).filter((grant) => !namesEveryone(grantIn(latest, grant)));
    for (const event of events) {
      if ((event.type !== "exercise" && event.type !== "repurchase") || event.holder !== undefined) continue;
      for (const grant of unnamed.filter((each) => couldConcern(event, each)))
        this.#dealing(event.type === "exercise" ? "exercised" : "bought-back", event.date, grant, event).whole = false;
    }
    const order = new Map<PlanEvent | undefined, number>(events.map((event, index) => [event, index]));
    return [
      ...grantsOf(this.#plan).flatMap((grant) => this.#registration(grant)),
      ...[...this.#byCause.values()].flat(),
    ]
      .filter(({ date }) => date <= day)
      .sort((a, b) => compareDays(a.date, b.date) || (order.get(a.event) ?? -1) - (order.get(b.event) ?? -1));
  }

  #dealing(kind: Dealing["kind"], date: Day, grant: Grant, event: PlanEvent | undefined): Dealing & { extra: Extra } {
    const ofCause = this.#byCause.get(event ?? date) ?? [];
    const known = ofCause.find((each) => each.grant === grant && each.kind === kind);
    if (known) return known;
    const dealing = { kind, date, grant, event, quantity: 0, whole: true, extra: this.#collect(undefined) };
    this.#byCause.set(event ?? date, [...ofCause, dealing]);
    return dealing;
  }

  #registration(grant: Grant): (Dealing & { extra: Extra })[] {
    const { registered: date, reserve, award } = grant;
    if (!date || !isPaidUp(award.instrument)) return [];
    // An amendment may have named a group's people, and the ledger then counts them.
    const listed = grantIn(planOn(this.#plan, date), grant);
    const listsNobody = listed.holders.length + listed.allocation.length === 0;
    const unnamed = listsNobody ? listed.quantity : sumShares(unnamedGroups(listed), (group) => group.quantity);
    const listedOn = reserve ? grantedOn(grant) : undefined;
    const factor = factorUntil(this.#plan, grant, addDays(date, listedOn === date ? 0 : -1)).over(
      factorUntil(this.#plan, grant, listedOn),
    );
    const quantity = (this.#beforeRegistration.get(grant) ?? 0) + factor.ofShares(unnamed);
    const whole = !(reserve && listsNobody);
    return [{ kind: "registered", date, grant, event: undefined, quantity, whole, extra: this.#collect(undefined) }];
  }
}

function isFollowed(entry: Entry): entry is Followed {
  return ["adjusted", "exercised", "lost", "bought-back"].includes(entry.kind);
}

/** Who takes shares up is settled up to and on the day of registration. A corporate action of that day follows it. */
function precedesRegistration(entry: Entry): boolean {
  const { registered, award } = entry.account.grant;
  if (!registered || !isPaidUp(award.instrument)) return false;
  if (entry.kind === "lost") return entry.to === "cancelled";
  return entry.date < registered || (entry.date === registered && ["opened", "received"].includes(entry.kind));
}

function couldConcern(event: PlanEvent, grant: Grant): boolean {
  const granted = grantedOn(grant);
  if (!granted || granted >= event.date || !concerns(event, grant)) return false;
  return event.type === "exercise" || grant.award.instrument === "restricted-stock";
}

export type Source = Award["sources"][number];

/** Where the shares of a dealing came from. Undefined where the plan allows several and the file does not say. */
export function sourceOf({ grant, event }: Pick<Dealing, "grant" | "event">): Source | undefined {
  const { sources } = grant.award;
  const ofEvent = event?.type === "exercise" && !isPaidUp(grant.award.instrument) ? event.source : undefined;
  return ofEvent ?? grant.source ?? theOnly(sources);
}

export function isNewIssue(source: Source): boolean {
  return source === "issue" || source === "placement";
}
