import { diffArrays } from "diff";
import { memoised } from "../../values/memoised.ts";

/** An item in both versions, or in one alone. */
export type Pair<T> = { before: T; after: T } | { before: T; after?: undefined } | { before?: undefined; after: T };

export interface Likeness<T> {
  /** Equal for items that read the same. */
  textOf(item: T): string;
  /** Equal for items of which one can be edited into the other by changing words alone. */
  formOf(item: T): string;
}

const ALIKE = 0.5;

/** Dice's coefficient over pairs of characters. */
function similarity(a: string, b: string): number {
  const pairsIn = (text: string): Set<string> => new Set(Array.from(text.slice(1), (_, at) => text.slice(at, at + 2)));
  const [left, right] = [pairsIn(a), pairsIn(b)];
  return (2 * [...left].filter((pair) => right.has(pair)).length) / (left.size + right.size);
}

/** Pairs what matches, and leaves each stretch between two matches to `pairRest`. */
function pairBy<T>(
  before: readonly T[],
  after: readonly T[],
  comparator: (a: T, b: T) => boolean,
  pairRest: (before: readonly T[], after: readonly T[]) => Pair<T>[],
): Pair<T>[] {
  const [old, fresh] = [[...before], [...after]];
  const [gone, come]: [T[], T[]] = [[], []];
  const pairs = diffArrays([...before], [...after], { comparator }).flatMap(({ count, added, removed }): Pair<T>[] => {
    const [was, is] = [old.splice(0, added ? 0 : count), fresh.splice(0, removed ? 0 : count)];
    if (!added && !removed) {
      const matched = is.map((item, index) => ({ before: was[index] as T, after: item }));
      return [...pairRest(gone.splice(0), come.splice(0)), ...matched];
    }
    gone.push(...was);
    come.push(...is);
    return [];
  });
  return [...pairs, ...pairRest(gone, come)];
}

/** Lines up two versions of a list: first what is the same, then what is alike, then what stands in the same place. */
export function pairUp<T>(before: readonly T[], after: readonly T[], likeness: Likeness<T>): Pair<T>[] {
  const [textOf, formOf] = [memoised(likeness.textOf), memoised(likeness.formOf)];
  const fits = (a: T, b: T): boolean => formOf(a) === formOf(b);
  const byPlace = (old: readonly T[], fresh: readonly T[]): Pair<T>[] =>
    old.length === fresh.length && old.every((item, index) => fits(item, fresh[index] as T))
      ? old.map((item, index) => ({ before: item, after: fresh[index] as T }))
      : [...old.map((item) => ({ before: item })), ...fresh.map((item) => ({ after: item }))];
  const byLikeness = (old: readonly T[], fresh: readonly T[]): Pair<T>[] =>
    pairBy(old, fresh, (a, b) => fits(a, b) && similarity(textOf(a), textOf(b)) >= ALIKE, byPlace);
  return pairBy(before, after, (a, b) => textOf(a) === textOf(b) && fits(a, b), byLikeness);
}
