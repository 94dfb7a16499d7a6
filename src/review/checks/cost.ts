import { text } from "../../messages/text.ts";
import { isPaidUp } from "../../plan/grants.ts";
import { Exact } from "../../values/exact.ts";
import { asExact, inMonths } from "../draft/figures.ts";
import type { Figure } from "../draft/model.ts";
import { exactly, meet, product, type Range, sum, widened } from "../draft/range.ts";
import type { Analysis } from "../statements/analysis.ts";
import type { CostRow, CostTable } from "../statements/cost-tables.ts";
import { type Estimate, givesTotal, type Spread, spreadOf, totalOf, type UnitValues } from "../statements/estimate.ts";
import { compareTwins } from "./schedules.ts";
import { recomputed, type Verdict, verdict, warning, working } from "./verdict.ts";

const FROM_INPUTS = text("草案所列的参数", "the inputs that the draft prints");
/** Counting by days instead of months moves up to this share of the total from one year to the next. */
const DAY_COUNT = Exact.percent("0.3");
const MONTH_MARGIN = Exact.of("0.15");

function checkRow({ total, charges }: CostRow): Verdict[] {
  const amounts = charges.map(({ amount }) => amount);
  const years = charges.flatMap(({ year }, index) => {
    const previous = charges[index - 1]?.year;
    const objection = warning(
      `${previous?.printed}之后是 ${year.printed}，年度不连续。`,
      `${year.value} follows ${previous?.value}: the years are not consecutive.`,
    );
    return previous
      ? [verdict("draft-cost", [year, previous], !previous.value.plus(1).eq(year.value) && objection)]
      : [];
  });
  const summed = total
    ? [recomputed("draft-sum", total, sum(amounts), text("各年摊销额之和", "the sum of the years"), amounts)]
    : [];
  return [...summed, ...years];
}

function checkColumns({ rows }: CostTable): Verdict[] {
  const [last, parts] = [rows.at(-1), rows.slice(0, -1)];
  if (!last?.isSum || parts.length < 2 || parts.some(({ isSum }) => isSum)) return [];
  const add = (total: Figure | undefined, figures: (Figure | undefined)[]): Verdict[] => {
    const printed = figures.filter((figure) => figure !== undefined);
    return total
      ? [recomputed("draft-sum", total, sum(printed), text("各行之和", "the sum of the rows"), printed, "warn")]
      : [];
  };
  return [
    ...add(
      last.total,
      parts.map(({ total }) => total),
    ),
    ...last.charges.flatMap(({ year, amount }) =>
      add(
        amount,
        parts.map(({ charges }) => charges.find((charge) => charge.year === year)?.amount),
      ),
    ),
  ];
}

function printedUnitValues(
  { stated }: Analysis,
  { unitValue, instrument, tranches }: Estimate,
): UnitValues | undefined {
  const single = stated.find({ topic: "unitValue", instrument });
  const inputs = unitValue ?? (single?.dissenting.length === 0 ? [single.figure] : []);
  if (inputs.length !== 1 && inputs.length !== tranches.length) return undefined;
  return inputs.length > 0 ? { inputs, values: tranches.flatMap((_, index) => inputs[index] ?? inputs) } : undefined;
}

function checkUnitValues({ computed, tranches }: Estimate, printed: UnitValues | undefined): Verdict[] {
  return (printed?.inputs ?? []).flatMap((figure, index) => {
    const valueIn = ({ values }: UnitValues): Range | undefined =>
      printed?.inputs.length === 1
        ? sum(values.map((value, at) => product(value, tranches[at]?.share ?? value)))
        : values[index];
    const reading = computed.find((one) => meet(valueIn(one) ?? figure, figure)) ?? computed[0];
    const value = reading && valueIn(reading);
    return value ? [recomputed("draft-cost", figure, value, FROM_INPUTS, reading.inputs, "warn")] : [];
  });
}

function checkTotal(estimate: Estimate, readings: readonly UnitValues[]): Verdict[] {
  const { total, tranches, quantities } = estimate;
  const fitting = readings.find((reading) => givesTotal(estimate, reading));
  const [reading, quantity] = [fitting ?? readings[0], quantities[0]];
  if (!total || !reading || !quantity || !Exact.sum(tranches.map(({ share }) => share.value)).eq(1)) return [];
  const inputs = [...reading.inputs, quantity];
  if (fitting) return [verdict("draft-cost", [total, ...inputs])];
  return [recomputed("draft-cost", total, totalOf(reading, tranches, quantity), FROM_INPUTS, inputs, "warn")];
}

