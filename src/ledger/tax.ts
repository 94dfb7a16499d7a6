import { SEPARATE_TAX_ENDS, TAX_BRACKETS, type TaxBracket } from "../law/money.ts";
import { ifInForce } from "../law/provision.ts";
import { formatPath } from "../messages/problem.ts";
import { sentences, type Text, text } from "../messages/text.ts";
import { isEsop } from "../plan/grants.ts";
import { describeLookalikes, lookalikesAcrossPlans, peopleAcrossPlans, rowKey } from "../plan/linked.ts";
import type { EventOf, Grant, Holder, LinkedPlan, Plan } from "../plan/model.ts";
import { asAnnounced } from "../plan/versions.ts";
import { type Day, yearOf } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { groupBy } from "../values/group.ts";

export type Tax = KnownTax | { known: false; why: Text };

export interface KnownTax {
  known: true;
  basis: TaxBasis;
  income: Exact;
  /** The holder's income in the year so far, this event and `otherPlansIncome` included. */
  yearIncome: Exact;
  otherPlansIncome: Exact;
  bracket: TaxBracket | undefined;
  /** The rise in the year's tax, which is what this event owes. */
  tax: Exact;
  /** The event is after the relief's last day, and the figure assumes that it is extended. */
  provisional: boolean;
}

/** The prices behind the income. For restricted stock the earlier two are restated for bonus shares and the like. */
export interface TaxBasis {
  close: Exact;
  registrationClose?: Exact;
  paid: Exact;
}

interface Prices {
  grant: Grant;
  paid: Exact | undefined;
  registrationClose: Exact | undefined;
}

/** What one exercise gave one person, or why that is unknown. */
export interface Income {
  holder: Holder;
  date: Day;
  amount: Exact | Text;
}

type IncomeElsewhere = Income & { linked: LinkedPlan };

/** One person's income in the year of their last event. It is changed in place, because a large plan has a million events. */
interface YearSoFar {
  person: string;
  year: number;
  fen: number;
  isUnknown: boolean;
}

const unknown = (zh: string, en: string): Tax => ({ known: false, why: text(zh, en) });

const EARLIER_UNKNOWN = unknown(
  "同一年度较早一次的所得未知，无法累计。",
  "The income of an earlier event in the same year is unknown, so it cannot be added up.",
);
const TOO_EARLY = unknown(
  "equiplan 未收录 2019 年以前的计税办法。",
  "equiplan does not hold the tax rules from before 2019.",
);

/** Income tax for residents. A person's incentive income of a year, under all plans, is added up and taxed apart. */
export class TaxYears {
  readonly #byPerson = new Map<string, YearSoFar>();
  readonly #byRow = new Map<Holder, YearSoFar>();
  readonly #plan: Plan;
  readonly #incomesUnder: (linked: LinkedPlan) => readonly Income[];
  #elsewhere: Map<string, IncomeElsewhere[]> | undefined;

  constructor(plan: Plan, incomesUnder: (linked: LinkedPlan) => readonly Income[]) {
    this.#plan = plan;
    this.#incomesUnder = incomesUnder;
  }

  /** Undefined for an ESOP, whose tax is not covered. */
  add(holder: Holder, event: EventOf<"exercise">, prices: Prices, price: Exact, shares: Shares): Tax | undefined {
    if (prices.grant.award.instrument === "esop") return undefined;
    const soFar = this.#yearOf(holder, yearOf(event.date));
    const brackets = ifInForce(TAX_BRACKETS, event.date)?.value;
    const basis = basisOf(event, prices, price);
    if (!brackets || "known" in basis || soFar.isUnknown) {
      soFar.isUnknown = true;
      return !brackets ? TOO_EARLY : "known" in basis ? basis : EARLIER_UNKNOWN;
    }
    const gain = (basis.registrationClose?.plus(basis.close).over(2) ?? basis.close).minus(basis.paid);
    const income = Exact.max(gain, Exact.ZERO).times(shares).round(2);
    const before = soFar.fen === 0 ? Exact.ZERO : Exact.of(soFar.fen).over(100);
    soFar.fen += income.times(100).floor();
    const otherPlansIncome = this.#earlierElsewhere(soFar.person, event.date);
    if ("known" in otherPlansIncome) return otherPlansIncome;
    const earlier = before.plus(otherPlansIncome);
    const yearIncome = earlier.plus(income);
    const { bracket, tax } = taxOn(yearIncome, brackets);
    return {
      known: true,
      basis,
      income,
      yearIncome,
      otherPlansIncome,
      bracket,
      tax: earlier.isZero() ? tax : tax.minus(taxOn(earlier, brackets).tax),
      provisional: event.date > SEPARATE_TAX_ENDS,
    };
  }

