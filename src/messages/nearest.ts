import { distance } from "fastest-levenshtein";
import { type Text, text } from "./text.ts";

/** Asks whether the user meant the known word nearest to what they typed, if any is near. */
export function didYouMean(typed: string, known: readonly string[]): Text | undefined {
  const word = typed.toLowerCase().slice(0, 80);
  const gapTo = (option: string): number => {
    const other = option.toLowerCase();
    const contained = word.length > 3 && (other.includes(word) || (other.length > 3 && word.includes(other)));
    return Math.min(distance(word, other), contained ? 2 : Infinity);
  };
  const [best] = known.toSorted((a, b) => gapTo(a) - gapTo(b));
  if (best === undefined || gapTo(best) > Math.max(2, word.length / 3)) return undefined;
  return text(`是否应为 ${best}？`, `Did you mean ${best}?`);
}
