import { type Path, startsWith } from "../../messages/problem.ts";
import {
  childOf,
  definition,
  dereference,
  PLAN_SCHEMA,
  type SchemaNode,
  shapeAt,
  shapeFor,
} from "../../plan/schema.ts";
import { textOf, type Value, valueIn } from "../edits.ts";
import { choiceLabel, pathName, stepName, WORD_LABELS } from "../fields.ts";
import { keyNamesOf } from "../key-names.ts";

export function stepsOf(written: string): Path {
  return [...written.matchAll(/\[(\d*)\]|[\w-]+/g)].map(([name, index]) =>
    index === undefined ? name : Number(index),
  );
}

function nodesIn(node: SchemaNode | boolean | undefined): SchemaNode[] {
  if (typeof node !== "object") return [];
  const { properties = {}, items, additionalProperties, then, else: otherwise } = node;
  return [node, ...[...Object.values(properties), items, additionalProperties, then, otherwise].flatMap(nodesIn)];
}

const NODES = [...Object.values(PLAN_SCHEMA.$defs), PLAN_SCHEMA].flatMap(nodesIn);

/** Where a field and a choice share a name, as `grant` does, a name that stands alone is more often the field. */
const CHOICES = new Map<string, string>([
  ...NODES.flatMap(({ enum: values = [], "x-labels": labels = [] }) =>
    labels.map((label, index): [string, string] => [String(values[index]), label]),
  ),
  ...NODES.flatMap(({ properties, title }): [string, string][] =>
    properties?.type?.const && title ? [[properties.type.const, title]] : [],
  ),
  ...Object.entries(WORD_LABELS),
  ...keyNamesOf(["records"]),
]);

function fieldUnder(holder: SchemaNode, steps: Path): SchemaNode | undefined {
  return steps.reduce<SchemaNode | undefined>((node, step) => node && childOf(shapeFor(node, {}), step), holder);
}

/** The labels of a plan's fields and choices, as seen from one of its fields. */
export class Vocabulary {
  readonly #data: Value;
  readonly #near: Path;

  constructor(data: Value, near: Path) {
    this.#data = data;
    this.#near = near;
  }

  /** Undefined for a word that is not the format's. */
  labelOf(written: string): string | undefined {
    const steps = stepsOf(written);
    if (steps.at(-3) === "roster") return fieldUnder(definition("AllocationRow"), steps.slice(-1))?.title;
    const here = shapeAt(this.#data, this.#near);
    if (here.enum?.includes(written)) return choiceLabel(here, written);
    const metric = textOf(valueIn(this.#data, ["performance", "metrics", written, "name"]));
    if (metric) return metric;
    const path = this.#pathOf(steps);
    const isOfOwnEvent = steps[0] === "events" && startsWith(this.#near, steps.slice(0, 2));
    if (path) return steps.length > 2 && !isOfOwnEvent ? pathName(this.#data, path) : stepName(this.#data, path);
    // Without the plan, nothing says which kind of event `events[2].close` is in.
    const field = this.#anyField(steps[0] === "events" && steps.length > 2 ? steps.slice(2) : steps);
    return field?.title ?? CHOICES.get(written);
  }

  choiceOf(written: string, value: string): string {
    const steps = stepsOf(written);
    const path = this.#pathOf(steps);
    const shape = path ? shapeAt(this.#data, path) : this.#anyField(steps);
    return shape?.enum?.includes(value) ? choiceLabel(shape, value) : (CHOICES.get(value) ?? value);
  }

  /** Looks outwards from the field that the message is about. */
  #pathOf(steps: Path): Path | undefined {
    const holders = [this.#near, ...this.#near.map((_, index) => this.#near.slice(0, -index - 1))];
    const holder = holders.find(
      (path) =>
        shapeAt(this.#data, path).properties &&
        childOf(shapeAt(this.#data, [...path, ...steps.slice(0, -1)]), steps.at(-1) ?? ""),
    );
    return holder && [...holder, ...steps];
  }

  #anyField(steps: Path): SchemaNode | undefined {
    const holder = NODES.find((node) => node.properties && fieldUnder(node, steps));
    return holder && dereference(fieldUnder(holder, steps) ?? {});
  }
}
