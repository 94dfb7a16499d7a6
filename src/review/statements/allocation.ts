import type { Instrument } from "../../plan/model.ts";
import type { Passage } from "../draft/model.ts";
import { above, whole } from "../draft/spots.ts";
import { cellsAcross } from "../draft/tables.ts";
import { type Column, type ColumnRole, readColumns, splitRow } from "./allocation-columns.ts";
import { labelsOf } from "./allocation-labels.ts";
import { type AllocationRow, isDataRow, isMergedName, isName, kindOf, settleSubtotals } from "./allocation-rows.ts";
import { isFragment, runsOf } from "./runs.ts";
import { type Context, instrumentAt, instrumentsIn, type Part, partIn } from "./scope.ts";
import type { Statement } from "./statement.ts";
import { TOTAL_ROW } from "./words.ts";

export interface Allocation {
  instrument?: Instrument;
  /** `first` where the table leaves the reserve out. */
  part: Part;
  columns: Column[];
  rows: AllocationRow[];
  /** Names stand above the first amount, which spans them, so not everyone has a row. */
  hasMergedRows: boolean;
  /** Every row came whole, with its label and a number in each column. */
  isIntact: boolean;
  passages: Passage[];
}

const SCHEDULE_ROW = /个月[后内]/;
const OTHER_TABLE = /变动[前后]|20\d\d年度?\t/;
const NAMES_PEOPLE = /姓名|职务|对象|持有人|人员|类别|类型|获授.*占.*比例/;
const NAMES_AWARDS = /获授|授予|认购|持有|分配|份额/;
const FOLLOWS_TOTAL = /^\t*(?:预留|总计)/;
const SOME_GRANTEES = /董事|高级|其他|核心|类/;
/** By its serial number, which shows that rows above it were not read. */
const STARTS_MIDWAY = /^(?:[2-9]|\d\d)\t\D/;
const HEADER_PASSAGES = 20;

export function amountColumn(columns: readonly Column[]): number {
  const roles: ColumnRole[] = ["quantity", "units", "money"];
  return roles.map((role) => columns.findIndex((column) => column.role === role)).find((index) => index >= 0) ?? -1;
}

/** A converter may put a table's notes between its header and its rows. */
function withoutStrayNotes(upward: Passage[]): Passage[] {
  const header = upward.findIndex(({ isRow }) => isRow);
  const isParted =
    header > 0 && /^注\d?：/.test(upward[header - 1]?.text ?? "") && !isDataRow(upward[header] as Passage);
  return isParted && isAllocationHeader(upward[header]?.text ?? "") ? upward.slice(header) : upward;
}

