import type { Path } from "../../messages/problem.ts";
import type { Text } from "../../messages/text.ts";
import { inFull, statedRatio } from "../../values/format.ts";
import type { Figure, Spot } from "../draft/model.ts";
import type { Stated } from "../statements/identity.ts";

type Scalar = string | number | boolean;

/** A value of a plan file, with the place in the draft that gave it. */
export class Sourced {
  readonly value: Scalar;
  readonly at: Spot;

  constructor(value: Scalar, at: Spot) {
    this.value = value;
    this.at = at;
  }
}

/** A plan file in the making. What the draft does not state is undefined. */
export type Tree = Sourced | Scalar | undefined | Tree[] | Fields;
export type Fields = { [key: string]: Tree };

/** Something that was left out of a plan file, or that a person must confirm. */
export interface Doubt {
  path: Path;
  says: Text;
  at?: Spot;
}

/** The same for trees with the same values, wherever they came from. */
export function spelling(tree: Tree): string {
  return JSON.stringify(tree ?? null, (_, node) => (node instanceof Sourced ? node.value : node));
}

export function word(stated: Stated<Scalar> | undefined): Sourced | undefined {
  return stated && new Sourced(stated.value, stated.at);
}

function spelt({ unit, value, printed }: Figure): Scalar {
  if (unit === "ratio") return statedRatio(value);
  if (unit === "yuan" && value.lt(10_000)) return inFull(value);
  const scaled = /^([\d,.]+[万亿])/.exec(printed)?.[1];
  if (scaled && value.isWhole()) return scaled.replaceAll(",", "");
  return value.isWhole() || unit === "shares" || unit === "units" ? value.floor() : value.toString();
}

/** A figure as a plan file spells it. */
export function figure(source: Figure | undefined): Sourced | undefined {
  return source && new Sourced(spelt(source), source);
}

export function isFields(tree: Tree): tree is Fields {
  return typeof tree === "object" && !Array.isArray(tree) && !(tree instanceof Sourced);
}

/** Without what is absent, and without the containers that this leaves empty. */
export function pruned(tree: Tree): Tree {
  if (Array.isArray(tree)) {
    const items = tree.map(pruned).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  if (!isFields(tree)) return tree;
  const entries = Object.entries(tree).map(([key, value]) => [key, pruned(value)] as const);
  const present = entries.filter(([, value]) => value !== undefined);
  return present.length > 0 ? Object.fromEntries(present) : undefined;
}

export function subtree(tree: Tree, path: Path): Tree {
  return path.reduce<Tree>(
    (node, step) => (Array.isArray(node) ? node[Number(step)] : isFields(node) ? node[step] : undefined),
    tree,
  );
}

export function spotsIn(tree: Tree): Spot[] {
  if (tree instanceof Sourced) return [tree.at];
  return typeof tree === "object" ? Object.values(tree).flatMap(spotsIn) : [];
}
