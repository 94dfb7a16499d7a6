import type { Path } from "../messages/problem.ts";
import { isRecord } from "../plan/schema.ts";

/** A plan's data before the schema has seen it: every value is the text that was typed. */
export type Value = string | null | Value[] | Fields;

export interface Fields {
  [name: string]: Value;
}

export type Edit =
  /** Makes whatever is absent on the way. An index just past the end of a list adds to it. */
  | { op: "set"; path: Path; value: Value }
  | { op: "remove"; path: Path }
  | { op: "rename"; path: Path; key: string }
  /** Swaps an item of a list with the one before it. */
  | { op: "raise"; path: Path };

export function fieldsOf(value: Value | undefined): Fields {
  return isRecord(value) ? value : {};
}

export function itemsOf(value: Value | undefined): Value[] {
  return Array.isArray(value) ? value : [];
}

export function textOf(value: Value | undefined): string {
  return typeof value === "string" ? value : "";
}

/** Unlike a plain look-up, it finds nothing under a name such as `constructor`. */
export function valueIn(data: Value | undefined, path: Path): Value | undefined {
  return path.reduce<Value | undefined>((value, step) => {
    if (Array.isArray(value)) return typeof step === "number" ? value[step] : undefined;
    return isRecord(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  }, data);
}

function withValue(data: Value | undefined, [step, ...rest]: Path, value: Value): Value {
  if (step === undefined) return value;
  const inner = withValue(valueIn(data, [step]), rest, value);
  return typeof step === "number" ? itemsOf(data).toSpliced(step, 1, inner) : { ...fieldsOf(data), [step]: inner };
}

/** The page makes each edit in its data at once, and `editSource` holds the edited file to the same result. */
export function applyEdit(data: Value, edit: Edit): Value {
  if (edit.op === "set") return withValue(data, edit.path, edit.value);
  const [parentPath, step] = [edit.path.slice(0, -1), edit.path.at(-1)];
  const [parent, value] = [valueIn(data, parentPath), valueIn(data, edit.path)];
  if (value === undefined || step === undefined) return data;
  if (typeof step === "string") {
    const entries = Object.entries(fieldsOf(parent)).flatMap(([name, inner]) => {
      if (name !== step || edit.op === "raise") return [[name, inner]];
      return edit.op === "rename" ? [[edit.key, inner]] : [];
    });
    return withValue(data, parentPath, Object.fromEntries(entries));
  }
  if (edit.op === "rename") return data;
  const others = itemsOf(parent).toSpliced(step, 1);
  return withValue(data, parentPath, edit.op === "raise" ? others.toSpliced(Math.max(step - 1, 0), 0, value) : others);
}

/** Whether two values mean the same. The order of fields does not count. */
export function isSame(one: Value | undefined, other: Value | undefined): boolean {
  if (typeof one !== "object" || typeof other !== "object" || one === null || other === null) return one === other;
  const entries = Object.entries(one);
  return (
    Array.isArray(one) === Array.isArray(other) &&
    entries.length === Object.keys(other).length &&
    entries.every(([key, value]) => Object.hasOwn(other, key) && isSame(value, (other as Record<string, Value>)[key]))
  );
}
