import { refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { priceDecimals } from "../plan/adjustments.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Instrument, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { namesEveryone, rowsByPerson } from "../plan/people.ts";
import { refuseContradictions } from "../plan/sums.ts";
import { addDays, type Day } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { inFull } from "../values/format.ts";
import { sumShares } from "../values/shares.ts";
import { type Account, type Balances, balancesOf } from "./account.ts";
import type { Ledger } from "./ledger.ts";
import { Movements } from "./movements.ts";
import type { RepurchaseLine, TaxLine } from "./payments.ts";
import { type InGrant, inGrant, Payments } from "./payments.ts";
import { lastGrantDay, replay } from "./replay.ts";
import type { Tally } from "./tally.ts";
import { unitsOf } from "./units.ts";
import { describeEntry } from "./working.ts";

export interface StatementOptions {
  /** By default the day of the last event, or else of the last grant. */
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
    Balances & { instrument: Instrument; grantedOn: Day | null; price: string | null; quantity: Shares })[];
  holders: (InGrant & Balances & { id: string; name: string; units?: string })[];
  assessments: { date: Day; year: number; payout: string; grants: InGrant[] }[];
  repurchases: RepurchaseLine[];
  taxes: TaxLine[];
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
  movements?: ReturnType<Movements["summary"]>;
  steps?: (InGrant & { date: Day; working: Text })[];
  notes: Text[];
}

export function statementOf(plan: Plan, { asOf: asked, from, holder }: StatementOptions = {}): Statement {
  refuseContradictions(plan);
  const asOf = asked ?? plan.events.at(-1)?.date ?? lastGrantDay(plan);
  if (from && from > asOf)
    refuse(
      text(
        `期间的起点 ${from} 晚于终点 ${asOf}。请用 --as-of 给出期末日。`,
        `The period starts on ${from}, after it ends on ${asOf}. Give its end with --as-of.`,
      ),
    );
  if (holder !== undefined && !rowsByPerson(grantsOf(plan)).has(holder))
    refuse(text(`名册和分配表中没有工号 ${holder}。`, `No roster or allocation table has the id ${holder}.`));

  const isShown = (account: Account): boolean => holder === undefined || account.holder.id === holder;
  const movements = from && new Movements({ from, to: asOf });
  const payments = new Payments();
  const steps: Statement["steps"] = holder === undefined ? undefined : [];
  const ledger = replay(plan, {
    until: asOf,
    observe: (entry) => {
      if (!isShown(entry.account)) return;
      movements?.add(entry);
      payments.add(entry);
      steps?.push({ date: entry.date, ...inGrant(entry.account.grant), working: describeEntry(entry) });
    },
  });

  const books = [...ledger.books.values()].map((book) => ({
    book,
    lines: book.accounts.filter(isShown).map((account) => holderLine(ledger, account)),
  }));
  const holders = books.flatMap(({ lines }) => lines);
  return {
    asOf,
    totals: totalOf(holders),
    grants: books.map(({ book: { grant, price, quantity }, lines }) => ({
      ...inGrant(grant),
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
    meetings: ledger.meetings.map(meetingLine),
    movements: movements?.summary(),
    steps,
    notes: [...coverageNotes(ledger, asOf), ...payments.notes()],
  };
}

function holderLine(ledger: Ledger, account: Account): Statement["holders"][number] {
  const { holder, grant } = account;
  const line = Object.assign({ id: holder.id, name: holder.name }, inGrant(grant), balancesOf(account));
  return grant.award.instrument === "esop" ? { ...line, units: inFull(unitsOf(ledger, account)) } : line;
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

function coverageNotes(ledger: Ledger, asOf: Day): Text[] {
  return [...ledger.books.values()].flatMap(({ grant, accounts, windows }) => {
    const { zh, en } = grantLabel(ledger.plan, grant);
    const granted = ledger.isGranted(grant, asOf);
    const passed = windows.some(
      ({ provisional, opens, closes }) =>
        provisional && (ledger.plan.calendar.knows(opens) ? (closes ?? opens) : opens) <= addDays(asOf, 14),
    );
    return [
      (granted || !grant.reserve) &&
        !namesEveryone(grant) &&
        text(
          `${zh}有未列名的人员，其余额不在本表之内。请提供名册（roster）。`,
          `Some people in ${en} are not named, and their balances are not in these figures. Give a roster.`,
        ),
      !granted &&
        accounts.length > 0 &&
        text(
          `${zh}截至 ${asOf} 尚未授予，所列为拟授予数。`,
          `On ${asOf} ${en} had not been made; its figures are as proposed.`,
        ),
      granted &&
        windows.length === 0 &&
        text(
          `${zh}缺少登记完成日（registered），各期尚无起止日。`,
          `With no registration date, ${en} has no windows yet.`,
        ),
      passed &&
        text(
          `${zh}的部分起止日在已知的休市安排之外，为暂定。`,
          `Some window dates of ${en} lie beyond the known calendar and are provisional.`,
        ),
    ].filter((note) => note !== false);
  });
}
