import { type Fields, fieldsOf, type Value } from "../../editor/edits.ts";
import { isScalar } from "../../editor/fields.ts";
import type { Path } from "../../messages/problem.ts";
import { definition, dereference, isRecord, type SchemaNode } from "../../plan/schema.ts";

export interface At {
  path: Path;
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
