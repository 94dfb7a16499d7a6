import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { isPaidUp } from "../../plan/grants.ts";
import type { EventOf, Plan, PriceRule } from "../../plan/model.ts";
import { lacks } from "../../plan/problems.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import type { Loss } from "../account.ts";
import type { Book, Ledger } from "../ledger.ts";

type Termination = EventOf<"termination">;

export function terminate(ledger: Ledger, event: Termination): void {
  if (event.year === undefined) endGrants(ledger, event);
  else cancelTranches(ledger, event, event.year);
}

/** The price rule when the whole plan ends: the resolution's, or else the plan's own for a company that is barred. */
export function terminationPrice(
  { shortfall }: Plan,
  { price, companyIneligible }: Termination,
): PriceRule | undefined {
  return price ?? (companyIneligible ? shortfall?.ineligible : undefined);
}

function endGrants(ledger: Ledger, event: Termination): void {
  const rule = terminationPrice(ledger.plan, event);
  for (const book of ledger.booksFor(event)) {
    book.terminated ??= event.date;
    if (book.grant.award.instrument === "esop") doubtUnlocked(ledger, book, event);
    loseAll(ledger, book, [...book.schedule.keys()], { cause: "termination", rule }, event);
  }
}

/** An ESOP's lock-up ends by itself, so such shares may be the holders' although no unlock is recorded. */
function doubtUnlocked(ledger: Ledger, { accounts }: Book, event: Termination): void {
  const unlocked = sumShares(accounts, (account) =>
    sumShares([...account.lots.entries()], ([tranche, { vested }]) =>
      ledger.isEarned(account, tranche, event.date) ? vested : 0,
    ),
  );
  if (unlocked === 0) return;
  const why = text(
    `${event.date} 终止时，有 ${grouped(unlocked)} 股已通过考核且锁定期已满，因未记录解锁，已一并按收回处理。这些股份归持有人所有的，请在终止之前记录解锁（exercise）。`,
    `At the termination on ${event.date}, ${grouped(unlocked)} shares had passed their assessment and their lock-up. No unlock is recorded, so they are recovered with the rest. If the holders keep them, record the unlock (exercise) first.`,
  );
  ledger.doubtful.push({ event, why, isIdle: false });
}

/** A grant that has not been made has no tranche to cancel. */
function cancelTranches(ledger: Ledger, event: Termination, year: number): void {
  const { date } = event;
  const stop = (zh: string, en: string): never => refuse(text(zh, en), { path: [...event.path, "year"] });
  if (!ledger.plan.plan.mayCancelTranche)
    stop(
      "计划没有约定可以取消个别批次（plan.mayCancelTranche）。终止整个计划的，请删去 year。",
      "The plan does not allow a single tranche to be cancelled (plan.mayCancelTranche). To end the whole plan, remove year.",
    );
  const loss: Loss = { cause: "cancellation", rule: event.price ?? ledger.plan.shortfall?.cancelled };
  let found = false;
  for (const book of ledger.booksFor(event).filter(({ grant }) => ledger.isGranted(grant, date))) {
    const tranches = [...book.schedule.keys()].filter(
      (tranche) => book.schedule[tranche]?.year === year && !book.cancelledTranches.has(tranche),
    );
    if (tranches.length === 0) continue;
    for (const tranche of tranches) book.cancelledTranches.set(tranche, date);
    loseAll(ledger, book, tranches, loss, event);
    found = true;
  }
  if (!found)
    stop(
      `截至 ${date}，已授予且未取消的各期中，没有以 ${year} 年为考核年度的。`,
      `On ${date}, no tranche that is granted and not yet cancelled is assessed on the year ${year}.`,
    );
}

function loseAll(ledger: Ledger, { grant, accounts }: Book, tranches: number[], loss: Loss, event: Termination): void {
  if (!loss.rule && isPaidUp(grant.award.instrument) && grant.registered)
    throw new InputError([lacks(event.path, "price", "回购或收回价格")]);
  for (const account of accounts) {
    for (const tranche of tranches) ledger.lose(account, tranche, loss, { date: event.date, event });
  }
}
