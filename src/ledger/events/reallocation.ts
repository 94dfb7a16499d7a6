import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { priceDecimals, quantityFactor } from "../../plan/adjustments.ts";
import { grantedOn, isEsop } from "../../plan/grants.ts";
import type { EventOf, Grant, Holder } from "../../plan/model.ts";
import { lacks } from "../../plan/problems.ts";
import { newcomersOf, reserveFedBy } from "../../plan/reallocations.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { groupBy } from "../../values/group.ts";
import { shareOf, splitterBy, sumShares } from "../../values/shares.ts";
import { type Account, allottedTo, type Forfeit, type Lot, NOTHING_FORFEITED } from "../account.ts";
import type { Book, Ledger } from "../ledger.ts";
import { byCause, payBack } from "./buyback.ts";
import { refuseSeveralGrants } from "./leaving.ts";

type Reallocation = EventOf<"reallocation">;

function stop(event: Reallocation, field: string, zh: string, en: string): never {
  return refuse(text(zh, en), { path: [...event.path, field] });
}

/** Before registration, what someone gave up is allotted afresh. Afterwards only an ESOP passes units on, for a price. */
export function reallocate(ledger: Ledger, event: Reallocation): void {
  const { holder, date } = event;
  refuseUnprovided(ledger, event);
  const accounts = ledger.accountsFor(event, holder).filter((account) => !ledger.bookOf(account).terminated);
  const vacated = accounts.filter((account) => account.vacated?.shares && isUnsettled(ledger, account.grant, event));
  const recovered = isEsop(ledger.plan) ? accounts.flatMap((account) => recoveredIn(ledger, account)) : [];
  const sources = [...vacated, ...recovered.map(({ account }) => account)];
  refuseSeveralGrants(sources, event, "分配的是哪一次授予");
  const [source] = sources;
  if (!source)
    stop(
      event,
      "holder",
      `${date} 时 ${holder} 名下没有可分配的权益。可分配的只有：登记前（第二类限制性股票为授予前）已放弃或因离职失效的权益，以及员工持股计划因个人原因收回且尚未出售的份额。`,
      `On ${date}, ${holder} has nothing to reallocate. Before registration (for type II stock, the grant) that is what was declined or lost by leaving; later, only ESOP units that were recovered for a personal cause and not sold.`,
    );
  if (vacated.length > 0) allotAfresh(ledger, event, source);
  else passOn(ledger, event, source, recovered);
}

function refuseUnprovided({ plan }: Ledger, event: Reallocation): void {
  const { declined = isEsop(plan) ? "reallocate-among-grantees" : "reduce" } = plan.plan;
  if (declined === "reduce" && !isEsop(plan))
    stop(
      event,
      "type",
      "计划没有约定放弃的权益可以重新分配（plan.declined），只能调减。",
      "The plan does not allow declined rights to be reallocated (plan.declined), so they only reduce the grant.",
    );
  if (event.toReserve && declined !== "reallocate")
    stop(
      event,
      "toReserve",
      "计划没有约定放弃的权益可以调入预留（plan.declined: reallocate）。",
      "The plan does not allow declined rights to go to the reserve (plan.declined: reallocate).",
    );
}

/** Type II stock is not registered until it vests, so its list is settled by the grant. */
function isUnsettled(ledger: Ledger, grant: Grant, { date }: Reallocation): boolean {
  if (isEsop(ledger.plan) && ledger.plan.plan.declined === "reduce") return false;
  const isPast = grant.award.instrument === "restricted-stock-2" && date > (grant.granted ?? date);
  return !isPast && ledger.isBeforeRegistration(grant, date);
}