  #yearOf(holder: Holder, year: number): YearSoFar {
    let soFar = this.#byRow.get(holder);
    if (!soFar) {
      const person = this.#taxpayer(holder);
      soFar = this.#byPerson.get(person) ?? { person, year, fen: 0, isUnknown: false };
      this.#byPerson.set(person, soFar);
      this.#byRow.set(holder, soFar);
    }
    return soFar.year === year ? soFar : Object.assign(soFar, { year, fen: 0, isUnknown: false });
  }

  #taxpayer(holder: Holder): string {
    return rowKey(peopleAcrossPlans(this.#plan).of(holder).rows[0]);
  }

  #earlierElsewhere(person: string, date: Day): Exact | Tax {
    this.#elsewhere ??= new Map(
      groupBy(
        (this.#plan.linked ?? []).flatMap((linked) => this.#incomesUnder(linked).map((each) => ({ ...each, linked }))),
        ({ holder }) => this.#taxpayer(holder),
      ).map((incomes) => [this.#taxpayer(incomes[0].holder), incomes]),
    );
    let sum = Exact.ZERO;
    for (const { date: day, amount, linked } of this.#elsewhere.get(person) ?? []) {
      if (yearOf(day) !== yearOf(date) || !isTaxedBefore([day, linked.plan], [date, this.#plan])) continue;
      if (!(amount instanceof Exact)) {
        const where = text(
          `${linked.file} 中 ${day} 的所得未知，无法累计：`,
          `The income of ${day} in ${linked.file} is unknown, so it cannot be added up:`,
        );
        return { known: false, why: sentences(where, amount) };
      }
      sum = sum.plus(amount);
    }
    return sum;
  }
}

/** On one day the plan that was announced first comes first, so every plan's file gives the same order. */
function isTaxedBefore(one: [Day, Plan], other: [Day, Plan]): boolean {
  const key = ([date, version]: [Day, Plan]): string => {
    const { announced, title } = asAnnounced(version).plan;
    return `${date} ${announced} ${title}`;
  };
  return key(one) < key(other);
}

function taxOn(income: Exact, brackets: readonly TaxBracket[]): Pick<KnownTax, "bracket" | "tax"> {
  const bracket = brackets.findLast(({ above }) => income.gt(above));
  return { bracket, tax: bracket ? income.times(bracket.rate).minus(bracket.quickDeduction).round(2) : Exact.ZERO };
}

/** What could make a year's tax across plans too low. */
export function taxCautions(plan: Plan): Text[] {
  const exercisesIn = (each: Plan): Day[] =>
    isEsop(each) ? [] : [...new Set(each.events.filter(({ type }) => type === "exercise").map(({ date }) => date))];
  const own = exercisesIn(plan);
  if (own.length === 0) return [];
  const unaware = (plan.linked ?? []).filter(
    ({ leadsBack, plan: other }) =>
      !leadsBack &&
      exercisesIn(other).some((later) =>
        own.some((day) => yearOf(day) === yearOf(later) && isTaxedBefore([day, plan], [later, other])),
      ),
  );
  const lookalikes = lookalikesAcrossPlans(plan);
  return [
    ...unaware.map(({ file }) =>
      text(
        `${file} 的 otherPlans 没有列出本计划的文件，它在同一年度较晚的个税未累计本计划的所得。请在该文件中补列。`,
        `${file} does not name this plan's file in otherPlans, so its tax later in the same year leaves out this plan's income. Name it there.`,
      ),
    ),
    ...(lookalikes.length > 0 ? [describeLookalikes(lookalikes)] : []),
  ];
}

function basisOf(
  { close, path }: EventOf<"exercise">,
  { grant, paid, registrationClose }: Prices,
  price: Exact,
): TaxBasis | Tax {
  const needs = (field: string): Tax =>
    unknown(`缺少 ${field}（收盘价）。`, `${field}, a closing price, is not given.`);
  if (!close) return needs(formatPath([...path, "close"]));
  if (grant.award.instrument !== "restricted-stock") return { close, paid: price };
  if (!registrationClose) return needs(formatPath([...grant.path, "registrationClose"]));
  return { close, registrationClose, paid: paid ?? price };
}
