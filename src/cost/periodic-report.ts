import { balancesOf } from "../ledger/account.ts";
import { Dealings } from "../ledger/dealings.ts";
import type { Book, Ledger } from "../ledger/ledger.ts";
import { type Movement, Movements, type PriceChange } from "../ledger/movements.ts";
import { type InGrant, inGrant } from "../ledger/payments.ts";
import { refuseImpossible, replay } from "../ledger/replay.ts";
import { movementNotes } from "../ledger/statement-notes.ts";
import { type Text, text } from "../messages/text.ts";
import { priceDecimals } from "../plan/adjustments.ts";
import { grantsOf, isPaidUp } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { compareDays, type Day, isWithin, type Period } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { inFull } from "../values/format.ts";
import { sumShares } from "../values/shares.ts";
import { amountsCollector } from "./journal/amounts.ts";
import { type AccountName, type JournalEntry, type Omission, transfer } from "./journal/entry.ts";
import { GrantJournal } from "./journal/grant-journal.ts";
import { expenseIn, quartersOf } from "./quarters.ts";
import { trueUpCost } from "./true-up.ts";

/** A grant among those of several plans. */
export interface InPlan extends InGrant {
  plan: string;
  /** The grant as documents name it. */
  label: string;
}

/** As at the period's end. `vested` is the part of `closing` that has passed its assessment. */
export interface Standing {
  vested: Shares;
  price: string | null;
}

export interface Voucher extends InPlan {
  date: Day;
  purpose: JournalEntry["purpose"];
  shares: Shares | null;
  lines: { account: AccountName; debit: string | null; credit: string | null }[];
}

/** One plan's part of a periodic report. Decimals are strings, ready for JSON. */
export interface PlanReport {
  movements: (InPlan & Movement & Standing)[];
  officers: (InPlan & Movement & Standing)[];
  adjustments: (InPlan & PriceChange)[];
  /** One amount for each of the period's quarters. */
  expense: (InPlan & { quarters: string[]; total: string })[];
  journal: Voucher[];
  notes: Text[];
}

const ESOP_NOTE = text(
  "员工持股计划收回、出售份额的款项，以及公司承担的回购义务（如有），未编制分录。",
  "There are no entries for what an ESOP recovers or sells, nor for any duty of the company to buy its units back.",
);

export function planReport(plan: Plan, period: Period): PlanReport {
  refuseImpossible(plan);
  const cost = trueUpCost(plan, period.to);
  const valuations = new Map(cost.grants.map((each) => [each.grant, each]));
  const movements = new Movements(period);
  const dealings = new Dealings(plan, amountsCollector(plan, valuations));
  const ledger = replay(plan, {
    until: period.to,
    observe: (entry) => {
      movements.add(entry);
      dealings.add(entry);
    },
  });
  const journals = new Map(
    grantsOf(plan).map((grant) => [grant, new GrantJournal(plan, grant, valuations.get(grant))]),
  );
  for (const dealing of dealings.until(period.to)) journals.get(dealing.grant)?.add(dealing);

  const quarters = quartersOf(period);
  const expenses = cost.grants
    .map((each) => ({ grant: each.grant, amounts: quarters.map((quarter) => expenseIn(each, quarter)) }))
    .filter(({ amounts }) => amounts.some((amount) => !amount.isZero()));
  const accruals = expenses.flatMap(({ grant, amounts }) =>
    quarters.map(({ to: date }, index): JournalEntry => {
      const postings = transfer("expense", "other-reserve", amounts[index] ?? Exact.ZERO);
      return { date, grant, purpose: "expense", postings };
    }),
  );
  const journal = [...[...journals.values()].flatMap(({ entries }) => entries), ...accruals]
    .filter(({ date, postings }) => isWithin(date, period) && postings.length > 0)
    .sort((a, b) => compareDays(a.date, b.date));
  const omissions = [...journals.values()].flatMap((each) => each.omissions);
  return {
    ...movementLines(ledger, movements.summary()),
    expense: expenses.map(({ grant, amounts }) => ({
      ...inPlan(plan, grant),
      quarters: amounts.map((amount) => amount.toFixed(2)),
      total: Exact.sum(amounts).toFixed(2),
    })),
    journal: journal.map((entry) => voucherOf(plan, entry)),
    notes: [
      ...omissionNotes(plan, omissions, period),
      ...unfinishedNotes(plan, period),
      ...(journal.some(({ grant }) => grant.award.instrument === "esop") ? [ESOP_NOTE] : []),
      ...movementNotes(ledger, period.to),
      // The first says how years and forecasts are counted, and a period has neither.
      ...cost.notes.slice(1),
    ],
  };
}

