import type { Figure, Passage } from "../draft/model.ts";
import { meet, sum } from "../draft/range.ts";
import { splitRow } from "./allocation-columns.ts";

export type RowKind = "person" | "group" | "reserve" | "subtotal" | "total";

export interface AllocationRow {
  passage: Passage;
  kind: RowKind;
  labels: string[];
  people?: Figure;
  /** One for each column. */
  figures: (Figure | undefined)[];
  /** The person is covered by a cell that spans several names. */
  sharesAmount: boolean;
}

const POST =
  /董事|监事|经理|总裁|总监|秘书|负责人|会计师|工程师|主席|书记|核心技术人员|部长|主任|顾问|官$|长$|员工$|骨干$/;
const NAME =
  /^(?:[\p{Script=Han}·]{2,4}|[\p{Script=Han}]{1,8}·.{1,12}|[A-Za-z][A-Za-z.·，（）\p{Script=Han}-]{2,40}|(?:激励对象|持有人|员工)[甲乙丙丁戊己庚辛壬癸\dA-Z]+)$/u;
const NO_NAME =
  /董事|监事|经理|总裁|总监|秘书|人员|骨干|员工$|对象$|其他|预留|授予|部分|高管|中层|核心|类|计$|^(?:中国|香港|台湾|澳门)|^[美英法德韩]国$/;
export const FIRST_GRANT = /^(?:[一二三]、)?首次授予(?:部分|权益|数量|份额)?$/;
const SUM = /[合小总共]计|总量|总数|总额/;
const SUM_OF_PEOPLE = /[合共总]计(?:不超过)?\d+[人名]/;
const SECTION = /^首次|^董事、|^[一二三]、/;
const NOT_ALLOCATION = /个月|交易日|20\d\d年|[≥≤<>]/;
const LABELS_A_ROW = /人）|预留|[合小总]计/;
const LONGEST_NAME = 40;
const MOST_ROWS_SEARCHED = 50;

export function isDataRow(passage: Passage): boolean {
  if (!passage.isRow || NOT_ALLOCATION.test(passage.text)) return false;
  const { labels, values } = splitRow(passage);
  const amounts = values.filter((figure) => figure && figure.unit !== "ratio");
  return amounts.length > 0 && (values.length > 1 || labels.length > 1 || LABELS_A_ROW.test(passage.text));
}

export function isName(words: string): boolean {
  return NAME.test(words) && !NO_NAME.test(words);
}

function isPerson([name = "", ...rest]: readonly string[]): boolean {
  const standsBesidePost = name.length <= LONGEST_NAME && rest.some((label) => POST.test(label));
  return (NAME.test(name) || standsBesidePost) && !NO_NAME.test(name) && !/\d+[人名]/.test(rest.join());
}

export function kindOf(labels: readonly string[], isLast: boolean, people: Figure | undefined): RowKind {
  const label = labels.join("").replace(/（[^）]*）/g, "");
  const isSum = SUM.test(label) && !SUM_OF_PEOPLE.test(label.slice(3));
  if (isSum) return isLast && !/小计/.test(label) ? "total" : /^预留/.test(label) ? "reserve" : "subtotal";
  if (/预留/.test(label)) return "reserve";
  if (FIRST_GRANT.test(label)) return "subtotal";
  const named = labels.slice(SECTION.test(labels[0] ?? "") && labels.length > 2 ? 1 : 0);
  return isPerson(named) && !people?.value.gt(1) ? "person" : "group";
}

export function isLeaf({ kind }: AllocationRow): boolean {
  return kind !== "subtotal" && kind !== "total";
}

function amountsIn(rows: readonly AllocationRow[], column: number): Figure[] {
  return rows.flatMap(({ figures }) => figures[column] ?? []);
}

/**
 * Labels do not tell a group from a subtotal: "小计 61 人" may be either. Where the rows as labelled give the total in
 * none of the columns, and would with one row taken the other way, that is how the table is meant.
 */
export function settleSubtotals(rows: readonly AllocationRow[], columns: readonly number[]): void {
  const total = rows.find(({ kind }) => kind === "total");
  const givesTotal = (leaves: readonly AllocationRow[]): boolean =>
    columns.some((column) => total?.figures[column] && meet(sum(amountsIn(leaves, column)), total.figures[column]));
  if (!total || givesTotal(rows.filter(isLeaf))) return;
  const doubtful = rows.filter(({ kind }) => kind === "group" || kind === "subtotal").slice(0, MOST_ROWS_SEARCHED);
  const sumsNeighbours = (row: AllocationRow): boolean => {
    const at = rows.indexOf(row);
    const runs = rows
      .flatMap((_, end) => [rows.slice(end, at), rows.slice(at + 1, end)])
      .map((run) => run.filter(isLeaf));
    const addsUp = (run: AllocationRow[]): boolean =>
      columns.some((column) => row.figures[column] && meet(sum(amountsIn(run, column)), row.figures[column]));
    return runs.some((run) => run.length > 0 && addsUp(run));
  };
  const misread = doubtful.find(
    (row) =>
      givesTotal(rows.filter((other) => isLeaf(other) !== (other === row))) && (!isLeaf(row) || sumsNeighbours(row)),
  );
  if (misread) misread.kind = isLeaf(misread) ? "subtotal" : "group";
}

export function isMergedName(row: Passage): boolean {
  const { labels, values } = splitRow(row);
  return values.length === 0 && isPerson(labels) && labels.slice(1).some((label) => POST.test(label));
}
