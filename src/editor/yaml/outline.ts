import { isCollection, isNode, isPair, isScalar, type Node, type YAMLMap, type YAMLSeq } from "yaml";
import type { Path } from "../../messages/problem.ts";

export type Collection = YAMLMap | YAMLSeq;

/** Where one field of a map or one item of a list stands in the text. */
export interface Entry {
  parent: Collection;
  step: string | number;
  node: Node | undefined;
  /** At its key, or at the dash of an indented list. */
  start: number;
  /** Just after its key or its dash. */
  leadEnd: number;
  /** After its last character, and before any comment. */
  end: number;
}

export function isBlock(node: unknown): node is Collection {
  return isCollection(node) && !node.flow;
}

export function startOf(node: Node): number {
  return node.range?.[0] ?? 0;
}

export function lineStart(source: string, offset: number): number {
  return source.slice(0, offset).lastIndexOf("\n") + 1;
}

export function lineEnd(source: string, offset: number): number {
  const end = source.indexOf("\n", offset);
  return end < 0 ? source.length : end;
}

function endOf(source: string, node: unknown): number {
  if (isPair(node)) return endOf(source, node.value ?? node.key);
  if (isBlock(node)) return endOf(source, node.items.at(-1));
  let end = (isNode(node) && node.range?.[1]) || 0;
  while (/[ \t\n]/.test(source[end - 1] ?? "")) end--;
  return end;
}

export function entriesOf(source: string, parent: Collection): Entry[] {
  const tokens = parent.srcToken?.type === "block-seq" ? parent.srcToken.items : [];
  const dashes = tokens.flatMap(({ start }) => start.filter(({ type }) => type === "seq-item-ind"));
  return parent.items.map((item, index) => {
    const end = endOf(source, item);
    if (isPair(item)) {
      const { key, value } = item;
      const step = String(isScalar(key) ? key.value : key).trim();
      const start = isNode(key) ? startOf(key) : end;
      return { parent, step, node: isNode(value) ? value : undefined, start, leadEnd: endOf(source, key), end };
    }
    const node = isNode(item) ? item : undefined;
    const start = dashes[index]?.offset ?? (node ? startOf(node) : end);
    return { parent, step: index, node, start, leadEnd: start + 1, end };
  });
}

/** The entries along a path, as far as the text spells them out. */
export function entriesAlong(source: string, root: unknown, [step, ...rest]: Path): Entry[] {
  const entry = isCollection(root) ? entriesOf(source, root).find((each) => each.step === step) : undefined;
  return entry ? [entry, ...entriesAlong(source, entry.node, rest)] : [];
}

export function entriesWithin(source: string, root: unknown): Entry[] {
  return isCollection(root)
    ? entriesOf(source, root).flatMap((entry) => [entry, ...entriesWithin(source, entry.node)])
    : [];
}
