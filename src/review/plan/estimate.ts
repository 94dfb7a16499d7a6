import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { type Estimate, givesTotal, spreadOf } from "../facts/estimate.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

const SAME_MONTHS = Exact.of("0.02");

/** How the grant month counts is seldom said, but the first year's charge shows it. */
function firstYearOf(estimate: Estimate): Fields {
  const { assumedGrant, row, computed } = estimate;
  const months = spreadOf(
    estimate,
    computed.find((reading) => givesTotal(estimate, reading))?.values,
  )?.monthsInFirstYear;
  const [first] = row?.charges ?? [];
  const isWeighted =
    computed.length > 0 || estimate.instrument === "restricted-stock" || estimate.instrument === "esop";
  if (!assumedGrant || !months || !first?.year.value.eq(assumedGrant.value.year) || !isWeighted || months.gt(12))
    return {};
  const extra = months.minus(12 - assumedGrant.value.month);
  if (extra.abs().lt(SAME_MONTHS)) return {};
  if (extra.minus(1).abs().lt(SAME_MONTHS)) return { firstMonth: new Sourced("whole", first.amount) };
  return { monthsInFirstYear: new Sourced(months.toString(), first.amount) };
}

export function estimateOf(estimate: Estimate | undefined): Tree {
  if (!estimate) return undefined;
  const { assumedGrant, instrument, computed, total } = estimate;
  const each = (figures: readonly Figure[] | undefined): Tree =>
    instrument === "restricted-stock" || instrument === "esop"
      ? undefined
      : figures?.length === 1
        ? figure(figures[0])
        : figures?.map(figure);
  const date =
    assumedGrant && Object.values(assumedGrant.value).flatMap((part) => (part ? String(part).padStart(2, "0") : []));
  const decimals = computed.find((reading) => givesTotal(estimate, reading))?.decimals;
  return {
    date: date && new Sourced(date.join("-"), assumedGrant.at),
    spot: figure(estimate.spot),
    volatility: each(estimate.volatility),
    rate: each(estimate.rate),
    dividendYield: each(estimate.dividendYield),
    years: each(
      estimate.term?.map((term) => (term.unit === "months" ? { ...term, value: term.value.over(12).round(4) } : term)),
    ),
    unitDecimals: decimals && total ? new Sourced(decimals, total) : undefined,
    ...firstYearOf(estimate),
  };
}
