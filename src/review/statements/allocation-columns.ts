import { inUnit } from "../draft/figures.ts";
import type { Figure, Passage, Spot } from "../draft/model.ts";
import { cellsOf, soleFigure, textOf } from "../draft/spots.ts";
import { headingOver } from "../draft/tables.ts";
import { commonest } from "./runs.ts";
import { SHARE_CAPITAL } from "./words.ts";

export type ColumnRole = "quantity" | "units" | "money" | "people" | "of-plan" | "of-capital" | "other";

export interface Column {
  role: ColumnRole;
  heading: string;
}

/** A row as words on the left and numbers on the right. */
export interface SplitRow {
  passage: Passage;
  labels: string[];
  /** A dash or an empty cell among the numbers is undefined. */
  values: (Figure | undefined)[];
}

const RATIO_HEADING = /比例|占比|%/;
const OTHER_RATIO = /人数|薪酬/;
const OTHER_HEADING = /人均|平均|价格|序号|年龄/;
const SHARES_HEADING = /股）|股数|股份|股票数/;
const UNITS_IN_HEADER = /份额|万份/;
const SHARES_IN_HEADER = /万股|股数/;
const JOINT_HEADING = /[合总]计|涉及|标的/;
const REMARKS_HEADING = /^备注|^说明/;
const LABEL_HEADING = /姓名|职务|对象|类别|持有人|人员|序号|类型/;
const FIGURE_HEADING = /数|比|额|占|量|股|份/;
const WHOLE_UNIT = /[万（][股份元]）?$|万[股份元]/;
const NAMES_UNIT = /[万（：][股份]/;
const DASH = /^[-—/]+$/;
const NO_VALUE = /^[-—/\\]*$/;

export function splitRow(passage: Passage): SplitRow {
  const cells = cellsOf(passage).filter((cell, index, all) => {
    const isEmpty = cell.start === cell.end;
    return !isEmpty || (index > 0 && all.slice(index).some((later) => later.end > later.start));
  });
  const isSerial = /^\d{1,3}$/.test(cells[0] ? textOf(cells[0]) : "") && !cells.slice(1, 2).some(soleFigure);
  const rest = cells.slice(Number(isSerial));
  const isNone = (cell: Spot): boolean => DASH.test(textOf(cell)) && NAMES_UNIT.test(headingOver(cell));
  const first = rest.findIndex((cell) => isNone(cell) || (soleFigure(cell)?.unit ?? "people") !== "people");
  const numeric = first < 0 ? [] : rest.slice(first).filter((cell) => soleFigure(cell) || NO_VALUE.test(textOf(cell)));
  const labels = (first < 0 ? rest : rest.slice(0, first)).map(textOf).filter((label) => !NO_VALUE.test(label));
  // A name of two characters is spaced out to the width of three.
  if (labels.length > 1 && labels.slice(0, 2).every((label) => /^\p{Script=Han}$/u.test(label)))
    labels.splice(0, 2, labels.slice(0, 2).join(""));
  return { passage, labels, values: numeric.map(soleFigure) };
}

function roleOf(heading: string, sample: Figure, isEsop: boolean): ColumnRole | undefined {
  if (sample.unit === "ratio" || RATIO_HEADING.test(heading)) {
    if (SHARE_CAPITAL.test(heading) || /股本/.test(heading)) return "of-capital";
    return OTHER_RATIO.test(heading) ? "other" : heading ? "of-plan" : undefined;
  }
  if (OTHER_HEADING.test(heading)) return "other";
  if (sample.unit === "people" || /人数/.test(heading)) return "people";
  if (sample.unit === "yuan" || /元/.test(heading)) return "money";
  if (sample.unit === "shares" || SHARES_HEADING.test(heading)) return "quantity";
  if (isEsop && (sample.unit === "units" || /份/.test(heading))) return "units";
  return heading ? "quantity" : undefined;
}

/** Where a header's cells are lost, the order and size of the numbers tell the columns apart. */
function guessRole(index: number, samples: readonly Figure[], header: string, isEsop: boolean): ColumnRole {
  const sample = samples[index];
  const alike = samples.filter(({ unit }) => (unit === "ratio") === (sample?.unit === "ratio"));
  const isLargest = alike.every(({ value }) => sample?.value.gte(value));
  if (sample?.unit === "ratio") return /股本/.test(header) && !isLargest ? "of-capital" : "of-plan";
  if (isEsop && UNITS_IN_HEADER.test(header) && isLargest && (alike.length > 1 || !SHARES_IN_HEADER.test(header)))
    return "units";
  if (alike.length === 1 || isEsop) return "quantity";
  return /人数/.test(header) && index === 0 ? "people" : isLargest ? "quantity" : "other";
}

