import { diffArrays } from "diff";
import { once } from "../../values/memoised.ts";
import type { Change, Run, Runs } from "../tree.ts";

/** With its separators, so that 1,250.00 never changes digit by digit. */
const FIGURE = /(\d+(?:[,./]\d+)*%?|[〇一二三四五六七八九十]+[年月日])/;
const segmenter = once(() => new Intl.Segmenter("zh", { granularity: "word" }));

/** One character that happens to stay, between two changes, only makes them harder to read. */
const STRAY = 1;

export const plainText = (runs: Runs): string => runs.map(({ text }) => text).join("");

const isWhole = ({ blank, number, refersTo }: Run): boolean => Boolean(blank || number || refersTo);
const lookOf = ({ bold, italic, subscript, change }: Run): string => [bold, italic, subscript, change].join();

export const marked = (runs: Runs, change: Change): Run[] => runs.map((run) => ({ ...run, change }));

function wordsOf(runs: Runs): Run[] {
  return runs.flatMap((run) => {
    if (isWhole(run)) return run;
    return run.text
      .split(FIGURE)
      .flatMap((part, index) => (index % 2 ? part : Array.from(segmenter().segment(part), ({ segment }) => segment)))
      .map((text) => ({ ...run, text }));
  });
}

export function joinedWords(words: Runs): Runs {
  const runs: Run[] = [];
  for (const word of words) {
    const last = runs.at(-1);
    if (last && !isWhole(last) && !isWhole(word) && lookOf(last) === lookOf(word)) last.text += word.text;
    else runs.push({ ...word });
  }
  return runs;
}

/** Both texts in one. At each change, what is deleted comes before what is inserted. */
export function compareWords(before: Runs, after: Runs): Runs {
  const comparator = (a: Run, b: Run): boolean => a.text === b.text && lookOf(a) === lookOf(b);
  const stretches = diffArrays(wordsOf(before), wordsOf(after), { comparator });
  const words: Run[] = [];
  const inserted: Run[] = [];
  for (const [index, { value, added, removed }] of stretches.entries()) {
    const isStray = !added && !removed && index > 0 && index < stretches.length - 1 && plainText(value).length <= STRAY;
    if (removed || isStray) words.push(...marked(value, "deleted"));
    if (added || isStray) inserted.push(...marked(value, "inserted"));
    else if (!removed) words.push(...inserted.splice(0), ...value);
  }
  return joinedWords([...words, ...inserted]);
}
