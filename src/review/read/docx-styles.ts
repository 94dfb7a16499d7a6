import { attribute, child, childrenNamed, type Element, property } from "./xml.ts";

const LONGEST_CHAIN = 9;

export class Styles {
  private readonly byId: Map<string | undefined, Element>;

  constructor(styles: Element | undefined) {
    this.byId = new Map(childrenNamed(styles, "style").map((style) => [attribute(style, "styleId"), style]));
  }

  /** The element at a path in a style, or in the nearest style that it is based on. */
  find(id: string | undefined, ...path: string[]): Element | undefined {
    let style = id === undefined ? undefined : this.byId.get(id);
    for (let depth = 0; style && depth < LONGEST_CHAIN; depth++) {
      const found = child(style, ...path);
      if (found) return found;
      style = this.byId.get(property(style, "basedOn"));
    }
    return undefined;
  }

  /** A property of a run: its own, its style's or its paragraph's style's. */
  ofRun(run: Element, paragraph: Element | undefined, name: string): Element | undefined {
    return (
      child(run, "rPr", name) ??
      this.find(property(run, "rPr", "rStyle"), "rPr", name) ??
      this.find(property(paragraph, "pPr", "pStyle"), "rPr", name)
    );
  }
}

export function isOn(toggle: Element | undefined): boolean {
  return toggle !== undefined && !/^(?:0|false|off)$/.test(attribute(toggle, "val") ?? "");
}
