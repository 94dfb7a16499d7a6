import type { Figure } from "../draft/model.ts";
import { majority, quotient, type Range } from "../draft/range.ts";
import type { Column } from "./allocation-columns.ts";
import type { Analysis } from "./analysis.ts";
import type { Percentage } from "./percentages.ts";
import { ONE_CLASS } from "./words.ts";

/** A number of shares, and the share of capital that the draft says it is. */
export interface ShareOfCapital {
  amount: Figure;
  alternatives?: Figure[];
  percent: Figure;
  base?: Figure;
  isUndated: boolean;
  isOfOneClass: boolean;
  column?: Column;
}

export interface Capital extends Range {
  printed?: Figure;
  /** The percentages that bound it, where it is not printed. */
  boundedBy: Figure[];
}

/** The number beside the percentage, unless its clause names another part of the plan. */
export function amountOf({ stated }: Analysis, { amount, part, instrument }: Percentage): Figure | undefined {
  const own = stated.at(amount);
  const isNamedOtherwise = part && (!amount || (own && (own.part ?? "whole") !== part));
  return isNamedOtherwise ? stated.figure("quantity", instrument, part) : amount;
}

export function sharesOfCapital(analysis: Analysis): ShareOfCapital[] {
  const isEsop = analysis.instruments[0] === "esop";
  const inProse = analysis.percentages.flatMap((percentage) => {
    const amount = percentage.of === "capital" && amountOf(analysis, percentage);
    return amount && !(isEsop && amount.unit === "units") ? [{ ...percentage, amount }] : [];
  });
  const inTables = analysis.allocations.flatMap(({ columns, rows }) =>
    columns.flatMap(({ role, heading }, column) => {
      const source = columns.findLastIndex((other, index) => other.role === "quantity" && index < column);
      const pairs = rows.map(({ figures }) => ({ amount: figures[source], percent: figures[column] }));
      return role === "of-capital"
        ? pairs.flatMap(({ amount, percent }) =>
            amount && percent
              ? [{ amount, percent, isUndated: false, isOfOneClass: ONE_CLASS.test(heading), column: columns[column] }]
              : [],
          )
        : [];
    }),
  );
  return [...inProse, ...inTables];
}

/** As printed, or else the range on which most of the printed percentages agree. */
export function capitalOf(analysis: Analysis, ofOneClass = false): Capital | undefined {
  const shares = sharesOfCapital(analysis).filter(
    ({ isUndated, isOfOneClass }) => !isUndated && isOfOneClass === ofOneClass,
  );
  const printed = ofOneClass ? shares.find(({ base }) => base)?.base : analysis.stated.figure("capital");
  if (printed) return { low: printed.low, high: printed.high, printed, boundedBy: [] };
  const implied = shares.flatMap(({ amount, percent }) => {
    const range = quotient(amount, percent);
    return range ? [{ range, percent }] : [];
  });
  const agreed = majority(implied, ({ range }) => range);
  return agreed && { ...agreed.range, boundedBy: agreed.members.map(({ percent }) => percent) };
}
