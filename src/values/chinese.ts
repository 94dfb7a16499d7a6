import nzh from "nzh/cn";
import { type Day, partsOf } from "./day.ts";
import type { Exact } from "./exact.ts";

/** 一, 十二, 二十三, 一百一十五. */
export function chineseNumeral(value: number): string {
  return nzh.encodeS(value);
}

/** 叁佰贰拾贰万元整. The library truncates, so the amount is rounded to the fen first. */
export function capitalAmount(amount: Exact): string {
  return nzh.toMoney(amount.toFixed(2), { outSymbol: false }).replace(/元$/, "元整");
}

/** 2022年6月2日. */
export function chineseDate(date: Day): string {
  const { year, month, day } = partsOf(date);
  return `${year}年${month}月${day}日`;
}

/** 二〇二二年六月, as on a cover. */
export function formalMonth(date: Day): string {
  const { year, month } = partsOf(date);
  return `${String(year).replace(/\d/g, (digit) => "〇一二三四五六七八九".charAt(Number(digit)))}年${chineseNumeral(month)}月`;
}

/** 二〇二二年六月二日, as under a signature. */
export function formalDate(date: Day): string {
  return `${formalMonth(date)}${chineseNumeral(partsOf(date).day)}日`;
}
