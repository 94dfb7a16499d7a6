import { HIDDEN } from "../draft/model.ts";

const SYMBOLS: Record<string, string> = {
  "\\times": "×",
  "\\cdot": "×",
  "\\div": "÷",
  "\\geq": "≥",
  "\\leq": "≤",
  "&nbsp;": " ",
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
};
const SYMBOL = /\\(?:times|cdot|div|geq|leq)|&(?:nbsp|amp|lt|gt|quot);/g;
const MARKUP = new RegExp(
  [
    String.raw`^ {0,12}(?:#{1,6}\s|[-*+•]\s(?=\S)|>\s?)`,
    String.raw`!\[[^\]]{0,200}\]\([^)]{0,300}\)`,
    "<sup>[^<]{0,20}</sup>|<!--.{0,200}?-->|</?[a-z][a-z0-9]{0,9}(?:\\s[^<>]{0,300})?/?>",
    String.raw`\[(?=[^[\]]{1,200}\]\(#)|\]\(#[^)]{0,200}\)`,
    String.raw`\*\*|\$|\\(?:text|mathrm|left|right)|\\(?=[^\w\s]|_)`,
  ].join("|"),
  "g",
);
const EMPHASIS = /(?<![\w*])\*([A-Za-z])\*/g;

/** Hides Markdown, HTML and LaTeX marks without moving any other character. */
export function hideMarkup(line: string): string {
  return line
    .replace(MARKUP, (mark) => HIDDEN.repeat(mark.length))
    .replace(EMPHASIS, `${HIDDEN}$1${HIDDEN}`)
    .replace(SYMBOL, (symbol) => (SYMBOLS[symbol] ?? "").padEnd(symbol.length, HIDDEN));
}
