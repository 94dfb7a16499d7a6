import { factorWhilePending } from "../../ledger/capital/changes.ts";
import { isNewIssue, sourceOf } from "../../ledger/dealings.ts";
import { type Text, text } from "../../messages/text.ts";
import { isCorporateAction, lessDividend, methodFor, priceOn, subscriptionPaid } from "../../plan/adjustments.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { grantIn, planOn } from "../../plan/versions.ts";
import { addDays, type Day } from "../../values/day.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import { sumShares } from "../../values/shares.ts";
import type { Valuation } from "../valuation.ts";
import { chargedFor, type Priced } from "./amounts.ts";
import { balancedBy, combined, type JournalEntry, type Omission, type Posting, transfer } from "./entry.ts";
import { type Parcel, Pool } from "./pool.ts";

const WHY = {
  unnamed: text("有未列名的人员，请提供名册（roster）", "some people are not named; give a roster"),
  unregistered: text("缺少登记完成日（registered）", "the registration date (registered) is not given"),
  unpriced: text("缺少价格（price）", "the price is not given"),
  unvalued: text("缺少授予日的公允价值（valuation）", "the value on the grant date (valuation) is not given"),
  source: text("股票来源有多种，请用 source 写明", "the shares have several possible sources; give source"),
  cost: text("缺少库存股的每股成本（treasuryCost）", "the cost of a treasury share (treasuryCost) is not given"),
  floor: text(
    "派息因价格下限未全额调减回购价格",
    "the floor kept part of a dividend from coming off the repurchase price",
  ),
  rights: text("持有人认购配股的情况未知", "what the holders took up of the rights issue is unknown"),
};

/** Books one grant's dealings, in their order, under CAS 11 and Interpretation 7, question 5. */
export class GrantJournal {
  readonly entries: JournalEntry[] = [];
  readonly omissions: Omission[] = [];
  readonly #plan: Plan;
  readonly #grant: Grant;
  readonly #valuation: Valuation | undefined;
  readonly #locked = new Pool();
  readonly #forfeited = new Pool();

  constructor(plan: Plan, grant: Grant, valuation: Valuation | undefined) {
    this.#plan = plan;
    this.#grant = grant;
    this.#valuation = valuation;
  }

  add(dealing: Priced): void {
    if (this.omissions.some(({ lasting }) => lasting)) return;
    const { instrument } = this.#grant.award;
    const isStock = instrument === "restricted-stock";
    if (!dealing.whole) this.#omit(dealing, WHY.unnamed, isStock);
    else if (isStock) this.#addForStock(dealing);
    else if (dealing.kind === "registered") this.#register(dealing);
    else if (dealing.kind === "exercised" && instrument === "esop") this.#moveReserve(dealing);
    else if (dealing.kind === "exercised") this.#exercise(dealing);
  }

