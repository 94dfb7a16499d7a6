import { TRANCHE_LABEL } from "../draft/markers.ts";
import { HIDDEN } from "../draft/model.ts";

const LONGEST_SPACED_ROW = 400;
/** A number's unit, or a bracket, belongs with what is beside it whatever the spacing. */
const GLUED_TO_LAST = /^(?:[年月日人名天%％万亿元股份)）]|个[月交]|[(（][万亿元股份%％])/;
const GLUED_TO_NEXT = /[(（、：:]$/;
const LEADS_NUMBER = /[第前共计过] [\d一二三四五六七八九十(（]/;
const BEFORE_COUNTRY = /[A-Za-z]{2} (?:.{1,2}国|日本|新加坡|加拿大|马来西亚)/;
const NUMERIC = /^(?:[\d,.]+[%％]?|[-—/]+|[A-E][+-]?)$/;
const OPENS_WITH_LABEL = new RegExp(`^\\s*(?:${TRANCHE_LABEL.source}|第.个解除?限?)\\s`);
const NUMBER_AND_TAB = /^[\s\u200b]*(?:第.{1,5}[章节条]|[(（].{1,3}[)）]|.{1,3}[、.．)）]) *\t[^\t]*$/;

/** The line above a title, whose parts are spaced like cells. */
export const STOCK_CODE = /(?:证券|股票|公司)(?:代码|简称)\s*[:：]/;
/** Words that are set with spaces between their characters. */
const SPACED_WORDS = /^(?:董事会|监事会|特别提示|风险提示)$/;
const LEADER = /(?:[.…·] ?){3}[\s\d]*$|[^\d.] ?[.…][ .…]*\d{0,3}\s*$/;

function pipeCells(line: string): string | undefined {
  if (!/^\s*\|/.test(line) && line.split(" | ").length < 3) return undefined;
  const [first, last] = [line.search(/\S/), line.trimEnd().length - 1];
  return line.replace(/\t|(?<!\u200b)\||(?<=\u200b\u200b)\|/g, (mark, index) => {
    if (mark === "\t") return " ";
    return index === first || index === last ? HIDDEN : "\t";
  });
}

/** Chinese is set without spaces except beside digits and letters, so any other space parts two cells. */
function partsCells(left: string, gap: string, right: string): boolean {
  if (gap.length > 1 || (NUMERIC.test(left) && NUMERIC.test(right))) return true;
  if (/^[A-Za-z]{2,}$/.test(left)) return BEFORE_COUNTRY.test(`${left} ${right}`) || /^\d/.test(right);
  return /\w$/.test(left) === /^\w/.test(right) || (/[年)）%]$/.test(left) && /^\d/.test(right));
}

function spacedCells(line: string): string | undefined {
  if (line.length > LONGEST_SPACED_ROW || /^\s*第.{1,5}[章节条]|[=＝]|证券代码|股票代码/.test(line)) return undefined;
  if (LEADER.test(line) || SPACED_WORDS.test(line.replace(/\s/g, ""))) return undefined;
  const isLabelled = OPENS_WITH_LABEL.test(line);
  if (!isLabelled && /[。，；;]|[\p{Script=Han})%],|\.{4}|…/u.test(line)) return undefined;
  const parts = line.split(/(?<=\S)([ \u3000\u00a0]+)(?=\S)/);
  let boundaries = 0;
  for (let index = 1; index < parts.length; index += 2) {
    const [left, gap, right] = [parts[index - 1]?.trim() ?? "", parts[index] ?? "", parts[index + 1]?.trim() ?? ""];
    const isValue = NUMERIC.test(right) && !GLUED_TO_LAST.test(parts[index + 3] ?? "");
    const isUnit = GLUED_TO_LAST.test(right) && (/\d$/.test(left) || /^[(（)）]/.test(right));
    const isGlued = GLUED_TO_NEXT.test(left) || LEADS_NUMBER.test(`${left.slice(-1)} ${right.charAt(0)}`);
    const isInDate = /[年月]$/.test(left) && /^[月日]/.test(parts[index + 3] ?? "") && gap.length < 2;
    if (isUnit || isInDate || (gap.length < 2 && !isValue && isGlued)) continue;
    const isSerial = index === 1 && /^\d{1,3}$/.test(left);
    const parted = partsCells(left, gap, right);
    const nextIsValue = NUMERIC.test(parts[index + 3]?.trim() ?? "");
    if (!parted && !isSerial && !(isValue && (nextIsValue || (isLabelled && !/[于到为过]$/.test(left))))) continue;
    parts[index] = `\t${gap.slice(1)}`;
    boundaries += parted && (gap.length > 2 || isValue || isLabelled) ? 2 : Number(parted);
    if (isLabelled && isValue && parts.length === 3) boundaries = 2;
  }
  return boundaries >= 2 ? parts.join("") : undefined;
}

export function tabbedCells(line: string, followsRow: boolean): string | undefined {
  const isRow = line.trim().includes("\t") || (followsRow && line.includes("\t"));
  return isRow && !NUMBER_AND_TAB.test(line) && !STOCK_CODE.test(line) ? line : undefined;
}

/** The line with a tab between its cells and every character in its place, or undefined if it is prose. */
export function asRow(line: string, followsRow: boolean): string | undefined {
  return pipeCells(line) ?? (line.includes("\t") ? tabbedCells(line, followsRow) : spacedCells(line));
}
