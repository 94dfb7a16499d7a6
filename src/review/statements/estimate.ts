import { blackScholes } from "../../cost/black-scholes.ts";
import type { Instrument } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import { asExact } from "../draft/figures.ts";
import type { Draft, Figure } from "../draft/model.ts";
import { difference, exactly, meet, middle, product, type Range, sum, widened } from "../draft/range.ts";
import { firstMatch } from "../draft/spots.ts";
import type { CostRow, CostTable } from "./cost-tables.ts";
import { classSchedules, firstSchedule, type Schedule, type StatedTranche } from "./schedules.ts";
import type { StatementIndex } from "./statement.ts";
import type { Valuation } from "./valuation.ts";

/** The value of one share or option in each tranche, worked out in one of the ways that firms use. */
export interface UnitValues {
  values: Range[];
  inputs: Figure[];
}

/** One instrument's estimate, as far as the draft prints it. */
export interface Estimate extends Valuation {
  tranches: StatedTranche[];
  spot?: Figure;
  total?: Figure;
  quantities: Figure[];
  row?: CostRow;
  /** Some firms take off the cost of a lock-up, which they value as a put. */
  isDiscounted: boolean;
  /** Empty where an input is not printed. */
  computed: UnitValues[];
}

interface Found {
  draft: Draft;
  stated: StatementIndex;
  costTables: CostTable[];
  schedules: Schedule[];
}

const LOCK_UP_COST = /限制性?(?:因素|成本)|看跌期权|认沽期权|(?:限售|锁定|禁售|机会)成本|流动性折|限售折/;
const OPTION_MODEL = /Black|B-S|布莱克|定价模型/i;
const LONGEST_TERM = 50;
/** Calculators approximate the normal distribution, and count a year's days, a little differently. */
const CALCULATOR_ERROR = Exact.percent("0.03");

function forTranche(figures: readonly Figure[] | undefined, index: number, count: number): Figure | undefined {
  const figure = figures?.length === count ? figures[index] : figures?.length === 1 ? figures[0] : undefined;
  return figure && (/\.\d\d/.test(figure.printed) ? figure : asExact(figure));
}

function optionValues(
  valuation: Valuation,
  tranches: readonly StatedTranche[],
  spot: Figure,
  price: Figure,
  compound: (rate: Exact) => Exact,
): Range[] {
  return tranches.flatMap(({ from }, index) => {
    const [volatility, rate, dividends, term = from] = [
      valuation.volatility,
      valuation.rate,
      valuation.dividendYield,
      valuation.term,
    ].map((figures) => forTranche(figures, index, tranches.length));
    const years = product(term, exactly(Exact.ONE.over(term.unit === "months" ? 12 : 1)));
    const isSane =
      [volatility, rate, dividends].every((figure) => !figure || figure.value.lte(10)) && years.high.lte(LONGEST_TERM);
    if (!volatility || !rate || !isSane || years.low.lte(0) || volatility.low.lte(0) || spot.value.isZero()) return [];
    const at = (end: keyof Range, opposite: keyof Range): Exact =>
      blackScholes({
        spot: spot.value,
        strike: price.value,
        years: years[end],
        volatility: volatility[end],
        rate: compound(rate[end]),
        dividendYield: dividends?.[opposite] ?? Exact.ZERO,
      });
    const [one, other] = [at("low", "high"), at("high", "low")];
    return [widened({ low: Exact.min(one, other), high: Exact.max(one, other) }, one.times(CALCULATOR_ERROR))];
  });
}

function withRoundings(reading: UnitValues): UnitValues[] {
  const rounded = (decimals: number): UnitValues => ({
    ...reading,
    values: reading.values.map(({ low, high }) => ({ low: low.round(decimals), high: high.round(decimals) })),
  });
  return [reading, rounded(2), rounded(3)];
}

export function totalOf({ values }: UnitValues, tranches: readonly StatedTranche[], quantity: Figure): Range {
  return product(
    sum(tranches.flatMap(({ share }, index) => values.slice(index, index + 1).map((value) => product(value, share)))),
    quantity,
  );
}

export function givesTotal({ tranches, quantities, total }: Estimate, reading: UnitValues): boolean {
  return (
    total !== undefined &&
    quantities.some((quantity) => meet(totalOf(reading, tranches, quantity), widened(total, total.step)))
  );
}

