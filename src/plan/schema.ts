import planSchema from "../../schemas/plan.schema.json" with { type: "json" };
import type { Path } from "../messages/problem.ts";

/** The part of JSON Schema that the plan's schema uses, and its extensions. */
export interface SchemaNode {
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  properties?: Record<string, SchemaNode>;
  additionalProperties?: SchemaNode | boolean;
  propertyNames?: SchemaNode;
  required?: string[];
  items?: SchemaNode;
  enum?: (string | number)[];
  const?: string;
  oneOf?: SchemaNode[];
  if?: { type: string };
  then?: SchemaNode;
  else?: SchemaNode;
  /** How the typed text is read. */
  "x-value"?: string;
  "x-range"?: { min?: string; above?: string; max?: string };
  /** The words that may follow a whole number. */
  "x-units"?: string[];
  /** Words that may stand in place of the value. */
  "x-words"?: string[];
  /** The Chinese name of each `enum` value, in order. */
  "x-labels"?: string[];
}

export const PLAN_SCHEMA = planSchema as unknown as SchemaNode & { $defs: Record<string, SchemaNode> };

export function definition(name: string): SchemaNode {
  return PLAN_SCHEMA.$defs[name] ?? {};
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Follows a reference. The field's own title and description win over those of the definition. */
export function dereference(node: SchemaNode): SchemaNode {
  if (!node.$ref) return node;
  const { $ref, ...own } = node;
  return { ...definition($ref.slice("#/$defs/".length)), ...own };
}

/** The one shape that applies to this value, where the schema offers several. */
export function shapeFor(field: SchemaNode, value: unknown): SchemaNode {
  const node = dereference(field);
  if (node.if) {
    const matches = node.if.type === "array" ? Array.isArray(value) : isRecord(value);
    return {
      title: node.title,
      description: node.description,
      ...shapeFor((matches ? node.then : node.else) ?? {}, value),
    };
  }
  const type = isRecord(value) ? value.type : undefined;
  return node.oneOf?.map(dereference).find((option) => option.properties?.type?.const === type) ?? node;
}

export function childOf(shape: SchemaNode, step: string | number): SchemaNode | undefined {
  if (typeof step === "number") return shape.items;
  if (shape.properties) return Object.hasOwn(shape.properties, step) ? shape.properties[step] : undefined;
  return typeof shape.additionalProperties === "object" ? shape.additionalProperties : undefined;
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, step) => (value as Record<string | number, unknown> | undefined)?.[step], data);
}

export function shapeAt(data: unknown, path: Path): SchemaNode {
  return path.reduce<SchemaNode>(
    (shape, step, index) => shapeFor(childOf(shape, step) ?? {}, valueAt(data, path.slice(0, index + 1))),
    PLAN_SCHEMA,
  );
}

/** The Chinese name of an enumerated value. */
export function labelOf(shape: SchemaNode, value: string): string {
  return shape["x-labels"]?.[shape.enum?.indexOf(value) ?? -1] ?? value;
}

/** The enumerated value that the user meant, by its key in any case or by its Chinese name. */
export function choiceFrom(shape: SchemaNode, typed: string): string | undefined {
  const key = typed
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "-");
  const choice = shape.enum?.find((value, index) => value === key || shape["x-labels"]?.[index] === key);
  return choice === undefined ? undefined : String(choice);
}
