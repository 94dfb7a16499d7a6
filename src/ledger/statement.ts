import { refuse } from "../messages/problem.ts";
import { listOf, sentences, type Text, text } from "../messages/text.ts";
import { priceDecimals } from "../plan/adjustments.ts";
import { grantedOn } from "../plan/grants.ts";
import type { Instrument, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { rowsByPerson } from "../plan/people.ts";
import { refuseContradictions } from "../plan/sums.ts";
import type { Day } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { inFull } from "../values/format.ts";
import { groupBy } from "../values/group.ts";
import { sumShares } from "../values/shares.ts";
import { type Account, type Balances, balancesOf } from "./account.ts";
import { capitalHistory } from "./capital/capital.ts";
import { CapitalChanges } from "./capital/changes.ts";
import { type CapitalSummary, capitalNotes, capitalSummary } from "./capital/summary.ts";
import { type DividendLine, HeldDividends } from "./held-dividends.ts";
import type { Ledger } from "./ledger.ts";
import { Movements } from "./movements.ts";
import type { RepurchaseLine, TaxLine } from "./payments.ts";
import { type InGrant, inGrant, Payments } from "./payments.ts";
import { lastRecordedDay, replay } from "./replay.ts";
import { statementNotes } from "./statement-notes.ts";
import type { Tally } from "./tally.ts";
import { unitsOf } from "./units.ts";
import { describeEntry } from "./working.ts";

export interface StatementOptions {
  /** By default the day of the last event or grant. */
  asOf?: Day;
  /** Adds the movements from this day to `asOf`. */
  from?: Day;
  /** Narrows the statement to one person, and adds how each figure arose. */
  holder?: string;
}

/** Everyone's position on one day. Decimals are strings, ready for JSON. */
export interface Statement {
  asOf: Day;
  totals: Balances;
  grants: (InGrant &
    Balances & {
      name: string;
      instrument: Instrument;
      grantedOn: Day | null;
      price: string | null;
      quantity: Shares;
    })[];
  holders: (InGrant & Balances & { id: string; name: string; units?: string })[];
  assessments: { date: Day; year: number; payout: string; grants: InGrant[] }[];
  repurchases: RepurchaseLine[];
  taxes: TaxLine[];
  /** Only where the company has held dividends on locked stock. */
  dividends?: DividendLine[];
  meetings: {
    date: Day;
    units: string;
    present: string;
    motions: {
      title: string;
      threshold: string;
      for: string;
      against: string;
      abstain: string;
      passed: boolean | null;
    }[];
  }[];
  capital: CapitalSummary;
  movements?: ReturnType<Movements["summary"]>;
  steps?: (InGrant & { date: Day; working: Text })[];
  notes: Text[];
}

export function statementOf(plan: Plan, { asOf: asked, from, holder }: StatementOptions = {}): Statement {
  refuseContradictions(plan);
  const asOf = asked ?? lastRecordedDay(plan);
  if (from && from > asOf)
    refuse(
      text(
        `期间的起点 ${from} 晚于终点 ${asOf}。请用 --as-of 给出期末日。`,
        `The period starts on ${from}, after it ends on ${asOf}. Give its end with --as-of.`,
      ),
    );
  if (holder !== undefined) refuseStranger(plan, holder);

  const isShown = (account: Account): boolean => holder === undefined || account.holder.id === holder;
  const movements = from && new Movements({ from, to: asOf });
  const payments = new Payments();
  const changes = new CapitalChanges(plan);
  const dividends = new HeldDividends();
  const steps: Statement["steps"] = holder === undefined ? undefined : [];
  const ledger = replay(plan, {
    until: asOf,
    observe: (entry) => {
      changes.add(entry);
      if (!isShown(entry.account)) return;
      movements?.add(entry);
      payments.add(entry);
      dividends.add(entry);
      steps?.push({ date: entry.date, ...inGrant(entry.account.grant), working: describeEntry(entry) });
    },
  });

  const books = [...ledger.books.values()].map((book) => ({
    book,
    lines: groupBy(book.accounts.filter(isShown), ({ holder }) => holder.id).map((own) => holderLine(ledger, own)),
  }));
  const capital = capitalHistory(plan, asOf, changes);
  const holders = books.flatMap(({ lines }) => lines);
  return {
    asOf,
    totals: totalOf(holders),
    grants: books.map(({ book: { grant, price, quantity }, lines }) => ({
      ...inGrant(grant),
      name: grantLabel(plan, grant).zh,
      instrument: grant.award.instrument,
      grantedOn: grantedOn(grant) ?? null,
      price: price ? inFull(price, priceDecimals(plan)) : null,
      quantity,
      ...totalOf(lines),
    })),
    holders,
    assessments: assessmentLines(ledger),
    repurchases: payments.repurchases,
    taxes: payments.taxes,
    dividends: dividends.lines(ledger),
    meetings: ledger.meetings.map(meetingLine),
    capital: capitalSummary(capital),
    movements: movements?.summary(),
    steps,
    notes: [...statementNotes(ledger, asOf, from), ...payments.notes(), ...capitalNotes(capital, asOf)],
  };
}

function refuseStranger(plan: Plan, id: string): void {
  const people = rowsByPerson(plan);
  if (people.has(id)) return;
  const ids = listOf(
    [...people.values()].flatMap(([holder]) => (holder.name === id ? [holder.id] : [])),
    5,
  );
  refuse(
    sentences(
      text(`名册和分配表中没有工号 ${id}。`, `No roster or allocation table has the id ${id}.`),
      ids.zh !== "" && text(`${id}的工号是 ${ids.zh}。`, `That is the name of ${ids.en}.`),
    ),
  );
}

/** Someone who has taken over units has several accounts in one grant. */
function holderLine(ledger: Ledger, accounts: [Account, ...Account[]]): Statement["holders"][number] {
  const [{ holder, grant }] = accounts;
  const line = Object.assign({ id: holder.id, name: holder.name }, inGrant(grant), totalOf(accounts.map(balancesOf)));
  return grant.award.instrument === "esop"
    ? { ...line, units: inFull(Exact.sum(accounts.map((account) => unitsOf(ledger, account)))) }
    : line;
}

function totalOf(lines: readonly Balances[]): Balances {
  const sum = (field: keyof Balances): Shares => sumShares(lines, (line) => line[field]);
  return {
    granted: sum("granted"),
    unvested: sum("unvested"),
    vested: sum("vested"),
    exercised: sum("exercised"),
    forfeited: sum("forfeited"),
    cancelled: sum("cancelled"),
  };
}

/** One line for each assessment, or more where tranches with their own targets came out differently. */
function assessmentLines({ assessments }: Ledger): Statement["assessments"] {
  const lines = new Map<string, Statement["assessments"][number]>();
  for (const { event, grant, outcome } of assessments) {
    const payout = inFull(outcome.payout, 0);
    const key = [event.path, payout].join();
    const line = lines.get(key) ?? { date: event.date, year: event.year, payout, grants: [] };
    line.grants.push(inGrant(grant));
    lines.set(key, line);
  }
  return [...lines.values()];
}

function meetingLine({ event, units, present, motions }: Tally): Statement["meetings"][number] {
  return {
    date: event.date,
    units: inFull(Exact.sum([...units.values()])),
    present: inFull(present),
    motions: motions.map((motion) => ({
      title: motion.title,
      threshold: motion.threshold.toString(),
      for: inFull(motion.for),
      against: inFull(motion.against),
      abstain: inFull(motion.abstain),
      passed: motion.passed ?? null,
    })),
  };
}
