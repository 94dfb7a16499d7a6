import { COUNTS_BY_DAYS, monthsByDays } from "../../cost/spread.ts";
import { text } from "../../messages/text.ts";
import { isPaidUp } from "../../plan/grants.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { exactly, middle } from "../draft/range.ts";
import type { Analysis } from "../statements/analysis.ts";
import { type Estimate, spreadOf, totalOf, type UnitValues } from "../statements/estimate.ts";
import { type Doubt, type Fields, figure, Sourced, type Tree } from "./sourced.ts";

/** About how far rounded unit values move the months that a charge implies. */
const ROUNDING_IN_MONTHS = Exact.of("0.005");
const UNIT_DECIMALS = [undefined, 2, 3, 4];

/** Whether unit values were rounded is seldom said, but only one way gives the printed total. */
function reproduced({
  computed: [model],
  tranches,
  quantities: [quantity],
  total,
}: Estimate): (UnitValues & { decimals?: number }) | undefined {
  if (!model || !quantity || !total) return undefined;
  const readings = UNIT_DECIMALS.map((decimals) => {
    const values = model.values.map((value) => exactly(middle(value).round(decimals ?? 12)));
    return { ...model, values, decimals };
  });
  return readings.find((reading) =>
    middle(totalOf(reading, tranches, quantity))
      .minus(total.value)
      .abs()
      .lte(total.step),
  );
}

/** Nor is how the grant month counts, but the first year's charge shows it. Undefined where no usual way gives that. */
function firstYearOf(estimate: Estimate): Fields | undefined {
  const { assumedGrant, row, instrument } = estimate;
  const values = reproduced(estimate) ?? estimate.computed[0];
  const months =
    values || (isPaidUp(instrument) && !estimate.isDiscounted)
      ? spreadOf(estimate, values?.values)?.monthsInFirstYear
      : undefined;
  const [first] = row?.charges ?? [];
  if (!assumedGrant || !months?.gt(0) || months.round(2).gt(12) || !first?.year.value.eq(assumedGrant.value.year))
    return {};
  const { year, month, day } = assumedGrant.value;
  const margin = Exact.max(months.times(first.amount.step).over(first.amount.value), ROUNDING_IN_MONTHS);
  const counts = (part: Exact | number): boolean =>
    months
      .minus(12 - month)
      .minus(part)
      .abs()
      .lte(margin);
  if (counts(0)) return {};
  if (counts(1)) return { firstMonth: new Sourced("whole", first.amount) };
  const byDays =
    day && COUNTS_BY_DAYS.find((count) => counts(monthsByDays(count, { year, month, day }).minus(12 - month)));
  if (byDays) return { firstMonth: new Sourced(byDays, first.amount) };
  return counts(Exact.percent(50)) ? { monthsInFirstYear: new Sourced(`${12 - month}.5`, first.amount) } : undefined;
}

export function estimateDoubts({ estimates, instruments }: Analysis): Doubt[] {
  return estimates
    .filter((estimate) => !firstYearOf(estimate))
    .map(({ instrument, row }) => ({
      path: ["awards", instruments.indexOf(instrument), "grants", 0, "estimate", "monthsInFirstYear"],
      says: text(
        "首年费用与整月、半月或按日折算均不符，未倒推月数",
        "the first year's charge fits neither whole months, a half month nor days, so none was worked back",
      ),
      at: row?.charges[0]?.amount,
    }));
}

function modelInputsOf({ volatility, rate, dividendYield, term }: Estimate, tranches: number | undefined): Fields {
  // Which tranche takes which is unknown where the counts differ.
  const oneOrEach = (figures: readonly Figure[] = []): Tree =>
    figures.length === 1
      ? figure(figures[0])
      : figures.length === (tranches ?? figures.length)
        ? figures.map(figure)
        : undefined;
  const years = term?.map((one) => (one.unit === "months" ? { ...one, value: one.value.over(12).round(4) } : one));
  return {
    volatility: oneOrEach(volatility),
    rate: oneOrEach(rate),
    dividendYield: oneOrEach(dividendYield),
    years: oneOrEach(years),
  };
}

export function estimateOf(estimate: Estimate | undefined, tranches: number | undefined): Tree {
  if (!estimate) return undefined;
  const { assumedGrant, instrument, spot, total } = estimate;
  const { year, month, day } = assumedGrant?.value ?? {};
  const date = [year, month, day].flatMap((part) => (part ? String(part).padStart(2, "0") : []));
  const values = reproduced(estimate);
  return {
    date: assumedGrant && new Sourced(date.join("-"), assumedGrant.at),
    spot: figure(spot),
    ...(isPaidUp(instrument) ? {} : modelInputsOf(estimate, tranches)),
    unitDecimals: values?.decimals && total && new Sourced(values.decimals, total),
    ...firstYearOf(estimate),
  };
}