function computeUnitValues(analysis: Found, estimate: Estimate): UnitValues[] {
  const { instrument, spot, tranches, volatility = [], rate = [], dividendYield = [], term = [] } = estimate;
  const price = analysis.stated.figure("price", instrument);
  if (!spot || !price || tranches.length === 0 || estimate.isDiscounted) return [];
  const isModelled = instrument === "option" || (volatility.length > 0 && instrument === "restricted-stock-2");
  if (!isModelled) {
    const reading = { values: tranches.map(() => difference(spot, price)), inputs: [spot, price] };
    // Type II stock may be valued either way, so a model whose inputs were not read leaves nothing to object to.
    const mayBeModelled = instrument === "restricted-stock-2" && firstMatch(analysis.draft.body, OPTION_MODEL);
    return mayBeModelled && !givesTotal(estimate, reading) ? [] : [reading];
  }
  const inputs = [spot, price, ...volatility, ...rate, ...dividendYield, ...term];
  const readings = (compound: (rate: Exact) => Exact): UnitValues[] => {
    const values = optionValues(estimate, tranches, spot, price, compound);
    return values.length === tranches.length ? withRoundings({ values, inputs }) : [];
  };
  const continuous = readings((printed) => printed);
  if (continuous.length === 0 || continuous.some((reading) => givesTotal(estimate, reading))) return continuous;
  return [...continuous, ...readings((annual) => Exact.of(annual.plus(1).toReal().ln()).round(10))];
}

/** Where a table has a row for each tranche or class, only their sum is the grant's. */
function firstGrantRow(tables: readonly CostTable[], instrument: Instrument): CostRow | undefined {
  const own = tables.map(({ rows }) => rows.filter((row) => row.instrument === instrument));
  const rows = own.find((some) => some.some(({ isReserve }) => !isReserve)) ?? [];
  const [first, another] = rows.filter(({ isReserve, isSum }) => !isReserve && !isSum);
  if (first && !another) return first;
  return rows.some(({ isReserve }) => isReserve) ? undefined : rows.find(({ isSum }) => isSum);
}

export function estimateFrom(valuation: Valuation, found: Found): Estimate {
  const { stated, costTables, schedules } = found;
  const { instrument } = valuation;
  const row = firstGrantRow(costTables, instrument);
  const quantities = [row?.quantity ?? stated.firstGrant(instrument), stated.figure("quantity", instrument)];
  const estimate: Estimate = {
    ...valuation,
    // One total over several classes cannot be divided among their schedules.
    tranches:
      classSchedules(schedules, instrument).length > 0 ? [] : (firstSchedule(schedules, instrument)?.tranches ?? []),
    spot: stated.figure("spot", instrument) ?? stated.about("spot")[0]?.figure,
    total: row?.total ?? stated.figure("cost", instrument),
    quantities: quantities.filter((quantity) => quantity !== undefined),
    row,
    isDiscounted: instrument !== "option" && found.draft.body.some(({ text }) => LOCK_UP_COST.test(text)),
    computed: [],
  };
  return { ...estimate, computed: computeUnitValues(found, estimate) };
}

/** The yearly charges that follow from spreading each tranche's cost evenly over its wait. */
export interface Spread {
  /** Worked back from the first year's charge. */
  monthsInFirstYear: Exact;
  charges: Exact[];
}

export function spreadOf({ tranches, row, total }: Estimate, values?: readonly Range[]): Spread | undefined {
  const weighted = tranches.map(({ share, from }, index) => {
    const value = values?.[index];
    return { weight: share.value.times(value ? middle(value).round(6) : 1), months: from.value };
  });
  const weights = Exact.sum(weighted.map(({ weight }) => weight));
  const first = row?.charges[0]?.amount;
  if (!first || !total || total.value.isZero() || weights.lte(0) || weighted.some(({ months }) => months.lt(12)))
    return undefined;
  const parts = weighted.map(({ weight, months }) => ({
    monthly: total.value.times(weight).over(weights).over(months).round(6),
    months,
  }));
  const monthly = Exact.sum(parts.map((part) => part.monthly));
  if (monthly.isZero()) return undefined;
  const monthsInFirstYear = first.value.over(monthly).round(8);
  const accrued = (years: number): Exact =>
    years < 0
      ? Exact.ZERO
      : Exact.sum(parts.map((part) => part.monthly.times(Exact.min(part.months, monthsInFirstYear.plus(12 * years)))));
  return { monthsInFirstYear, charges: row.charges.map((_, index) => accrued(index).minus(accrued(index - 1))) };
}
