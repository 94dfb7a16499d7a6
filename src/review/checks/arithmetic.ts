import { text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { evaluate, operator, type Token } from "../draft/expression.ts";
import type { Figure, Passage, Spot } from "../draft/model.ts";
import { wholeNumber } from "../draft/numerals.ts";
import { exactly, meet, product } from "../draft/range.ts";
import { figuresWithin, matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { recomputed, type Verdict, verdict, warning } from "./verdict.ts";

const LONGEST_SUM = 200;
const SIGN = /[-+×÷*/（）[\]{}]/;
const CAPITALS =
  /([零壹贰叁肆伍陆柒捌玖拾][零壹贰叁肆伍陆柒捌玖拾佰仟万亿]{0,24})[元圆]零?(?:([壹贰叁肆伍陆柒捌玖])角)?零?(?:([壹贰叁肆伍陆柒捌玖])分)?/g;
const MALFORMED =
  /(?<![\d.,，])\d{1,3}(?:，(?:\d{1,2}|\d{4})\.\d{2}(?=万?[元股份%]|\t|$)|\.\d{1,3}\.\d{1,4}(?=万?[元股份%]))|\d(?:%%|万万|元元)/g;

/** The figures and signs that run unbroken up to an equals sign. */
function tokensBefore(passage: Passage, end: number): { tokens: Token[]; spot: Spot } {
  const tokens: Token[] = [];
  let start = end;
  while (start > Math.max(0, end - LONGEST_SUM)) {
    const figure = passage.figures.find((candidate) => candidate.end === start);
    const sign = passage.text.charAt(start - 1);
    if (figure ? typeof tokens[0] === "object" : !SIGN.test(sign)) break;
    // Weights and halves are exact; only prices and amounts have been rounded.
    const isExact = figure && !/\.\d\d/.test(figure.printed);
    tokens.unshift(figure ? (isExact ? exactly(figure.value) : figure) : operator(sign));
    start = figure ? figure.start : start - 1;
  }
  for (; tokens[0] === "(" && !evaluate(tokens); start++) tokens.shift();
  return { tokens, spot: { passage, start, end } };
}

function checkEquation(result: Figure): Verdict[] {
  const { passage } = result;
  if (!/[=≈]/.test(passage.text.charAt(result.start - 1)) || /[-+×÷*/]/.test(passage.text.charAt(result.end)))
    return [];
  const { tokens, spot } = tokensBefore(passage, result.start - 1);
  const value = tokens.length > 2 ? evaluate(tokens) : undefined;
  if (!value) return [];
  // A sum of bare numbers may be in the result's 万.
  const scaled = product(value, exactly(Exact.of(10_000)));
  const expected = /万/.test(result.printed) && !/万/.test(textOf(spot)) && meet(scaled, result) ? scaled : value;
  return [
    recomputed(
      "draft-arithmetic",
      result,
      expected,
      text(` ${textOf(spot)} `, textOf(spot)),
      figuresWithin(spot),
      "warn",
    ),
  ];
}

function checkCapitals(body: readonly Passage[]): Verdict[] {
  return matchesIn(body, CAPITALS).flatMap((match) => {
    const [whole = 0, tenths = 0, hundredths = 0] = match.groups.map((part) => wholeNumber(part ?? ""));
    const distance = (figure: Figure): number => Math.max(match.start - figure.end, figure.start - match.end);
    const figure = match.passage.figures.find((candidate) => candidate.unit === "yuan" && distance(candidate) < 12);
    if (!figure || !Number.isSafeInteger(whole)) return [];
    const amount = exactly(Exact.of(whole).plus(Exact.of(10 * tenths + hundredths).over(100)));
    return [
      recomputed(
        "draft-arithmetic",
        figure,
        amount,
        text(`大写金额“${textOf(match)}”`, `the amount in capitals, ${textOf(match)},`),
        [match],
      ),
    ];
  });
}

/** A comma typed as Chinese punctuation parts two numbers; only an ASCII one was meant to group digits. */
function checkSpelling(body: readonly Passage[]): Verdict[] {
  return matchesIn(body, MALFORMED).flatMap((match) => {
    const { raw, offsets } = match.passage;
    const typed = raw.slice(offsets[match.start], (offsets[match.end - 1] ?? 0) + 1);
    const objection = warning(
      `“${typed}”不是规范的数字，请核对位数和单位。`,
      `"${typed}" is not a well-formed number. Check its digits and unit.`,
    );
    return /，|, /.test(typed) ? [] : [verdict("draft-arithmetic", [match], objection)];
  });
}

export function checkArithmetic({ draft: { body } }: Analysis): Verdict[] {
  return [
    ...body.flatMap(({ figures }) => figures).flatMap(checkEquation),
    ...checkCapitals(body),
    ...checkSpelling(body),
  ];
}
