import { InputError, refuse } from "../../messages/problem.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import type { EventOf } from "../../plan/model.ts";
import { lacks } from "../../plan/problems.ts";
import { isOpen } from "../../timeline/windows.ts";
import type { Day } from "../../values/day.ts";
import { compareDays, earliest } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import type { Account, Lot } from "../account.ts";
import type { Ledger } from "../ledger.ts";

type Exercise = EventOf<"exercise">;

interface OpenLot {
  account: Account;
  lot: Lot;
  tranche: number;
  opens: Day;
}

export function exercise(ledger: Ledger, event: Exercise): void {
  const { holder, quantity, date } = event;
  if (ledger.plan.awards.length > 1 && event.award === undefined)
    throw new InputError([lacks(event.path, "award", "工具编号")]);
  if (quantity !== undefined && holder === undefined) throw new InputError([lacks(event.path, "holder", "工号")]);
  const accounts =
    holder === undefined ? ledger.booksFor(event).flatMap((book) => book.accounts) : ledger.accountsFor(event, holder);
  const openIn = (account: Account): OpenLot[] => openLots(ledger, account, date);
  // Only a sum is kept of each account, so that a large plan's lots are never all listed at once.
  const holdings = accounts.map((account) => {
    const open = openIn(account);
    return { account, vested: sumShares(open, ({ lot }) => lot.vested), opens: open[0]?.opens ?? date };
  });
  const available = sumShares(holdings, ({ vested }) => vested);
  const wanted = quantity ?? available;
  if (wanted === 0 || wanted > available) {
    const why = explainShortage(ledger, event, accounts, available);
    // Everyone's release after a missed target comes to nothing. One before its window or any assessment cannot be.
    const isTooEarly =
      ledger.assessments.length === 0 || accounts.some(({ lots }) => lots.some((lot) => lot.vested > 0));
    if (holder !== undefined || isTooEarly)
      refuse(why, { path: [...event.path, quantity === undefined ? "date" : "quantity"] });
    ledger.doubtful.push({ event, why, isIdle: true });
  }

  if (quantity !== undefined) {
    take(ledger, event, accounts.flatMap(openIn).sort(byOpening), quantity);
    return;
  }
  for (const { account, vested } of holdings.sort(byOpening))
    if (vested > 0) take(ledger, event, openIn(account), vested);
}

function byOpening(one: { opens: Day }, other: { opens: Day }): number {
  return compareDays(one.opens, other.opens);
}

/** In the order of their opening. */
function openLots(ledger: Ledger, account: Account, date: Day): OpenLot[] {
  const { windows } = ledger.bookOf(account);
  const open: OpenLot[] = [];
  account.lots.forEach((lot, tranche) => {
    const window = windows[tranche];
    if (window && lot.vested > 0 && isOpen(window, date)) open.push({ account, lot, tranche, opens: window.opens });
  });
  return open.sort(byOpening);
}

/** Up to so many shares, from each lot in turn. */
function take(ledger: Ledger, event: Exercise, open: readonly OpenLot[], most: Shares): void {
  const { date } = event;
  const taken = new Map<Account, Shares[]>();
  let wanted = most;
  for (const { account, lot, tranche } of open) {
    const part = Math.min(wanted, lot.vested);
    if (part === 0) break;
    lot.vested -= part;
    wanted -= part;
    taken.set(account, (taken.get(account) ?? account.lots.map(() => 0)).with(tranche, part));
  }
  for (const [account, parts] of taken) {
    const shares = sumShares(parts, (part) => part);
    const book = ledger.bookOf(account);
    const price = ledger.priceOf(book);
    account.exercised += shares;
    if (account.grant.award.instrument === "esop")
      account.paidForUnlocked = book.paid?.times(shares).plus(account.paidForUnlocked ?? 0);
    const tax = ledger.taxYears.add(account.holder, event, book, price, shares);
    const dividends = book.heldDividend?.times(shares).round(2);
    ledger.record({ kind: "exercised", date, event, account, quantity: shares, parts, price, tax, dividends });
  }
}

function explainShortage(
  ledger: Ledger,
  { holder, quantity, date }: Exercise,
  accounts: readonly Account[],
  available: Shares,
): Text {
  const waiting = accounts.flatMap((account) =>
    account.lots.flatMap((lot, tranche) => (lot.vested > 0 ? [ledger.bookOf(account).windows[tranche]?.opens] : [])),
  );
  const next = earliest(waiting.filter((opens) => opens && opens > date));
  const asked = quantity === undefined ? undefined : grouped(quantity);
  return sentences(
    text(
      `${holder ?? "全体人员"} 在 ${date} 已通过考核且处于窗口期的数量为 ${grouped(available)}${asked ? `，不足 ${asked}` : ""}。`,
      `On ${date}, ${holder ?? "everyone together"} has ${grouped(available)} vested in an open window${asked ? `, not ${asked}` : ""}.`,
    ),
    waiting.length === 0 && whyNothingVested(ledger),
    next && text(`下一个窗口期自 ${next} 开始。`, `The next window opens on ${next}.`),
    waiting.includes(undefined) &&
      text(
        "各期的起算日（granted 或 registered）尚未填写。",
        "The day from which the tranches count, granted or registered, is not given.",
      ),
  );
}

function whyNothingVested({ assessments }: Ledger): Text | undefined {
  const last = assessments.at(-1);
  if (!last) return text("此前没有考核（assessment）事件。", "No assessment comes before it.");
  const { year } = last.event;
  if (last.outcome.payout.gt(0)) return undefined;
  return text(
    `${year} 年度公司层面业绩考核未达成，请核对 performance.results。`,
    `The company's target for ${year} was missed; check performance.results.`,
  );
}
