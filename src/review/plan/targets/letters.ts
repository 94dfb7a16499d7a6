import type { Entry } from "./grid.ts";
import { mapTests, type Test, testsOf, Unsure } from "./model.ts";

/** Letters that drafts do not use themselves. */
const SPARE_LETTERS = "UVW";

function testsIn(entries: readonly Entry[]): Test[] {
  return entries.flatMap(({ condition }) => testsOf(condition));
}

/** Neighbouring tables are one where each has a metric with a letter of its own. Otherwise they are for different people. */
export function oneForEachMetric(tables: readonly (Entry[] | Unsure)[]): Entry[] | undefined {
  const read = tables.filter((table): table is Entry[] => !(table instanceof Unsure));
  const letters = read.flatMap((entries) => [...new Set(testsIn(entries).map(({ measure }) => measure.symbol))]);
  const isOne = read.length === tables.length && letters.every(Boolean) && new Set(letters).size === letters.length;
  return isOne && read.length > 1 ? read.flat() : undefined;
}

/** Gives each of several metrics a letter, for a payout table that calls them by name. */
export function lettered(entries: Entry[]): { entries: Entry[]; letters?: Map<string, string> } {
  const tests = testsIn(entries);
  const nameOf = ({ measure }: Test): string => String(measure.names);
  const names = [...new Set(tests.map(nameOf))];
  if (names.length < 2 || names.length > SPARE_LETTERS.length) return { entries };
  const printed = names.map(
    (name) => new Set(tests.filter((test) => nameOf(test) === name).map(({ measure }) => measure.symbol)),
  );
  if (printed.some(({ size }) => size > 1)) return { entries };
  const letters = new Map(
    names.map((name, index) => [name, [...(printed[index] ?? [])][0] ?? SPARE_LETTERS.charAt(index)]),
  );
  const withLetter = (test: Test): Test => ({
    ...test,
    measure: { ...test.measure, symbol: letters.get(nameOf(test)) },
  });
  return { entries: entries.map((entry) => ({ ...entry, condition: mapTests(entry.condition, withLetter) })), letters };
}
