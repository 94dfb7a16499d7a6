import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { Decision, EventOf, LeaverTerms, PlanEvent } from "../../plan/model.ts";
import { reasonLabel } from "../../plan/names.ts";
import { lacks } from "../../plan/problems.ts";
import { addDays, addMonths, type Day, partsOf, yearOf } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { shareOf, splitterBy, sumShares } from "../../values/shares.ts";
import { type Account, heldIn, type Loss } from "../account.ts";
import type { Book, Ledger } from "../ledger.ts";

export function depart(ledger: Ledger, event: EventOf<"departure">): void {
  const { date, reason } = event;
  const accounts = ledger.accountsFor(event, event.holder);
  const terms = ledger.plan.leavers?.[reason];
  if (!terms) {
    refuse(
      text(
        `计划没有约定“${reasonLabel(reason).zh}”如何处理。请在 leavers 中补上 ${reason}。`,
        `The plan does not say what happens on ${reason}. Add it to leavers.`,
      ),
      { path: [...event.path, "reason"] },
    );
  }
  const decision = decisionFor(terms, event);
  const loss: Loss = { cause: "departure", rule: terms.price, reason };
  if (decision !== "reduce" && event.quantity !== undefined)
    refuse(
      text(
        "只有按新岗位调减（reduce）才填写 quantity。",
        "Only a cut to a new post's level (reduce) takes a quantity.",
      ),
      {
        path: [...event.path, "quantity"],
      },
    );
  for (const account of accounts) {
    account.left = { date, reason };
    const clawback = terms.clawback ? account.exercised : undefined;
    ledger.record({ kind: "departed", date, event, account, decision, clawback });
    if (decision === "continue-unrated") account.unrated = true;
    if (terms.rating === "optional") account.ratedIfAny = true;
    if (decision === "continue" || decision === "continue-unrated" || decision === "reduce") continue;
    for (const [tranche, lot] of account.lots.entries()) {
      const kept = shareKept(ledger.bookOf(account), tranche, decision, date);
      // A tranche that goes on is not lost for having opened already, unless the plan has terms for what is earned.
      if (kept.eq(1) && !terms.vested && !terms.graceMonths) continue;
      const held = lot.unvested + lot.vested;
      if (ledger.isEarned(account, tranche, date)) settleEarned(ledger, account, tranche, terms, loss, event);
      else ledger.lose(account, tranche, loss, { date, event }, held - kept.ofShares(held));
    }
  }
  if (decision === "reduce") reduce(ledger, accounts, terms, loss, event);
}

function shareKept({ windows, schedule }: Book, tranche: number, decision: Decision, date: Day): Exact {
  const opens = windows[tranche]?.opens;
  const { year, month } = partsOf(date);
  if (decision === "keep-current-year") return opens !== undefined && yearOf(opens) === year ? Exact.ONE : Exact.ZERO;
  if (decision !== "pro-rata") return Exact.ZERO;
  const { year: assessedOn, path = [] } = schedule[tranche] ?? {};
  if (assessedOn === undefined) throw new InputError([lacks(path, "year", "据以折算的考核年度")]);
  // A month that has begun counts in full.
  if (assessedOn === year) return Exact.of(month).over(12);
  return assessedOn < year ? Exact.ONE : Exact.ZERO;
}

