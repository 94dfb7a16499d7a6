import type { Path } from "../messages/problem.ts";
import { childOf, choiceFrom, definition, dereference, labelOf, type SchemaNode, shapeAt } from "../plan/schema.ts";
import { parseBoolean, Unreadable } from "../values/parse.ts";
import { fieldsOf, itemsOf, textOf, type Value, valueIn } from "./edits.ts";
import { inOwnWords } from "./instruments.ts";
import { keyNamesOf } from "./key-names.ts";

/** Words that stand in place of a value, and that the schema gives no label. */
export const WORD_LABELS: Record<string, string> = {
  true: "是",
  false: "否",
  score: "得分÷100",
  completion: "等于完成率",
};

/** A file gives an event these by their ids. A form has them picked by name. */
const PICKED: Record<string, string> = {
  工号: "人员",
  原持有人工号: "原持有人",
  受让人工号: "受让人",
  工具编号: "所涉工具",
  授予编号: "所涉授予",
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

/** A key that no metric has is shown as it was typed. */
export function metricName(data: Value, key: string): string {
  const metrics = fieldsOf(valueIn(data, ["performance", "metrics"]));
  if (!Object.hasOwn(metrics, key)) return key;
  return textOf(fieldsOf(metrics[key]).name) || `指标 ${Object.keys(metrics).indexOf(key) + 1}`;
}

function keyName(data: Value, path: Path): string | undefined {
  const [map, key] = [path.slice(0, -1), String(path.at(-1))];
  if (map.at(-1) === "selfCheck") return `自查表第 ${key} 项`;
  const isOfMetric = ["metrics", "results", "benchmarks"].includes(String(map.at(-1)));
  return isOfMetric ? metricName(data, key) : keyNamesOf(map).get(key);
}

/** As `grantLabel` has it: two of a kind are told apart by name, or else by id. */
function grantName(data: Value, path: Path): string {
  const { id, name } = fieldsOf(valueIn(data, path));
  const alike = itemsOf(valueIn(data, path.slice(0, -1))).filter(
    (_, index) => isReserve(data, path.with(-1, index)) === isReserve(data, path),
  );
  const kind = isReserve(data, path) ? "预留授予" : "首次授予";
  return alike.length > 1 ? `${kind}（${textOf(name) || textOf(id)}）` : kind;
}

/** What a person would call the last step of a path. */
export function stepName(data: Value, path: Path): string {
  const [step = "", parent] = [path.at(-1), shapeAt(data, path.slice(0, -1))];
  if (typeof step === "string") {
    const title = parent.properties?.[step]?.title;
    if (!title) return keyName(data, path) ?? choiceLabel(dereference(parent.propertyNames ?? {}), step);
    return (path[0] === "events" && PICKED[title]) || inOwnWords(title, data, path);
  }
  const { instrument, name, group } = fieldsOf(valueIn(data, path));
  if (instrument) return choiceLabel(definition("Instrument"), textOf(instrument));
  if (path.at(-2) === "grants") return grantName(data, path);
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
