import { SEPARATE_TAX_ENDS, TAX_BRACKETS, type TaxBracket } from "../law/money.ts";
import { ifInForce } from "../law/provision.ts";
import { formatPath } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import type { EventOf, Grant } from "../plan/model.ts";
import { yearOf } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";

export type Tax = KnownTax | { known: false; why: Text };

export interface KnownTax {
  known: true;
  basis: TaxBasis;
  income: Exact;
  /** The holder's income under this plan in the year so far, this event included. */
  yearIncome: Exact;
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

type YearSoFar = { year: number } & ({ income: Exact; tax: Exact } | { unknown: true });

const unknown = (zh: string, en: string): Tax => ({ known: false, why: text(zh, en) });

const EARLIER_UNKNOWN = unknown(
  "同一年度较早一次的所得未知，无法累计。",
  "The income of an earlier event in the same year is unknown, so it cannot be added up.",
);
const TOO_EARLY = unknown(
  "equiplan 未收录 2019 年以前的计税办法。",
  "equiplan does not hold the tax rules from before 2019.",
);

/** Income tax for residents. A year's incentive income is added up and taxed apart from other income. */
export class TaxYears {
  readonly #years = new Map<string, YearSoFar>();

  /** Undefined for an ESOP, whose tax is not covered. */
  add(holder: string, event: EventOf<"exercise">, prices: Prices, price: Exact, shares: Shares): Tax | undefined {
    if (prices.grant.award.instrument === "esop") return undefined;
    const year = yearOf(event.date);
    const brackets = ifInForce(TAX_BRACKETS, event.date)?.value;
    const last = this.#years.get(holder);
    const before = last?.year === year ? last : { year, income: Exact.ZERO, tax: Exact.ZERO };
    const basis = basisOf(event, prices, price);
    if (!brackets || "known" in basis || "unknown" in before) {
      this.#years.set(holder, { year, unknown: true });
      return !brackets ? TOO_EARLY : "known" in basis ? basis : EARLIER_UNKNOWN;
    }
    const gain = (basis.registrationClose?.plus(basis.close).over(2) ?? basis.close).minus(basis.paid);
    const income = Exact.max(gain, Exact.ZERO).times(shares).round(2);
    const yearIncome = before.income.plus(income);
    const bracket = brackets.findLast(({ above }) => yearIncome.gt(above));
    const yearTax = bracket ? yearIncome.times(bracket.rate).minus(bracket.quickDeduction).round(2) : Exact.ZERO;
    this.#years.set(holder, { year, income: yearIncome, tax: yearTax });
    return {
      known: true,
      basis,
      income,
      yearIncome,
      bracket,
      tax: yearTax.minus(before.tax),
      provisional: event.date > SEPARATE_TAX_ENDS,
    };
  }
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
