import { HIDDEN } from "../draft/model.ts";
import { UNKNOWN_CHARACTER, withSymbols } from "./symbols.ts";
import type { Unread, UnreadKind } from "./unread.ts";

const SYMBOLS: Record<string, string> = {
  "\\times": "×",
  "\\cdot": "×",
  "\\div": "÷",
  "\\Delta": "Δ",
  "\\triangle": "Δ",
  "\\geq": "≥",
  "\\geqslant": "≥",
  "\\leqslant": "≤",
  "\\leq": "≤",
  "&nbsp;": " ",
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
};
const SYMBOL = /\\(?:times|cdot|div|Delta|triangle|[gl]eq(?:slant)?)|&(?:nbsp|amp|lt|gt|quot);/g;
const MARKUP = new RegExp(
  [
    String.raw`^ {0,12}(?:#{1,6}\s|[-*+•]\s(?=\S)|>\s?)`,
    "<sup>[^<]{0,20}</sup>|</?[a-z][a-z0-9]{0,9}(?:\\s[^<>]{0,300})?/?>",
    String.raw`\[(?=[^[\]]{1,200}\]\(#)|\]\(#[^)]{0,200}\)`,
    String.raw`\*\*|\$|\\(?:text|math(?:rm|sf|tt|bf|it)|left|right|(?:bf|sf|it|rm|cal|tiny|scriptstyle)\b)|\\(?=[^\w\s]|_)`,
  ].join("|"),
  "g",
);
const EMPHASIS = /(?<![\w*])\*([A-Za-z])\*/g;
const FORMULA = /\$[^$]{1,500}\$|^(?=.{0,500}(?:\\(?:math|times|div|frac)|_ ?\{))[ -~]{1,1000}$/g;
const FRACTION = /\\frac(\s*)\{((?:[^{}]|\{[^{}]*\})*)\}(\s*)\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const NOT_READ: [UnreadKind, RegExp][] = [
  ["hidden", /<!--[\s\S]{0,2000}?-->/g],
  ["struck", /(?<!~)~~(?=[^\s~])[^~\n]{1,2000}~~(?!~)|<(del|s|strike)>[^\n]{0,2000}?<\/\1>/g],
  // A converter may follow a picture with its own description of it.
  [
    "picture",
    /!\[[^\]\n]{0,200}\]\([^()\n]*\)(?:\s{0,9}<details>\s{0,9}<summary>\w{1,20}_image<[\s\S]{0,2000}?<\/details>)?|<img\b[^<>]*>/g,
  ],
];

/** Hides what a reader of the rendered text would not take for its words, without moving any other character. */
export function hideUnread(source: string): { visible: string; unread: Unread[] } {
  const unread: Unread[] = [];
  let visible = withSymbols(source);
  const note = (kind: UnreadKind, pattern: RegExp): void => {
    let [place, from] = [1, 0];
    for (const { index } of visible.matchAll(pattern)) {
      for (; from < index; from++) place += Number(visible[from] === "\n");
      unread.push({ kind, place });
    }
  };
  for (const [kind, pattern] of NOT_READ) {
    note(kind, pattern);
    visible = visible.replace(pattern, (found) => found.replace(/[^\n]/g, HIDDEN));
  }
  note("symbol", new RegExp(`${UNKNOWN_CHARACTER}+`, "g"));
  return { visible, unread };
}

/** LaTeX's braces, subscripts and spaces between digits go, so that P_{0} reads as Word shows it. */
function asTyped(formula: string): string {
  return formula
    .replace(
      FRACTION,
      (_, before, top, between, bottom) => `${HIDDEN.repeat(4)}${before}(${top})/${between}(${bottom})`,
    )
    .replace(/(?<!\\)[{}_]|\\(?= )|(?<=[\d.]) (?=[\d.])/g, HIDDEN);
}

/** Hides Markdown, HTML and LaTeX marks without moving any other character. */
export function hideMarkup(line: string): string {
  return line
    .replace(FORMULA, asTyped)
    .replace(MARKUP, (mark) => HIDDEN.repeat(mark.length))
    .replace(EMPHASIS, `${HIDDEN}$1${HIDDEN}`)
    .replace(SYMBOL, (symbol) => (SYMBOLS[symbol] ?? "").padEnd(symbol.length, HIDDEN));
}
