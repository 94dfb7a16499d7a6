import { type Path, refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { type CorporateAction, concerns } from "../plan/adjustments.ts";
import { grantedOn, grantsOf, isPaidUp, scheduleOf, statedPrice, type TrancheAt } from "../plan/grants.ts";
import type { EventOf, Grant, Plan, PlanEvent } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { asAnnounced, grantIn, planOn } from "../plan/versions.ts";
import { type Window, windowsOf } from "../timeline/windows.ts";
import { addDays, compareDays, type Day } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import { shareOf, splitterBy } from "../values/shares.ts";
import type { Account, Loss } from "./account.ts";
import { NOTHING_FORFEITED } from "./account.ts";
import type { Entry } from "./entries.ts";
import type { Outcome } from "./payout.ts";
import type { Tally } from "./tally.ts";
import type { TaxYears } from "./tax.ts";

/** Everything that one grant's holders have in common. */
export interface Book {
  grant: Grant;
  /** The same grant under the terms now in force. */
  terms: Grant;
  schedule: TrancheAt[];
  windows: Window[];
  split(holding: Shares): Shares[];
  price: Exact | undefined;
  /** The grant's quantity, as adjusted. */
  quantity: Shares;
  /** Per share held today: what was paid, and the close on the day of registration. Dividends change neither. */
  paid: Exact | undefined;
  registrationClose: Exact | undefined;
  /** The cash that the company keeps for each share that is still locked, before tax. */
  heldDividend?: Exact;
  accounts: Account[];
  terminated?: Day;
  /** The day on which the board cancelled a single tranche, by tranche. */
  cancelledTranches: Map<number, Day>;
}

export interface CompanyAssessment {
  event: EventOf<"assessment">;
  grant: Grant;
  tranche: number;
  outcome: Outcome;
}

/** What a corporate action did to a grant as a whole, named holders or none. */
export interface GrantAdjustment {
  event: CorporateAction;
  grant: Grant;
  before: Pick<Book, "price" | "quantity">;
  after: Pick<Book, "price" | "quantity">;
}

/** An event that could be replayed, but may not be what was meant. */
export interface DoubtfulEvent {
  event: PlanEvent;
  why: Text;
  /** It was for everyone, and found nothing to act on. */
  isIdle: boolean;
}

/** The state of a plan on one day. Events change it only through these methods and their own handlers. */
export class Ledger {
  /** The terms now in force, with the awards of the version that is being replayed. */
  plan: Plan;
  readonly books: ReadonlyMap<Grant, Book>;
  readonly assessments: CompanyAssessment[] = [];
  readonly adjustments: GrantAdjustment[] = [];
  readonly meetings: Tally[] = [];
  readonly doubtful: DoubtfulEvent[] = [];
  readonly taxYears: TaxYears;
  readonly record: (entry: Entry) => void;
  readonly #byHolder = new Map<string, Account[]>();
  readonly #due = new Map<Day, (() => void)[]>();

  /** Whichever version of a plan is given, the ledger starts from the terms as announced. */
  constructor(plan: Plan, until: Day, observe: (entry: Entry) => void, taxYears: TaxYears) {
    this.taxYears = taxYears;
    const announced = asAnnounced(plan);
    this.plan = plan;
    this.adoptTerms(announced);
    this.record = observe;
    this.books = new Map(grantsOf(plan).map((grant) => [grant, this.#newBook(grant, announced, until)]));
    for (const book of this.books.values()) {
      // A first grant's people are as announced; a reserve's are as on its grant date.
      const opens = book.grant.reserve ? grantedOn(book.grant) : plan.plan.announced;
      if (opens && book.grant.reserve) this.on(opens, () => this.#open(book, opens, until));
      else if (opens) this.#open(book, opens, until);
      this.follow(book, book.schedule, announced, plan.plan.announced);
    }
  }

  adoptTerms(version: Plan): void {
    if (version !== this.plan) this.plan = { ...version, awards: this.plan.awards, events: this.plan.events };
  }

  /** Puts a grant on a schedule from a day on. What an earlier schedule had set to happen no longer does. */
  follow(book: Book, schedule: TrancheAt[], version: Plan, since: Day): void {
    const windows = windowsOf(version, book.terms);
    Object.assign(book, { schedule, windows, split: splitterBy(schedule.map(({ share }) => share)) });
    const on = (day: Day, action: (date: Day) => void): void => {
      const date = day < since ? since : day;
      this.on(date, () => book.windows === windows && action(date));
    };
    for (const [tranche, { opens, closes }] of windows.entries()) {
      if (this.#isUnconditional(book, tranche)) on(opens, () => this.#vestInFull(book, tranche));
      if (closes) on(addDays(closes, 1), (date) => this.#expire(book, tranche, date));
    }
  }

  /** Sets something to happen at the start of a day, before that day's events. */
  on(date: Day, action: () => void): void {
    if (!this.#due.get(date)?.push(action)) this.#due.set(date, [action]);
  }

  advanceTo(date: Day): void {
    for (const due of [...this.#due.keys()].filter((day) => day <= date).sort(compareDays)) {
      for (const action of this.#due.get(due) ?? []) action();
      this.#due.delete(due);
    }
  }

  bookOf({ grant }: Account): Book {
    return this.books.get(grant) as Book;
  }

  booksFor(event: PlanEvent): Book[] {
    return [...this.books.values()].filter(({ grant }) => concerns(event, grant));
  }

  knows(holder: string): boolean {
    return this.#byHolder.has(holder);
  }

  /** The accounts of one person that an event touches. An unknown person stops the replay. */
  accountsFor(event: PlanEvent, holder: string, path: Path = [...event.path, "holder"]): Account[] {
    const accounts = (this.#byHolder.get(holder) ?? []).filter(({ grant }) => concerns(event, grant));
    if (accounts.length > 0) return accounts;
    return refuse(
      text(
        `截至 ${event.date}，所涉授予的名册和分配表中没有工号 ${holder}。请核对工号。`,
        `On ${event.date}, no roster or allocation table of the grants concerned has the id ${holder}. Check the id.`,
      ),
      { path },
    );
  }

  isGranted(grant: Grant, date: Day): boolean {
    const granted = grantedOn(grant);
    return granted !== undefined && granted <= date;
  }

  /** The day of registration counts as before it. Where none is recorded, an assessment shows that it has passed. */
  isBeforeRegistration(grant: Grant, date: Day): boolean {
    return date <= (grant.registered ?? date) && !this.assessments.some((done) => done.grant === grant);
  }

  addAccount(account: Account): void {
    this.bookOf(account).accounts.push(account);
    if (!this.#byHolder.get(account.holder.id)?.push(account)) this.#byHolder.set(account.holder.id, [account]);
  }

  priceOf({ price, grant }: Book): Exact {
    const { zh, en } = grantLabel(this.plan, grant);
    return (
      price ??
      refuse(
        text(`${zh}另行定价，但缺少 price。请补填。`, `The price of ${en} is set at grant but not given. Add it.`),
        { path: [...grant.path, "price"] },
      )
    );
  }

  isEarned(account: Account, tranche: number, date: Day): boolean {
    const opens = this.bookOf(account).windows[tranche]?.opens;
    return account.lots[tranche]?.unvested === 0 && opens !== undefined && opens <= date;
  }

  /** Takes rights out of a tranche: all that is left of it, or a part, the unvested first. */
  lose(account: Account, tranche: number, loss: Loss, when: { date: Day; event?: PlanEvent }, part?: Shares): void {
    const lot = account.lots[tranche];
    const held = (lot?.unvested ?? 0) + (lot?.vested ?? 0);
    const quantity = part ?? held;
    if (!lot || quantity === 0) return;
    const { date, event } = when;
    const { grant } = account;
    const earned = this.isEarned(account, tranche, date);
    const asGranted =
      quantity === held ? lot.surviving : lot.surviving - shareOf(held - quantity, held).ofShares(lot.surviving);
    lot.surviving -= asGranted;
    lot.vested -= Math.max(0, quantity - lot.unvested);
    lot.unvested = Math.max(0, lot.unvested - quantity);

    // Shares that were never registered were never the holder's, so there is nothing to buy back.
    const registered = grant.registered
      ? grant.registered <= date
      : this.assessments.some((done) => done.grant === grant);
    const to = isPaidUp(grant.award.instrument) && registered && loss.cause !== "decline" ? "forfeited" : "cancelled";
    if (to === "forfeited") lot.forfeited = lot.forfeited.concat({ loss, quantity });
    else account.cancelled += quantity;
    if (loss.cause === "decline" || (loss.cause === "departure" && this.isBeforeRegistration(grant, date))) {
      const { shares = 0, cancelled = 0 } = account.vacated ?? {};
      if (to === "cancelled") account.vacated = { shares: shares + quantity, cancelled: cancelled + quantity };
    }
    this.record({
      kind: "lost",
      date,
      event,
      account,
      tranche,
      quantity,
      asGranted,
      earned,
      wasGranted: this.isGranted(grant, date),
      to,
      loss,
    });
  }

  /** An amendment up to the grant date settles who gets how much. None can afterwards. */
  #allotted(grant: Grant, until: Day): Grant {
    return this.plan.amendments ? grantIn(planOn(this.plan, until), grant) : grant;
  }

  #newBook(grant: Grant, announced: Plan, until: Day): Book {
    const terms = announced.amendments ? grantIn(announced, grant) : grant;
    const schedule = scheduleOf(terms);
    const price = statedPrice(terms);
    const split = splitterBy(schedule.map(({ share }) => share));
    return {
      grant,
      terms,
      schedule,
      windows: [],
      split,
      price,
      quantity: this.#allotted(grant, until).quantity,
      paid: price,
      registrationClose: grant.registrationClose,
      accounts: [],
      cancelledTranches: new Map(),
    };
  }

  #open(book: Book, date: Day, until: Day): void {
    if (book.terminated) {
      refuse(
        text(
          `计划已于 ${book.terminated} 终止，不能再于 ${date} 授予。`,
          `The plan ended on ${book.terminated}, so nothing can be granted on ${date}.`,
        ),
        { path: [...book.grant.path, "granted"] },
      );
    }
    for (const holder of this.#allotted(book.grant, until).holders) {
      const parts = book.split(holder.quantity);
      const lots = parts.map((planned) => ({
        planned,
        surviving: planned,
        unvested: planned,
        vested: 0,
        forfeited: NOTHING_FORFEITED,
      }));
      const account: Account = { holder, grant: book.grant, lots, exercised: 0, cancelled: 0 };
      this.addAccount(account);
      this.record({ kind: "opened", date, account, parts });
    }
  }

  #isUnconditional({ terms, schedule }: Book, tranche: number): boolean {
    const { targets, ratings, unitRatings } = this.plan.performance ?? {};
    return !targets && !ratings && !unitRatings && !terms.ratings && schedule[tranche]?.year === undefined;
  }

  #vestInFull({ accounts }: Book, tranche: number): void {
    for (const lot of accounts.flatMap(({ lots }) => lots[tranche] ?? [])) {
      lot.vested += lot.unvested;
      lot.unvested = 0;
    }
  }

  #expire(book: Book, tranche: number, date: Day): void {
    for (const account of book.accounts) this.lose(account, tranche, { cause: "expiry", rule: "grant" }, { date });
  }
}
