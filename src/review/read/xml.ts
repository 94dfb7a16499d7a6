import { SaxesParser } from "saxes";
import { LIMITS } from "../../formats/limits.ts";
import { InputError } from "../../messages/problem.ts";
import { refuseDraft } from "./refusals.ts";

/** An element, named without its prefix. Offsets into the source let it be edited without being written out again. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
  contentStart: number;
  end: number;
}

/** A table inside a text box inside a table takes about twenty levels. */
const DEEPEST = 3 * LIMITS.nesting;
const MOST_ELEMENTS = 1_000_000;

function element(name: string, attributes: Record<string, string>, contentStart: number): Element {
  return { name: name.slice(name.indexOf(":") + 1), attributes, children: [], text: "", contentStart, end: 0 };
}

export function parseXml(source: string, file: string): Element {
  const parser = new SaxesParser();
  const open = [element("", {}, 0)];
  let count = 0;
  parser.on("opentag", ({ name, attributes }) => {
    const opened = element(name, attributes, parser.position);
    open.at(-1)?.children.push(opened);
    if (open.push(opened) > DEEPEST) refuseDraft(file, "tooDeep");
    if (++count > MOST_ELEMENTS) refuseDraft(file, "tooLong");
  });
  parser.on("text", (text) => {
    const parent = open.at(-1);
    if (parent) parent.text += text;
  });
  parser.on("closetag", () => {
    const closed = open.pop();
    if (closed) closed.end = parser.position;
  });
  try {
    parser.write(source).close();
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuseDraft(file, "damagedDocx");
  }
  return open[0]?.children[0] ?? refuseDraft(file, "damagedDocx");
}

export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((found, name) => found?.children.find((candidate) => candidate.name === name), parent);
}

export function childrenNamed(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((candidate) => candidate.name === name) ?? [];
}

export function attribute(owner: Element | undefined, name: string): string | undefined {
  const attributes = owner?.attributes ?? {};
  return attributes[Object.keys(attributes).find((key) => key === name || key.endsWith(`:${name}`)) ?? ""];
}

/** The `val` of a descendant, which is how Word writes nearly every property. */
export function property(parent: Element | undefined, ...path: string[]): string | undefined {
  return attribute(child(parent, ...path), "val");
}
