import type { Passage } from "../draft/model.ts";

/** Short enough, and unfinished enough, to be a piece of a table that lost its columns. */
export function isFragment({ text, isRow }: Passage): boolean {
  return isRow || (text.length <= (/[，。；]/.test(text) ? 40 : 200) && !/[。：]$/.test(text));
}

/** Groups the passages that match, letting up to `gap` bridging passages stand between two of them. */
export function runsOf(
  passages: readonly Passage[],
  matches: (passage: Passage) => boolean,
  gap: number,
  bridges: (passage: Passage) => boolean = isFragment,
): Passage[][] {
  const runs: Passage[][] = [];
  let run: Passage[] | undefined;
  let between: Passage[] = [];
  for (const passage of passages) {
    if (matches(passage)) {
      if (run) run.push(...between, passage);
      else {
        run = [passage];
        runs.push(run);
      }
      between = [];
    } else if (run && between.length < gap && bridges(passage)) between.push(passage);
    else run = undefined;
  }
  return runs;
}

/** The value that occurs most often, and of those the first. */
export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