function checkTrancheCosts({
  trancheCost = [],
  trancheQuantity = [],
  unitValue = [],
  total,
  tranches,
  quantities: [granted],
}: Estimate): Verdict[] {
  if (trancheCost.length !== tranches.length || tranches.length < 2) return [];
  const rows = trancheCost.flatMap((cost, index) => {
    const [quantity, value, share] = [trancheQuantity[index], unitValue[index], tranches[index]?.share];
    const counted = quantity ?? (granted && share && product(granted, share));
    return [
      ...(counted && value
        ? [recomputed("draft-cost", cost, product(counted, value), FROM_INPUTS, [quantity, value], "warn")]
        : []),
      ...(quantity && granted && share
        ? [
            recomputed(
              "draft-cost",
              quantity,
              widened(product(granted, asExact(share)), Exact.ONE),
              working(granted, "×", share),
              [granted, share],
              "warn",
            ),
          ]
        : []),
    ];
  });
  return [
    ...rows,
    ...(total
      ? [
          recomputed(
            "draft-sum",
            total,
            sum(trancheCost),
            text("各期费用之和", "the sum of the tranches"),
            trancheCost,
            "warn",
          ),
        ]
      : []),
  ];
}

function checkGrantMonth({ assumedGrant, row }: Estimate, { monthsInFirstYear }: Spread): Verdict[] {
  const [first] = row?.charges ?? [];
  if (!assumedGrant || !first) return [];
  const { year, month } = assumedGrant.value;
  const later = Exact.of(12 * (first.year.value.floor() - year) + 12 - month);
  const fits = meet(widened({ low: later, high: later.plus(1) }, MONTH_MARGIN), exactly(monthsInFirstYear));
  const objection = warning(
    `假设 ${year} 年 ${month} 月授予，但 ${first.year.printed}的摊销额相当于 ${monthsInFirstYear.toFixed(1)} 个月。`,
    `The grant is assumed in ${year}-${String(month).padStart(2, "0")}, but the charge for ${first.year.value} comes to ${monthsInFirstYear.toFixed(1)} months.`,
  );
  const printed = assumedGrant.at.passage.figures.filter(
    ({ start }) => start >= assumedGrant.at.start && start < assumedGrant.at.end,
  );
  return [verdict("draft-cost", [...printed, first.amount, first.year], !fits && objection)];
}

function checkSpread(estimate: Estimate, readings: readonly UnitValues[]): Verdict[] {
  const { row, total, tranches, instrument } = estimate;
  if (!row || !total || !meet(sum(row.charges.map(({ amount }) => amount)), widened(total, total.step))) return [];
  const margin = total.value.times(DAY_COUNT);
  const strays = (spread: Spread): number =>
    row.charges.findIndex(
      ({ amount }, index) => !meet(widened(amount, margin), exactly(spread.charges[index] ?? Exact.ZERO)),
    );
  const spreads = [...readings.map(({ values }) => values), undefined].flatMap(
    (values) => spreadOf(estimate, values) ?? [],
  );
  const fitting = spreads.find((spread) => strays(spread) < 0);
  const inputs = tranches.flatMap(({ from, share }) => [from, share]);
  if (fitting)
    return [
      verdict("draft-cost", [...row.charges.map(({ amount }) => amount), ...inputs]),
      ...checkGrantMonth(estimate, fitting),
    ];
  // Without each tranche's value, there is no telling how an option's cost divides between them.
  const isValued = readings.some((reading) => givesTotal(estimate, reading));
  const [spread] = isValued || (isPaidUp(instrument) && !estimate.isDiscounted) ? spreads : [];
  const [amount, expected] = spread ? [row.charges[strays(spread)]?.amount, spread.charges[strays(spread)]] : [];
  const method = text("各期在等待期内均匀摊销", "spreading each tranche evenly over its wait");
  return amount && expected ? [recomputed("draft-cost", amount, exactly(expected), method, inputs, "warn")] : [];
}

export function checkCostTables({ costTables }: Analysis): Verdict[] {
  return costTables.flatMap((table) => [...table.rows.flatMap(checkRow), ...checkColumns(table)]);
}

export function checkEstimates(analysis: Analysis): Verdict[] {
  return analysis.estimates.flatMap((estimate) => {
    const printed = printedUnitValues(analysis, estimate);
    const readings = printed ? [printed] : estimate.computed;
    const isDiscounted = printed && estimate.computed.length === 0 && !givesTotal(estimate, printed) && estimate.spot;
    return [
      ...checkUnitValues(estimate, printed),
      ...(isDiscounted ? [] : checkTotal(estimate, readings)),
      ...compareTwins(
        (estimate.term ?? []).map(inMonths),
        estimate.tranches.map(({ from }) => from),
      ),
      ...checkTrancheCosts(estimate),
      ...checkSpread(estimate, [...readings, ...estimate.computed]),
    ];
  });
}
