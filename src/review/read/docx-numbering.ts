import { chineseNumeral } from "../../values/chinese.ts";
import type { Styles } from "./docx-styles.ts";
import { attribute, child, childrenNamed, type Element, property } from "./xml.ts";

const LEVELS = 9;

function spell(count: number, format = "decimal"): string {
  if (/^(?:chinese|japanese|taiwanese|ideograph)/.test(format)) return chineseNumeral(count);
  if (/^decimalEnclosedCircle/.test(format) && count >= 1 && count <= 20) return String.fromCharCode(0x245f + count);
  if (format === "decimalEnclosedParen") return `（${count}）`;
  if (format === "decimalEnclosedFullstop") return `${count}.`;
  if (/Letter$/.test(format)) return String.fromCharCode((format === "upperLetter" ? 65 : 97) + ((count + 25) % 26));
  return String(count);
}

function byAttribute(parent: Element | undefined, name: string, key: string): Map<string | undefined, Element> {
  return new Map(childrenNamed(parent, name).map((found) => [attribute(found, key), found]));
}

function atLevel(parent: Element | undefined, name: string, level: number): Element | undefined {
  return childrenNamed(parent, name).find((found) => attribute(found, "ilvl") === String(level));
}

function startOf(written: string | undefined): number {
  return /^\d{1,4}$/.test(written ?? "") ? Number(written) : 1;
}

/** Works out the numbers that Word shows but does not store. Ask for each paragraph once, in order. */
export class Numbering {
  private readonly lists: Map<string | undefined, Element>;
  private readonly definitions: Map<string | undefined, Element>;
  private readonly styles: Styles;
  /** Lists with one definition count on from each other, unless one overrides the start. */
  private readonly counts = new Map<Element, number[]>();
  private readonly restarted = new Set<Element>();

  constructor(numbering: Element | undefined, styles: Styles) {
    this.lists = byAttribute(numbering, "num", "numId");
    this.definitions = byAttribute(numbering, "abstractNum", "abstractNumId");
    this.styles = styles;
  }

  next(properties: Element | undefined): string {
    const list = this.lists.get(this.inherited(properties, "numId"));
    const definition = this.definitionOf(list);
    if (!definition) return "";
    const level = Math.min(Math.max(Number.parseInt(this.inherited(properties, "ilvl") ?? "", 10) || 0, 0), LEVELS - 1);
    const layout = (depth: number): Element | undefined =>
      child(atLevel(list, "lvlOverride", depth), "lvl") ?? atLevel(definition, "lvl", depth);
    const earlier = this.counts.get(definition) ?? [];
    const counts = Array.from({ length: level + 1 }, (_, depth) => {
      const count = earlier[depth];
      return count === undefined ? startOf(property(layout(depth), "start")) : count + Number(depth === level);
    });
    const override = child(atLevel(list, "lvlOverride", level), "startOverride");
    if (override && !this.restarted.has(override)) {
      this.restarted.add(override);
      counts[level] = startOf(attribute(override, "val"));
    }
    this.counts.set(definition, counts);
    if (/^(?:bullet|none)$/.test(property(layout(level), "numFmt") ?? "")) return "";
    return (property(layout(level), "lvlText") ?? "").slice(0, 40).replace(/%([1-9])/g, (_, place) => {
      const format = child(layout(level), "isLgl") ? "decimal" : property(layout(place - 1), "numFmt");
      return spell(counts[place - 1] ?? 1, format);
    });
  }

  private definitionOf(list: Element | undefined): Element | undefined {
    const definition = list && this.definitions.get(property(list, "abstractNumId"));
    const link = property(definition, "numStyleLink");
    if (!link) return definition;
    const linked = this.lists.get(property(this.styles.find(link, "pPr", "numPr", "numId")));
    return this.definitions.get(property(linked, "abstractNumId"));
  }

  private inherited(properties: Element | undefined, name: string): string | undefined {
    return property(
      child(properties, "numPr", name) ?? this.styles.find(property(properties, "pStyle"), "pPr", "numPr", name),
    );
  }
}
