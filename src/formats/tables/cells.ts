import { Unreadable } from "../../values/parse.ts";
import type { Cell } from "./grid.ts";

/** Excel keeps 15 digits. Beyond them lie only the crumbs of binary arithmetic. */
const DIGITS_KEPT = 15;

/** As Excel and WPS show them, and as LibreOffice does. They survive as text in a CSV or after pasting values. */
const ERROR_VALUE =
  /^(?:#(?:N\/A|NAME\?|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|溢出)!|GETTING_DATA|#{2,})|(?:Err|错误)[:：]\d{3})$/i;

/** The cell holds a formula's failure, or a formula's placeholder, where a value should be. */
export function lacksResult(cell: Cell | undefined): boolean {
  return cell !== undefined && (cell.uncalculated ?? ERROR_VALUE.test(cell.text));
}

/** Why a cell cannot be taken at its word, whatever its column. */
export function doubtAbout(cell: Cell | undefined): Unreadable | undefined {
  if (cell?.uncalculated)
    return new Unreadable(
      "单元格是尚未计算的公式，文件里没有它的结果。请用 Excel 或 WPS 打开并保存一次。",
      "The cell holds a formula that was never calculated, so the file lacks its result. Open and save the file in Excel or WPS.",
    );
  if (!cell?.text) return undefined;
  if (lacksResult(cell))
    return new Unreadable(
      `${cell.text} 是公式出错留下的错误值。请改正公式，或直接填入内容。`,
      `${cell.text} is the error value of a formula that failed. Mend the formula, or type the value in.`,
    );
  if (!cell.struck) return undefined;
  const part = cell.struck === "part";
  return new Unreadable(
    `“${cell.text}”${part ? "有一部分" : ""}带删除线，可能已作废，也可能仍然有效。请删去作废的内容，或去掉删除线。`,
    `${part ? "Part of " : ""}"${cell.text}" is struck through, so it may be cancelled or may still stand. Delete what is cancelled, or remove the strike.`,
  );
}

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
