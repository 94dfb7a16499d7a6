import { text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { majority, meet, product, quotient, type Range, sum, widened } from "../draft/range.ts";
import { type Allocation, amountColumn } from "../statements/allocation.ts";
import { type AllocationRow, isLeaf } from "../statements/allocation-rows.ts";
import type { Analysis } from "../statements/analysis.ts";
import { countHeads } from "./head-counts.ts";
import { shareOfWhole } from "./percentages.ts";
import { recomputed, type Verdict, verdict } from "./verdict.ts";

const ROWS_ABOVE = text("各行之和", "the sum of the rows");
const MOST_SUBTOTALS = 40;
const AMOUNTS = /quantity|units|money/;

/** A subtotal may close its own section, sum everything so far, or head the rows below it. */
function coveredBy(rows: readonly AllocationRow[], index: number): AllocationRow[][] {
  const earlier = rows.slice(0, index);
  const everything = earlier.filter(isLeaf);
  if (rows[index]?.kind === "total") return [everything];
  const section = earlier.slice(earlier.findLastIndex((row) => !isLeaf(row)) + 1);
  const later = rows.slice(index + 1);
  const below = later.slice(
    0,
    Math.max(
      0,
      later.findIndex((row) => !isLeaf(row) || row.kind === "reserve"),
    ) || undefined,
  );
  const endings = section.slice(1, 40).map((_, start) => section.slice(start + 1));
  const likeliest = /首次/.test(rows[index]?.labels.join() ?? "") ? [everything, section] : [section, everything];
  return [...likeliest, below, below.filter(({ kind }) => kind === "person"), ...endings].filter(
    ({ length }) => length > 0,
  );
}

function checkSums(table: Allocation): Verdict[] {
  if (table.rows.some(({ figures, sharesAmount }) => !sharesAmount && !figures.some(Boolean))) return [];
  const sums = [...table.rows.entries()].filter(([, row]) => !isLeaf(row)).slice(-MOST_SUBTOTALS);
  return sums.flatMap(([index, row]) => {
    const readings = coveredBy(table.rows, index);
    const figuresIn = (rows: readonly AllocationRow[], column: number): Figure[] =>
      rows.flatMap(({ figures }) => figures[column] ?? []);
    const givesRow = (rows: readonly AllocationRow[], column: number): boolean => {
      const printed = row.figures[column];
      return printed !== undefined && meet(sum(figuresIn(rows, column)), printed);
    };
    const [ofPlan, amount] = [table.columns.findIndex(({ role }) => role === "of-plan"), amountColumn(table.columns)];
    const confirmed = [amount, ofPlan].map((column) => readings.find((rows) => givesRow(rows, column))).find(Boolean);
    const covered = confirmed ?? readings[0] ?? [];
    // If the percentages do not add up either, a row is missing or was misread.
    const isDoubtful = !confirmed && row.figures[ofPlan] !== undefined;
    if (isDoubtful && !table.isIntact) return [];
    const amounts = table.columns.flatMap(({ role }, column) => {
      const [total, parts] = [row.figures[column], figuresIn(covered, column)];
      if (!total || parts.length === 0 || !AMOUNTS.test(role)) return [];
      return [
        recomputed("draft-sum", total, sum(parts), ROWS_ABOVE, parts, table.isIntact && !isDoubtful ? "fail" : "warn"),
      ];
    });
    return [...amounts, ...countHeads(table, row.people, covered.length > 0 ? [covered] : [])];
  });
}

/** The whole is the one that most rows fit: the table's total, the instrument's, or the plan's. */
function checkShares({ stated }: Analysis, table: Allocation, column: number): Verdict[] {
  const { columns, rows, instrument } = table;
  const sources = columns.flatMap(({ role }, index) => (AMOUNTS.test(role) ? [index] : []));
  // A table of one group needs no row of totals.
  const isWhole = ({ figures }: AllocationRow): boolean => rows.length === 1 && figures[column]?.value.eq(1) === true;
  const readings = sources.flatMap((source) => {
    const topic = columns[source]?.role === "units" ? "units" : "quantity";
    const pairs = rows.flatMap(({ figures: { [source]: amount, [column]: percent } }) =>
      amount && percent ? [{ amount, percent }] : [],
    );
    const totals = rows
      .filter((row) => !isLeaf(row) || isWhole(row))
      .slice(-3)
      .map(({ figures }) => figures[source]);
    const wholes = [
      stated.figure(topic, instrument),
      stated.figure(topic),
      ...totals.reverse(),
      stated.figure("capital"),
    ];
    return wholes.flatMap((base) => {
      const fits = ({ amount, percent }: (typeof pairs)[number]): boolean =>
        base !== undefined && meet(product(base, percent), amount);
      return base ? [{ base, pairs, fitting: pairs.filter(fits).length }] : [];
    });
  });
  const [best] = readings.sort((a, b) => b.fitting - a.fitting);
  if (!best || (best.fitting === 0 && (best.pairs.length > 1 || !columns[column]?.heading))) return [];
  const status = table.isIntact && 2 * best.fitting > best.pairs.length ? "fail" : "warn";
  // A subtotal or the reserve may be given as a share of another whole than the rows.
  const people = new Set(rows.flatMap(({ kind, passage }) => (kind === "person" || kind === "group" ? passage : [])));
  const others = readings.filter(({ pairs }) => pairs === best.pairs).map(({ base }) => base);
  return best.pairs.flatMap(({ amount, percent }) =>
    shareOfWhole(percent, amount, people.has(amount.passage) ? [best.base] : others, status),
  );
}

/** Units and shares are cut down to whole ones, or to the last digit, as often as rounded. */
function loosely(figure: Figure): Range {
  return widened(figure, Exact.max(figure.step, Exact.ONE));
}

/** An ESOP's units, or money, and its shares stand in one ratio on every row. */
function checkConversion({ columns, rows }: Allocation, column: number): Verdict[] {
  const source = amountColumn(columns);
  const pairs = rows.flatMap(({ figures: { [source]: from, [column]: to } }) => {
    const rate = from && to && quotient(loosely(to), loosely(from));
    return rate ? [{ from, to, rate }] : [];
  });
  const usual = majority(pairs, ({ rate }) => rate);
  if (!usual || usual.members.length < 2 || 2 * usual.members.length <= pairs.length) return [];
  const method = text("其他各行份额与股数之比", "the ratio of units to shares on the other rows");
  return pairs.map(({ from, to, rate }) =>
    meet(rate, usual.range)
      ? verdict("draft-arithmetic", [to, from])
      : recomputed("draft-arithmetic", to, product(from, usual.range), method, [from], "warn"),
  );
}

export function checkAllocations(analysis: Analysis): Verdict[] {
  return analysis.allocations.flatMap((table) => [
    ...checkSums(table),
    ...table.columns.flatMap(({ role }, column) => {
      if (role === "of-plan") return checkShares(analysis, table, column);
      return /units|money/.test(role) && column !== amountColumn(table.columns) ? checkConversion(table, column) : [];
    }),
  ]);
}
