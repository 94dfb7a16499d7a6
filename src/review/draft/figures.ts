import { Exact } from "../../values/exact.ts";
import type { Figure, Passage, Unit } from "./model.ts";
import { NUMERAL, wholeNumber } from "./numerals.ts";
import { exactly, sum, widened } from "./range.ts";

const UNITS: Record<string, Unit> = {
  "%": "ratio",
  "元/股": "yuan",
  "元/份": "yuan",
  元: "yuan",
  股: "shares",
  份: "units",
  人: "people",
  名: "people",
  个月: "months",
  个交易日: "trading-days",
  交易日: "trading-days",
  周年: "years",
  年: "years",
  日: "days",
  天: "days",
};
const POWERS: Record<string, number> = { 万: 4, 亿: 8 };

const FIGURE = new RegExp(
  [
    String.raw`(?<![\d./])(?<top>[1-9])/(?<bottom>[1-9]\d?)(?![\d./%])`,
    String.raw`(?<![\dA-Za-z_]|\d\.)(?<digits>\d{1,3}(?:,\d{3}){1,5}|\d{1,15})(?:\.(?<decimals>\d{1,10}))?(?!\d)` +
      `(?<scale>[万亿])?(?:（(?=[股份]）))?(?<unit>${Object.keys(UNITS).join("|")})?`,
    `百分之(?<percent>${NUMERAL})`,
    "(?<below>[二三四五])分之(?<above>[一二三四])",
    "(?<![第〇零一二三四五六七八九十任每])(?<words>[一二两三四五六七八九十][零一二三四五六七八九十百千万]{0,11})" +
      "(?<wordUnit>个月|个交易日|周年|年|日|天|人|名|(?<=万)[股份元])",
  ].join("|"),
  "g",
);

const SEPARATOR = /^[吨台件辆家个项]?(?:[、，和及/：]|以及)$/;

type Reading = Pick<Figure, "value" | "unit" | "step" | "low" | "high">;

/** Whole numbers of people, months and days are counted, not rounded. */
const COUNTED: ReadonlySet<Unit> = new Set(["people", "months", "days", "trading-days", "calendar-year"]);
/** 29 万股 is a round number of shares, not a rounded one: nobody prints a holding more coarsely than 0.01 万. */
const COARSEST_HOLDING = Exact.of(100);

function counted(value: Exact, unit: Unit): Reading {
  return { value, unit, step: Exact.ZERO, ...exactly(value) };
}

function rounded(value: Exact, unit: Unit, step: Exact): Reading {
  return { value, unit, step, ...widened(exactly(value), step.times(Exact.percent(50))) };
}

function holding(value: Exact, unit: Unit, step: Exact): Reading {
  return step.lte(1) && value.isWhole()
    ? counted(value, unit)
    : rounded(value, unit, Exact.min(step, COARSEST_HOLDING));
}

function readDigits(groups: Record<string, string | undefined>, approximate: boolean): Reading {
  const { digits = "", decimals = "", scale = "", unit: suffix = "" } = groups;
  const isYear = /^(?:19|20)\d\d$/.test(digits) && suffix === "年";
  const unit = isYear ? "calendar-year" : (UNITS[suffix] ?? "none");
  const power = (POWERS[scale] ?? (unit === "ratio" ? -2 : 0)) - decimals.length;
  const value = Exact.of(`${digits.replaceAll(",", "")}${decimals}e${power}`);
  if (COUNTED.has(unit) && !decimals) return counted(value, unit);
  const isHolding = (unit === "shares" || unit === "units") && scale !== "亿" && !approximate;
  return (isHolding ? holding : rounded)(value, unit, Exact.of(`1e${power}`));
}

function read({ groups = {}, index, input }: RegExpExecArray): Reading {
  const { top = groups.above, bottom = groups.below, percent, words, wordUnit = "" } = groups;
  if (top && bottom) return counted(Exact.of(wholeNumber(top)).over(wholeNumber(bottom)), "ratio");
  if (percent) return counted(Exact.percent(wholeNumber(percent)), "ratio");
  if (words) return counted(Exact.of(BigInt(wholeNumber(words)).toString()), UNITS[wordUnit] ?? "none");
  return readDigits(groups, /约为?$/.test(input.slice(Math.max(0, index - 2), index)));
}

export function findFigures(passage: Passage): Figure[] {
  const from = passage.marker?.printed.length ?? 0;
  return [...passage.text.matchAll(FIGURE)]
    .filter(({ index }) => index >= from)
    .map((match) => ({
      passage,
      start: match.index,
      end: match.index + match[0].length,
      printed: match[0].replace("（", ""),
      ...read(match),
    }));
}

/** A bare number in a table, read in the unit that its column's heading gives. */
export function inUnit(figure: Figure, unit: Unit, scale: "" | "万" | "亿" = ""): Figure {
  if (figure.unit !== "none") return figure;
  const ownScale = /[万亿]/.test(figure.printed);
  const factor = Exact.of(`1e${unit === "ratio" ? -2 : ownScale ? 0 : (POWERS[scale] ?? 0)}`);
  const [value, step] = [figure.value.times(factor), figure.step.times(factor)];
  const suffix = Object.keys(UNITS).findLast((key) => UNITS[key] === unit && key !== "名") ?? "";
  const printed = figure.printed + (ownScale ? "" : scale) + suffix;
  if (COUNTED.has(unit)) return { ...figure, printed, ...counted(value, unit) };
  return { ...figure, printed, ...(unit === "shares" || unit === "units" ? holding : rounded)(value, unit, step) };
}

/** For what is fixed rather than measured, such as a price or a tranche's share. */
export function asExact(figure: Figure): Figure {
  return { ...figure, ...exactly(figure.value) };
}

export function inMonths(figure: Figure): Figure {
  return figure.unit === "years" ? { ...figure, ...counted(figure.value.times(12), "months") } : figure;
}

/** A sum that the draft does not print, at the place of its first term. */
export function sumOf(first: Figure, rest: readonly Figure[]): Figure {
  const terms = [first, ...rest];
  const printed = `(${terms.map((term) => term.printed).join(" + ")})`;
  return { ...first, ...sum(terms), value: Exact.sum(terms.map(({ value }) => value)), printed };
}

export function isHolding({ unit }: Figure): boolean {
  return unit === "shares" || unit === "units";
}

/** Runs of figures such as `30%、30%、40%`. In `12、24、36个月` the last one's unit serves for all. */
export function listsIn(passage: Passage): Figure[][] {
  const lists: Figure[][] = [];
  for (const figure of passage.figures) {
    const previous = lists.at(-1)?.at(-1);
    const joined = previous && SEPARATOR.test(passage.text.slice(previous.end, figure.start));
    if (joined && (previous.unit === figure.unit || previous.unit === "none")) lists.at(-1)?.push(figure);
    else lists.push([figure]);
  }
  return lists.map((list) => {
    const { unit = "none", printed = "" } = list.at(-1) ?? {};
    const scale = printed.includes("万") ? "万" : printed.includes("亿") ? "亿" : "";
    return unit === "none" ? list : list.map((figure) => inUnit(figure, unit, scale));
  });
}
