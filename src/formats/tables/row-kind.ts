import { lacksResult } from "./cells.ts";
import type { GridRow } from "./grid.ts";

export type RowKind = "person" | "subtotal" | "total" | "reserve" | "header" | "remark" | "empty";

const TOTAL = /^(?:共\d+人|[\p{Script=Han}]{0,12}(?:合计|总计|共计)|(?:grand)?total|sum)(?:[:(].*|\d+人)?$/iu;
const SUBTOTAL = /^.{0,20}(?:小计|subtotal)(?:[:(].*|\d+人)?$/i;
const REMARK =
  /^(?:#|\/\/|注|说明|备注|单位|制表|填表|审核|note|source|[一二三四五六七八九十]+、|[(（][一二三四五六七八九十\d]+[)）]|\d+[、．]|-{3})|[：:。]|^.{25}|^(?:\S+ ){3}/i;
/** A department's heading, or the lines under a list that say who made it and when. */
const HEADING_OR_SIGN_OFF =
  /^\p{Script=Han}{2,}(?:部|中心|公司|办公室|人员|骨干|车间|团队|事会)$|^\d{4}[-/.年]\d\d?[-/.月](?:\d\d?日?)?$/u;
const RESERVE = /^预留(?:部分|份额|股份|权益|授予)?$/;
const UNIT = /^[(（]?[万亿]?[股份元][)）]?$/;
const MAY_BE_LABEL = new RegExp(`计|^共|total|sum|${UNIT.source}`, "i");

/** Each required column has an answer of its own. */
function isComplete({ cells }: GridRow, required: readonly number[]): boolean {
  const answers = required.map((column) => cells[column]?.text);
  return answers.every((typed, index) => typed && !/^[-—/]+$/.test(typed) && answers.indexOf(typed) === index);
}

/** What a row under the header is. `required` lists the columns that every person must fill. */
export function kindOf(row: GridRow, header: GridRow, required: readonly number[]): RowKind {
  if (required.some((column) => row.cells[column]?.text === header.cells[column]?.text)) return "header";
  const complete = isComplete(row, required);
  // Nearly every row ends here.
  if (complete && row.cells.every((cell) => !cell || (!cell.merged && !MAY_BE_LABEL.test(cell.text)))) return "person";
  const filled = row.cells.flatMap((cell) => (cell?.text && !cell.merged ? cell.text : []));
  const failed = required.some((column) => lacksResult(row.cells[column]) && !row.cells[column]?.merged);
  if (filled.length === 0) return failed ? "person" : "empty";
  if (filled.every((typed) => UNIT.test(typed))) return "header";
  const labels = filled.slice(0, 2).map((typed) => typed.normalize("NFKC").replace(/\s/g, ""));
  const labelled = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
  if (labelled(SUBTOTAL)) return "subtotal";
  if (labelled(TOTAL)) return "total";
  if (!complete && RESERVE.test(filled[0] ?? "")) return "reserve";
  if (failed) return "person";
  const spansColumns = filled.length === 1 && row.cells[required[0] ?? 0]?.text === row.cells[required[1] ?? 0]?.text;
  if (!complete && (spansColumns || filled.every((typed) => REMARK.test(typed) || HEADING_OR_SIGN_OFF.test(typed))))
    return "remark";
  return "person";
}