function readTable(context: Context, passages: Passage[]): Allocation[] {
  const { draft, instruments } = context;
  const [first] = passages;
  const upward = first ? withoutStrayNotes(above(draft, first, HEADER_PASSAGES)) : [];
  const proseAt = upward.findIndex(
    (passage) => !isFragment(passage) || isDataRow(passage) || SCHEDULE_ROW.test(passage.text),
  );
  const header = upward.slice(0, proseAt < 0 ? undefined : proseAt).reverse();
  const headerText = header.map(({ text }) => text).join("");
  if (!first || !isAllocationHeader(headerText) || OTHER_TABLE.test(headerText)) return [];
  const split = passages.filter((row) => isDataRow(row) || isMergedName(row)).map(splitRow);
  const { columns, figures } = readColumns(split, header, instruments[0] === "esop");
  const peopleColumn = columns.findIndex(({ role }) => role === "people");
  const labelled = labelsOf(draft, split);
  const rows = split.map((row, index): AllocationRow => {
    const { passage } = row;
    const { labels = [], people = figures[index]?.[peopleColumn] } = labelled[index] ?? {};
    const kind = kindOf(labels, index === split.length - 1, people);
    // A cell that spans a section's rows stands before the first one's name.
    const own = kind === "person" && !isName(labels[0] ?? "") && isName(labels[1] ?? "") ? labels.slice(1) : labels;
    return { passage, labels: own, people, kind, figures: figures[index] ?? [], sharesAmount: row.values.length === 0 };
  });
  if (2 * rows.filter((row) => row.sharesAmount || row.figures[amountColumn(columns)]).length <= rows.length) return [];
  // With nobody listed, the first grant's own row is all there is to add up.
  const [sole] = rows.some(({ kind }) => kind === "person" || kind === "group")
    ? []
    : rows.filter(({ kind }) => kind === "subtotal");
  if (sole) sole.kind = "group";
  settleSubtotals(rows, [amountColumn(columns), columns.findIndex(({ role }) => role === "of-plan")]);
  const named = new Set(instrumentsIn(headerText, instruments));
  const lastLabel = rows.at(-1)?.labels.join("") ?? "";
  const hasMergedRows = header.some(isMergedName);
  const instrument = named.size > 1 ? undefined : ([...named][0] ?? instrumentAt(context, whole(first)));
  const part = rows.some(({ kind }) => kind === "reserve") ? "whole" : (partIn(lastLabel) ?? "first");
  const isIntact =
    !hasMergedRows &&
    !STARTS_MIDWAY.test(first.text) &&
    split.every(({ labels, values }) => labels.length > 0 && values.length === columns.length);
  return [{ instrument, part, columns, rows, hasMergedRows, isIntact, passages }];
}

function isAllocationHeader(words: string): boolean {
  return NAMES_PEOPLE.test(words) && NAMES_AWARDS.test(words);
}

/** Rows with only headings between them are one table, as after a page break, unless those headings open another. */
function splitIntoTables(run: readonly Passage[]): Passage[][] {
  const tables: Passage[][] = [];
  let between: Passage[] = [];
  for (const passage of run) {
    if (!isDataRow(passage)) {
      between.push(passage);
      continue;
    }
    const last = tables.at(-1)?.at(-1);
    const words = between.map(({ text }) => text).join("\t");
    const headsSection = last?.table === passage.table && between.every((row) => cellsAcross(row).length === 1);
    const isClosed = last && words && !headsSection && TOTAL_ROW.test(last.text) && !FOLLOWS_TOTAL.test(passage.text);
    const isUnderSection =
      between.some(({ marker, isRow }) => marker && !isRow) && isAllocationHeader(words) && /比例/.test(words);
    if (!last || isClosed || isUnderSection || /20\d\d年(?:（|\t|$)/.test(words)) tables.push([passage]);
    else tables.at(-1)?.push(...between, passage);
    between = [];
  }
  return tables;
}

export function findAllocations(context: Context): Allocation[] {
  return runsOf(context.draft.body, isDataRow, 20)
    .flatMap(splitIntoTables)
    .flatMap((passages) => readTable(context, passages));
}

const TOPIC_OF = { quantity: "quantity", units: "units", money: "funds" } as const;

function partOfRow(table: Allocation, row: AllocationRow): Part | undefined {
  if (row.kind === "total") return table.isIntact ? table.part : "whole";
  if (row.kind === "reserve")
    return table.rows.filter(({ kind }) => kind === "reserve").length === 1 ? "reserve" : undefined;
  const label = row.labels.join("");
  return row.kind === "subtotal" && /首次/.test(label) && !SOME_GRANTEES.test(label) ? "first" : undefined;
}

/** The totals of a table are statements of the plan's size like any other. */
export function statementsOfAllocation(context: Context, table: Allocation, hasReserve: boolean): Statement[] {
  return table.rows.flatMap((row) => {
    const named = partOfRow(table, row);
    const part = named === "first" && !hasReserve && table.part === "first" ? "whole" : named;
    if (!part) return [];
    const amounts = table.columns.flatMap(({ role, heading }, index): Statement[] => {
      const figure = row.figures[index];
      const instrument = instrumentsIn(heading, context.instruments)[0] ?? table.instrument;
      return figure?.value.gt(0) && role in TOPIC_OF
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
