import type { Draft, Figure, Passage } from "../draft/model.ts";
import { meet, sum } from "../draft/range.ts";
import { above } from "../draft/spots.ts";
import { type SplitRow, splitRow } from "./allocation-columns.ts";
import { isFragment } from "./runs.ts";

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
const NO_NAME = /董事|监事|经理|总裁|总监|秘书|人员|骨干|员工$|对象$|其他|预留|授予|部分|高管|中层|核心|类|计$/;
export const FIRST_GRANT = /^(?:[一二三]、)?首次授予(?:部分|权益|数量|份额)?$/;
const LONGEST_NAME = 40;
const HEADING_WORDS = /比例|数量|职务|姓名|国籍|^[例量比]|[股份%]）$/;
const LABEL_LINES = 6;
const MOST_ROWS_SEARCHED = 50;

export function isDataRow(passage: Passage): boolean {
  if (!passage.isRow || /个月|交易日|20\d\d年|[≥≤<>]/.test(passage.text)) return false;
  const { labels, values } = splitRow(passage);
  const amounts = values.filter((figure) => figure && figure.unit !== "ratio");
  return amounts.length > 0 && (values.length > 1 || labels.length > 1 || /人）|预留|[合小总]计/.test(passage.text));
}

function isPerson([name = "", ...rest]: readonly string[]): boolean {
  const standsBesidePost = name.length <= LONGEST_NAME && rest.some((label) => POST.test(label));
  return (NAME.test(name) || standsBesidePost) && !NO_NAME.test(name) && !/\d+[人名]/.test(rest.join());
}

export function kindOf(labels: readonly string[], isLast: boolean, people: Figure | undefined): RowKind {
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
export function labelled(draft: Draft, { passage, labels }: SplitRow): { labels: string[]; people?: Figure } {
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

export function isLeaf({ kind }: AllocationRow): boolean {
  return kind !== "subtotal" && kind !== "total";
}

/** A group's row that only sums the rows beside it shows itself by being counted twice in the total. */
export function markUnlabelledSubtotal(rows: AllocationRow[], column: number): void {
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

export function isMergedName(row: Passage): boolean {
  const { labels, values } = splitRow(row);
  return values.length === 0 && isPerson(labels) && labels.slice(1).some((label) => POST.test(label));
}