function inPlan(plan: Plan, grant: Grant): InPlan {
  return { plan: plan.plan.title, ...inGrant(grant), label: grantLabel(plan, grant).zh };
}

function movementLines(
  { plan, books }: Ledger,
  { grants, officers, adjustments }: ReturnType<Movements["summary"]>,
): Pick<PlanReport, "movements" | "officers" | "adjustments"> {
  const booksOf = (line: InGrant): Book[] =>
    [...books.values()].filter(({ grant }) => grant.id === line.grant && grant.award.id === line.award);
  const standing = (lines: readonly Movement[]): PlanReport["movements"] =>
    lines
      .filter((line) => line.opening || line.granted || line.closing || line.lapsed || line.repurchased)
      .flatMap((line) =>
        booksOf(line).map(({ grant, accounts, price }) => {
          const own = accounts.filter(({ holder }) => line.holder === null || holder.id === line.holder);
          return {
            ...inPlan(plan, grant),
            ...line,
            vested: sumShares(own, (account) => balancesOf(account).vested),
            price: price ? inFull(price, priceDecimals(plan)) : null,
          };
        }),
      );
  return {
    movements: standing(grants),
    officers: standing(officers),
    adjustments: adjustments.flatMap((line) => booksOf(line).map(({ grant }) => ({ ...inPlan(plan, grant), ...line }))),
  };
}

function voucherOf(plan: Plan, { date, grant, purpose, shares, postings }: JournalEntry): Voucher {
  const lines = postings.map(([account, amount]) => ({
    account,
    debit: amount.gt(0) ? amount.toFixed(2) : null,
    credit: amount.lt(0) ? amount.abs().toFixed(2) : null,
  }));
  return { date, ...inPlan(plan, grant), purpose, shares: shares ?? null, lines };
}

function omissionNotes(plan: Plan, omissions: readonly Omission[], { from }: Period): Text[] {
  return omissions
    .filter(({ date, lasting }) => lasting || date >= from)
    .map(({ date, grant, why, lasting }) => {
      const { zh, en } = grantLabel(plan, grant);
      return lasting
        ? text(
            `${zh}自 ${date} 起只有费用分录，其余未编制：${why.zh}。`,
            `From ${date}, ${en} has no entries but its expense: ${why.en}.`,
          )
        : text(`${zh}缺少 ${date} 的分录：${why.zh}。`, `An entry of ${date} for ${en} is left out: ${why.en}.`);
    });
}

/** Steps that have begun by the period's end, and whose entries wait for a date that the file does not have. */
function unfinishedNotes(plan: Plan, { to }: Period): Text[] {
  const unregistered = grantsOf(plan)
    .filter(({ award, granted, registered }) => isPaidUp(award.instrument) && granted && granted <= to && !registered)
    .map((grant) => {
      const { zh, en } = grantLabel(plan, grant);
      return text(
        `${zh}没有登记完成日（registered），未编制收到认购款的分录。`,
        `With no registration date (registered), ${en} has no entry for its subscription.`,
      );
    });
  const uncompleted = plan.events
    .filter((event) => event.type === "repurchase" && event.date <= to && !event.completed)
    .map(({ date }) =>
      text(
        `${date} 决议的回购没有注销完成日（completed），未编制付款和注销的分录。`,
        `The repurchase resolved on ${date} has no completion date (completed), so no entries for its payment and cancellation.`,
      ),
    );
  return [...unregistered, ...uncompleted];
}