/** Cuts every tranche in proportion. What is earned is spared unless the plan says `vested: lapse`. */
function reduce(
  ledger: Ledger,
  accounts: readonly Account[],
  terms: LeaverTerms,
  loss: Loss,
  event: EventOf<"departure">,
): void {
  const { date, quantity, holder, path } = event;
  if (quantity === undefined) throw new InputError([lacks(path, "quantity", "调减后保留的数量")]);
  const lots = accounts.flatMap((account) =>
    account.lots
      .map((lot, tranche) => ({ account, tranche, held: lot.unvested + lot.vested }))
      .filter(
        ({ tranche, held }) => held > 0 && (terms.vested === "lapse" || !ledger.isEarned(account, tranche, date)),
      ),
  );
  refuseSeveralGrants(
    lots.map(({ account }) => account),
    event,
    "调减的是哪一次授予",
  );
  const total = sumShares(lots, ({ held }) => held);
  if (quantity > total)
    refuse(
      text(
        `${holder} 可调减的权益只有 ${grouped(total)}，不能保留 ${grouped(quantity)}。`,
        `${holder} has only ${grouped(total)} that can be cut, and so cannot keep ${grouped(quantity)}.`,
      ),
      { path: [...path, "quantity"] },
    );
  const kept = splitterBy(lots.map(({ held }) => shareOf(held, total)))(quantity);
  for (const [index, { account, tranche, held }] of lots.entries())
    ledger.lose(account, tranche, loss, { date, event }, held - (kept[index] ?? 0));
}

/** A quantity belongs to one grant. */
export function refuseSeveralGrants(accounts: readonly Account[], { path }: PlanEvent, label: string): void {
  const grants = new Set(accounts.map(({ grant }) => grant));
  const awards = new Set([...grants].map(({ award }) => award));
  if (grants.size > 1) throw new InputError([lacks(path, awards.size > 1 ? "award" : "grant", label)]);
}

function decisionFor({ unvested, rating }: LeaverTerms, { decision, path }: EventOf<"departure">): Decision {
  if (unvested === "committee") {
    if (!decision) throw new InputError([lacks(path, "decision", "委员会的决定")]);
    return decision;
  }
  if (rating && decision === "continue-unrated" && unvested === "continue") return decision;
  if (decision && decision !== unvested) {
    refuse(
      text(
        `计划已约定为 ${unvested}，不由委员会另行决定。请删去 decision。`,
        `The plan says ${unvested} and leaves the committee no choice. Remove decision.`,
      ),
      { path: [...path, "decision"] },
    );
  }
  return unvested;
}

function settleEarned(
  ledger: Ledger,
  account: Account,
  tranche: number,
  terms: LeaverTerms,
  loss: Loss,
  event: EventOf<"departure">,
): void {
  if ((terms.vested ?? (account.grant.award.instrument === "esop" ? "keep" : "lapse")) === "keep") return;
  if (!terms.graceMonths) {
    ledger.lose(account, tranche, loss, { date: event.date, event });
    return;
  }
  const date = addDays(addMonths(event.date, terms.graceMonths), 1);
  ledger.on(date, () => ledger.lose(account, tranche, loss, { date }));
}

export function decline(ledger: Ledger, event: EventOf<"decline">): void {
  const { date, holder, quantity, path } = event;
  const accounts = ledger.accountsFor(event, holder).filter(({ grant }) => ledger.isBeforeRegistration(grant, date));
  if (accounts.length === 0) {
    refuse(
      text(
        `${holder} 的权益在 ${date} 之前已经登记或考核，不能再放弃认购。离职请用 departure。`,
        `The rights of ${holder} were registered or assessed before ${date} and can no longer be declined. For a leaver, use departure.`,
      ),
      { path: [...path, "date"] },
    );
  }
  if (quantity !== undefined) refuseSeveralGrants(accounts, event, "放弃的是哪一次授予");
  for (const account of accounts) {
    const held = heldIn(account);
    if (held === 0 || (quantity ?? 0) > held) {
      refuse(text(`${holder} 可放弃的数量只有 ${grouped(held)}。`, `${holder} has only ${grouped(held)} to decline.`), {
        path: [...path, "quantity"],
      });
    }
    // What is taken up is split afresh, as if that had been the grant.
    const kept = ledger.bookOf(account).split(held - (quantity ?? held));
    let left = quantity ?? held;
    for (const [tranche, lot] of account.lots.entries()) {
      const part = Math.min(left, Math.max(0, lot.unvested - (kept[tranche] ?? 0)));
      ledger.lose(account, tranche, { cause: "decline", rule: undefined }, { date, event }, part);
      left -= part;
    }
  }
}
