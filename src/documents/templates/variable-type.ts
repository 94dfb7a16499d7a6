/** Every shape that a variable may have, null apart. With none, nothing is known of it and any use passes. */
export type VariableType = Shape[];

export interface Shape {
  /** A number counts as text, since it can be printed. */
  kind: "text" | "flag" | "list" | "record";
  item?: VariableType;
  fields?: ReadonlyMap<string, VariableType>;
  /** For a record whose names come from the plan file. */
  otherFields?: VariableType;
}

export const UNKNOWN: VariableType = [];
export const TEXT: VariableType = [{ kind: "text" }];
export const FLAG: VariableType = [{ kind: "flag" }];

/** The type with these fields added, in place of any of the same name. */
export function withFields(type: VariableType, added: Iterable<[string, VariableType]>): VariableType {
  return type.map((shape) => ({ ...shape, fields: new Map([...(shape.fields ?? []), ...added]) }));
}

export function recordOf(fields: Record<string, VariableType>): VariableType {
  return withFields([{ kind: "record" }], Object.entries(fields));
}

function fieldOfShape({ item, fields, otherFields }: Shape, name: string): VariableType | undefined {
  if (item && name === "length") return TEXT;
  return item && /^\d+$/.test(name) ? item : (fields?.get(name) ?? otherFields);
}

export function fieldOf(type: VariableType, name: string): VariableType | undefined {
  if (type.length === 0) return UNKNOWN;
  const found = type.map((shape) => fieldOfShape(shape, name)).filter((field) => field !== undefined);
  return found.length > 1 ? [...new Set(found.flat())] : found[0];
}

export function fieldNames(type: VariableType): string[] {
  return type.flatMap(({ fields }) => [...(fields?.keys() ?? [])]);
}
