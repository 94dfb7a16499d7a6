import { type Fields, fieldsOf, itemsOf, type Value, valueIn } from "../../editor/edits.ts";
import { isScalar } from "../../editor/fields.ts";
import type { Path } from "../../messages/problem.ts";
import { childOf, definition, dereference, isRecord, type SchemaNode, shapeAt } from "../../plan/schema.ts";
import { data, edit } from "../state/plan.ts";

export interface At {
  path: Path;
}

export function typedAt(path: Path): Value | undefined {
  return valueIn(data.value, path);
}

export function shapeOf(path: Path): SchemaNode {
  return shapeAt(data.value, path);
}

/** The field as the schema declares it, before its value has picked one of several shapes. */
export function declarationOf(path: Path): SchemaNode | undefined {
  return childOf(shapeOf(path.slice(0, -1)), path.at(-1) ?? "");
}

/** The shape of each entry of a list, or of a map whose keys the user chooses. */
export function entryShape({ items, additionalProperties }: SchemaNode): SchemaNode {
  return dereference(items ?? (typeof additionalProperties === "object" ? additionalProperties : {}));
}

export function isCondition({ properties }: SchemaNode): boolean {
  return properties === definition("Condition").properties;
}

/** One value, or a list of single values: it fits beside its label. */
export function isInline(shape: SchemaNode): boolean {
  return isScalar(shape) || (shape.items !== undefined && isScalar(entryShape(shape)) && !entryShape(shape).if);
}

export function fitsShape(value: Value | undefined, shape: SchemaNode): boolean {
  if (value === undefined || value === null) return true;
  if (isScalar(shape)) return typeof value === "string";
  return shape.items ? Array.isArray(value) : isRecord(value);
}

/** A new entry, with the structure that it must have and an id that its siblings do not. */
export function blankOf(shape: SchemaNode, siblings: readonly Value[] = [], name = ""): Value {
  if (isScalar(shape)) return "";
  const blank: Fields = {};
  for (const field of shape.required ?? []) {
    const inner = dereference(shape.properties?.[field] ?? {});
    if (field === "id") blank.id = freeId(siblings, name);
    else if (inner.items && !isInline(inner)) blank[field] = [blankOf(entryShape(inner), [], field)];
  }
  return blank;
}

function freeId(siblings: readonly Value[], list: string): string {
  const id = (number: number): string => `${list.replace(/s$/, "")}${number}`;
  let number = siblings.length + 1;
  while (siblings.some((sibling) => fieldsOf(sibling).id === id(number))) number++;
  return id(number);
}

export function set(path: Path, value: Value): void {
  edit({ op: "set", path, value });
}

/** Removes a value, and with it an optional list or group that would be wrong or misleading if left empty. */
export function remove(path: Path): void {
  const parent = path.slice(0, -1);
  const shape = shapeOf(parent);
  const owner = shapeOf(path.slice(0, -2));
  const isLast = Object.keys(typedAt(parent) ?? {}).length === 1;
  const isOptional = owner.properties !== undefined && !owner.required?.includes(String(parent.at(-1)));
  const isPointless = shape.required !== undefined || !shape.properties;
  if (parent.length > 0 && isLast && isOptional && isPointless) remove(parent);
  else edit({ op: "remove", path });
}

export function append(path: Path, value: Value): Path {
  const added = [...path, itemsOf(typedAt(path)).length];
  set(added, value);
  return added;
}
