import type { Instrument } from "../../plan/model.ts";
import { asExact, inUnit } from "../draft/figures.ts";
import type { Figure, Passage, Spot } from "../draft/model.ts";
import { meet, sum, widened } from "../draft/range.ts";
import { above, after, cellsOf, soleFigure, textOf, whole } from "../draft/spots.ts";
import { scaleOf } from "./allocation-columns.ts";
import { isFragment, runsOf } from "./runs.ts";
import { type Context, instrumentAt, instrumentsIn, partIn } from "./scope.ts";
import type { Statement } from "./statement.ts";
import { TOTAL_ROW } from "./words.ts";

export interface Charge {
  year: Figure;
  amount: Figure;
}

/** One estimate spread over the years. */
export interface CostRow {
  instrument?: Instrument;
  /** It adds up the rows above it. */
  isSum: boolean;
  isReserve: boolean;
  quantity?: Figure;
  total?: Figure;
  charges: Charge[];
}

export interface CostTable {
  rows: CostRow[];
  passages: Passage[];
}

const HEADS_YEAR = /^度?(?:（|\t|$|20\d\d|摊销|费用|\d{1,2}-)/;
const RESULTS_ROW = /营业收入|总资产/;
const TOTAL_HEADING = /[合总]计|总/;
const NOT_A_CHARGE = /每股|占|月[数份]|税后|净利润/;
const QUANTITY_HEADING = /数量|股数|份数|万[股份]/;
const QUANTITY_UNIT = /（万?[股份]）/;
const ABOUT_TARGETS = /考核|目标/;
const YEAR_OR_TOTAL_ROW = /^\t*(?:20\d\d年?度?|[合总]计|总[费成][用本])\t/;
const ABOUT_COST = /摊销|费用|成本/;
const MONEY_UNIT = /[（：](?:人民币)?[万亿]?元(?!\/)/;
const MOST_ROWS = 40;
const HEADER_PASSAGES = 6;
const WRAPPED_HEADER = 18;

function yearsIn({ figures }: Passage): Figure[] {
  return figures.filter((figure) => {
    const isYear = figure.unit === "calendar-year" || /^20\d\d$/.test(figure.printed);
    return isYear && HEADS_YEAR.test(after(figure));
  });
}

function amountCells(row: Passage): Spot[] {
  return cellsOf(row).filter((cell) => {
    const figure = soleFigure(cell);
    return figure
      ? /none|yuan|shares|units/.test(figure.unit) && !/^20\d\d$/.test(figure.printed)
      : /^[-—/]+$/.test(textOf(cell));
  });
}

/** Amounts are in the unit that the nearest line above them names, and in 万元 if none does. */
function moneyReader(upward: readonly Passage[]): (figure: Figure) => Figure {
  const heading = upward.find(({ text }) => MONEY_UNIT.test(text));
  const units = heading?.text ?? "万元";
  const scale = /万元/.test(units) ? "万" : /亿元/.test(units) ? "亿" : "";
  return (figure) => {
    const amount = inUnit({ ...figure, heading }, "yuan", scale);
    // A year with no charge shows a bare 0, which is not half a 万 rounded down.
    return amount.value.isZero() ? asExact(amount) : amount;
  };
}

function describe(context: Context, row: Passage, header: string): Pick<CostRow, "instrument" | "isSum" | "isReserve"> {
  const isSum = TOTAL_ROW.test(row.text);
  const named = instrumentsIn(row.text, context.instruments)[0] ?? instrumentsIn(header, context.instruments)[0];
  const instrument = isSum && context.instruments.length > 1 ? undefined : (named ?? instrumentAt(context, whole(row)));
  return { instrument, isSum, isReserve: partIn(row.text) === "reserve" };
}