function allotAfresh(ledger: Ledger, event: Reallocation, source: Account): void {
  const { date } = event;
  const book = ledger.bookOf(source);
  if (!source.grant.registered && date > (source.grant.granted ?? date))
    throw new InputError([lacks(source.grant.path, "registered", "登记完成日，以判断是否仍可重新分配")]);
  if (event.price)
    stop(
      event,
      "price",
      "登记前重新分配的权益仍按计划的价格授予。请删去 price。",
      "What is reallocated before registration keeps the plan's price. Remove price.",
    );
  const { shares = 0, cancelled = 0 } = source.vacated ?? {};
  const quantity = quantityFrom(event, shares);
  const revived = shareOf(quantity, shares).ofShares(cancelled);
  source.vacated = { shares: shares - quantity, cancelled: cancelled - revived };
  source.cancelled -= revived;
  const to = event.to === undefined ? undefined : recipient(ledger, event, book, event.to);
  const asGranted = giveUp(ledger, event, source, quantity, to);
  if (!to) {
    const reserve = source.grant.reserve ? undefined : reserveFedBy(ledger.plan, event);
    if (!reserve)
      stop(
        event,
        "toReserve",
        `${date} 时该激励工具没有尚待授予的预留可供调入。`,
        `On ${date} this award has no reserve that is still to be granted.`,
      );
    (ledger.books.get(reserve) as Book).quantity += quantity;
    book.quantity -= quantity;
    return;
  }
  const account = book.accounts.find(({ holder }) => holder === to) ?? emptyAccount(ledger, book, to);
  // The whole is split afresh, as if that had been the grant.
  const held = book.split(sumShares(account.lots, (lot) => lot.unvested) + quantity);
  const surviving = book.split(sumShares(account.lots, (lot) => lot.surviving) + asGranted);
  const parts = account.lots.map((lot, tranche) => (held[tranche] ?? 0) - lot.unvested);
  const addedAsGranted = account.lots.map((lot, tranche) => (surviving[tranche] ?? 0) - lot.surviving);
  account.lots = account.lots.map((lot, tranche) => ({
    ...lot,
    unvested: held[tranche] ?? 0,
    surviving: surviving[tranche] ?? 0,
  }));
  account.allotted = allottedTo(account) + asGranted;
  ledger.record({
    kind: "received",
    date,
    event,
    account,
    from: source.holder,
    quantity,
    asGranted,
    parts,
    addedAsGranted,
  });
}

interface Recovered {
  account: Account;
  lot: Lot;
  tranche: number;
  forfeit: Forfeit;
}

/** Nobody can be given what the company's result has cost, or would have cost had the holder stayed. */
function recoveredIn(ledger: Ledger, account: Account): Recovered[] {
  const { cancelledTranches } = ledger.bookOf(account);
  return account.lots.flatMap((lot, tranche) => {
    const payout = companyPayout(ledger, account.grant, tranche) ?? Exact.ONE;
    return lot.forfeited
      .filter(({ loss: { cause } }) => cause === "individual" || (cause === "departure" && payout.eq(1)))
      .filter(({ quantity }) => quantity > 0 && !cancelledTranches.has(tranche))
      .map((forfeit) => ({ account, lot, tranche, forfeit }));
  });
}

function companyPayout({ assessments }: Ledger, grant: Grant, tranche: number): Exact | undefined {
  return assessments.find((done) => done.grant === grant && done.tranche === tranche)?.outcome.payout;
}

