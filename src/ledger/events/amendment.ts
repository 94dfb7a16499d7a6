import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { isRegistered } from "../../plan/adjustments.ts";
import { scheduleOf, statedPrice, type TrancheAt } from "../../plan/grants.ts";
import type { EventOf } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { totalShare } from "../../plan/sums.ts";
import { grantIn, planAt } from "../../plan/versions.ts";
import { splitterBy, sumShares } from "../../values/shares.ts";
import { type Account, type Lot, NOTHING_FORFEITED } from "../account.ts";
import type { Book, Ledger } from "../ledger.ts";

/** From here on the new terms apply. What has been assessed, exercised or lost stays as it is. */
export function amend(ledger: Ledger, event: EventOf<"amendment">): void {
  const after = planAt(ledger.plan, event);
  ledger.adoptTerms(after);
  for (const book of ledger.books.values()) {
    const terms = grantIn(after, book.grant);
    book.terms = terms;
    if (terms.pricedOn === event.date) {
      book.price = statedPrice(terms);
      if (!isRegistered(terms, event.date)) book.paid = book.price;
    }
    const schedule = scheduleOf(terms);
    const settled = settledTranches(ledger, book, event);
    const differs = (tranche: TrancheAt, index: number): boolean => !schedule[index]?.share.eq(tranche.share);
    if (book.schedule.slice(0, settled).some(differs)) refuseSettled(ledger, book, settled, event);
    if (book.schedule.some(differs)) {
      const open = schedule.slice(settled);
      const split = splitterBy(open.map(({ share }) => share.over(totalShare(open))));
      for (const account of book.accounts) splitAgain(account, settled, split);
    }
    ledger.follow(book, schedule, after, event.date);
  }
}

/** How many tranches, from the first, are past changing: those up to the last that was assessed, vested or closed. */
function settledTranches({ assessments }: Ledger, book: Book, { date }: EventOf<"amendment">): number {
  const isSettled = (_: TrancheAt, tranche: number): boolean =>
    assessments.some((done) => done.grant === book.grant && done.tranche === tranche) ||
    (book.windows[tranche]?.opens ?? date) < date;
  return book.schedule.findLastIndex(isSettled) + 1;
}

function refuseSettled({ plan }: Ledger, { grant }: Book, settled: number, event: EventOf<"amendment">): never {
  const { zh, en } = grantLabel(plan, grant);
  return refuse(
    text(
      `${zh}的前 ${settled} 期在 ${event.date} 之前已经考核或到期，其比例不能再变更。`,
      `Up to tranche ${settled}, ${en} was assessed or fell due before ${event.date}, so those shares cannot change.`,
    ),
    { path: [...event.path, "changes"] },
  );
}

/** Pools what is still unvested in the open tranches, and deals it out by the new shares. */
function splitAgain(account: Account, settled: number, split: (holding: number) => number[]): void {
  const open = account.lots.slice(settled);
  const [unvested, surviving] = [
    split(sumShares(open, (lot) => lot.unvested)),
    split(sumShares(open, (lot) => lot.surviving)),
  ];
  const lots = unvested.map((part, index): Lot => {
    const { planned = 0, surviving: had = 0 } = open[index] ?? {};
    const kept = surviving[index] ?? 0;
    const forfeited = index === 0 ? open.flatMap((lot) => lot.forfeited) : NOTHING_FORFEITED;
    return { planned: planned - had + kept, surviving: kept, unvested: part, vested: 0, forfeited };
  });
  account.lots = [...account.lots.slice(0, settled), ...lots];
}
