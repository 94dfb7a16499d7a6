import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { isPaidUp } from "../../plan/grants.ts";
import type { Decision, EventOf, LeaverTerms } from "../../plan/model.ts";
import { reasonLabel } from "../../plan/names.ts";
import { lacks } from "../../plan/problems.ts";
import { addDays, addMonths, yearOf } from "../../values/day.ts";
import { grouped } from "../../values/format.ts";
import { type Account, heldIn, type Loss } from "../account.ts";
import type { Ledger } from "../ledger.ts";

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
  for (const account of accounts) {
    account.left = { date, reason };
    ledger.record({ kind: "departed", date, event, account, decision });
    if (decision === "continue-unrated") account.unrated = true;
    if (decision === "continue" || decision === "continue-unrated") continue;
    for (const tranche of account.lots.keys()) {
      const opens = ledger.bookOf(account).windows[tranche]?.opens;
      const goesOn = decision === "keep-current-year" && opens !== undefined && yearOf(opens) === yearOf(date);
      // This year's tranche is not lost for having opened already, unless the plan has terms for what is earned.
      if (goesOn && !terms.vested && !terms.graceMonths) continue;
      if (ledger.isEarned(account, tranche, date)) settleEarned(ledger, account, tranche, terms, loss, event);
      else if (!goesOn) ledger.lose(account, tranche, loss, { date, event });
    }
  }
}

function decisionFor({ unvested }: LeaverTerms, { decision, path }: EventOf<"departure">): Decision {
  if (unvested === "committee") {
    if (!decision) throw new InputError([lacks(path, "decision", "委员会的决定")]);
    return decision;
  }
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
  const accounts = ledger
    .accountsFor(event, holder)
    .filter(
      (account) =>
        date <= (account.grant.registered ?? date) && !ledger.assessments.some(({ grant }) => grant === account.grant),
    );
  if (accounts.length === 0) {
    refuse(
      text(
        `${holder} 的权益在 ${date} 之前已经登记或考核，不能再放弃认购。离职请用 departure。`,
        `The rights of ${holder} were registered or assessed before ${date} and can no longer be declined. For a leaver, use departure.`,
      ),
      { path: [...path, "date"] },
    );
  }
  if (quantity !== undefined && accounts.length > 1)
    throw new InputError([
      lacks(path, ledger.plan.awards.length > 1 && !event.award ? "award" : "grant", "放弃的是哪一次授予"),
    ]);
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

export function terminate(ledger: Ledger, event: EventOf<"termination">): void {
  const { date } = event;
  for (const book of ledger.booksFor(event)) {
    if (!event.price && isPaidUp(book.grant.award.instrument) && book.grant.registered)
      throw new InputError([lacks(event.path, "price", "回购或收回价格")]);
    book.terminated ??= date;
    for (const account of book.accounts) {
      for (const tranche of account.lots.keys())
        ledger.lose(account, tranche, { cause: "termination", rule: event.price }, { date, event });
    }
  }
}
