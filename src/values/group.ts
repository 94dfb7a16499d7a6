/** Groups in the order in which their first members come. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** The first, if all are alike. */
export function theOnly<T>(items: readonly T[], keyOf: (item: T) => string = JSON.stringify): T | undefined {
  return new Set(items.map((item) => keyOf(item))).size === 1 ? items[0] : undefined;
}
