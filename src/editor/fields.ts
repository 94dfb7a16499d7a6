import type { Path } from "../messages/problem.ts";
import { childOf, choiceFrom, definition, dereference, labelOf, type SchemaNode, shapeAt } from "../plan/schema.ts";
import { parseBoolean, Unreadable } from "../values/parse.ts";
import { fieldsOf, textOf, type Value, valueIn } from "./edits.ts";
import { keyNamesOf } from "./key-names.ts";

/** Words that stand in place of a value, and that the schema gives no label. */
export const WORD_LABELS: Record<string, string> = {
  true: "是",
  false: "否",
  score: "得分÷100",
  completion: "等于完成率",
};

export function isScalar({ type, oneOf }: SchemaNode): boolean {
  return type !== "object" && type !== "array" && !oneOf;
}

/** The Chinese name of a choice, however it was typed. */
export function choiceLabel(shape: SchemaNode, typed: string): string {
  return labelOf(shape, choiceFrom(shape, typed) ?? typed);
}

export function flagFrom(typed: string): boolean | undefined {
  const flag = parseBoolean(typed);
  return flag instanceof Unreadable ? undefined : flag;
}

/** Of a grant, or of any field inside one. */
export function isReserve(data: Value, path: Path): boolean {
  return flagFrom(textOf(valueIn(data, [...path.slice(0, 4), "reserve"]))) === true;
}

function keyName(data: Value, path: Path): string | undefined {
  const [map, key] = [path.slice(0, -1), String(path.at(-1))];
  const isOfMetric = map.at(-1) === "results" || map.at(-1) === "benchmarks";
  return isOfMetric
    ? textOf(valueIn(data, ["performance", "metrics", key, "name"])) || undefined
    : keyNamesOf(map).get(key);
}

/** What a person would call the last step of a path. */
export function stepName(data: Value, path: Path): string {
  const [step = "", parent] = [path.at(-1), shapeAt(data, path.slice(0, -1))];
  if (typeof step === "string")
    return (
      parent.properties?.[step]?.title ??
      keyName(data, path) ??
      choiceLabel(dereference(parent.propertyNames ?? {}), step)
    );
  const { instrument, name, group } = fieldsOf(valueIn(data, path));
  if (instrument) return choiceLabel(definition("Instrument"), textOf(instrument));
  if (path.at(-2) === "grants") return textOf(name) || (isReserve(data, path) ? "预留授予" : "首次授予");
  return textOf(name) || textOf(group) || `第 ${step + 1} 项`;
}

/** Such as 限制性股票 › 预留授予 › 数量. An award or a grant is named without the list that holds it. */
export function pathName(data: Value, path: Path): string {
  return path
    .flatMap((step, index) =>
      (step === "awards" || step === "grants") && index < path.length - 1
        ? []
        : [stepName(data, path.slice(0, index + 1))],
    )
    .join(" › ");
}

/** As much of a path as the form has a place for: not a row of a roster, nor an entry that is yet to be added. */
export function fieldOf(data: Value, path: Path): Path {
  const field: (string | number)[] = [];
  for (const raw of path) {
    const shape = shapeAt(data, field);
    const step = shape.items ? Number(raw) : String(raw);
    const isOffered = shape.properties !== undefined && childOf(shape, step) !== undefined;
    if (isScalar(shape) || (!isOffered && valueIn(data, [...field, step]) === undefined)) break;
    field.push(step);
  }
  return field;
}
