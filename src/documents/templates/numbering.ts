import { chineseNumeral } from "../../values/chinese.ts";

/** From the outermost in. A number restarts every level below it. */
export const LEVELS = {
  chapter: (n: number) => `第${chineseNumeral(n)}章`,
  article: (n: number) => `第${chineseNumeral(n)}条`,
  section: (n: number) => `${chineseNumeral(n)}、`,
  item: (n: number) => `（${chineseNumeral(n)}）`,
  point: (n: number) => `${n}、`,
  subpoint: (n: number) => `（${n}）`,
};

export type Level = keyof typeof LEVELS;

const ORDER = Object.keys(LEVELS) as Level[];
const spelt = new Map<string, string>();

/** Numbers clauses as they are printed, so that one that drops out leaves no gap. */
export class Numbering {
  readonly #counts = ORDER.map(() => 0);
  readonly #labels = new Map<string, string>();

  next(level: Level, label?: string): string {
    const depth = ORDER.indexOf(level);
    const count = (this.#counts[depth] ?? 0) + 1;
    // Articles run on through the chapters, as in a statute.
    this.#counts.fill(0, level === "chapter" ? depth + 2 : depth + 1)[depth] = count;
    const number = spelt.get(level + count) ?? LEVELS[level](count);
    spelt.set(level + count, number);
    if (label) this.#labels.set(label, number.replace(/、$/, ""));
    return number;
  }

  restart(): void {
    this.#counts.fill(0);
  }

  numberOf(label: string): string | undefined {
    return this.#labels.get(label);
  }
}
