import type { Instrument } from "../../plan/model.ts";
import type { Draft, Figure, Passage } from "../draft/model.ts";
import { meet, sum } from "../draft/range.ts";
import { above, whole } from "../draft/spots.ts";
import { type Column, type ColumnRole, readColumns, type SplitRow, splitRow } from "./allocation-columns.ts";
import { isFragment, runsOf } from "./runs.ts";
import { type Context, instrumentAt, instrumentsIn, type Part, partIn } from "./scope.ts";
import type { Statement } from "./statement.ts";

export type RowKind = "person" | "group" | "reserve" | "subtotal" | "total";

export interface AllocationRow {
  passage: Passage;
  kind: RowKind;
  labels: string[];
  people?: Figure;
  /** One for each column. */
  figures: (Figure | undefined)[];
}

export interface Allocation {
  instrument?: Instrument;
  /** `first` where the table leaves the reserve out. */
  part: Part;
  columns: Column[];
  rows: AllocationRow[];
  /** Some people have no amount of their own, as where one cell spans several names. */
  hasMergedRows: boolean;
  /** Every row came whole, with its label and a number in each column. */
  isIntact: boolean;
  passages: Passage[];
}

const POST =
  /董事|监事|经理|总裁|总监|秘书|负责人|会计师|工程师|主席|书记|核心技术人员|部长|主任|顾问|官$|长$|员工$|骨干$/;
const NAME =
  /^(?:[\p{Script=Han}·]{2,4}|[\p{Script=Han}]{1,8}·.{1,12}|[A-Za-z][A-Za-z.·，（）\p{Script=Han}-]{2,40}|(?:激励对象|持有人|员工)[甲乙丙丁戊己庚辛壬癸\dA-Z]+)$/u;
const NO_NAME = /董事|监事|经理|总裁|总监|秘书|人员|骨干|员工$|对象$|其他|预留|授予|部分|高管|中层|核心|类|计$/;
export const FIRST_GRANT = /^(?:[一二三]、)?首次授予(?:部分|权益|数量|份额)?$/;
const LONGEST_NAME = 40;
const HEADING_WORDS = /比例|数量|职务|姓名|国籍|^[例量比]|[股份%]）$/;
const HEADER_PASSAGES = 20;
const LABEL_LINES = 6;
const MOST_ROWS_SEARCHED = 50;

function isDataRow(passage: Passage): boolean {
  if (!passage.isRow || /个月|交易日|20\d\d年|[≥≤<>]/.test(passage.text)) return false;
  const { labels, values } = splitRow(passage);
  const amounts = values.filter((figure) => figure && figure.unit !== "ratio");
  return amounts.length > 0 && (values.length > 1 || labels.length > 1 || /人）|预留|[合小总]计/.test(passage.text));
}

function isPerson([name = "", ...rest]: readonly string[]): boolean {
  const standsBesidePost = name.length <= LONGEST_NAME && rest.some((label) => POST.test(label));
  return (NAME.test(name) || standsBesidePost) && !NO_NAME.test(name) && !/\d+[人名]/.test(rest.join());
}

function kindOf(labels: readonly string[], isLast: boolean, people: Figure | undefined): RowKind {
  const label = labels.join("").replace(/（[^）]*）/g, "");
  const isSum = /[合小总共]计|总量|总数|总额/.test(label) && !/[合共总]计(?:不超过)?\d+[人名]/.test(label.slice(3));
  if (isSum) return isLast && !/小计/.test(label) ? "total" : /^预留/.test(label) ? "reserve" : "subtotal";
  if (/预留/.test(label)) return "reserve";
  if (FIRST_GRANT.test(label)) return "subtotal";
  const named = labels.slice(/^首次|^董事、|^[一二三]、/.test(labels[0] ?? "") && labels.length > 2 ? 1 : 0);
  return isPerson(named) && !people?.value.gt(1) ? "person" : "group";
}

/**
 * Text taken from a PDF loses a wrapped label to the lines around its numbers: above and below where the layout is
 * kept, and all above where the cells come one after another.
 */
function labelled(draft: Draft, { passage, labels }: SplitRow): { labels: string[]; people?: Figure } {
  const isLoose = (line: Passage | undefined): line is Passage =>
    line !== undefined &&
    isFragment(line) &&
    !isDataRow(line) &&
    (!line.marker || /预留/.test(line.text)) &&
    !HEADING_WORDS.test(line.text);
  const upward = labels.length > 0 ? [] : above(draft, passage, LABEL_LINES);
  const end = upward.findIndex((line) => !isLoose(line));
  const upper = upward.slice(0, end < 0 ? undefined : end).reverse();
  const keepsLayout = /\t {2}/.test(passage.raw) && upper.length > 0;
  const around = keepsLayout ? [upper.at(-1), draft.passages[passage.index + 1]].filter(isLoose) : upper;
  const people = [passage, ...around].flatMap(({ figures }) => figures).find(({ unit }) => unit === "people");
  const [first, ...rest] = around.flatMap(({ text }) => text.split("\t")).filter((cell) => !/^\d*$/.test(cell));
  if (!first) return { labels, people };
  return { labels: people || rest.length === 0 ? [first + rest.join("")] : [first, rest.join("")], people };
}

export function amountColumn(columns: readonly Column[]): number {
  const roles: ColumnRole[] = ["quantity", "units", "money"];
  return roles.map((role) => columns.findIndex((column) => column.role === role)).find((index) => index >= 0) ?? -1;
}

export function isLeaf({ kind }: AllocationRow): boolean {
  return kind !== "subtotal" && kind !== "total";
}

