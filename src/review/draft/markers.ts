import type { Marker } from "./model.ts";
import { NUMERAL, wholeNumber } from "./numerals.ts";

const HAN = "[一二三四五六七八九十]{1,3}";
const CIRCLED = "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳";
/** What follows a number that is cited, as when a wrapped line happens to start with one. */
const CITED = "(?![条款项的所之至和及或、，。]|规定)";

/** `#` in a style stands for the number. */
const STYLES: [style: string, pattern: RegExp][] = [
  ["第#章", new RegExp(`^第(${NUMERAL})章(?![的所，。]|规定)`)],
  ["第#节", new RegExp(`^第(${NUMERAL})节${CITED}`)],
  ["第#条", new RegExp(`^第(${NUMERAL})条(?![的之至和及或、，。]|规定|所[列述]|第)`)],
  ["#、", new RegExp(`^(${HAN})[、.]`)],
  ["（#）", new RegExp(`^（(${HAN})）(?![条款]|项(?!目)|、（)`)],
  ["1、", /^(\d{1,2})(?:、(?!\d{1,3}(?:、|个|或))|\.(?=\D|20\d\d年))/],
  ["（1）", /^（(\d{1,2})）(?![条款]|项(?!目)|、（)/],
  ["1）", /^(\d{1,2})）/],
];

export function markerOf(text: string): Marker | undefined {
  const circled = text ? CIRCLED.indexOf(text.charAt(0)) : -1;
  if (circled >= 0) return { style: "①", number: circled + 1, printed: text.charAt(0) };
  for (const [style, pattern] of STYLES) {
    const [printed, numeral] = pattern.exec(text) ?? [];
    if (printed && numeral) return { style, number: wholeNumber(numeral), printed };
  }
  return undefined;
}

/** Every marker that follows a colon, a stop or a cell boundary inside a passage. */
export function inlineMarkers(text: string): Marker[] {
  return [...text.matchAll(/^|[：；。\t注）]|(?=（)/g)].flatMap(
    ({ index, 0: mark }) => markerOf(text.slice(index + mark.length, index + mark.length + 14)) ?? [],
  );
}

/** 第一个解除限售期, 第二批解锁时点, 第三次行权. */
export const TRANCHE_LABEL = new RegExp(
  `第(${NUMERAL})(?:[个次期批]次?(?:可?解除限售|解除(?=/)|解限|解锁|可?行权|归属|锁定|限售|等待|考核)(?:期|时点|日)?|个(?:解除?限?|行|归)(?=\t|$)|个(?=\t)|批次?|期(?=[\t：]))`,
  "g",
);