  #addForStock(dealing: Priced): void {
    const { kind } = dealing;
    if (!this.#grant.registered) {
      if (kind === "exercised" || kind === "bought-back") this.#omit(dealing, WHY.unregistered, true);
    } else if (kind === "registered") this.#register(dealing);
    else if (kind === "adjusted") this.#distribute(dealing);
    else if (kind === "lost") this.#forfeit(dealing);
    else if (kind === "exercised") this.#release(dealing);
    else this.#repurchase(dealing);
  }

  #register(dealing: Priced): void {
    const { date, quantity } = dealing;
    const terms = planOn(this.#plan, date);
    const price = priceOn(terms, terms.amendments ? grantIn(terms, this.#grant) : this.#grant, addDays(date, -1));
    if (!price) {
      this.#omit(dealing, WHY.unpriced, true);
      return;
    }
    const paid = price.times(quantity).round(2);
    const isEsop = this.#grant.award.instrument === "esop";
    const source = sourceOf(dealing);
    // An ESOP that buys on the market, or is given its shares, pays the company nothing.
    if (isEsop && (source === "market" || source === "gift")) return;
    const delivered = this.#delivery(dealing);
    if (delivered) this.#book(date, "subscription", quantity, balancedBy("share-premium", ["bank", paid], delivered));
    if (isEsop) return;
    this.#locked.put({ shares: quantity, paid });
    this.#book(date, "obligation", quantity, transfer("treasury-stock", "repurchase-liability", paid));
  }

  /** The credit for the shares that holders receive. */
  #delivery(dealing: Priced): Posting | undefined {
    const source = sourceOf(dealing);
    const { treasuryCost } = this.#grant.award;
    if (source && isNewIssue(source)) return ["share-capital", this.#plan.company.parValue.times(-dealing.quantity)];
    if (source && treasuryCost) return ["treasury-stock", treasuryCost.times(-dealing.quantity)];
    this.#omit(dealing, source ? WHY.cost : WHY.source);
    return undefined;
  }

  #distribute(dealing: Priced): void {
    const { date, event, quantity, extra } = dealing;
    if (!event || !isCorporateAction(event)) return;
    const method = methodFor(this.#plan, this.#grant, event);
    const cash = event.type === "distribution" ? (event.cashDeclared ?? event.cash) : undefined;
    const price = extra.priceBefore;
    if (method.subscribes) this.#subscribe(date, subscriptionPaid(event, method));
    else if (event.type === "rights-issue") this.#omit(dealing, WHY.rights, true);
    else if (cash && method.holdsDividend) this.#withholdDividend(date, cash);
    else if (cash && price && lessDividend(price, cash, method).gt(price.minus(cash)))
      this.#omit(dealing, WHY.floor, true);
    else if (cash) this.#payDividend(date, cash);
    this.#locked.put({ shares: quantity });
    this.#forfeited.put({ shares: extra.forfeitedChange });
  }

  /** The new shares are locked with the old, and would be bought back at what they cost. */
  #subscribe(date: Day, perShare: Exact): void {
    for (const pool of [this.#locked, this.#forfeited]) {
      const paid = perShare.times(pool.shares).round(2);
      pool.put({ paid });
      this.#book(date, "obligation", pool.shares, transfer("treasury-stock", "repurchase-liability", paid));
    }
  }

  #withholdDividend(date: Day, cash: Exact): void {
    const { shares } = this.#locked;
    const withheld = cash.times(shares).round(2);
    this.#locked.put({ withheld });
    this.#book(date, "dividend", shares, transfer("profit-distribution", "dividends-payable", withheld));
  }

  /** A dividend that comes off the repurchase price is revocable. On shares already forfeited it only repays the debt. */
  #payDividend(date: Day, cash: Exact): void {
    const [locked, forfeited] = [this.#locked, this.#forfeited];
    const onLocked = cash.times(locked.shares).round(2);
    locked.put({ dividends: onLocked });
    const onForfeited = cash.times(forfeited.shares).round(2);
    forfeited.put({ dividends: onForfeited });
    const [shares, all] = [locked.shares + forfeited.shares, onLocked.plus(onForfeited)];
    const postings = balancedBy(
      "dividends-payable",
      ["profit-distribution", onLocked],
      ["repurchase-liability", all],
      ["treasury-stock", onLocked.negated()],
    );
    this.#book(date, "dividend", shares, postings);
    this.#book(date, "dividend-paid", shares, transfer("dividends-payable", "bank", all));
  }

  /** A change of estimate: what these shares were given was no distribution of profit after all. */
  #forfeit({ date, quantity }: Priced): void {
    const parcel = this.#locked.take(quantity);
    this.#forfeited.put(parcel);
    const postings = balancedBy(
      "profit-distribution",
      ["treasury-stock", parcel.dividends],
      ["dividends-payable", parcel.withheld],
    );
    this.#book(date, "dividend-reversed", quantity, postings);
  }

  #release(dealing: Priced): void {
    const { date, quantity } = dealing;
    const parcel = this.#locked.take(quantity);
    this.#book(date, "release", quantity, transfer("repurchase-liability", "treasury-stock", owedFor(parcel)));
    this.#book(date, "dividend-paid", quantity, transfer("dividends-payable", "bank", parcel.withheld));
    this.#moveReserve(dealing);
  }

  #repurchase({ date, event, quantity, extra }: Priced): void {
    const parcel = this.#forfeited.take(quantity);
    const interest = extra.money.minus(owedFor(parcel));
    this.#book(date, "remeasurement", quantity, transfer("finance-cost", "repurchase-liability", interest));
    if (event?.type !== "repurchase" || !event.completed) return;
    const factor = factorWhilePending(this.#plan, this.#grant, event);
    const shares = sumShares(extra.boughtBack, (each) => factor.ofShares(each));
    const cancelled = balancedBy(
      "share-premium",
      ["share-capital", this.#plan.company.parValue.times(shares)],
      ["treasury-stock", parcel.paid.negated()],
    );
    this.#book(event.completed, "repurchase", shares, transfer("repurchase-liability", "bank", extra.money));
    this.#book(event.completed, "cancellation", shares, cancelled);
  }

  #exercise(dealing: Priced): void {
    const { date, quantity, extra } = dealing;
    const delivered = this.#delivery(dealing);
    if (delivered)
      this.#book(date, "exercise", quantity, balancedBy("share-premium", ["bank", extra.money], delivered));
    this.#moveReserve(dealing);
  }

  #moveReserve(dealing: Priced): void {
    const charged = this.#valuation && chargedFor(this.#plan, dealing, this.#valuation);
    if (!charged) this.#omit(dealing, WHY.unvalued);
    else
      this.#book(
        dealing.date,
        "reserve-transfer",
        dealing.quantity,
        transfer("other-reserve", "share-premium", charged),
      );
  }

  #book(date: Day, purpose: JournalEntry["purpose"], shares: Shares, postings: Posting[]): void {
    if (postings.length === 0) return;
    // Many people may leave on one day, and the books take them as one entry.
    const last = this.entries.at(-1);
    if (purpose === "dividend-reversed" && last?.purpose === purpose && last.date === date) {
      last.shares = (last.shares ?? 0) + shares;
      last.postings = combined([...last.postings, ...postings]);
    } else this.entries.push({ date, grant: this.#grant, purpose, shares, postings });
  }

  #omit({ date }: Priced, why: Text, lasting = false): void {
    this.omissions.push({ date, grant: this.#grant, why, lasting });
  }
}

function owedFor({ paid, dividends }: Parcel): Exact {
  return paid.minus(dividends);
}