function readAcross(context: Context, rows: Passage[]): CostTable[] {
  const near = above(context.draft, rows[0] as Passage, WRAPPED_HEADER);
  // Where each heading has lines of its own, the years stand one under another.
  const isStacked = near.slice(0, 3).some((line) => line.text.length < 12 && yearsIn(line).length === 1);
  const upward = isStacked ? near : near.slice(0, HEADER_PASSAGES);
  const proseAt = upward.findIndex((passage) => !isFragment(passage));
  const header = upward.slice(0, proseAt < 0 ? undefined : proseAt).reverse();
  const years = header.findLast((passage) => yearsIn(passage).length > (isStacked ? 0 : 1));
  const words = [...upward, ...rows].map(({ text }) => text).join("\t");
  const columns = (isStacked ? header : years ? [years] : []).flatMap(yearsIn);
  const rises = columns[0] && columns.at(-1)?.value.gt(columns[0].value);
  if (!years || !rises || !ABOUT_COST.test(words) || RESULTS_ROW.test(rows.map(({ text }) => text).join())) return [];
  const headerText = header.map(({ text }) => text).join("\t");
  const money = moneyReader([...rows, ...upward]);
  const totalIsLast = TOTAL_HEADING.test(years.text.slice(columns.at(-1)?.end));
  const read = rows.flatMap((row): CostRow[] => {
    const isAligned = row.text.split("\t").length === years.text.split("\t").length && /\t\t|\t$/.test(row.text);
    const cells = isAligned
      ? cellsOf(row).filter((cell) => (cell.start === cell.end ? cell.start > 0 : soleFigure(cell)))
      : amountCells(row);
    const values = cells.map(soleFigure);
    const endsInLargest =
      values.length === columns.length + 1 && values.every((one) => !one || values.at(-1)?.value.gte(one.value));
    const last = totalIsLast || endsInLargest ? values.pop() : undefined;
    const leading = values
      .slice(0, Math.max(0, values.length - columns.length))
      .filter((figure) => figure !== undefined);
    const charges = values.slice(-columns.length).flatMap((amount, index) => {
      const year = columns[index];
      return amount && year ? [{ year, amount: money(amount) }] : [];
    });
    if (values.length < columns.length || NOT_A_CHARGE.test(row.text)) return [];
    const addsUp = (figure: Figure): boolean =>
      meet(widened(money(figure), money(figure).step), sum(charges.map(({ amount }) => amount)));
    const total = last ?? leading.findLast(addsUp) ?? leading.at(-1);
    const [counted] = QUANTITY_HEADING.test(headerText) ? leading.filter((figure) => figure !== total) : [];
    const quantity =
      counted && inUnit(counted, "shares", scaleOf(QUANTITY_UNIT.exec(headerText)?.[0] ?? "", [counted]));
    return [{ ...describe(context, row, headerText), quantity, total: total && money(total), charges }];
  });
  // The sum of one instrument's tranches or grants is that instrument's.
  const [owner, another] = new Set(read.filter(({ isSum }) => !isSum).map(({ instrument }) => instrument));
  for (const row of read) if (row.isSum && !another) row.instrument ??= owner;
  return [{ rows: read, passages: [years, ...rows] }];
}

function readDown(context: Context, rows: Passage[]): CostTable[] {
  const [first] = rows;
  const words = first ? above(context.draft, first, 3).map(({ text }) => text) : [];
  if (!first || !ABOUT_COST.test(words[0] ?? "") || ABOUT_TARGETS.test(words[0] ?? "")) return [];
  const money = moneyReader(above(context.draft, first, 3));
  const amountOf = (row: Passage | undefined): Figure | undefined =>
    (row ? amountCells(row) : [])
      .map(soleFigure)
      .map((figure) => figure && money(figure))
      .at(-1);
  const charges = rows.flatMap((row) => {
    const [[year], amount] = [yearsIn(row), amountOf(row)];
    return year && amount ? [{ year, amount }] : [];
  });
  const total = amountOf(rows.find((row) => yearsIn(row).length === 0));
  const row = { ...describe(context, first, words[0] ?? ""), isSum: false, total, charges };
  return charges.length > 1 ? [{ rows: [row], passages: rows }] : [];
}

export function findCostTables(context: Context): CostTable[] {
  const { body } = context.draft;
  const isAcross = (row: Passage): boolean => row.isRow && yearsIn(row).length === 0 && amountCells(row).length > 1;
  const isDown = (row: Passage): boolean =>
    row.isRow && YEAR_OR_TOTAL_ROW.test(row.text) && amountCells(row).length > 0;
  return [
    ...runsOf(body, isAcross, 0).flatMap((rows) => readAcross(context, rows)),
    ...runsOf(body, isDown, 0).flatMap((rows) => readDown(context, rows)),
  ].filter(({ rows }) => rows.length > 0 && rows.length <= MOST_ROWS);
}

export function statementsOfCost({ rows }: CostTable): Statement[] {
  const sums = rows.filter(({ isSum }) => isSum);
  return rows.flatMap(({ instrument, isReserve, isSum, total, quantity }) => {
    const isOneOfSeveral = !isSum && rows.filter((row) => !row.isSum && row.instrument === instrument).length > 1;
    if (isReserve || isOneOfSeveral || (isSum && instrument && sums.length > 0 && rows.some((row) => row.isReserve)))
      return [];
    const statements: (Statement | undefined)[] = [
      total && { topic: "cost", instrument, figure: total },
      quantity && { topic: "quantity", instrument, figure: quantity },
    ];
    return statements.filter((statement) => statement !== undefined);
  });
}