/** Where the % sign is only in a header that has lost its cells, the total's 100 shows the percentages. */
function withRatios(totals: readonly Figure[], header: string): Figure[] {
  const ofPlan = totals.findLastIndex(({ value }, index) => index > 0 && value.eq(100));
  const areBare = ofPlan > 0 && /%/.test(header) && totals.every(({ unit }) => unit !== "ratio");
  const isOfCapital = ({ value }: Figure, index: number): boolean =>
    index === totals.length - 1 && /股本/.test(header) && value.lte(30);
  return totals.map((figure, index) =>
    areBare && (index === ofPlan || isOfCapital(figure, index)) ? inUnit(figure, "ratio") : figure,
  );
}

/** After a column for each instrument and none for both, a percentage is of a sum that is not printed. */
function withoutJointShares(columns: Column[], header: string): Column[] {
  const namesTwo = [/期权/, /第一类/, /第二类/, /(?<!类)限制性/].filter((words) => words.test(header)).length > 1;
  const firstShare = columns.findIndex(({ role }) => role.startsWith("of-"));
  const amounts = columns.slice(0, Math.max(0, firstShare)).filter(({ role }) => role !== "people");
  const isJoint = namesTwo && amounts.length === 2 && !JOINT_HEADING.test(header);
  return columns.map((column, index) => (isJoint && index >= firstShare ? { ...column, role: "other" } : column));
}

/** The headings of the last columns, from a header whose cells are still apart. */
function headingsOf(header: readonly Passage[], count: number): string[] {
  const rows = header.map(({ text }) => text.split("\t").filter((cell) => cell && !REMARKS_HEADING.test(cell)));
  const cells = rows.findLast((row) => row.length > count && LABEL_HEADING.test(row[0] ?? ""));
  const last = cells?.slice(-count) ?? [];
  return last.every((cell) => FIGURE_HEADING.test(cell) && !/（[^）]*$|^的|的$/.test(cell)) ? last : [];
}

const UNIT_OF = { quantity: "shares", units: "units", money: "yuan" } as const;

/** No plan is as small as this in shares, and hardly any as large in 万. */
const SMALLEST_PLAN = 50_000;

/** By the heading where its unit is whole, and otherwise by the size of the largest number under it. */
export function scaleOf(heading: string, figures: readonly (Figure | undefined)[]): "" | "万" {
  if (WHOLE_UNIT.test(heading)) return /万/.test(heading) ? "万" : "";
  return figures.some((figure) => figure?.value.gte(SMALLEST_PLAN)) ? "" : "万";
}

function inColumn(figure: Figure, { role, heading }: Column, scale: "" | "万"): Figure | undefined {
  if (role === "of-plan" || role === "of-capital") return inUnit(figure, "ratio");
  if (role === "other" || figure.unit === "ratio") return undefined;
  if (role === "people") return inUnit(figure, "people");
  return inUnit(figure, role === "quantity" && /份）/.test(heading) ? "units" : UNIT_OF[role], scale);
}

/** In a row of another shape, a leading amount is safe to place only if all that follows it is a percentage. */
function placed({ labels, values }: SplitRow, columns: readonly Column[]): (Figure | undefined)[] {
  if (values.length === columns.length) return values;
  // With its label on other lines, a row's serial number stands right beside its amount.
  if (labels.length === 0 && values.length === columns.length + 1 && /^\d{1,2}$/.test(values[0]?.printed ?? ""))
    return values.slice(1);
  if (columns[0]?.role === "people" && values.length === columns.length - 1) return [undefined, ...values];
  const isShort =
    values.length < columns.length && values.slice(1).every((figure) => !figure || figure.unit === "ratio");
  return isShort ? values.slice(0, 1) : [];
}

/** Names the numeric columns, and gives each row's figures in their units, one for each column. */
export function readColumns(
  rows: readonly SplitRow[],
  headerPassages: readonly Passage[],
  isEsop: boolean,
): { columns: Column[]; figures: (Figure | undefined)[][] } {
  const header = headerPassages.map(({ text }) => text).join("\t");
  const complete = rows.filter(({ values }) => values.length > 0 && values.every(Boolean));
  const widest = Math.max(0, ...complete.map(({ values }) => values.length));
  const count = /人数/.test(header) ? widest : (commonest(complete.map(({ values }) => values.length)) ?? 0);
  const lastRow = (complete.findLast(({ values }) => values.length === count)?.values ?? []) as Figure[];
  const headings = headingsOf(headerPassages, count);
  const samples = headings.length > 0 ? lastRow : withRatios(lastRow, header);
  const named = samples.map((sample, index): Column => {
    const heading = headings[index] ?? "";
    return { heading, role: roleOf(heading, sample, isEsop) ?? guessRole(index, samples, header, isEsop) };
  });
  const columns = withoutJointShares(named, header);
  const heading = headerPassages.findLast(({ text }) => NAMES_UNIT.test(text));
  const grid = rows.map((row) => placed(row, columns));
  const scales = columns.map(({ heading }, index) =>
    scaleOf(
      heading,
      grid.map((values) => values[index]),
    ),
  );
  const figures = grid.map((values) =>
    columns.map(
      (column, index) => values[index] && inColumn({ ...values[index], heading }, column, scales[index] ?? ""),
    ),
  );
  return { columns, figures };
}