/** The units keep their tranches and lock-up. A part of them is taken from every tranche in proportion. */
function passOn(ledger: Ledger, event: Reallocation, source: Account, recovered: readonly Recovered[]): void {
  const { date } = event;
  const book = ledger.bookOf(source);
  if (event.to === undefined)
    stop(
      event,
      "toReserve",
      "已经过户的份额不能调入预留。请填写受让人（to）。",
      "Units that were paid for cannot go to the reserve. Say who takes them over, in to.",
    );
  const holder = recipient(ledger, event, book, event.to);
  const total = sumShares(recovered, ({ forfeit }) => forfeit.quantity);
  const quantity = quantityFrom(event, total);
  const split = splitterBy(recovered.map(({ forfeit }) => shareOf(forfeit.quantity, total)))(quantity);
  const taken = recovered.map((each, index) => ({ ...each, loss: each.forfeit.loss, quantity: split[index] ?? 0 }));
  for (const { lot, forfeit, quantity: part } of taken)
    lot.forfeited = lot.forfeited.map((each) =>
      each === forfeit ? { ...each, quantity: each.quantity - part } : each,
    );

  let [refund, asGranted] = [Exact.ZERO, 0];
  for (const own of groupBy(taken, ({ account }) => String(book.accounts.indexOf(account)))) {
    const [{ account }] = own;
    for (const part of byCause(own)) refund = refund.plus(payBack(ledger, event, account, part).times(part.quantity));
    asGranted += giveUp(
      ledger,
      event,
      account,
      sumShares(own, (each) => each.quantity),
      holder,
    );
  }

  const parts = book.schedule.map((_, tranche) =>
    sumShares(taken, (each) => (each.tranche === tranche ? each.quantity : 0)),
  );
  const price = event.price ?? refund.over(quantity).round(priceDecimals(ledger.plan), "up");
  const account = emptyAccount(ledger, book, holder);
  account.allotted = asGranted;
  account.takenOver = { event, price, premium: price.minus(ledger.priceOf(book)) };
  account.lots = parts.map((planned, tranche) => {
    const opens = book.windows[tranche]?.opens;
    const isPast =
      book.schedule[tranche]?.year === undefined
        ? opens !== undefined && opens <= date
        : companyPayout(ledger, book.grant, tranche) !== undefined;
    const vested = isPast ? planned : 0;
    return { planned, surviving: planned, unvested: planned - vested, vested, forfeited: NOTHING_FORFEITED };
  });
  ledger.record({ kind: "received", date, event, account, from: source.holder, quantity, asGranted, parts });
}

function quantityFrom(event: Reallocation, available: Shares): Shares {
  const { holder, quantity = available } = event;
  if (quantity <= available) return quantity;
  return stop(
    event,
    "quantity",
    `${holder} 名下可分配的只有 ${grouped(available)}。`,
    `Only ${grouped(available)} of what ${holder} lost can be reallocated.`,
  );
}

function recipient({ plan }: Ledger, event: Reallocation, { grant, accounts }: Book, id: string): Holder {
  const row = [...accounts.map(({ holder }) => holder), ...newcomersOf(plan, grant)].find((each) => each.id === id);
  const [zh, en] = isEsop(plan)
    ? ["新增的持有人请填写 newcomer。", "For a new holder, give newcomer."]
    : ["权益只能分配给本次授予的激励对象。", "Rights go only to people in the same grant."];
  return (
    row ??
    stop(
      event,
      "to",
      `本次授予的名册和分配表中没有工号 ${id}。${zh}`,
      `No roster or allocation table of this grant has the id ${id}. ${en}`,
    )
  );
}

/** Takes shares out of what an account was allotted, and gives them as they were before any corporate action. */
function giveUp(
  ledger: Ledger,
  event: Reallocation,
  account: Account,
  quantity: Shares,
  to: Holder | undefined,
): Shares {
  const { grant } = account;
  const opened = grant.reserve ? grantedOn(grant) : undefined;
  const factor = ledger.adjustments
    .filter((each) => each.grant === grant && (opened === undefined || each.event.date > opened))
    .reduce((product, each) => product.times(quantityFactor(each.event)), Exact.ONE);
  const asGranted = Math.min(allottedTo(account), Exact.of(quantity).over(factor).round(0, "up").floor());
  account.allotted = allottedTo(account) - asGranted;
  ledger.record({ kind: "passed-on", date: event.date, event, account, to, quantity, asGranted });
  return asGranted;
}

function emptyAccount(ledger: Ledger, { grant, schedule }: Book, holder: Holder): Account {
  const lots = schedule.map(() => ({ planned: 0, surviving: 0, unvested: 0, vested: 0, forfeited: NOTHING_FORFEITED }));
  const account = { holder, grant, lots, exercised: 0, cancelled: 0 };
  ledger.addAccount(account);
  return account;
}
