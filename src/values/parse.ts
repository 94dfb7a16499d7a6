import { refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { type Day, dayFrom, type MonthOrDay, partsOf } from "./day.ts";
import { Exact, type Shares } from "./exact.ts";

/** What a user typed cannot be read as the value asked for. The message says how to mend it. */
export class Unreadable {
  readonly message: Text;

  constructor(zh: string, en: string) {
    this.message = text(zh, en);
  }
}

export type Parsed<T> = T | Unreadable;

/** A target or a result. It remembers how it was typed, so that `38.50万` is printed as that. */
export interface Figure {
  value: Exact;
  percent: boolean;
  typed: string;
}

const NUMBER = /^([+-]?(?:[1-9]\d{0,2}(?:,\d{3}){1,6}|\d{1,20})(?:\.\d{1,20})?)(万|亿|%)?$/;
const SCALES: Record<string, string> = { 万: "e4", 亿: "e8", "%": "e-2" };
/** Far above any company's capital, and low enough that sums of quantities stay safe integers. */
const MOST_SHARES = 1e13;

const ALREADY_TIDY = /^[!-~\u4e00-\u9fff]*$/;

/** Folds full-width forms and drops spaces, but not those between digits: `1 5` is not 15. */
export function tidy(typed: string): string {
  if (ALREADY_TIDY.test(typed)) return typed;
  return typed
    .normalize("NFKC")
    .replace(/[\u200b-\u200d\ufeff]/g, "")
    .replace(/[−–]/g, "-")
    .replace(/\s+/g, " ")
    .replace(/(?<!\d) | (?!\d)/g, "");
}

function scaled(typed: string, scales: string): Exact | undefined {
  const [, digits, scale = ""] = NUMBER.exec(typed) ?? [];
  if (digits === undefined || !scales.includes(scale)) return undefined;
  return Exact.of(digits.replaceAll(",", "") + (SCALES[scale] ?? ""));
}

function notA(typed: string, zh: string, en: string, examples: string): Unreadable {
  return new Unreadable(
    `“${typed}”不是${zh}。请写成 ${examples} 的形式。`,
    `"${typed}" is not ${en}. Write it like ${examples}.`,
  );
}

export function parseQuantity(typed: string): Parsed<Shares> {
  if (/^\d{1,12}$/.test(typed)) return Number(typed);
  const value = scaled(tidy(typed).replace(/[股份]$/, ""), "万亿");
  if (!value || value.lt(0) || value.gt(MOST_SHARES)) return notA(typed, "有效的数量", "a quantity", "3000000 / 300万");
  if (value.isWhole()) return value.floor();
  return new Unreadable(
    `“${typed}”是 ${value} 股，不是整数。请改为整数股；若单位是万股，请写明“万”。`,
    `"${typed}" comes to ${value} shares. Give whole shares, or add 万 if that is the unit.`,
  );
}

export function parseAmount(typed: string): Parsed<Exact> {
  const bare = tidy(typed).replace(/^(?:¥|人民币)/, "");
  return (
    scaled(bare.replace(/元(?:\/[股份])?$/, ""), "万亿") ?? notA(typed, "有效的金额", "an amount", "6.55 / 8000万")
  );
}

export function parseNumber(typed: string): Parsed<Exact> {
  return scaled(tidy(typed), "") ?? notA(typed, "数字", "a number", "3.5");
}

/** `units` are the words that may follow the number. Any other is refused: 5年 is not 5 months. */
export function parseWhole(typed: string, units: readonly string[] = []): Parsed<number> {
  const [, digits, unit] = /^(\d{1,9})(\p{Script=Han}*)$/u.exec(tidy(typed)) ?? [];
  if (digits === undefined) return notA(typed, "整数", "a whole number", "12");
  if (!unit || units.includes(unit)) return Number(digits);
  const [expected] = units;
  return new Unreadable(
    `“${typed}”的单位不对。请只写数字${expected ? `，单位为“${expected}”` : ""}。`,
    `"${typed}" is in the wrong unit. Give a bare number${expected ? ` of ${expected}` : ""}.`,
  );
}

/** A ratio that may be above 1, such as new shares per share. */
export function parseRatio(typed: string): Parsed<Exact> {
  const plain = tidy(typed).replace("⁄", "/");
  const [, top, bottom] = /^(\d{1,9})\/([1-9]\d{0,8})$/.exec(plain) ?? [];
  const value = top && bottom ? Exact.of(top).over(Exact.of(bottom)) : scaled(plain, "%");
  return value?.gte(0) ? value : notA(typed, "有效的比例", "a ratio", "30% / 0.3 / 1/3");
}

/** A share of 100%. A bare 30 is far more likely to mean 30% than 3000%. */
export function parsePercentage(typed: string): Parsed<Exact> {
  const value = parseRatio(typed);
  return value instanceof Exact && value.gt(1) && !/[%/]/.test(tidy(typed)) ? lacksPercentSign(typed) : value;
}

export function lacksPercentSign(typed: string): Unreadable {
  return new Unreadable(
    `“${typed}”缺少百分号。是否应为 ${typed}%？`,
    `"${typed}" has no percent sign. Did you mean ${typed}%?`,
  );
}

export function parseFigure(typed: string): Parsed<Figure> {
  const plain = tidy(typed).replace(/元$/, "");
  const value = scaled(plain, "万亿%");
  if (!value) return notA(typed, "有效的数值", "a figure", "2.5亿 / 38.5万 / 7.5%");
  return { value, percent: plain.endsWith("%"), typed: plain };
}

const CHINESE_DIGITS = "〇一二三四五六七八九";

/** Turns the numerals of 二〇二五年一月二十三日 into digits. */
export function withArabicDigits(typed: string): string {
  return typed.replace(
    /[〇○零一二三四五六七八九]{4}(?=年)|(?<=[年月])[一二三四五六七八九十]{1,3}(?=[月日号])/g,
    (numeral) =>
      numeral
        .replace(/^十/, "一十")
        .replace(/十$|[○零]/g, "〇")
        .replace("十", "")
        .replace(/./g, (digit) => String(CHINESE_DIGITS.indexOf(digit))),
  );
}

/** Year first only: 01/02/2024 could be either of two days. */
export function parseDate(typed: string): Parsed<Day> {
  const plain = withArabicDigits(tidy(typed)).replace(
    /(?:[ T]|(?<=日))0?0:00(?::00)?$|,?(?:星期|周)[一二三四五六日天]$/,
    "",
  );
  const parts = /^(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})[日号]?$/.exec(plain) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(plain);
  if (!parts) return notA(typed, "可识别的日期", "a date with the year first", "2025-06-30");
  const date = dayFrom({ year: Number(parts[1]), month: Number(parts[2]), day: Number(parts[3]) });
  return (
    date ??
    new Unreadable(`日历上没有 ${typed} 这一天。请核对日期。`, `There is no such day as ${typed}. Check the date.`)
  );
}

export function parseMonthOrDate(typed: string): Parsed<MonthOrDay> {
  const [, year, month] = /^(\d{4})[-/.年](\d{1,2})月?$/.exec(withArabicDigits(tidy(typed))) ?? [];
  if (year && dayFrom({ year: Number(year), month: Number(month), day: 1 })) {
    return { year: Number(year), month: Number(month) };
  }
  const date = parseDate(typed);
  return date instanceof Unreadable ? date : partsOf(date);
}

export function parseBoolean(typed: string): Parsed<boolean> {
  const word = tidy(typed).toLowerCase();
  if (["true", "yes", "y", "是"].includes(word)) return true;
  if (["false", "no", "n", "否"].includes(word)) return false;
  return new Unreadable(`“${typed}”应为 true（是）或 false（否）。`, `"${typed}" should be true or false.`);
}

/** For a date given outside any file, such as an option. */
export function requireDay(typed: string): Day {
  const date = parseDate(typed);
  return date instanceof Unreadable ? refuse(date.message) : date;
}
