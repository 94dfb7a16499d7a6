import type { Block, ClauseLevel, Runs } from "../../documents/tree.ts";
import { styleNameOf } from "../layout/style.ts";
import { type List, type ListEntry, listEntries } from "./lists.ts";
import { styleId } from "./styles.ts";

const CHINESE = "chineseCountingThousand";

/** `#` is the count. A space after the number belongs to the list, so that a new heading has it too. */
const FORMATS: Record<ClauseLevel, { format: string; pattern: string; isSpaced?: true }> = {
  chapter: { format: CHINESE, pattern: "第#章", isSpaced: true },
  article: { format: CHINESE, pattern: "第#条", isSpaced: true },
  section: { format: CHINESE, pattern: "#、" },
  item: { format: CHINESE, pattern: "（#）" },
  point: { format: "decimal", pattern: "#、" },
  subpoint: { format: "decimal", pattern: "（#）" },
};

/** What a paragraph or a style says to be numbered. List 0 is none. */
export interface ListPlace {
  id: number;
  depth: number;
}

const tag = (name: string, value: string | number): string => `<w:${name} w:val="${value}"/>`;

/** The runs that are left to type once Word supplies the number. */
export function afterNumber(runs: Runs): Runs {
  const [first, second, ...rest] = runs;
  if (!first?.number) return runs;
  if (!second) return [];
  return [FORMATS[first.number.level].isSpaced ? { ...second, text: second.text.trimStart() } : second, ...rest];
}

/** One document's lists, and the targets of its cross-references. */
export class DocumentNumbering {
  /** The same text for any two documents that are numbered alike. */
  readonly outline: string;
  readonly #entries: Map<number, ListEntry>;
  readonly #lists: List[];
  readonly #restarts: ListEntry[];
  readonly #targets = new Map<string, ListEntry>();
  /** A heading style stands for one level, so that applying it in Word numbers the new heading. */
  readonly #styled = new Map<string, ListEntry>();

  constructor(blocks: readonly Block[]) {
    const entries = listEntries(blocks);
    this.#entries = new Map(entries.map((entry) => [entry.block, entry]));
    this.#lists = [...new Set(entries.map(({ list }) => list))];
    this.#restarts = entries.filter(({ start }) => start !== undefined);
    for (const entry of entries) {
      const block = blocks[entry.block];
      if (entry.number.label && !entry.isDeleted) this.#targets.set(entry.number.label, entry);
      if (block?.kind !== "heading") continue;
      const style = styleId(styleNameOf(block));
      if (!this.#styled.has(style) && !this.#styleAt(entry.list, entry.depth)) this.#styled.set(style, entry);
    }
    const placed = entries.map((entry) => [entry, this.#lists.indexOf(entry.list)]);
    this.outline = JSON.stringify([placed, [...this.#styled]]);
  }

  /** Undefined for a paragraph that has no number and whose style would give it none. */
  placeOf(block: number, style: string): ListPlace | undefined {
    const entry = this.#entries.get(block);
    if (!entry) return this.#styled.has(style) ? { id: 0, depth: 0 } : undefined;
    const index =
      entry.start === undefined ? this.#lists.indexOf(entry.list) : this.#lists.length + this.#restarts.indexOf(entry);
    return { id: index + 1, depth: entry.depth };
  }

  isTarget(block: number): boolean {
    const entry = this.#entries.get(block);
    return entry?.number.label !== undefined && this.#targets.get(entry.number.label) === entry;
  }

  targetOf(label: string): ListEntry | undefined {
    return this.#targets.get(label);
  }

  /** Fills `word/numbering.xml`. */
  define(xml: string): string {
    const definitions = this.#lists.map(
      (list, index) =>
        `<w:abstractNum w:abstractNumId="${index}">${tag("multiLevelType", "multilevel")}${this.#levels(list)}</w:abstractNum>`,
    );
    const instances = [
      ...this.#lists.map((_, index) => tag("abstractNumId", index)),
      ...this.#restarts.map(
        ({ list, depth, start = 1 }) =>
          `${tag("abstractNumId", this.#lists.indexOf(list))}<w:lvlOverride w:ilvl="${depth}">${tag("startOverride", start)}</w:lvlOverride>`,
      ),
    ].map((content, index) => `<w:num w:numId="${index + 1}">${content}</w:num>`);
    return xml.replace(/(<w:numbering [^>]*>).*(?=<\/w:numbering>)/s, `$1${[...definitions, ...instances].join("")}`);
  }

  /** Ties the heading styles in `word/styles.xml` to their levels. */
  linkStyles(xml: string): string {
    return [...this.#styled].reduce((styles, [style, { list, depth }]) => {
      const place = `<w:numPr>${tag("ilvl", depth)}${tag("numId", this.#lists.indexOf(list) + 1)}</w:numPr>`;
      return styles.replace(new RegExp(`(w:styleId="${style}".*?)(?=<w:spacing )`), `$1${place}`);
    }, xml);
  }

  #styleAt(list: List, depth: number): string | undefined {
    return [...this.#styled].find(([, entry]) => entry.list === list && entry.depth === depth)?.[0];
  }

  #levels(list: List): string {
    const levels = list.levels.map((level, depth) => {
      const { format, pattern, isSpaced } = FORMATS[level];
      const style = this.#styleAt(list, depth);
      const settings = [
        tag("start", 1),
        tag("numFmt", format),
        style ? tag("pStyle", style) : "",
        tag("suff", isSpaced ? "space" : "nothing"),
        tag("lvlText", pattern.replace("#", `%${depth + 1}`)),
        tag("lvlJc", "left"),
      ];
      return `<w:lvl w:ilvl="${depth}">${settings.join("")}</w:lvl>`;
    });
    return levels.join("");
  }
}
