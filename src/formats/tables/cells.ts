import { Unreadable } from "../../values/parse.ts";
import type { Cell } from "./grid.ts";

/** Excel keeps 15 digits. Beyond them lie only the crumbs of binary arithmetic. */
const DIGITS_KEPT = 15;

/** The number that a cell holds, not the rounded one that it shows. */
export function storedText(cell: Cell): string {
  return cell.date ?? (cell.number === undefined ? cell.text : String(Number(cell.number.toPrecision(DIGITS_KEPT))));
}

/** An id as it is shown, with its leading zeros, unless Excel has taken it for a number and lost digits. */
export function identifierText(cell: Cell, header: string): string | Unreadable {
  const scientific = /^\d(?:\.\d+)?E\+\d+$/i.test(cell.text);
  if (cell.number === undefined ? scientific : Math.abs(cell.number) >= 10 ** DIGITS_KEPT) {
    return new Unreadable(
      `“${header}”被 Excel 存成了数字（${cell.text}），末几位已经丢失。请把该列设为文本格式后重新输入。`,
      `Excel has stored "${header}" as a number (${cell.text}) and lost its last digits. Format the column as text and enter it again.`,
    );
  }
  return cell.number !== undefined && !/^[^,.]*$/.test(cell.text) ? storedText(cell) : cell.text.normalize("NFKC");
}

/** Undoes what an export does to a number: spaces between thousands, or a scientific form that has lost no digit. */
export function plainDigits(typed: string): string {
  const [, lead = "", decimals = "", exponent] = /^(\d)\.(\d+)E\+?(\d\d?)$/i.exec(typed) ?? [];
  if (Number(exponent) <= decimals.length)
    return `${lead}${decimals.slice(0, Number(exponent))}.${decimals.slice(Number(exponent))}0`;
  return /^\d{1,3}(?:\s\d{3})+$/.test(typed) ? typed.replace(/\s/g, "") : typed;
}
