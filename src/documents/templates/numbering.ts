import { chineseNumeral } from "../../values/chinese.ts";
import type { ClauseLevel, Run } from "../tree.ts";

/** From the outermost in. A number restarts every level below it. */
export const LEVELS: Record<ClauseLevel, (n: number) => string> = {
  chapter: (n) => `第${chineseNumeral(n)}章`,
  article: (n) => `第${chineseNumeral(n)}条`,
  section: (n) => `${chineseNumeral(n)}、`,
  item: (n) => `（${chineseNumeral(n)}）`,
  point: (n) => `${n}、`,
  subpoint: (n) => `（${n}）`,
};

const ORDER = Object.keys(LEVELS) as ClauseLevel[];
const spelt = new Map<string, string>();

/** Numbers clauses as they are printed, so that one that drops out leaves no gap. */
export class Numbering {
  readonly #counts = ORDER.map(() => 0);
  readonly #labels = new Map<string, string>();
  #series = 0;

  next(level: ClauseLevel, label?: string): Run {
    const depth = ORDER.indexOf(level);
    const count = (this.#counts[depth] ?? 0) + 1;
    // Articles run on through the chapters, as in a statute.
    this.#counts.fill(0, level === "chapter" ? depth + 2 : depth + 1)[depth] = count;
    const number = spelt.get(level + count) ?? LEVELS[level](count);
    spelt.set(level + count, number);
    if (label) this.#labels.set(label, number.replace(/、$/, ""));
    return { text: number, number: { level, count, series: this.#series, ...(label && { label }) } };
  }

  restart(): void {
    this.#counts.fill(0);
    this.#series++;
  }

  referenceTo(label: string): Run | undefined {
    const text = this.#labels.get(label);
    return text === undefined ? undefined : { text, refersTo: label };
  }
}