/** A group's row that only sums the rows beside it shows itself by being counted twice in the total. */
function markUnlabelledSubtotal(rows: AllocationRow[], column: number): void {
  const amounts = (some: readonly AllocationRow[]): Figure[] => some.flatMap(({ figures }) => figures[column] ?? []);
  const [total] = amounts(rows.filter(({ kind }) => kind === "total"));
  const leaves = rows.filter(isLeaf);
  if (!total || meet(sum(amounts(leaves)), total)) return;
  const twice = leaves.slice(0, MOST_ROWS_SEARCHED).find((row, index) => {
    const [amount] = row.kind === "group" ? amounts([row]) : [];
    const neighbours = [leaves.slice(0, index), leaves.filter(({ kind }) => kind === "person")];
    return amount && neighbours.some((some) => some.length > 1 && meet(amount, sum(amounts(some))));
  });
  if (twice) twice.kind = "subtotal";
}

function readTable(context: Context, passages: Passage[]): Allocation[] {
  const { draft, instruments } = context;
  const [first] = passages;
  const upward = first ? above(draft, first, HEADER_PASSAGES) : [];
  const proseAt = upward.findIndex((passage) => !isFragment(passage) || isDataRow(passage));
  const header = upward.slice(0, proseAt < 0 ? undefined : proseAt).reverse();
  const headerText = header.map(({ text }) => text).join("");
  const isAllocation =
    /姓名|职务|对象|持有人|人员|类别|类型/.test(headerText) && /获授|授予|认购|持有|分配|份额/.test(headerText);
  if (!first || !isAllocation || /变动[前后]|20\d\d年度?\t/.test(headerText)) return [];
  const split = passages.filter(isDataRow).map(splitRow);
  const { columns, figures } = readColumns(split, header, instruments[0] === "esop");
  const peopleColumn = columns.findIndex(({ role }) => role === "people");
  const rows = split.map((row, index): AllocationRow => {
    const { passage } = row;
    const { labels, people = figures[index]?.[peopleColumn] } = labelled(draft, row);
    const kind = kindOf(labels, index === split.length - 1, people);
    return { passage, labels, people, kind, figures: figures[index] ?? [] };
  });
  if (2 * rows.filter((row) => row.figures[amountColumn(columns)]).length <= rows.length) return [];
  // With nobody listed, the first grant's own row is all there is to add up.
  const [sole] = rows.some(({ kind }) => kind === "person" || kind === "group")
    ? []
    : rows.filter(({ kind }) => kind === "subtotal");
  if (sole) sole.kind = "group";
  markUnlabelledSubtotal(rows, amountColumn(columns));
  const named = new Set(instrumentsIn(headerText, instruments));
  const lastLabel = rows.at(-1)?.labels.join("") ?? "";
  const hasMergedRows = [...header, ...passages].some((row) => row.isRow && !isDataRow(row) && isMergedName(row));
  const instrument = named.size > 1 ? undefined : ([...named][0] ?? instrumentAt(context, whole(first)));
  const part = rows.some(({ kind }) => kind === "reserve") ? "whole" : (partIn(lastLabel) ?? "first");
  const isIntact =
    !hasMergedRows && split.every(({ labels, values }) => labels.length > 0 && values.length === columns.length);
  return [{ instrument, part, columns, rows, hasMergedRows, isIntact, passages }];
}

function isMergedName(row: Passage): boolean {
  const { labels } = splitRow(row);
  return isPerson(labels) && labels.slice(1).some((label) => POST.test(label));
}

/** A grand total ends a table, even where the next one follows with only a heading between. */
function splitAtTotals(run: readonly Passage[]): Passage[][] {
  const tables: Passage[][] = [[]];
  for (const [index, passage] of run.entries()) {
    const table = tables.at(-1) ?? [];
    if (table.length > 0 || isDataRow(passage)) table.push(passage);
    const startsAnother = run
      .slice(index + 1, index + 4)
      .some((next) => !isDataRow(next) && /姓名|职务/.test(next.text));
    if (/^\t*[合总]计/.test(passage.text) && startsAnother) tables.push([]);
  }
  return tables;
}

export function findAllocations(context: Context): Allocation[] {
  return runsOf(context.draft.body, isDataRow, 20)
    .flatMap(splitAtTotals)
    .flatMap((passages) => readTable(context, passages));
}

const TOPIC_OF = { quantity: "quantity", units: "units", money: "funds" } as const;

function partOfRow(table: Allocation, row: AllocationRow): Part | undefined {
  if (row.kind === "total") return table.isIntact ? table.part : "whole";
  if (row.kind === "reserve")
    return table.rows.filter(({ kind }) => kind === "reserve").length === 1 ? "reserve" : undefined;
  const label = row.labels.join("");
  return row.kind === "subtotal" && /首次/.test(label) && !/董事|高级|其他|核心|类/.test(label) ? "first" : undefined;
}

/** The totals of a table are statements of the plan's size like any other. */
export function statementsOfAllocation(context: Context, table: Allocation, hasReserve: boolean): Statement[] {
  return table.rows.flatMap((row) => {
    const named = partOfRow(table, row);
    const part = named === "first" && !hasReserve ? "whole" : named;
    if (!part) return [];
    const amounts = table.columns.flatMap(({ role, heading }, index): Statement[] => {
      const figure = row.figures[index];
      const instrument = instrumentsIn(heading, context.instruments)[0] ?? table.instrument;
      return figure && role in TOPIC_OF
        ? [{ topic: TOPIC_OF[role as keyof typeof TOPIC_OF], instrument, part, figure }]
        : [];
    });
    const counts = row.people && part !== "reserve" ? [row.people] : [];
    return [
      ...amounts,
      ...counts.map((figure): Statement => ({ topic: "people", instrument: table.instrument, figure })),
    ];
  });
}
